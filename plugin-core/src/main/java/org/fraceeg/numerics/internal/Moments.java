package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moments of order q of positive values, from their logarithms, for a fixed list of q.
 *
 * <p>Powers are taken relative to the largest value for positive q and to the smallest for negative
 * q, so none overflows. Going outward from 0, each power is the last one times a ratio, and that
 * ratio changes only where the spacing of q does: an even grid costs two {@code exp} a value.
 */
public final class Moments {
  /** Nearer to 0 than this, dividing by q would amplify rounding, and a series in q is exact. */
  private static final double NEAR_ZERO = 1e-5;

  private static final double SAME_STEP = 1e-13;

  private final double[] q;
  private final int[] negative;
  private final int[] positive;

  /** The orders may come in any sequence. */
  public Moments(double[] q) {
    this.q = q.clone();
    this.negative = outward(q, -1);
    this.positive = outward(q, 1);
  }

  /** The number of orders. */
  public int count() {
    return q.length;
  }

  private static int[] outward(double[] q, int sign) {
    return IntStream.range(0, q.length)
        .filter(j -> sign * q[j] >= NEAR_ZERO)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> sign * q[j]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Fills one column of tables that have a row for each q.
   *
   * @param logs ln v of the first {@code count} values
   * @param logMeans receives ln(mean of v^q) / q, which at q = 0 is the mean of ln v
   * @param tilted receives the mean of ln v under the weights v^q, unless null
   */
  public void fill(
      double[] logs,
      int count,
      Workspace workspace,
      int column,
      double[][] logMeans,
      double @Nullable [][] tilted) {
    double min = logs[0];
    double max = logs[0];
    double sum = 0;
    for (int v = 0; v < count; v++) {
      double log = logs[v];
      min = log < min ? log : min;
      max = log > max ? log : max;
      sum += log;
    }
    Column target = new Column(logs, count, column, logMeans, tilted);
    target.nearZero(sum / count);
    double[] powers = workspace.doubles("powers", count);
    double[] ratios = workspace.doubles("ratios", count);
    target.side(negative, min, powers, ratios);
    target.side(positive, max, powers, ratios);
  }

  private final class Column {
    private final double[] logs;
    private final int count;
    private final int column;
    private final double[][] logMeans;
    private final double @Nullable [][] tilted;

    Column(
        double[] logs, int count, int column, double[][] logMeans, double @Nullable [][] tilted) {
      this.logs = logs;
      this.count = count;
      this.column = column;
      this.logMeans = logMeans;
      this.tilted = tilted;
    }

    /** The cumulant series, which makes the moments continuous through q = 0. */
    void nearZero(double mean) {
      double second = 0;
      double third = 0;
      for (int v = 0; v < count; v++) {
        double d = logs[v] - mean;
        second += d * d;
        third += d * d * d;
      }
      for (int j = 0; j < q.length; j++) {
        if (Math.abs(q[j]) < NEAR_ZERO) {
          logMeans[j][column] = mean + q[j] * (second / 2 + q[j] * third / 6) / count;
          if (tilted != null) {
            tilted[j][column] = mean + q[j] * (second + q[j] * third / 2) / count;
          }
        }
      }
    }

    void side(int[] rows, double extreme, double[] powers, double[] ratios) {
      Arrays.fill(powers, 0, count, 1);
      double reached = 0;
      double step = 0;
      for (int j : rows) {
        if (Math.abs(reached + step - q[j]) > SAME_STEP * Math.abs(q[j])) {
          step = q[j] - reached;
          for (int v = 0; v < count; v++) {
            ratios[v] = Math.exp(step * (logs[v] - extreme));
          }
        }
        reached += step;
        double sum = advance(powers, ratios, count);
        logMeans[j][column] = extreme + Math.log(sum / count) / reached;
        if (tilted != null) {
          tilted[j][column] = Polynomials.dot(powers, logs, count) / sum;
        }
      }
    }
  }

  /** Multiplies each power by its ratio and returns their sum, in four independent chains. */
  private static double advance(double[] powers, double[] ratios, int count) {
    // On its own, this loop is one that the JIT turns into vector instructions.
    for (int v = 0; v < count; v++) {
      powers[v] *= ratios[v];
    }
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int v = 0;
    for (; v < count - 3; v += 4) {
      s0 += powers[v];
      s1 += powers[v + 1];
      s2 += powers[v + 2];
      s3 += powers[v + 3];
    }
    for (; v < count; v++) {
      s0 += powers[v];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
