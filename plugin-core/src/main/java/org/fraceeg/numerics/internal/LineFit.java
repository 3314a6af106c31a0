package org.fraceeg.numerics.internal;

import java.util.Arrays;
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
    double total = 0;
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < x.length; i++) {
      double w = weights == null ? 1 : weights[i];
      total += w;
      meanX += w * x[i];
      meanY += w * y[i];
    }
    meanX /= total;
    meanY /= total;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      double w = weights == null ? 1 : weights[i];
      double dx = x[i] - meanX;
      double dy = y[i] - meanY;
      xx += w * dx * dx;
      xy += w * dx * dy;
      yy += w * dy * dy;
    }
    double slope = xy / xx;
    double r2 = yy < LEVEL * total ? 1 : Math.min(1, slope * xy / yy);
    return new LineFit(slope, meanY - slope * meanX, r2);
  }

  /** One line through each row. */
  public static LineFit[] rows(double[] x, double[][] rows, double @Nullable [] weights) {
    LineFit[] fits = new LineFit[rows.length];
    Arrays.setAll(fits, j -> of(x, rows[j], weights));
    return fits;
  }

  public static double[] slopes(LineFit[] fits) {
    return Vectors.of(fits.length, j -> fits[j].slope);
  }

  public static double[] r2s(LineFit[] fits) {
    return Vectors.of(fits.length, j -> fits[j].r2);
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
