package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** How well the rounds of a validation predicted. */
final class Scores {
  private static final int FEWEST_GROUPS = 8;

  private final List<String> classes;
  private final double[][] confusion;
  private final List<double[]> shares = new ArrayList<>();
  private final List<Integer> truths = new ArrayList<>();
  private final DoubleStream.Builder accuracies = DoubleStream.builder();

  Scores(List<String> classes) {
    this.classes = classes;
    this.confusion = new double[classes.size()][classes.size()];
  }

  void add(int[] labels, double[][] probabilities) {
    double right = 0;
    for (int r = 0; r < labels.length; r++) {
      int predicted = Vectors.argMax(probabilities[r]);
      confusion[labels[r]][predicted]++;
      right += predicted == labels[r] ? 1 : 0;
      shares.add(probabilities[r]);
      truths.add(labels[r]);
    }
    accuracies.add(right / labels.length);
  }

  private double[] scores(int label, boolean own) {
    return IntStream.range(0, truths.size())
        .filter(r -> (truths.get(r) == label) == own)
        .mapToDouble(r -> shares.get(r)[label])
        .toArray();
  }

  /** All measures are over the test rows of all rounds together. */
  void report(Answer findings, Map<String, Object> more) {
    int count = classes.size();
    double total = truths.size();
    double[] sizes = Vectors.of(count, c -> Vectors.sum(confusion[c], 0, count));

    Rows perClass = new Rows();
    Rows matrix = new Rows();
    Panel roc = new Panel("ROC of each state against the rest", "1 - specificity", "sensitivity");
    for (int c = 0; c < count; c++) {
      int label = c;
      double[] positives = scores(c, true);
      double[] negatives = scores(c, false);
      double wrongly =
          Arrays.stream(confusion).mapToDouble(row -> row[label]).sum() - confusion[c][c];
      perClass.add(
          "state",
          classes.get(c),
          "n",
          sizes[c],
          "sensitivity",
          confusion[c][c] / sizes[c],
          "specificity",
          1 - wrongly / (total - sizes[c]),
          "auroc",
          Tests.auroc(positives, negatives));
      IntStream.range(0, count)
          .forEach(
              k ->
                  matrix.add(
                      "truth",
                      classes.get(label),
                      "predicted",
                      classes.get(k),
                      "n",
                      confusion[label][k]));
      if (count > 2 || c == 1) {
        roc.add(Trace.Style.LINE, c, classes.get(c), above(negatives), above(positives));
      }
    }
    summarise(perClass.table(), sizes, more, findings);
    findings.put("confusion", matrix.table());
    findings.draw(
        roc.add(Trace.Style.DASHED, Trace.GREY, "", new double[] {0, 1}, new double[] {0, 1}));
    findings.draw(
        new Panel(
            "Truth (rows) and prediction", new Grid(classes, confusion, 0, Vectors.max(sizes))));
  }

  private void summarise(Table each, double[] sizes, Map<String, Object> more, Answer findings) {
    int count = classes.size();
    double total = truths.size();
    double[] rounds = accuracies.build().toArray();
    ToDoubleFunction<String> overall =
        name -> count == 2 ? each.numbers(name)[1] : Vectors.mean(each.numbers(name));
    double accuracy = IntStream.range(0, count).mapToDouble(c -> confusion[c][c]).sum() / total;
    Rows summary = new Rows();
    summary
        .add(
            "accuracy",
            accuracy,
            "accuracy_sd",
            Statistics.deviation(rounds),
            "chance",
            Vectors.max(sizes) / total,
            "sensitivity",
            overall.applyAsDouble("sensitivity"),
            "specificity",
            overall.applyAsDouble("specificity"),
            "auroc",
            overall.applyAsDouble("auroc"),
            "rounds",
            rounds.length)
        .putAll(more);
    findings.put("summary", summary.table());
    findings.put("states", each);
    findings.note(
        "Accuracy is "
            + Words.rounded(100 * accuracy, 4)
            + "%, where always answering the commonest state gives "
            + Words.rounded(100 * Vectors.max(sizes) / total, 3)
            + "%. Sensitivity, specificity and AUROC are "
            + (count == 2
                ? "for " + Words.quoted(classes.get(1)) + "."
                : "means over the states."));
  }

  /** The share of scores above each threshold from 1 down to under 0. */
  private static double[] above(double[] scores) {
    return Vectors.of(
        102,
        i ->
            Arrays.stream(scores).filter(score -> score > 1 - i / 100.0 + 1e-9).count()
                / (double) scores.length);
  }

  /** The measures that allow for unequal states, in a sentence or two. */
  static String verdict(Fields scores, int states, int groups) {
    UnaryOperator<String> interval =
        name ->
            Plots.number(scores.number(name))
                + " (95% interval "
                + Plots.number(scores.number(name + "_low"))
                + " to "
                + Plots.number(scores.number(name + "_high"))
                + ")";
    String verdict =
        "On held-out data the classifier has a balanced accuracy of "
            + interval.apply("balanced_accuracy")
            + ", where chance is "
            + Plots.number(1.0 / states)
            + ", and a kappa of "
            + interval.apply("kappa")
            + "."
            + (groups < FEWEST_GROUPS
                ? " With only " + groups + " groups to draw from, the intervals are too narrow."
                : "");
    if (!scores.values().containsKey("gain")) {
      return verdict;
    }
    return verdict
        + " Band powers alone give "
        + Plots.number(scores.number("baseline_balanced_accuracy"))
        + (scores.values().containsKey("fractal_balanced_accuracy")
            ? ", and the fractal features alone "
                + Plots.number(scores.number("fractal_balanced_accuracy"))
            : "")
        + ". It does "
        + (scores.number("gain_low") > 0
            ? "better"
            : scores.number("gain_high") < 0 ? "worse" : "not do clearly better")
        + " than band powers alone: the gain is "
        + interval.apply("gain")
        + ".";
  }
}
