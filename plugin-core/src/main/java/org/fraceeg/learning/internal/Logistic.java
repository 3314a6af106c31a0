package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.work.Matrix;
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

  private boolean converged = true;

  Logistic(double[] medians, double[] deviations, double[][] weights) {
    this.medians = medians;
    this.deviations = deviations;
    this.weights = weights;
  }

  /** Each class has a weight. */
  static Logistic fit(TrainingSet set, double[] classWeights) {
    int size = set.width() + 1;
    double[] deviations =
        Vectors.of(size - 1, f -> Statistics.deviation(Statistics.finite(set.column(f))));
    Logistic model =
        new Logistic(
            set.medians(),
            Vectors.map(deviations, sd -> sd > 0 ? sd : 1),
            new double[classWeights.length][size]);
    double penalty = Math.max(1, Statistics.finite(deviations).length) / 4.0;
    try (Matrix inputs = new Matrix(set.size(), size)) {
      IntStream.range(0, set.size())
          .forEach(r -> inputs.setRow(r, model.standardised(set.example(r))));
      Minimiser.Result fit =
          Minimiser.of(
              new double[classWeights.length * size],
              (point, slope) -> {
                model.take(point);
                double[][] pulls = new double[classWeights.length][size];
                double cost = model.misfit(inputs, set.labels, classWeights, pulls);
                for (int i = 0; i < point.length; i++) {
                  double shrink = i % size == size - 1 ? 0 : penalty * point[i];
                  cost += shrink * point[i] / 2;
                  slope[i] = shrink + pulls[i / size][i % size];
                }
                return cost;
              });
      model.take(fit.point());
      model.converged = fit.converged();
    }
    return model;
  }

  /**
   * The weighted negative log likelihood, whose gradient goes into pulls. A fit starts from zero,
   * and so all along the classes' weights sum to zero, as their gradients do: the last class
   * follows from the others.
   */
  private double misfit(Matrix inputs, int[] labels, double[] classWeights, double[][] pulls) {
    int last = weights.length - 1;
    double[] scores = new double[weights.length];
    double cost = 0;
    double[] input = new double[inputs.width()];
    for (int r = 0; r < inputs.rows(); r++) {
      inputs.row(r, input);
      scores[last] = 0;
      for (int k = 0; k < last; k++) {
        scores[k] = Vectors.dot(weights[k], input);
        scores[last] -= scores[k];
      }
      double[] shares = shares(scores);
      double weight = classWeights[labels[r]];
      cost -= weight * Math.log(Math.max(Double.MIN_NORMAL, shares[labels[r]]));
      for (int k = 0; k < last; k++) {
        add(pulls[k], weight * (shares[k] - (k == labels[r] ? 1 : 0)), input);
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
  public Map<String, Object> toJson() {
    return Json.object("medians", medians, "deviations", deviations, "weights", weights);
  }

  @Override
  public boolean converged() {
    return converged;
  }

  @Override
  public boolean isSound(int inputs) {
    return medians.length == inputs
        && deviations.length == inputs
        && Arrays.stream(deviations).allMatch(sd -> sd > 0)
        && Arrays.stream(weights).allMatch(row -> row.length == inputs + 1);
  }
}
