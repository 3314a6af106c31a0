package org.fraceeg.numerics.internal;

/** The hot loops, in Java or in C. An instance serves one thread. */
public interface Kernel {
  /** The name under which a result's settings say which kernel ran. */
  String SETTING = "kernel";

  /**
   * Turns each of the first {@code count} values, all positive, into factor · ln(value) + shift.
   */
  void logs(double[] values, int count, double factor, double shift);

  /** Turns each into 1 / (1 + e^value). */
  void logistic(double[] values, int count);

  /** Takes the {@link Series#profile} that {@link #variances} will cut up. */
  void hold(Series series, boolean integrate);

  /**
   * The variance around a line or a parabola of each segment; −1 where one pass would lose too many
   * digits.
   */
  void variances(int order, Segments segments, double[] into);

  /**
   * For columns of ln v that follow each other, writes for each: the mean, the sums of the squared
   * and cubed deviations, ln(mean of v^q) / q for each rung, and if asked the mean of ln v under
   * the weights v^q for each.
   */
  void moments(
      double[] logs, int[] counts, MomentOrders ladder, boolean tilts, double[] into, int offset);

  /** For k = 1 to kmax, the mean over the k starting points of the mean size of their steps. */
  void meanSteps(double[] x, int from, int length, int kmax, double[] into);

  /** As {@link Polyphase#fill}. */
  void resample(
      Polyphase phases, double[] x, long shift, long from, int count, double[] into, int offset);

  /**
   * Runs pairs of second-order sections, each b0, b1, b2, a1 and a2, over the values forward and
   * then backward.
   */
  void filter(double[] sections, double[] values);

  /**
   * Transforms real values in place, if this kernel has a way of its own for their number, and says
   * whether it did. The spectrum is packed as JTransforms does it.
   *
   * @param scale 0 for forward; else the inverse, which is size / 2 times too large, is multiplied
   *     by it
   */
  boolean fourier(double[] values, int size, double scale);
}
