package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Student's t of one regressor, for any arrangement of it, beside others that stay where they are
 * (Draper and Stoneman 1966). With signs as the regressor and no others, it is the paired t test. A
 * unit with a missing value is left out.
 */
final class RegressionT implements Statistic {
  private static final double NOTHING_LEFT = 1e-9;

  private final int[] units;
  private final List<double[]> basis = new ArrayList<>();
  private final double[] residual;
  private final double squares;

  RegressionT(double[] y, List<double[]> others) {
    units =
        IntStream.range(0, y.length)
            .filter(
                u -> Double.isFinite(y[u]) && others.stream().allMatch(z -> Double.isFinite(z[u])))
            .toArray();
    for (double[] other : others) {
      double[] rest = rest(other);
      double norm = Math.sqrt(Vectors.dot(rest, rest));
      if (norm > 0) {
        basis.add(Vectors.map(rest, value -> value / norm));
      }
    }
    residual = rest(y);
    squares = Vectors.dot(residual, residual);
  }

  /** What the others so far leave of some values; zeros if that is rounding alone. */
  private double[] rest(double[] values) {
    double[] rest = Vectors.of(units.length, i -> values[units[i]]);
    double before = Vectors.dot(rest, rest);
    for (double[] direction : basis) {
      double share = Vectors.dot(rest, direction);
      Arrays.setAll(rest, i -> rest[i] - share * direction[i]);
    }
    return Vectors.dot(rest, rest) > NOTHING_LEFT * NOTHING_LEFT * before
        ? rest
        : new double[rest.length];
  }

  int count() {
    return units.length;
  }

  @Override
  public double freedom() {
    return units.length - basis.size() - 1.0;
  }

  @Override
  public double at(double[] x) {
    double product = 0;
    double norm = 0;
    for (int i = 0; i < units.length; i++) {
      product += x[units[i]] * residual[i];
      norm += x[units[i]] * x[units[i]];
    }
    double left = norm;
    for (double[] direction : basis) {
      double share = 0;
      for (int i = 0; i < units.length; i++) {
        share += x[units[i]] * direction[i];
      }
      left -= share * share;
    }
    double unexplained = left * squares - product * product;
    return left > NOTHING_LEFT * norm && freedom() > 0 && unexplained > 0
        ? product * Math.sqrt(freedom() / unexplained)
        : Double.NaN;
  }
}
