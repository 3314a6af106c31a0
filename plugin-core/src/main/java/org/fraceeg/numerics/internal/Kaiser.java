package org.fraceeg.numerics.internal;

/** The Kaiser window for about 90 dB of attenuation. */
public final class Kaiser {
  private static final double BETA = 9;
  private static final double PEAK = bessel(BETA);

  private Kaiser() {}

  /** Half the taps of a filter whose transition is so many cycles a sample wide. */
  public static double halfLength(double transition) {
    return Math.ceil(2.9 / transition);
  }

  /** The window at a place from −1 to 1. */
  public static double at(double place) {
    return unscaled(place, BETA) / PEAK;
  }

  /** The same for another steepness. */
  public static double at(double place, double beta) {
    return unscaled(place, beta) / bessel(beta);
  }

  private static double unscaled(double place, double beta) {
    return bessel(beta * Math.sqrt(Math.max(0, 1 - place * place)));
  }

  /** I₀, by its series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
