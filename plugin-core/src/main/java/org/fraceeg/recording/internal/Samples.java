package org.fraceeg.recording.internal;

/** The stored values of one channel. */
@FunctionalInterface
public interface Samples {
  void read(long from, double[] into, int offset, int count);

  /** These values as (value − zero) × gain. */
  default Samples calibrated(double zero, double gain) {
    return (from, into, offset, count) -> {
      read(from, into, offset, count);
      for (int i = offset; i < offset + count; i++) {
        into[i] = (into[i] - zero) * gain;
      }
    };
  }

  /** The first values, at most so many of the given length. */
  default double[] first(int most, long length) {
    double[] values = new double[(int) Math.min(most, length)];
    read(0, values, 0, values.length);
    return values;
  }

  /** Hands over each value with its index, in order. */
  default void each(long length, Visitor visitor) {
    double[] piece = new double[(int) Math.min(1 << 12, length)];
    for (long from = 0; from < length; from += piece.length) {
      int count = (int) Math.min(piece.length, length - from);
      read(from, piece, 0, count);
      for (int i = 0; i < count; i++) {
        visitor.take(piece[i], from + i);
      }
    }
  }

  /** Takes the values one by one. */
  @FunctionalInterface
  interface Visitor {
    void take(double value, long index);
  }
}
