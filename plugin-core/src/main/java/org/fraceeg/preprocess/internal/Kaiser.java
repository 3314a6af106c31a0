package org.fraceeg.preprocess.internal;

/** The Kaiser window for about 90 dB of attenuation. */
final class Kaiser {
  private static final double BETA = 9;

  private Kaiser() {}

  /** Half the taps of a filter whose transition is so many cycles a sample wide. */
  static double halfLength(double transition) {
    return Math.ceil(2.9 / transition);
  }

  /** The window at a place from −1 to 1. */
  static double at(double place) {
    return bessel(BETA * Math.sqrt(Math.max(0, 1 - place * place))) / bessel(BETA);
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
