package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Small element-wise operations on the short arrays of results. */
public final class Vectors {
  public static final double LN2 = Math.log(2);

  private Vectors() {}

  public static double[] of(int length, IntToDoubleFunction element) {
    double[] values = new double[length];
    Arrays.setAll(values, element);
    return values;
  }

  public static double[] of(int[] values) {
    return of(values.length, i -> values[i]);
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return of(values.length, i -> function.applyAsDouble(values[i]));
  }

  public static double[][] map(double[][] rows, DoubleUnaryOperator function) {
    double[][] mapped = new double[rows.length][];
    Arrays.setAll(mapped, j -> map(rows[j], function));
    return mapped;
  }

  public static double[][] copy(double[][] rows) {
    return map(rows, value -> value);
  }

  public static double[] ln(int[] values) {
    return of(values.length, i -> Math.log(values[i]));
  }

  public static double log2(double value) {
    return Math.log(value) / LN2;
  }

  public static double[] log2(double[] values) {
    return map(values, value -> log2(value));
  }

  /** The index of the largest value that is not NaN; 0 if there is none. */
  public static int argMax(double[] values) {
    return extreme(values, 1);
  }

  /** The index of the smallest value that is not NaN; 0 if there is none. */
  public static int argMin(double[] values) {
    return extreme(values, -1);
  }

  private static int extreme(double[] values, double sign) {
    int best = 0;
    double most = Double.NaN;
    for (int i = 0; i < values.length; i++) {
      double value = sign * values[i];
      if (value > most || (Double.isNaN(most) && !Double.isNaN(value))) {
        best = i;
        most = value;
      }
    }
    return best;
  }

  public static double min(double[] values) {
    return values[argMin(values)];
  }

  public static double max(double[] values) {
    return values[argMax(values)];
  }

  public static double mean(double[] values) {
    return mean(values, values.length);
  }

  /** The mean of the first {@code count} values. */
  public static double mean(double[] values, int count) {
    return sum(values, 0, count) / count;
  }

  /** The sum over a range of indices, in two chains so that additions overlap. */
  public static double sum(double[] values, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += values[i];
      odd += values[i + 1];
    }
    return i < to ? even + odd + values[i] : even + odd;
  }

  /** The cumulative sum. */
  public static double[] cumulative(double[] values) {
    double[] sums = values.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  /** Whole numbers evenly spaced in the logarithm, ends included. Rounding may repeat some. */
  public static int[] logSpaced(double first, double last, int count) {
    double step = (log2(last) - log2(first)) / (count - 1);
    int[] values = new int[count];
    Arrays.setAll(
        values, i -> (int) Math.round(i == count - 1 ? last : Math.pow(2, log2(first) + i * step)));
    return values;
  }

  public static double dot(double[] a, double[] b) {
    return Polynomials.dot(a, b, a.length);
  }
}
