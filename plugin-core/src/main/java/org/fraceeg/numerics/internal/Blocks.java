package org.fraceeg.numerics.internal;

/**
 * Sums over short blocks of a profile, made once, from which a line is fitted to any long segment
 * without reading all of it again. Each block is measured from a point of its own, so nothing
 * cancels.
 */
final class Blocks {
  /** From this scale up, the blocks save more than a segment's two loose ends cost. */
  private static final int SMALLEST_SCALE = 128;

  /** A shorter series has too few long scales. */
  private static final int SHORTEST = 1 << 10;

  private static final int SIZE = 32;

  private double[] profile = {};

  /** For each block: its centre, and the sum, first moment and sum of squares around it. */
  private double[] sums = {};

  static boolean repay(int scale, int length) {
    return scale >= SMALLEST_SCALE && length >= SHORTEST;
  }

  void sum(double[] values, int length) {
    profile = values;
    if (sums.length < length / SIZE * 4) {
      sums = new double[length / SIZE * 4];
    }
    for (int b = 0; b < length / SIZE; b++) {
      double centre = profile[b * SIZE + SIZE / 2];
      double sum = 0;
      double running = 0;
      double squares = 0;
      for (int i = b * SIZE; i < (b + 1) * SIZE; i++) {
        double y = profile[i] - centre;
        sum += y;
        running += sum;
        squares += y * y;
      }
      sums[4 * b] = centre;
      sums[4 * b + 1] = sum;
      sums[4 * b + 2] = (SIZE + 1) / 2.0 * sum - running;
      sums[4 * b + 3] = squares;
    }
  }

  /** As {@link Kernel#variances} of order 1. */
  double variance(int start, int scale) {
    int first = (start + SIZE - 1) / SIZE;
    int end = (start + scale) / SIZE;
    double centre = sums[(first + end) / 2 * 4];
    double middle = start + (scale - 1) / 2.0;
    double sum = 0;
    double moment = 0;
    double squares = 0;
    double arm = first * SIZE + (SIZE - 1) / 2.0 - middle;
    for (int at = 4 * first; at < 4 * end; at += 4, arm += SIZE) {
      double shift = sums[at] - centre;
      double part = sums[at + 1] + SIZE * shift;
      sum += part;
      moment += sums[at + 2] + arm * part;
      squares += sums[at + 3] + shift * (sums[at + 1] + part);
    }
    for (int side = 0; side < 2; side++) {
      int from = side == 0 ? start : end * SIZE;
      arm = from - middle;
      for (int i = from, to = side == 0 ? first * SIZE : start + scale; i < to; i++, arm++) {
        double y = profile[i] - centre;
        sum += y;
        moment += arm * y;
        squares += y * y;
      }
    }
    double n = scale;
    double residual = squares - sum * sum / n - 12 * moment * moment / (n * (n * n - 1));
    return JavaKernel.sound(residual, squares, centre, scale) ? residual / n : -1;
  }
}
