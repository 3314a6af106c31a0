package org.fraceeg.method.internal;

import org.fraceeg.numerics.internal.Vectors;

/** τ, α and f for each q, ascending. */
public final class Curve {
  final double[] q;
  final double[] tau;
  final double[] alpha;
  final double[] f;

  /** The dimension of what the signal lives on: 1 for a series, 2 for an image. */
  final int support;

  public Curve(double[] q, double[] tau, double[] alpha, double[] f) {
    this(q, tau, alpha, f, 1);
  }

  private Curve(double[] q, double[] tau, double[] alpha, double[] f, int support) {
    this.support = support;
    this.q = q;
    this.tau = tau;
    this.alpha = alpha;
    this.f = f;
  }

  /**
   * The Legendre transform α = dτ/dq and f = qα − τ, by central differences over the true spacing
   * of q, and one-sided ones at the ends. One q gives NaN.
   */
  public static Curve legendre(double[] q, double[] tau) {
    double[] alpha = new double[q.length];
    double[] f = new double[q.length];
    for (int j = 0; j < q.length; j++) {
      int low = Math.max(0, j - 1);
      int high = Math.min(q.length - 1, j + 1);
      alpha[j] = (tau[high] - tau[low]) / (q[high] - q[low]);
      f[j] = q[j] * alpha[j] - tau[j];
    }
    return new Curve(q, tau, alpha, f);
  }

  /** A curve whose α and f were measured directly. */
  public static Curve direct(double[] q, double[] alpha, double[] f) {
    return new Curve(q, Vectors.of(q.length, j -> q[j] * alpha[j] - f[j]), alpha, f);
  }

  /** This curve as that of a signal on so many dimensions. */
  public Curve on(int dimensions) {
    return new Curve(q, tau, alpha, f, dimensions);
  }
}
