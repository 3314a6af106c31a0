package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.episode.internal.Confusion;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.learning.internal.Predicted;
import org.fraceeg.learning.internal.PredictionScore;
import org.fraceeg.learning.internal.Predictor;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.StateNames;

/** Puts a prediction and its score into sentences and figures. */
public final class PredictionReport {
  private static final int MOST_DRAWN = 6;

  private PredictionReport() {}

  /** A prediction, with a warning for each recording that could not be analysed. */
  public static Findings of(Predictor prediction, List<Warning> failures) {
    List<String> classes = prediction.classes();
    FindingsDraft draft =
        new FindingsDraft("Predicted states")
            .warn(prediction.warnings())
            .warn(failures)
            .put("events", prediction.events())
            .put("episodes", prediction.episodes());
    prediction
        .score()
        .ifPresent(
            score ->
                draft
                    .note(verdict(score))
                    .put("score", score.table())
                    .put("confusion", confusion(score.confusion(), classes)));
    if (prediction.unscored().table().rows() > 0) {
      draft.put("unscored", prediction.unscored().table());
    }
    draft.put("rows", prediction.rows());
    if (!prediction.isOfStages()) {
      draft.note(
          counted(prediction)
              + " An episode lasts while "
              + prediction.rule().words("the probability")
              + ".");
    }
    if (prediction.isOfStages()) {
      draft.note(
          "It gives one of "
              + classes.size()
              + " stages to each epoch of "
              + Words.count(prediction.recordings().size(), "recording")
              + ".");
    }
    if (prediction.normalizedSubjects() > 0) {
      draft.note(
          "Features are z-scored within each of "
              + Words.count(prediction.normalizedSubjects(), "subject")
              + ", as in training.");
    }
    prediction.recordings().stream()
        .limit(MOST_DRAWN)
        .forEach(one -> strips(prediction, one).forEach(draft::draw));
    prediction
        .score()
        .filter(PredictionScore::isOfStages)
        .ifPresent(score -> draft.draw(grid(score.confusion(), classes)));
    return draft
        .note(
            "In the rows, p_1 and so on are the probabilities of "
                + classes.stream().map(Words::quoted).collect(Collectors.joining(", "))
                + ". This is for research, not for diagnosis.")
        .findings();
  }

  private static String counted(Predictor prediction) {
    List<String> labels = Arrays.asList(prediction.episodes().texts("label"));
    return prediction.classes().stream()
        .skip(1)
        .map(
            state ->
                Words.count(Collections.frequency(labels, state), "episode")
                    + " of "
                    + Words.quoted(state))
        .collect(Collectors.joining(", ", "It finds ", "."));
  }

  private static String verdict(PredictionScore score) {
    Table table = score.table();
    ToDoubleFunction<String> all = name -> table.column(name).number(table.rows() - 1);
    String unscored =
        all.applyAsDouble("unscored") < 0.005
            ? ""
            : " "
                + Words.rounded(100 * all.applyAsDouble("unscored"), 2)
                + "% of the time has no prediction"
                + (score.isOfStages()
                    ? ", and counts as wrong."
                    : ": an event there is missed, and the rate of false alarms is that of the"
                        + " rest.");
    if (score.isOfStages()) {
      return "Against the marks, kappa is "
          + Plots.number(all.applyAsDouble("kappa"))
          + " and the accuracy "
          + Math.round(100 * all.applyAsDouble("accuracy"))
          + "%, over "
          + Words.count((long) all.applyAsDouble("epochs"), "epoch")
          + "."
          + unscored;
    }
    double latency = all.applyAsDouble("latency");
    return "By the rules of SzCORE it finds "
        + (long) all.applyAsDouble("hits")
        + " of "
        + Words.count((long) all.applyAsDouble("marked"), "marked event")
        + " of "
        + Words.listed(score.targets(), 3)
        + (Double.isNaN(latency)
            ? ""
            : ", at a median of "
                + Words.rounded(Math.abs(latency), 3)
                + (latency < 0 ? " s before" : " s after")
                + " the mark")
        + ", with "
        + Words.count((long) all.applyAsDouble("false_alarms"), "false alarm")
        + " ("
        + Words.rounded(all.applyAsDouble("false_alarms_per_day"), 3)
        + " a day)."
        + unscored;
  }

  private static Table confusion(Confusion counts, List<String> classes) {
    Rows rows = new Rows();
    for (int truth = 0; truth < classes.size(); truth++) {
      Rows.Row row = rows.add("truth", classes.get(truth));
      for (int c = 0; c < classes.size(); c++) {
        row.put("as " + classes.get(c), counts.count(truth, c));
      }
      row.put("unscored", counts.count(truth, -1));
    }
    return rows.table();
  }

  private static Panel grid(Confusion counts, List<String> classes) {
    List<String> order = StateNames.fromTheTop(classes.stream());
    double[][] cells =
        order.stream()
            .map(
                truth ->
                    Vectors.of(
                        order.size(),
                        c -> counts.count(classes.indexOf(truth), classes.indexOf(order.get(c)))))
            .toArray(double[][]::new);
    return new Panel(
        "Marks (rows) and prediction",
        "Epochs",
        new Grid(
            order,
            cells,
            0,
            Math.max(1, Arrays.stream(cells).mapToDouble(Vectors::max).max().orElse(1))));
  }

  private static List<Panel> strips(Predictor prediction, Predicted one) {
    Course course = one.course;
    List<String> classes = prediction.classes();
    double from = course.starts[0];
    double to = course.ends[course.ends.length - 1];
    Strips strips = new Strips(from, to);
    List<String> order =
        prediction.isOfStages()
            ? StateNames.fromTheTop(classes.stream())
            : classes.subList(1, classes.size());
    List<Panel> panels = new ArrayList<>();
    prediction
        .score()
        .ifPresent(score -> panels.add(strips.events("Marks", score.marks(course.file), order)));
    List<Event> found = new ArrayList<>(prediction.isOfStages() ? one.runs : one.episodes);
    List<String> rows = new ArrayList<>(order);
    one.unscored(from, to)
        .forEach(span -> found.add(new Event(span[0], span[1] - span[0], Codes.UNSCORED)));
    if (!one.unscored(from, to).isEmpty()) {
      rows.add(Codes.UNSCORED);
    }
    panels.add(strips.events("Prediction", found, rows));
    if (!prediction.isOfStages()) {
      Panel panel =
          strips.level(
              strips.panel("Probability, with the channels pooled", "Probability", 110),
              "threshold",
              prediction.rule().threshold);
      IntStream.range(1, classes.size())
          .forEach(c -> strips.line(panel, c - 1, classes.get(c), course, one.probabilities[c]));
      panels.add(panel);
    }
    return Panel.figure(
        "What the model predicts for "
            + Words.quoted(course.file)
            + (prediction.score().isPresent() ? ", under the marks." : "."),
        panels);
  }
}
