package org.fraceeg.method.internal;

import java.util.Optional;
import org.fraceeg.text.internal.Words;
import org.jspecify.annotations.Nullable;

/** What is known of an input before its samples are: all that defaults may depend on. */
public final class Extent {
  private final int length;
  private final int longest;
  private final double @Nullable [] scaleRange;

  /**
   * Describes an input of {@code length} samples.
   *
   * @param longest the most samples between two breaks
   * @param scaleRange the smallest and largest scale wanted, in samples; null leaves it open
   */
  public Extent(int length, int longest, double @Nullable [] scaleRange) {
    this.length = length;
    this.longest = longest;
    this.scaleRange = scaleRange;
  }

  public static Extent of(int length) {
    return new Extent(length, length, null);
  }

  public int length() {
    return length;
  }

  public int longest() {
    return longest;
  }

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
