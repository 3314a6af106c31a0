package org.fraceeg.method.internal;

import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;

/**
 * The parameters that say how a method sums and detrends a signal. Methods declare them through
 * this class, so that code which serves all methods can read them from any method's options.
 */
public final class Detrend {
  private static final Parameter<Integer> ORDER = order("");
  private static final Parameter<Boolean> INTEGRATE = integrate("");

  private Detrend() {}

  /** Declares the order of the detrending polynomial, with a method's own help. */
  public static Parameter<Integer> order(String help) {
    return Parameter.integer("order", 0, 100, help).orElse(1);
  }

  /** Declares whether the cumulative sum is analysed, with a method's own help. */
  public static Parameter<Boolean> integrate(String help) {
    return Parameter.flag("integrate", true, help);
  }

  /** The order of detrending under a method's options; 1 if the method has no such parameter. */
  public static int orderIn(Options options) {
    return options.get(ORDER);
  }

  /** Whether a method's options turn its cumulative sum off. */
  public static boolean skipsSum(Options options) {
    return !options.get(INTEGRATE);
  }
}
