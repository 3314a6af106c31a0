package org.fraceeg.numerics.internal;

import java.util.Arrays;

/** Polynomials that are orthonormal on evenly spaced points. */
final class Polynomials {
  private Polynomials() {}

  /** Row k holds the values of the polynomial of degree k. */
  static double[][] orthonormal(int points, int order) {
    double[][] basis = new double[order + 1][points];
    Arrays.fill(basis[0], 1 / Math.sqrt(points));
    double middle = (points - 1) / 2.0;
    for (int k = 1; k <= order; k++) {
      double[] next = basis[k];
      for (int i = 0; i < points; i++) {
        next[i] = (i - middle) * basis[k - 1][i];
      }
      // The three-term recurrence alone loses orthogonality at high orders; two sweeps keep it.
      removeTrend(next, basis, k);
      removeTrend(next, basis, k);
      double norm = Math.sqrt(dot(next, next, points));
      for (int i = 0; i < points; i++) {
        next[i] /= norm;
      }
    }
    return basis;
  }

  /** Subtracts from y its projections on the first {@code rows} polynomials. */
  static void removeTrend(double[] y, double[][] basis, int rows) {
    for (int k = 0; k < rows; k++) {
      double[] polynomial = basis[k];
      double weight = dot(y, polynomial, polynomial.length);
      for (int i = 0; i < polynomial.length; i++) {
        y[i] -= weight * polynomial[i];
      }
    }
  }

  /** Four sums, because the JIT will not reorder one and each addition waits for the last. */
  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
