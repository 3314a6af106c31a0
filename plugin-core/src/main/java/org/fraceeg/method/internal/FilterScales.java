package org.fraceeg.method.internal;

import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;

/** The scales between the bends that a signal's filters put into every log-log plot. */
public final class FilterScales {
  /** A wavelet of some width looks as far as a segment this many times as long. */
  public static final double WIDTHS_IN_SEGMENT = 3;

  /** In periods of the low-pass edge. */
  private static final double SHORTEST = 2;

  /**
   * In periods of the high-pass edge: up to here the slope of 1/f noise is lowered by under 0.05.
   */
  private static final double LONGEST = 0.5;

  private FilterScales() {}

  /** The smallest and largest scale, in samples, that stay well clear of the filters. */
  public static double[] clear(Sampling signal) {
    return Double.isNaN(signal.rate)
        ? new double[] {0, Double.POSITIVE_INFINITY}
        : new double[] {
          SHORTEST * signal.rate / signal.high, LONGEST / 2 * signal.rate / signal.low
        };
  }

  static void check(Method<?> method, FittedScales fitted, Setup setup) {
    Sampling signal = setup.extent().sampling();
    boolean awaited = setup.get(Options.AUTO_SCALES) && !setup.extent().scaleRange().isPresent();
    if ((signal.low == 0 && Double.isInfinite(signal.high)) || awaited) {
      return;
    }
    double[] scales = fitted.range(setup.inForce().byName());
    double[] clear =
        Vectors.map(
            clear(signal),
            scale -> scale / (method.has(Method.Trait.WIDTHS) ? WIDTHS_IN_SEGMENT : 1));
    // Steps begin at one sample by definition, and levels are rounded to octaves.
    double slack = fitted.kind == FittedScales.Kind.LEVELS ? Math.sqrt(2) : 1.05;
    boolean fine = fitted.kind != FittedScales.Kind.STEPS && (scales[0] + 1) * slack < clear[0];
    boolean coarse = scales[1] > 2 * clear[1];
    if (fine || coarse) {
      String cause =
          "The scales ("
              + Words.rounded(scales[0] / signal.rate, 3)
              + " to "
              + Words.rounded(scales[1] / signal.rate, 3)
              + " s) reach "
              + (fine ? "into the low-pass at " + Words.rounded(signal.high, 3) + " Hz" : "")
              + (fine && coarse ? " and " : "")
              + (coarse ? "past the high-pass at " + Words.rounded(signal.low, 3) + " Hz" : "")
              + ", whose bend is then fitted.";
      setup.warn(advised(cause, method, fitted, setup, scales, clear));
    }
  }

  private static Warning advised(
      String cause,
      Method<?> method,
      FittedScales fitted,
      Setup setup,
      double[] scales,
      double[] clear) {
    double rate = setup.extent().rate();
    if (fitted.kind == FittedScales.Kind.STEPS) {
      return Advice.warning(cause, Advice.STEPS_CLEAR_OF_FILTERS.to((int) Math.max(2, clear[1])));
    }
    double top =
        Math.min(
            clear[1], setup.extent().longest() / (method.has(Method.Trait.WIDTHS) ? 32.0 : 10.0));
    double least = Math.max(clear[0], Math.min(8, scales[0]));
    double high = Math.min(top, Math.max(scales[1], 8 * least));
    double low = Math.max(least, Math.min(scales[0], high / 8));
    if (high < 2 * low) {
      return new Warning(
          "filterScales",
          cause
              + " No octave of scales is clear of that. It takes "
              + (top < clear[1] ? "longer epochs or " : "")
              + "filters that are further apart.");
    }
    Remedy own =
        fitted.kind == FittedScales.Kind.LIST
            ? Advice.SCALES_CLEAR_OF_FILTERS.to(Scales.spread(Math.ceil(low), Math.floor(high)))
            : Advice.SCALES_CLEAR_OF_FILTERS.remedy();
    String seconds =
        Words.rounded(Math.ceil(low) / rate, 3) + "," + Words.rounded(Math.floor(high) / rate, 3);
    return Advice.warning(cause, Advice.RANGE_CLEAR_OF_FILTERS.to(seconds), own);
  }
}
