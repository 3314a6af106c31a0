package org.fraceeg.preprocess.internal;

/**
 * One channel as stretches between gaps, which any thread may read in any pieces. A value does not
 * depend on the piece in which it is read.
 */
public interface Track {
  /** The most samples that a pass over a whole channel holds at a time. */
  int TILE = 1 << 16;

  /** Samples a second. */
  double rate();

  int stretches();

  long length(int stretch);

  /** A new array of samples, in which NaN marks an invalid one. */
  double[] read(int stretch, long from, int count);

  /** How many samples beyond each end of a piece are read to give it. */
  default long margin() {
    return 0;
  }
}
