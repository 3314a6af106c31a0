package org.fraceeg.numerics.internal;

import java.nio.ByteBuffer;

/** The functions of kernel.c. A long is an address. */
public interface Library {
  int level();

  long address(ByteBuffer direct);

  void logs(int level, long values, int count, double factor, double shift);

  void logistic(int level, long values, int count);

  void variances(int level, long profile, long starts, int count, int scale, int order, long into);

  /** The sizes are the columns, negatives, orders and tilts, and then each column's count. */
  void moments(int level, long logs, long sizes, long ladder, long scratch, long into);

  void steps(int level, long x, int length, int kmax, long into);
}
