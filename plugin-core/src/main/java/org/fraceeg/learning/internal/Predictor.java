package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Applies a model to a feature table: a state for each row, and episodes from the mean over
 * channels.
 */
public final class Predictor {
  /** The settings of an analysis that a prediction may change, since they only choose the data. */
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(Common.CHANNELS.byDefault("the model's"), Common.TIME_RANGE),
          Dataset.CHOOSING,
          Collections.singletonList(Common.THREADS),
          ReadOptions.PARAMETERS);

  private final StoredModel model;
  private final Table table;
  private final List<Warning> warnings = new ArrayList<>();
  private final String[] subjects;
  private final double[][] shares;
  private final Rows events = new Rows();
  private final List<Course> courses = new ArrayList<>();

  /** The mean over channels of each state's probability, through one recording. */
  public static final class Course {
    public final String file;
    public final double[] starts;

    /** By epoch and state. */
    public final double[][] probabilities;

    private Course(String file, double[] starts, double[][] probabilities) {
      this.file = file;
      this.starts = starts;
      this.probabilities = probabilities;
    }
  }

  public Predictor(StoredModel model, Table table) {
    this.model = model;
    this.table = table;
    checkChannels();
    subjects = model.encoder.bySubject ? model.origin.subjects(table) : new String[0];
    shares = probabilities();
    Layout.grouped(IntStream.range(0, shares.length), table.texts("file"))
        .forEach(this::addEpisodes);
    if (events.table().rows() == 0) {
      throw new FracEegException(
          "noData", "No epoch has any of the model's features. Check the channels.");
    }
  }

  private void checkChannels() {
    List<String> missing = model.encoder.missingFrom(table);
    if (2 * missing.size() * model.encoder.features.size() > model.encoder.inputs()) {
      throw new FracEegException(
          "modelMismatch",
          "The recording lacks most of the model's channels, such as "
              + Words.quoted(missing.get(0))
              + ". Train on channels that both have.");
    } else if (!missing.isEmpty()) {
      warnings.add(
          new Warning(
              "modelMismatch",
              "The recording lacks the model's "
                  + Words.printable(String.join(", ", missing))
                  + ", for which usual values stand in."));
    }
  }

  /** For each row the probability of each class; NaN for a row with no feature at all. */
  private double[][] probabilities() {
    List<List<Integer>> members = model.encoder.members(table);
    double[][] all = new double[table.rows()][];
    try (Matrix inputs = model.encoder.encode(table, subjects)) {
      for (int e = 0; e < inputs.rows(); e++) {
        double[] input = inputs.row(e);
        double[] own =
            Statistics.finite(input).length == 0
                ? Vectors.of(classes().size(), c -> Double.NaN)
                : model.learnt.probabilities(input);
        members.get(e).forEach(row -> all[row] = own);
      }
    }
    return all;
  }

  private void addEpisodes(String file, List<Integer> members) {
    Column starts = table.column("start_s");
    Column ends = table.column("end_s");
    List<List<Integer>> epochs =
        new ArrayList<>(
            members.stream()
                .filter(r -> !Double.isNaN(shares[r][0]))
                .collect(Collectors.groupingBy(starts::number, TreeMap::new, Collectors.toList()))
                .values());
    double[][] means =
        epochs.stream()
            .map(
                rows ->
                    Vectors.of(
                        classes().size(),
                        c -> rows.stream().mapToDouble(r -> shares[r][c]).sum() / rows.size()))
            .toArray(double[][]::new);
    double[] from = Vectors.of(means.length, e -> starts.number(epochs.get(e).get(0)));
    double[] to = Vectors.of(means.length, e -> ends.number(epochs.get(e).get(0)));
    for (int first = 0, next; first < means.length; first = next) {
      int label = Vectors.argMax(means[first]);
      next = first + 1;
      while (next < means.length
          && Vectors.argMax(means[next]) == label
          && from[next] <= to[next - 1] + 1e-6) {
        next++;
      }
      double end = next < means.length ? Math.min(to[next - 1], from[next]) : to[next - 1];
      events
          .add(
              "file",
              file,
              "onset",
              from[first],
              "duration",
              end - from[first],
              "label",
              classes().get(label))
          .put(
              "probability",
              IntStream.range(first, next).mapToDouble(e -> means[e][label]).sum()
                  / (next - first));
    }
    courses.add(new Course(file, from, means));
  }

  public List<String> classes() {
    return model.classes();
  }

  /** The runs of epochs with one likeliest state. */
  public Table events() {
    return events.table();
  }

  /** Each channel and epoch, with its likeliest state and the probability of each. */
  public Table rows() {
    Table rows =
        Table.empty()
            .with(table.column("file"))
            .with(table.column("channel"))
            .with(table.column("start_s"))
            .with(table.column("end_s"))
            .with(
                "predicted",
                shares.length,
                r -> Double.isNaN(shares[r][0]) ? "" : classes().get(Vectors.argMax(shares[r])));
    for (int c = 0; c < classes().size(); c++) {
      int state = c;
      rows = rows.with("p_" + (c + 1), Vectors.of(shares.length, r -> shares[r][state]));
    }
    return rows.with(table.column("warnings"));
  }

  public List<Course> courses() {
    return courses;
  }

  /** The people within whom features were z-scored; 0 if the model does not do that. */
  public long normalizedSubjects() {
    return Arrays.stream(subjects).distinct().count();
  }

  /** Those of the prediction, and those of the analysis that concern whole recordings. */
  public List<Warning> warnings() {
    return Stream.concat(
            warnings.stream(), table.warnings().stream().filter(one -> !Codes.isOfRows(one.code())))
        .collect(Collectors.toList());
  }
}
