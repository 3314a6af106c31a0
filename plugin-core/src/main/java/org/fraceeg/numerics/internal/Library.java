package org.fraceeg.numerics.internal;

import java.nio.ByteBuffer;

/** The functions of kernel.c. A long is an address. */
public interface Library {
  int level();

  long address(ByteBuffer direct);

  void logs(int level, long values, int count, double factor, double shift);

  void logistic(int level, long values, int count);

  void profile(int level, long x, int count, double centre, double rest, double unit, int sums);

  /** kernel.c has the layout of the plan. */
  void variances(int level, long profile, long plan, long into);

  /** The sizes are the columns, negatives, orders and tilts, and then each column's count. */
  void moments(int level, long logs, long sizes, long ladder, long scratch, long into);

  void steps(int level, long x, int length, int kmax, long into);

  /**
   * The sizes are the taps, the old and the new samples of a period, the first phase, and the
   * count.
   */
  void resample(int level, long x, long weights, long sizes, long into);

  void filter(int level, long values, int count, long sections, int pairs);

  /** fourier.h has the layout of the turns. */
  void fourier(int level, long values, int size, double scale, long turns, long scratch);
}
