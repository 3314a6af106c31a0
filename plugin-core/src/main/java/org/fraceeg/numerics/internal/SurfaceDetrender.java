package org.fraceeg.numerics.internal;

/** The variance that is left in a square of an image once a polynomial surface is fitted to it. */
public final class SurfaceDetrender {
  private final Series image;
  private final int order;
  private final boolean integrate;
  private final boolean midpoint;

  /** The surface has all terms x^a y^b with a + b up to the order. */
  public SurfaceDetrender(Series image, int order, boolean integrate, boolean midpoint) {
    this.midpoint = integrate && midpoint;
    this.image = image;
    this.order = order;
    this.integrate = integrate;
  }

  /** In units of 1 / gain squared; 0 where only rounding is left, and NaN if a pixel is. */
  public double variance(int corner, int side) {
    double[] square = image.workspace().doubles("square", side * side);
    double size = load(corner, side, square);
    if (midpoint) {
      centre(square, side);
    }
    double[][] basis = image.workspace().basis(side, order);
    for (int a = 0; a <= order; a++) {
      for (int b = 0; a + b <= order; b++) {
        remove(square, basis[a], basis[b]);
      }
    }
    double variance = Polynomials.dot(square, square, side * side) / (side * side);
    return Math.sqrt(variance) <= 1e-13 * size ? 0 : variance;
  }

  /**
   * Writes the pixels or their sums from the corner, and returns the size that rounding follows.
   */
  private double load(int corner, int side, double[] square) {
    double[] pixels = image.values();
    // Where the fit takes out a constant anyway, taking it out first keeps the digits.
    double level = order >= 2 || !integrate ? pixels[corner] : 0;
    double largest = 0;
    for (int y = 0; y < side; y++) {
      double along = 0;
      for (int x = 0; x < side; x++) {
        double pixel = pixels[corner + y * image.width() + x];
        double value = (pixel - level) * image.gain();
        along += value;
        square[y * side + x] =
            !integrate ? value : y == 0 ? along : along + square[(y - 1) * side + x];
        largest = Math.max(largest, Math.abs(square[y * side + x]));
      }
    }
    return largest;
  }

  /** The sum up to a pixel's centre is the mean of those up to its four corners. */
  private static void centre(double[] sums, int side) {
    for (int i = side * side - 1; i >= 0; i--) {
      sums[i] = (sums[i] + (i % side == 0 ? 0 : sums[i - 1])) / 2;
    }
    for (int i = side * side - 1; i >= 0; i--) {
      sums[i] = (sums[i] + (i < side ? 0 : sums[i - side])) / 2;
    }
  }

  /** Products of orthonormal polynomials are orthonormal on the square. */
  private static void remove(double[] square, double[] down, double[] across) {
    int side = down.length;
    double weight = 0;
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        weight += square[y * side + x] * down[y] * across[x];
      }
    }
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        square[y * side + x] -= weight * down[y] * across[x];
      }
    }
  }
}
