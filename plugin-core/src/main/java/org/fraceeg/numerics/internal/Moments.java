package org.fraceeg.numerics.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The q-th moments of positive values, from their logarithms. Powers are taken relative to the
 * largest value for positive q and the smallest for negative q, so none overflows.
 */
public final class Moments {
  /** Nearer to 0 than this, dividing by q would amplify rounding, and a series in q is exact. */
  private static final double NEAR_ZERO = 1e-5;

  private final double[] q;
  private final Ladder ladder;
  private final int[] nearZero;

  /** The orders may come in any sequence. */
  public Moments(double[] q) {
    this.q = q.clone();
    this.ladder = new Ladder(q, NEAR_ZERO);
    this.nearZero = IntStream.range(0, q.length).filter(j -> Math.abs(q[j]) < NEAR_ZERO).toArray();
  }

  /** The number of orders. */
  public int count() {
    return q.length;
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
    fill(logs, new int[] {count}, workspace, column, logMeans, tilted);
  }

  /**
   * Fills several columns from {@code first} on, whose values follow each other. Returns the
   * variance of ln v in each.
   */
  public double[] fill(
      double[] logs,
      int[] counts,
      Workspace workspace,
      int first,
      double[][] logMeans,
      double @Nullable [][] tilted) {
    int each = ladder.results(tilted != null);
    double[] results = workspace.doubles("moments", each * counts.length);
    workspace.kernel().moments(logs, counts, ladder, tilted != null, results);
    int rungs = ladder.rows.length;
    for (int r = 0; r < rungs; r++) {
      spread(results, 3 + r, each, logMeans[ladder.rows[r]], first, counts.length);
      if (tilted != null) {
        spread(results, 3 + rungs + r, each, tilted[ladder.rows[r]], first, counts.length);
      }
    }
    double[] variances = new double[counts.length];
    for (int c = 0; c < counts.length; c++) {
      double mean = results[c * each];
      double third = results[c * each + 2] / counts[c];
      variances[c] = results[c * each + 1] / counts[c];
      // The cumulant series, which makes the moments continuous through q = 0.
      for (int j : nearZero) {
        logMeans[j][first + c] = mean + q[j] * (variances[c] / 2 + q[j] * third / 6);
        if (tilted != null) {
          tilted[j][first + c] = mean + q[j] * (variances[c] + q[j] * third / 2);
        }
      }
    }
    return variances;
  }

  private static void spread(
      double[] results, int from, int stride, double[] row, int first, int count) {
    for (int c = 0; c < count; c++) {
      row[first + c] = results[from + c * stride];
    }
  }
}
