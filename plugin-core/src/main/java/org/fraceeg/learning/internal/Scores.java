package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** How well the test rows of all rounds together were predicted. */
public final class Scores {
  private final List<String> classes;
  private final double[][] confusion;
  private final List<double[]> shares = new ArrayList<>();
  private final List<Integer> truths = new ArrayList<>();
  private final List<Double> accuracies = new ArrayList<>();

  Scores(List<String> classes) {
    this.classes = classes;
    this.confusion = new double[classes.size()][classes.size()];
  }

  /** Adds a round. */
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

  /** The probability of a class, for the rows that are of it or for those that are not. */
  private double[] scores(int label, boolean own) {
    return IntStream.range(0, truths.size())
        .filter(r -> (truths.get(r) == label) == own)
        .mapToDouble(r -> shares.get(r)[label])
        .toArray();
  }

  /** The counts by truth and prediction. */
  public double[][] confusion() {
    return confusion;
  }

  /** The rows of each class. */
  public double[] sizes() {
    return Vectors.of(classes.size(), c -> Vectors.sum(confusion[c], 0, classes.size()));
  }

  /** The false and the true positive rate of a class, at each threshold from 1 down to under 0. */
  public double[][] roc(int label) {
    return new double[][] {above(scores(label, false)), above(scores(label, true))};
  }

  private static double[] above(double[] scores) {
    return Vectors.of(
        102,
        i ->
            Arrays.stream(scores).filter(score -> score > 1 - i / 100.0 + 1e-9).count()
                / (double) scores.length);
  }

  /** A row for each class. */
  Table states() {
    double[] sizes = sizes();
    Rows rows = new Rows();
    for (int c = 0; c < sizes.length; c++) {
      int label = c;
      double wrongly =
          Arrays.stream(confusion).mapToDouble(row -> row[label]).sum() - confusion[c][c];
      rows.add("state", classes.get(c), "n", sizes[c])
          .put("sensitivity", confusion[c][c] / sizes[c])
          .put("specificity", 1 - wrongly / (truths.size() - sizes[c]))
          .put("auroc", Tests.auroc(scores(c, true), scores(c, false)));
    }
    return rows.table();
  }

  /** A row for each truth and prediction. */
  public Table confusionTable() {
    Rows rows = new Rows();
    for (int c = 0; c < classes.size(); c++) {
      for (int k = 0; k < classes.size(); k++) {
        rows.add("truth", classes.get(c), "predicted", classes.get(k), "n", confusion[c][k]);
      }
    }
    return rows.table();
  }

  /** Puts the overall measures into a row: of the second class of two, or else as means. */
  void summarise(Table states, Rows.Row row) {
    double total = truths.size();
    row.put(
            "accuracy",
            IntStream.range(0, classes.size()).mapToDouble(c -> confusion[c][c]).sum() / total)
        .put("accuracy_sd", Statistics.deviation(Vectors.of(accuracies.size(), accuracies::get)))
        .put("chance", Vectors.max(sizes()) / total);
    for (String name : Arrays.asList("sensitivity", "specificity", "auroc")) {
      row.put(
          name, classes.size() == 2 ? states.numbers(name)[1] : Vectors.mean(states.numbers(name)));
    }
    row.put("rounds", accuracies.size());
  }
}
