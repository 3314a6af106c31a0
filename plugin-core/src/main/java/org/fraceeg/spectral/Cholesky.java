package org.fraceeg.spectral;

/**
 * The root of small normal equations. Commons Math's checks and copies cost more than the root
 * itself, and a peak fit takes hundreds.
 */
final class Cholesky {
  private final double[][] root;

  /** Takes the lower triangle of a matrix, and what to add to its diagonal. */
  Cholesky(double[][] lower, double[] added) {
    root = new double[lower.length][];
    for (int a = 0; a < lower.length; a++) {
      double[] row = new double[a + 1];
      for (int b = 0; b < a; b++) {
        row[b] = (lower[a][b] - dot(row, root[b], b)) / root[b][b];
      }
      row[a] = Math.sqrt(lower[a][a] + added[a] - dot(row, row, a));
      root[a] = row;
    }
  }

  /** Divides by the root. The square of the result is the right side's form in the inverse. */
  double[] forward(double[] right) {
    double[] x = new double[right.length];
    for (int a = 0; a < x.length; a++) {
      x[a] = (right[a] - dot(root[a], x, a)) / root[a][a];
    }
    return x;
  }

  /** The solution, which is not finite if the matrix is singular. */
  double[] solve(double[] right) {
    double[] x = forward(right);
    for (int a = x.length - 1; a >= 0; a--) {
      x[a] /= root[a][a];
      for (int b = 0; b < a; b++) {
        x[b] -= root[a][b] * x[a];
      }
    }
    return x;
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
