package org.fraceeg.numerics.internal;

import java.util.Arrays;

/**
 * The products of two profiles' residuals, segment by segment, in units of 1 / {@link Series#gain}
 * of each.
 */
public final class CrossDetrender {
  private final Workspace workspace;
  private final double[] first;
  private final double[] second;
  private final int order;

  /** The means over the last segment of a·b, |a·b|, a² and b². */
  public double product;

  public double size;
  public double firstSquare;
  public double secondSquare;

  public CrossDetrender(Series x, Series y, int order) {
    this.workspace = x.workspace();
    this.order = order;
    // The two may share one buffer.
    first = Arrays.copyOf(x.profile(true), x.length());
    second = y.profile(true);
  }

  /** Measures a segment. False if either series has nothing but rounding error left in it. */
  public boolean measure(int start, int scale) {
    double[][] basis = workspace.basis(scale, order);
    double[] a = workspace.doubles("firstResidual", scale);
    double[] b = workspace.doubles("secondResidual", scale);
    firstSquare = residual(first, start, basis, a);
    secondSquare = residual(second, start, basis, b);
    product = Polynomials.dot(a, b, scale) / scale;
    double sum = 0;
    for (int i = 0; i < scale; i++) {
      sum += Math.abs(a[i] * b[i]);
    }
    size = sum / scale;
    return firstSquare > 0 && secondSquare > 0;
  }

  private double residual(double[] profile, int start, double[][] basis, double[] into) {
    int scale = basis[0].length;
    double centre = profile[start + scale / 2];
    for (int i = 0; i < scale; i++) {
      into[i] = profile[start + i] - centre;
    }
    double rounding =
        4 * Math.ulp(Math.abs(centre) + Math.abs(into[0]) + Math.abs(into[scale - 1]));
    Polynomials.removeTrend(into, basis, order + 1);
    double variance = Polynomials.dot(into, into, scale) / scale;
    return variance > rounding * rounding * scale ? variance : 0;
  }
}
