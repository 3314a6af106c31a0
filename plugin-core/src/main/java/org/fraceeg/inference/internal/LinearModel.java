package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/**
 * One channel's linear model, with standard errors that hold when variances and group sizes differ.
 *
 * <p>The variance of an estimate is the sandwich of the squared residuals, each divided by 1 − h
 * (HC2) or, with covariates, by its square (HC3), where h is the unit's leverage (MacKinnon and
 * White 1985). For two groups and no covariate that is Welch's t. For more groups the statistic is
 * the root of Brown and Forsythe's (1974) F.
 *
 * <p>An arrangement is a sign for each unit, which multiplies its residual under the null
 * hypothesis: the wild bootstrap (Davidson and Flachaire 2008). A unit with a missing value is left
 * out.
 */
final class LinearModel implements Statistic {
  private static final double NOTHING_LEFT = 1e-9;

  private final int[] units;

  /** Orthonormal directions: first those of the nuisance regressors, then the tested ones. */
  private final List<double[]> basis = new ArrayList<>();

  private final int nuisance;
  private final double[] nullResidual;
  private final double[] residual;
  private final double[] leverage;

  /** What each squared residual adds to the variance. */
  private final double[] weight;

  private final int[] cells;
  private final double[] scratch;

  /** The length of the first tested regressor, once the nuisance is taken out of it. */
  private double length = Double.NaN;

  /**
   * Fits the model.
   *
   * @param others the nuisance regressors, with the intercept if there is one
   * @param groups for each unit the group whose variance it shares, counted from 0
   */
  LinearModel(double[] y, List<double[]> tested, List<double[]> others, int[] groups) {
    units =
        IntStream.range(0, y.length)
            .filter(
                u -> Double.isFinite(y[u]) && others.stream().allMatch(z -> Double.isFinite(z[u])))
            .toArray();
    cells = Arrays.stream(units).map(u -> groups[u]).toArray();
    others.forEach(this::extend);
    nuisance = basis.size();
    nullResidual = rest(y);
    for (double[] regressor : tested) {
      double norm = extend(regressor);
      length = Double.isNaN(length) ? norm : length;
    }
    residual = rest(y);
    leverage = Vectors.of(units.length, i -> squares(0, i));
    int power = nuisance > 1 ? 2 : 1;
    weight =
        Vectors.of(
            units.length,
            i ->
                1 - leverage[i] > NOTHING_LEFT
                    ? squares(nuisance, i) / Math.pow(1 - leverage[i], power)
                    // A unit that is fitted exactly tells nothing of the spread. That matters only
                    // if the estimate rests on it.
                    : squares(nuisance, i) > NOTHING_LEFT ? Double.NaN : 0);
    scratch = new double[units.length];
  }

  private double squares(int from, int unit) {
    return basis.subList(from, basis.size()).stream()
        .mapToDouble(direction -> direction[unit] * direction[unit])
        .sum();
  }

  private double extend(double[] regressor) {
    double[] rest = rest(regressor);
    double norm = Math.sqrt(Vectors.dot(rest, rest));
    if (norm > 0) {
      basis.add(Vectors.map(rest, value -> value / norm));
    }
    return norm;
  }

  /** What the directions so far leave of some values; zeros if that is rounding alone. */
  private double[] rest(double[] values) {
    double[] rest = Vectors.of(units.length, i -> values[units[i]]);
    double before = Vectors.dot(rest, rest);
    for (double[] direction : basis) {
      takeOut(direction, rest);
    }
    return Vectors.dot(rest, rest) > NOTHING_LEFT * NOTHING_LEFT * before
        ? rest
        : new double[rest.length];
  }

  private static double takeOut(double[] direction, double[] values) {
    double share = Vectors.dot(values, direction);
    for (int i = 0; i < values.length; i++) {
      values[i] -= share * direction[i];
    }
    return share;
  }

  private int tested() {
    return basis.size() - nuisance;
  }

  @Override
  public double at(double[] signs) {
    for (int i = 0; i < units.length; i++) {
      scratch[i] = signs[units[i]] * nullResidual[i];
    }
    double share = 0;
    double explained = 0;
    for (int k = 0; k < basis.size(); k++) {
      share = takeOut(basis.get(k), scratch);
      explained += k < nuisance ? 0 : share * share;
    }
    double variance = 0;
    for (int i = 0; i < units.length; i++) {
      variance += weight[i] * scratch[i] * scratch[i];
    }
    if (tested() == 0 || !(variance > NOTHING_LEFT * NOTHING_LEFT * explained) || variance == 0) {
      return Double.NaN;
    }
    return tested() == 1 ? share / Math.sqrt(variance) : Math.sqrt(explained / variance);
  }

  int count() {
    return units.length;
  }

  /** The coefficient of the only tested regressor. */
  double estimate() {
    return tested() == 1 ? Vectors.dot(basis.get(nuisance), nullResidual) / length : Double.NaN;
  }

  double standardError() {
    return tested() == 1
        ? Math.sqrt(sum(i -> true, i -> weight[i] * residual[i] * residual[i])) / length
        : Double.NaN;
  }

  private double sum(IntPredicate which, IntToDoubleFunction term) {
    return IntStream.range(0, units.length).filter(which).mapToDouble(term).sum();
  }

  private double inGroup(int group, IntToDoubleFunction term) {
    return sum(i -> cells[i] == group, term);
  }

  /**
   * Satterthwaite's approximation, with one variance for each group. For two groups alone it is
   * Welch's.
   */
  @Override
  public double freedom() {
    double total = 0;
    double spread = 0;
    for (int group : Arrays.stream(cells).distinct().toArray()) {
      double part = inGroup(group, i -> weight[i] * residual[i] * residual[i]);
      total += part;
      spread += part == 0 ? 0 : part * part / inGroup(group, i -> 1 - leverage[i]);
    }
    return total * total / spread;
  }

  /** The degrees of freedom of an F's numerator, which unequal variances lower (Mehrotra 1997). */
  double testedFreedom() {
    Map<Integer, Double> variances = new HashMap<>();
    double[] variance =
        Vectors.of(
            units.length,
            i ->
                variances.computeIfAbsent(
                    cells[i],
                    group ->
                        inGroup(group, k -> residual[k] * residual[k])
                            / inGroup(group, k -> 1 - leverage[k])));
    double trace = 0;
    double squares = 0;
    for (double[] first : basis.subList(nuisance, basis.size())) {
      trace += sum(i -> true, i -> first[i] * first[i] * variance[i]);
      for (double[] second : basis.subList(nuisance, basis.size())) {
        squares += Math.pow(sum(i -> true, i -> first[i] * second[i] * variance[i]), 2);
      }
    }
    return trace * trace / squares;
  }

  /**
   * The skewness of the estimate, from each unit's part in it. Equal groups with the same skew
   * cancel.
   */
  double skewness() {
    if (tested() != 1) {
      return Double.NaN;
    }
    double[] parts =
        Vectors.of(
            units.length,
            i ->
                1 - leverage[i] > NOTHING_LEFT
                    ? basis.get(nuisance)[i] * residual[i] / (1 - leverage[i])
                    : 0);
    return sum(i -> true, i -> parts[i] * parts[i] * parts[i])
        / Math.pow(Vectors.dot(parts, parts), 1.5);
  }
}
