package org.fraceeg.numerics.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The smoothest surface on a sphere through some values (Perrin et al. 1989). Its order is 3: with
 * 4, a map through noisy values swings far beyond them, unless it is smoothed so that it misses
 * them.
 */
public final class SphericalSpline {
  private static final int ORDER = 3;
  private static final int TERMS = 50;
  private static final int STEPS = 2048;

  /** This keeps the equations solvable where two electrodes share a place. */
  private static final double RIDGE = 1e-8;

  /** The kernel at even steps of the chord between two points. */
  private static final double[] KERNEL =
      Vectors.of(STEPS + 2, i -> series(1 - 2 * Math.pow(Math.min(1, i / (double) STEPS), 2)));

  private final double[][] points;

  /** One for each point, and then the constant. */
  private final double[] weights;

  /** Takes unit vectors, and a value for each. */
  public SphericalSpline(double[][] points, double[] values) {
    this.points = points;
    int n = points.length;
    double[][] system = new double[n + 1][n + 1];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        system[i][k] = kernel(points[i], points[k]) + (i == k ? RIDGE : 0);
      }
      system[i][n] = 1;
      system[n][i] = 1;
    }
    weights =
        n == 0
            ? new double[] {Double.NaN}
            : new LUDecomposition(MatrixUtils.createRealMatrix(system), 0)
                .getSolver()
                .solve(new ArrayRealVector(Arrays.copyOf(values, n + 1)))
                .toArray();
  }

  /** The sum of (2n + 1) / (n (n + 1))^m times Legendre's polynomial of degree n, over 4π. */
  private static double series(double cosine) {
    double before = 1;
    double legendre = cosine;
    double sum = 0;
    for (int n = 1; n <= TERMS; n++) {
      sum += (2 * n + 1) / Math.pow(n * (n + 1.0), ORDER) * legendre;
      double next = ((2 * n + 1) * cosine * legendre - n * before) / (n + 1);
      before = legendre;
      legendre = next;
    }
    return sum / (4 * Math.PI);
  }

  private static double kernel(double[] a, double[] b) {
    double place = STEPS * Math.sqrt(Math.max(0, 1 - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]) / 2);
    int step = (int) place;
    return KERNEL[step] + (place - step) * (KERNEL[step + 1] - KERNEL[step]);
  }

  /** The value at a unit vector. */
  public double at(double[] point) {
    double sum = weights[points.length];
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * kernel(point, points[i]);
    }
    return sum;
  }
}
