package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.Map;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Minimiser;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Multinomial logistic regression on standardised inputs. With d inputs that have values, the
 * squared weights cost d/8 each: a prior under which the log odds vary by about 2, whatever d.
 * Nothing is tuned.
 */
final class Logistic implements FittedModel {
  /**
   * A value further out than so many deviations counts as that far, so that one odd channel cannot
   * outvote the rest.
   */
  private static final double FURTHEST = 6;

  private final double[] medians;
  private final double[] deviations;

  /** For each class, a weight for each input and then its intercept. */
  private final double[][] weights;

  Logistic(double[] medians, double[] deviations, double[][] weights) {
    this.medians = medians;
    this.deviations = deviations;
    this.weights = weights;
  }

  /** Each class has a weight. */
  static Logistic fit(double[][] rows, int[] labels, double[] classWeights) {
    int size = rows[0].length + 1;
    double[] deviations =
        Vectors.of(
            size - 1,
            f -> Statistics.deviation(Statistics.finite(Vectors.of(rows.length, r -> rows[r][f]))));
    Logistic model =
        new Logistic(
            FittedModel.medians(rows),
            Vectors.map(deviations, sd -> sd > 0 ? sd : 1),
            new double[classWeights.length][size]);
    double[][] inputs = Arrays.stream(rows).map(model::standardised).toArray(double[][]::new);
    double penalty = Math.max(1, Statistics.finite(deviations).length) / 4.0;
    model.take(
        Minimiser.of(
                new double[classWeights.length * size],
                (point, slope) -> {
                  model.take(point);
                  double[][] pulls = new double[classWeights.length][size];
                  double cost = model.misfit(inputs, labels, classWeights, pulls);
                  for (int i = 0; i < point.length; i++) {
                    double shrink = i % size == size - 1 ? 0 : penalty * point[i];
                    cost += shrink * point[i] / 2;
                    slope[i] = shrink + pulls[i / size][i % size];
                  }
                  return cost;
                })
            .point());
    return model;
  }

  /**
   * The weighted negative log likelihood, whose gradient goes into pulls. A fit starts from zero,
   * and so all along the classes' weights sum to zero, as their gradients do: the last class
   * follows from the others.
   */
  private double misfit(double[][] inputs, int[] labels, double[] classWeights, double[][] pulls) {
    int last = weights.length - 1;
    double[] scores = new double[weights.length];
    double cost = 0;
    for (int r = 0; r < inputs.length; r++) {
      scores[last] = 0;
      for (int k = 0; k < last; k++) {
        scores[k] = Vectors.dot(weights[k], inputs[r]);
        scores[last] -= scores[k];
      }
      double[] shares = shares(scores);
      double weight = classWeights[labels[r]];
      cost -= weight * Math.log(Math.max(Double.MIN_NORMAL, shares[labels[r]]));
      for (int k = 0; k < last; k++) {
        add(pulls[k], weight * (shares[k] - (k == labels[r] ? 1 : 0)), inputs[r]);
      }
    }
    for (int k = 0; k < last; k++) {
      add(pulls[last], -1, pulls[k]);
    }
    return cost;
  }

  private static void add(double[] sums, double factor, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private void take(double[] point) {
    Arrays.setAll(
        weights,
        k -> Arrays.copyOfRange(point, k * (medians.length + 1), (k + 1) * (medians.length + 1)));
  }

  private double[] standardised(double[] row) {
    return Vectors.of(
        row.length + 1,
        f ->
            f == row.length
                ? 1
                : Double.isFinite(row[f])
                    ? Math.max(-FURTHEST, Math.min(FURTHEST, (row[f] - medians[f]) / deviations[f]))
                    : 0);
  }

  private static double[] shares(double[] scores) {
    double most = Vectors.max(scores);
    double[] odds = Vectors.map(scores, score -> Math.exp(score - most));
    double total = Vectors.sum(odds, 0, odds.length);
    return Vectors.map(odds, odd -> odd / total);
  }

  @Override
  public double[] probabilities(double[] row) {
    double[] input = standardised(row);
    return shares(Vectors.of(weights.length, k -> Vectors.dot(weights[k], input)));
  }

  @Override
  public Map<String, Object> stored() {
    return Json.object("medians", medians, "deviations", deviations, "weights", weights);
  }

  @Override
  public boolean isSound(int inputs) {
    return medians.length == inputs
        && deviations.length == inputs
        && Arrays.stream(deviations).allMatch(sd -> sd > 0)
        && Arrays.stream(weights).allMatch(row -> row.length == inputs + 1);
  }
}
