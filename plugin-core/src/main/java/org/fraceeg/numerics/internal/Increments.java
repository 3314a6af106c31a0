package org.fraceeg.numerics.internal;

import java.util.Arrays;

/** Sums of absolute differences between samples a fixed step apart. */
public final class Increments {
  /** From this length on, going by pages pays. */
  static final int LONG = 16384;

  static final int PAGE = 1024;

  private Increments() {}

  /**
   * As the other meanStep, by pages of whole rows of k. The JIT uses vector registers only where
   * all arrays have one index, so each page is copied.
   */
  static double meanStep(double[] x, int from, int length, int k, double[][] pages) {
    int size = PAGE / k * k;
    double[] sums = pages[2];
    Arrays.fill(sums, 0);
    for (int done = 0; done < length - k; done += size) {
      int count = Math.min(size, length - k - done);
      System.arraycopy(x, from + done, pages[0], 0, count);
      System.arraycopy(x, from + done + k, pages[1], 0, count);
      addSteps(pages[0], pages[1], sums, count);
    }
    int steps = (length - k) / k;
    int longer = (length - k) % k;
    double first = 0;
    double rest = 0;
    for (int row = 0; row < size; row += k) {
      first += Vectors.sum(sums, row, row + longer);
      rest += Vectors.sum(sums, row + longer, row + k);
    }
    return (first / (steps + 1) + rest / steps) / k;
  }

  private static void addSteps(double[] here, double[] there, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += Math.abs(there[i] - here[i]);
    }
  }

  /** The mean, over the k starting points, of the mean size of the steps from each. */
  public static double meanStep(double[] x, int from, int length, int k) {
    int steps = (length - k) / k;
    int longer = (length - k) % k;
    // The first few starting points have one step more, so two sums serve for all k. The smaller
    // part is summed by itself.
    double all = sum(x, from, from + length - k, k);
    boolean front = 2 * longer <= k;
    double part = 0;
    for (int m = front ? 0 : longer; m < (front ? longer : k); m++) {
      part += along(x, from + m, from + length, k);
    }
    double first = front ? part : all - part;
    return (first / (steps + 1) + (all - first) / steps) / k;
  }

  /** The sum of the steps from one starting point, in two chains. */
  private static double along(double[] x, int from, int to, int k) {
    double even = 0;
    double odd = 0;
    double last = x[from];
    int i = from + k;
    for (; i < to - k; i += 2 * k) {
      even += Math.abs(x[i] - last);
      last = x[i + k];
      odd += Math.abs(last - x[i]);
    }
    return even + odd + (i < to ? Math.abs(x[i] - last) : 0);
  }

  /** Σ |x[i + k] − x[i]| over a range of i, in four independent chains. */
  public static double sum(double[] x, int from, int to, int k) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += Math.abs(x[i + k] - x[i]);
      s1 += Math.abs(x[i + k + 1] - x[i + 1]);
      s2 += Math.abs(x[i + k + 2] - x[i + 2]);
      s3 += Math.abs(x[i + k + 3] - x[i + 3]);
    }
    for (; i < to; i++) {
      s0 += Math.abs(x[i + k] - x[i]);
    }
    return (s0 + s1) + (s2 + s3);
  }
}
