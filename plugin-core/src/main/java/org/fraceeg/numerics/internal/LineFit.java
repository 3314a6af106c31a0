package org.fraceeg.numerics.internal;

import org.jspecify.annotations.Nullable;

/** A least-squares line. */
public final class LineFit {
  /** Logarithms that vary less than this are level but for rounding, and a line fits them fully. */
  private static final double LEVEL = 1e-24;

  private final double slope;
  private final double intercept;
  private final double r2;

  private LineFit(double slope, double intercept, double r2) {
    this.slope = slope;
    this.intercept = intercept;
    this.r2 = r2;
  }

  public static LineFit of(double[] x, double[] y) {
    return of(x, y, null);
  }

  /** Each squared residual counts by its weight; null weighs all alike. */
  public static LineFit of(double[] x, double[] y, double @Nullable [] weights) {
    return rows(x, new double[][] {y}, weights)[0];
  }

  /** One line through each row. */
  public static LineFit[] rows(double[] x, double[][] rows, double @Nullable [] weights) {
    Design design = new Design(x, weights);
    LineFit[] fits = new LineFit[rows.length];
    for (int j = 0; j < rows.length; j++) {
      fits[j] = design.fit(rows[j], 0, 1);
    }
    return fits;
  }

  /** What depends on x alone. */
  static final class Design {
    private final double[] shares;
    private final double[] levers;
    private final double meanX;
    private final double perSpread;

    Design(double[] x, double @Nullable [] weights) {
      shares = new double[x.length];
      levers = new double[x.length];
      double each = 1 / (weights == null ? x.length : Vectors.sum(weights, 0, x.length));
      double mean = 0;
      double xx = 0;
      for (int i = 0; i < x.length; i++) {
        shares[i] = weights == null ? each : weights[i] * each;
        mean += shares[i] * x[i];
      }
      for (int i = 0; i < x.length; i++) {
        levers[i] = shares[i] * (x[i] - mean);
        xx += levers[i] * (x[i] - mean);
      }
      meanX = mean;
      perSpread = 1 / xx;
    }

    /** One pass, measured from a point of the row so that nothing large cancels. */
    LineFit fit(double[] y, int from, int stride) {
      double origin = y[from + shares.length / 2 * stride];
      double mean = 0;
      double xy = 0;
      double squares = 0;
      for (int i = 0, at = from; i < shares.length; i++, at += stride) {
        double dy = y[at] - origin;
        double part = shares[i] * dy;
        mean += part;
        squares += part * dy;
        xy += levers[i] * dy;
      }
      double slope = xy * perSpread;
      double yy = squares - mean * mean;
      double r2 = yy < LEVEL ? 1 : slope * xy / yy;
      return new LineFit(slope, origin + mean - slope * meanX, r2 > 1 ? 1 : r2);
    }
  }

  public static double[] slopes(LineFit[] fits) {
    double[] slopes = new double[fits.length];
    for (int j = 0; j < fits.length; j++) {
      slopes[j] = fits[j].slope;
    }
    return slopes;
  }

  public static double[] r2s(LineFit[] fits) {
    double[] r2s = new double[fits.length];
    for (int j = 0; j < fits.length; j++) {
      r2s[j] = fits[j].r2;
    }
    return r2s;
  }

  public double slope() {
    return slope;
  }

  /** The share of the variance of y that the line explains. */
  public double r2() {
    return r2;
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
