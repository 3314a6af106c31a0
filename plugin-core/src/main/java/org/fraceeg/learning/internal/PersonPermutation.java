package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * Whether held-out people are classified better than chance, by permutation with refitting.
 *
 * <p>Refitting the real learner a thousand times would take hours. This refits a ridge classifier
 * on each person's mean inputs in each state, whose held-out answers are linear in the labels:
 * leaving out a person needs only one inverse for all arrangements (Pahikkala et al. 2006). The
 * states are shuffled within a person who has several, and else between people.
 */
public final class PersonPermutation {
  public static final int ARRANGEMENTS = 999;

  /** The work grows with the cube of the count of means. */
  private static final int MOST_MEANS = 1500;

  /** A value further out than so many deviations counts as that far. */
  private static final double FURTHEST = 3;

  private PersonPermutation() {}

  /**
   * The p, or NaN if there are too many people.
   *
   * @param means a row of inputs for each person and state; NaN where one is missing
   * @param people for each person the indices of their rows
   */
  static double p(double[][] means, int[] labels, List<int[]> people, int classes, long seed) {
    if (means.length > MOST_MEANS || people.size() < 3) {
      return Double.NaN;
    }
    double[][] heldOut = heldOut(standardised(means), people);
    Random random = Gaussian.random(seed);
    List<int[]> shuffled =
        people.stream().filter(own -> own.length > 1).collect(Collectors.toList());
    shuffled.add(people.stream().filter(own -> own.length == 1).mapToInt(own -> own[0]).toArray());
    double observed = margin(heldOut, labels, classes);
    int[] dealt = labels.clone();
    int reached = 1;
    for (int way = 0; way < ARRANGEMENTS; way++) {
      for (int[] rows : shuffled) {
        for (int i = 1; i < rows.length; i++) {
          int other = rows[random.nextInt(i + 1)];
          int kept = dealt[rows[i]];
          dealt[rows[i]] = dealt[other];
          dealt[other] = kept;
        }
      }
      reached += margin(heldOut, dealt, classes) >= observed - 1e-9 * Math.abs(observed) ? 1 : 0;
    }
    return reached / (ARRANGEMENTS + 1.0);
  }

  private static double[][] standardised(double[][] means) {
    double[][] scores = new double[means.length][means[0].length];
    for (int f = 0; f < means[0].length; f++) {
      int input = f;
      double[] known = Statistics.finite(Vectors.of(means.length, r -> means[r][input]));
      double mean = Vectors.mean(known);
      double deviation = Statistics.deviation(known);
      for (int r = 0; r < means.length; r++) {
        double score = (means[r][f] - mean) / deviation;
        scores[r][f] = Double.isFinite(score) ? Math.max(-FURTHEST, Math.min(FURTHEST, score)) : 0;
      }
    }
    return scores;
  }

  /**
   * For each row, the weight of every other person's label in its answer. The penalty is the count
   * of inputs.
   */
  private static double[][] heldOut(double[][] rows, List<int[]> people) {
    double[][] gram = new double[rows.length][];
    Arrays.setAll(
        gram,
        i ->
            Vectors.of(
                rows.length,
                k -> Vectors.dot(rows[i], rows[k]) / rows[i].length + (i == k ? 1 : 0)));
    RealMatrix inverse =
        new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 1e-9, 0)
            .getSolver()
            .getInverse();
    int[] all = IntStream.range(0, rows.length).toArray();
    double[][] weights = new double[rows.length][];
    for (int[] own : people) {
      RealMatrix solved =
          new LUDecomposition(inverse.getSubMatrix(own, own))
              .getSolver()
              .solve(inverse.getSubMatrix(own, all));
      for (int i = 0; i < own.length; i++) {
        int row = i;
        weights[own[i]] =
            Vectors.of(rows.length, k -> (k == own[row] ? 1 : 0) - solved.getEntry(row, k));
      }
    }
    return weights;
  }

  /** How far each answer leans to its own state, with all states weighed alike. */
  private static double margin(double[][] heldOut, int[] labels, int classes) {
    double[] counts = new double[classes];
    Arrays.stream(labels).forEach(label -> counts[label]++);
    double[][] targets = new double[classes][];
    Arrays.setAll(
        targets,
        c ->
            Vectors.of(
                labels.length,
                r -> (labels[r] == c ? 1 / counts[c] : 0) - 1 / (classes * counts[labels[r]])));
    return IntStream.range(0, labels.length)
        .mapToDouble(r -> Vectors.dot(heldOut[r], targets[labels[r]]) / counts[labels[r]])
        .sum();
  }
}
