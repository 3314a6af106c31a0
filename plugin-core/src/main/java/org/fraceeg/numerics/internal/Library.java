package org.fraceeg.numerics.internal;

import java.nio.ByteBuffer;

/** The functions of kernel.c. A long is an address. */
public interface Library {
  int level();

  long address(ByteBuffer direct);

  void logs(int level, long values, int count, double factor, double shift);

  void logistic(int level, long values, int count);

  void variances(int level, long profile, long starts, int count, int scale, int order, long into);

  /**
   * The addresses are of the logs, counts, ladder, scratch and results; the sizes are columns,
   * negatives, orders and tilts.
   */
  void moments(int level, long[] addresses, int[] sizes);

  void steps(int level, long x, int length, int kmax, long into);
}
