package org.fraceeg.numerics.internal;

import java.util.Optional;

/** What an analysis knows of a series beyond its samples. */
public interface Origin {
  /** That of a series by itself. */
  Origin NONE = new Origin() {};

  /** The DFA exponent of the whole channel, or NaN. */
  default double channelHurst() {
    return Double.NaN;
  }

  /** The same time before preprocessing, if there was any. */
  default Optional<Series> stored() {
    return Optional.empty();
  }

  /** Puts samples that are laid out as {@link #stored} through that preprocessing. */
  default double[] process(double[] samples) {
    return samples;
  }
}
