package org.fraceeg.method.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rate of a signal, and the band that its filters pass. Immutable. */
public final class Sampling {
  public static final Sampling UNKNOWN = at(Double.NaN);

  /** Samples a second, or NaN. */
  public final double rate;

  /** The edge of the high-pass in Hz, or 0. */
  public final double low;

  /** The edge of the low-pass in Hz, or infinity. */
  public final double high;

  public Sampling(double rate, double low, double high) {
    this.rate = rate;
    this.low = low;
    this.high = high;
  }

  public static Sampling at(double rate) {
    return new Sampling(rate, 0, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sampling && Arrays.equals(numbers(), ((Sampling) other).numbers());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers());
  }

  private double[] numbers() {
    return new double[] {rate, low, high};
  }
}
