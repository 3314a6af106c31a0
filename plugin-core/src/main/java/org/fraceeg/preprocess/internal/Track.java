package org.fraceeg.preprocess.internal;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Faults;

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

  /**
   * For a piece of a longer stretch, the number that its first sample has there. Steps keep to that
   * grid.
   */
  default long origin() {
    return 0;
  }

  /** The samples of all stretches. */
  default long total() {
    return IntStream.range(0, stretches()).mapToLong(this::length).sum();
  }

  /** Passes over the whole channel, in pieces that are always the same. */
  default void forEachTile(Consumer<double[]> sink) {
    IntStream.range(0, stretches()).forEach(s -> forEachTile(s, sink));
  }

  default void forEachTile(int s, Consumer<double[]> sink) {
    long tile = Math.max(TILE, margin());
    for (long from = 0; from < length(s); from += tile) {
      if (Thread.currentThread().isInterrupted()) {
        throw Faults.cancelled();
      }
      sink.accept(read(s, from, (int) Math.min(tile, length(s) - from)));
    }
  }
}
