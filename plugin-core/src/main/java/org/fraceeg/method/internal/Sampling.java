package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rate of a signal, the band that its filters pass, and the filters themselves. Immutable. */
public final class Sampling {
  public static final Sampling UNKNOWN = at(Double.NaN);

  /** Samples a second, or NaN. */
  public final double rate;

  /** The edge of the high-pass in Hz, or 0. */
  public final double low;

  /** The edge of the low-pass in Hz, or infinity. */
  public final double high;

  public final List<FilterResponse> filters;

  public Sampling(double rate, double low, double high, List<FilterResponse> filters) {
    this.filters = Collections.unmodifiableList(new ArrayList<>(filters));
    this.rate = rate;
    this.low = low;
    this.high = high;
  }

  public static Sampling at(double rate) {
    return new Sampling(rate, 0, Double.POSITIVE_INFINITY, Collections.emptyList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sampling
        && Arrays.equals(numbers(), ((Sampling) other).numbers())
        && filters.equals(((Sampling) other).filters);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers());
  }

  private double[] numbers() {
    return new double[] {rate, low, high};
  }
}
