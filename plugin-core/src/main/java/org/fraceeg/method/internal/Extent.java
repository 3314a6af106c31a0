package org.fraceeg.method.internal;

import java.util.Optional;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** What is known of an input before its samples are: all that defaults may depend on. */
public final class Extent {
  private final int length;
  private final int longest;
  private final Sampling sampling;
  private final double @Nullable [] scaleRange;

  /**
   * Describes an input of {@code length} samples.
   *
   * @param longest the most samples between two breaks
   * @param rate samples a second, or NaN
   */
  public Extent(int length, int longest, double rate) {
    this(length, longest, Sampling.at(rate));
  }

  public Extent(int length, int longest, Sampling sampling) {
    this(length, longest, sampling, null);
  }

  private Extent(int length, int longest, Sampling sampling, double @Nullable [] scaleRange) {
    this.length = length;
    this.longest = longest;
    this.sampling = sampling;
    this.scaleRange = scaleRange;
  }

  /** This extent with the smallest and largest scale wanted, in seconds. */
  public Extent withScaleRange(double[] seconds) {
    return new Extent(length, longest, sampling, Vectors.map(seconds, value -> value * rate()));
  }

  /** As {@link #withScaleRange}, in samples. */
  public Extent withScales(double smallest, double largest) {
    return new Extent(length, longest, sampling, new double[] {smallest, largest});
  }

  public double rate() {
    return sampling.rate;
  }

  public Sampling sampling() {
    return sampling;
  }

  public int length() {
    return length;
  }

  public int longest() {
    return longest;
  }

  /** The smallest and largest scale wanted, in samples. */
  public Optional<double[]> scaleRange() {
    return Optional.ofNullable(scaleRange);
  }

  /** The input in words, for messages about what does not fit into it. */
  public String describe() {
    return (longest < length ? "the longest stretch without a gap (" : "the signal (")
        + Words.count(longest, "sample")
        + ")";
  }
}
