package org.fraceeg.learning.internal;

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
import org.fraceeg.features.internal.Corpus;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.Source;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Applies a model to recordings: a state for each row, and episodes from the mean over channels.
 */
public final class Predict {
  /** The settings of an analysis that a prediction may change, since they only choose the data. */
  private static final List<Parameter<?>> CHOOSING =
      Stream.concat(
              Stream.<Parameter<?>>of(
                  Common.CHANNELS.byDefault("the model's"),
                  Common.TIME_RANGE,
                  Common.NAMES,
                  Common.DESIGN,
                  Common.THREADS),
              ReadOptions.PARAMETERS.stream())
          .collect(Collectors.toList());

  public static final Command COMMAND =
      Command.named(
              "predict",
              Command.Input.RECORDINGS,
              call ->
                  of(
                      StoredModel.read(Disk.path(call.options().get(Train.MODEL))),
                      call.source(),
                      call.options(),
                      call.progress()))
          .about(
              "Predict episodes",
              "Apply a model to recordings, and list the episodes that it predicts. For research,"
                  + " not for diagnosis.",
              "events (the episodes) and rows (each channel and epoch).")
          .taking(Collections.singletonList(Train.MODEL.picks(Parameter.Pick.FILE)))
          .taking(CHOOSING)
          .asking("model", "channels", "timeRange")
          .with(Command.Trait.MARKS_EVENTS);

  private Predict() {}

  public static Answer of(StoredModel model, Source source, Options options, Progress progress) {
    Map<String, Object> choice = Options.take(options.values(), CHOOSING);
    Answer findings = new Answer("Predicted states");
    Table table =
        Corpus.of(source)
            .analyse(
                model.settings().with(choice),
                plan -> {
                  model.checkFit(plan);
                  findings.warnings().addAll(plan.warnings());
                },
                progress);
    double[][] shares = model.probabilities(table, findings);
    List<String> classes = model.classes();
    Table rows =
        Table.empty()
            .with(table.column("file"))
            .with(table.column("channel"))
            .with(table.column("start_s"))
            .with(table.column("end_s"))
            .with(
                "predicted",
                shares.length,
                r -> Double.isNaN(shares[r][0]) ? "" : classes.get(Vectors.argMax(shares[r])));
    for (int c = 0; c < classes.size(); c++) {
      int state = c;
      rows = rows.with("p_" + (c + 1), Vectors.of(shares.length, r -> shares[r][state]));
    }
    Rows events = new Rows();
    Layout.grouped(IntStream.range(0, shares.length), table.texts("file"))
        .forEach(
            (file, members) -> episodes(file, members, table, shares, classes, events, findings));
    if (events.table().rows() == 0) {
      throw new FracEegException(
          "noData", "No epoch has any of the model's features. Check the channels.");
    }
    findings.put("events", events.table());
    findings.put("rows", rows.with(table.column("warnings")));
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
      Table table,
      double[][] shares,
      List<String> classes,
      Rows events,
      Answer findings) {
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
