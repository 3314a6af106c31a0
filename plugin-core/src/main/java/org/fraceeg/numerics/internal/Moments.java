package org.fraceeg.numerics.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The q-th moments of positive values, from their logarithms. Powers are taken relative to the
 * largest value for positive q and the smallest for negative q, so none overflows.
 */
public final class Moments {
  /** Nearer to 0 than this, dividing by q would amplify rounding, and a series in q is exact. */
  private static final double NEAR_ZERO = 1e-5;

  private final double[] q;
  private final MomentOrders ladder;

  /** For each q its rung, or −1 near 0. */
  private final int[] rungs;

  /** The orders may come in any sequence. */
  public Moments(double[] q) {
    this.q = q.clone();
    this.ladder = new MomentOrders(q, NEAR_ZERO);
    this.rungs = new int[q.length];
    Arrays.fill(rungs, -1);
    for (int r = 0; r < ladder.rows.length; r++) {
      rungs[ladder.rows[r]] = r;
    }
  }

  /** The number of orders. */
  public int count() {
    return q.length;
  }

  /** An empty table; only one with {@code tilts} has {@link Table#tilted}. */
  public Table table(int columns, boolean tilts) {
    return new Table(columns, tilts);
  }

  /**
   * A row for each q and a column for each scale. It stays as the kernel writes it, since most
   * epochs need only the fits.
   */
  public final class Table {
    private final int[] counts;
    private final boolean tilts;
    private final int each;
    private final double[] results;
    private int filled;

    private Table(int columns, boolean tilts) {
      this.counts = new int[columns];
      this.tilts = tilts;
      this.each = ladder.results(tilts);
      this.results = new double[columns * each];
    }

    /** Fills the next columns from ln v. So many values of each follow each other. */
    public void add(Workspace workspace, double[] logs, int... more) {
      workspace.kernel().moments(logs, more, ladder, tilts, results, filled * each);
      System.arraycopy(more, 0, counts, filled, more.length);
      filled += more.length;
    }

    /** The variance of ln v in a column. */
    public double variance(int column) {
      return results[column * each + 1] / counts[column];
    }

    /** ln(mean of v^q) / q, which at q = 0 is the mean of ln v. */
    public double[][] logMeans() {
      return rows(false);
    }

    /** The mean of ln v under the weights v^q. */
    public double[][] tilted() {
      if (!tilts) {
        throw new IllegalStateException("The table was made without tilts.");
      }
      return rows(true);
    }

    /** The line through each row of {@link #logMeans}. */
    public LineFit[] fits(double[] x, double @Nullable [] weights) {
      LineFit.Design design = new LineFit.Design(x, weights);
      LineFit[] fits = new LineFit[q.length];
      for (int j = 0; j < fits.length; j++) {
        fits[j] =
            rungs[j] < 0
                ? design.fit(row(j, false), 0, 1)
                : design.fit(results, 3 + rungs[j], each);
      }
      return fits;
    }

    private double[][] rows(boolean tilted) {
      double[][] rows = new double[q.length][];
      Arrays.setAll(rows, j -> row(j, tilted));
      return rows;
    }

    private double[] row(int j, boolean tilted) {
      double[] row = new double[counts.length];
      for (int c = 0; c < row.length; c++) {
        if (rungs[j] >= 0) {
          row[c] = results[c * each + 3 + rungs[j] + (tilted ? ladder.rows.length : 0)];
        } else {
          // The cumulant series, which makes the moments continuous through q = 0.
          double second = q[j] * variance(c);
          double third = q[j] * q[j] * results[c * each + 2] / counts[c];
          row[c] = results[c * each] + (tilted ? second + third / 2 : second / 2 + third / 6);
        }
      }
      return row;
    }
  }
}
