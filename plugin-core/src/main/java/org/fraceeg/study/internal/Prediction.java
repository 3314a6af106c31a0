package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.plot.internal.Panel;
import org.fraceeg.plot.internal.Trace;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Words;

/**
 * Applies a model to recordings: a state for each row, and episodes from the mean over channels.
 */
public final class Prediction {
  /** The settings of an analysis that a prediction may change, since they only choose the data. */
  private static final List<Parameter<?>> CHOOSING =
      Stream.concat(
              Stream.<Parameter<?>>of(
                  Settings.CHANNELS.byDefault("the model's"),
                  Settings.TIME_RANGE,
                  Settings.THREADS),
              ReadOptions.PARAMETERS.stream())
          .collect(Collectors.toList());

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Stream.concat(Stream.of(Training.MODEL), CHOOSING.stream()).collect(Collectors.toList()));

  private Prediction() {}

  public static Findings of(Corpus corpus, Options options, Progress progress) {
    Classifier model = Classifier.read(Disk.path(options.get(Training.MODEL)));
    Map<String, Object> choice = options.values();
    choice.remove(Training.MODEL.name());
    Findings findings = new Findings("Predicted states");
    Columns table =
        corpus.analyse(
            model.settings().with(choice),
            plan -> {
              model.checkFit(plan);
              findings.warnings().addAll(plan.warnings());
            },
            progress);
    double[][] shares = model.probabilities(table);
    List<String> classes = model.classes();
    Columns rows =
        new Columns()
            .put("file", table.texts("file"))
            .put("channel", table.texts("channel"))
            .put("start_s", table.numbers("start_s"))
            .put("end_s", table.numbers("end_s"))
            .put(
                "predicted",
                shares.length,
                r -> Double.isNaN(shares[r][0]) ? "" : classes.get(Vectors.argMax(shares[r])));
    IntStream.range(0, classes.size())
        .forEach(c -> rows.put("p_" + (c + 1), Vectors.of(shares.length, r -> shares[r][c])));
    Rows events = new Rows();
    Layout.grouped(IntStream.range(0, shares.length), table.texts("file"))
        .forEach(
            (file, members) -> episodes(file, members, table, shares, classes, events, findings));
    if (events.columns().rows() == 0) {
      throw new FracEegException(
          "noData", "No epoch has any of the model's features. Check the channels.");
    }
    findings.put("events", events.columns());
    findings.put("rows", rows.put("warnings", table.texts("warnings")));
    findings.note(
        "The states are "
            + IntStream.range(0, classes.size())
                .mapToObj(c -> (c + 1) + " " + Words.quoted(classes.get(c)))
                .collect(Collectors.joining(", "))
            + ". An episode is a run of epochs with the same likeliest state, by the mean over"
            + " channels. This is for research, not for diagnosis.");
    return findings;
  }

  private static void episodes(
      String file,
      List<Integer> members,
      Columns table,
      double[][] shares,
      List<String> classes,
      Rows events,
      Findings findings) {
    double[] starts = table.numbers("start_s");
    double[] ends = table.numbers("end_s");
    List<List<Integer>> epochs =
        new ArrayList<>(
            members.stream()
                .filter(r -> !Double.isNaN(shares[r][0]))
                .collect(Collectors.groupingBy(r -> starts[r], TreeMap::new, Collectors.toList()))
                .values());
    double[][] means =
        epochs.stream()
            .map(
                rows ->
                    Vectors.of(
                        classes.size(),
                        c -> rows.stream().mapToDouble(r -> shares[r][c]).sum() / rows.size()))
            .toArray(double[][]::new);
    double[] from = Vectors.of(means.length, e -> starts[epochs.get(e).get(0)]);
    double[] to = Vectors.of(means.length, e -> ends[epochs.get(e).get(0)]);
    for (int first = 0, next; first < means.length; first = next) {
      int label = Vectors.argMax(means[first]);
      next = first + 1;
      while (next < means.length
          && Vectors.argMax(means[next]) == label
          && from[next] <= to[next - 1] + 1e-6) {
        next++;
      }
      double end = next < means.length ? Math.min(to[next - 1], from[next]) : to[next - 1];
      events.add(
          "file",
          file,
          "onset",
          from[first],
          "duration",
          end - from[first],
          "label",
          classes.get(label),
          "probability",
          IntStream.range(first, next).mapToDouble(e -> means[e][label]).sum() / (next - first));
    }
    if (findings.panels().size() < 6) {
      Panel panel = new Panel(file, "time (s)", "probability");
      IntStream.range(0, classes.size())
          .forEach(
              c ->
                  panel.add(
                      means.length < 60 ? Trace.Style.LINE_AND_POINTS : Trace.Style.LINE,
                      c,
                      classes.get(c),
                      from,
                      Vectors.of(means.length, e -> means[e][c])));
      findings.draw(panel);
    }
  }
}
