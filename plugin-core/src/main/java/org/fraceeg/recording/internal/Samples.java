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
}
