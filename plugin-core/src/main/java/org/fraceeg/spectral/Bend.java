package org.fraceeg.spectral;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Whether the floor of a spectrum bends away from what was fitted. R² cannot tell: peaks take up
 * any bend, and white noise has an R² near 0 with the right exponent.
 */
final class Bend {
  /** In decades, between the middle of the floor and the chord through its ends. */
  private static final double MOST_SAG = 0.2;

  private static final double STANDARD_ERRORS = 4;
  private static final int ROUNDS = 8;
  private static final int FEWEST_BINS = 8;

  private Bend() {}

  /** Takes the logarithms of the spectrum less the fitted curve. */
  static void check(Notes notes, FitBand band, double[] residuals, double scatter) {
    // IRASA keeps the bins of a notch, since it reads them elsewhere.
    int[] whole =
        IntStream.range(0, residuals.length)
            .filter(k -> !FitBand.within(band.skipped, band.frequencies[k]))
            .toArray();
    double sag =
        sag(
            Vectors.of(whole.length, k -> band.frequencies[whole[k]]),
            Vectors.of(whole.length, k -> residuals[whole[k]]),
            scatter);
    if (sag != 0) {
      String cause =
          "Beneath its peaks the spectrum bends away from the fit, by a factor of "
              + Words.rounded(Math.pow(10, Math.abs(sag)), 2)
              + " in power, so the exponent depends on the band.";
      notes.warn(
          sag > 0
              ? Advice.STRAIGHT_BAND.after(cause + " It arches, as at a knee.", Advice.FIT_KNEE)
              : Advice.STRAIGHT_BAND.after(
                  cause + " It flattens toward the top, as from muscle or an amplifier's noise."));
    }
  }

  /**
   * Of a parabola that is fitted again and again without the bins that stand above it; 0 if chance
   * can explain it.
   */
  private static double sag(double[] frequencies, double[] residuals, double scatter) {
    int last = frequencies.length - 1;
    double[] x =
        Vectors.map(
            frequencies,
            f ->
                2 * Math.log(f / frequencies[0]) / Math.log(frequencies[last] / frequencies[0])
                    - 1);
    int[] floor = IntStream.rangeClosed(0, last).toArray();
    double sag = 0;
    double error = 0;
    for (int round = 0; round < ROUNDS && floor.length >= FEWEST_BINS; round++) {
      int[] bins = floor;
      double[] places = Vectors.of(bins.length, k -> x[bins[k]]);
      double[] levels = Vectors.of(bins.length, k -> residuals[bins[k]]);
      LineFit line = LineFit.of(places, levels);
      LineFit tilt = LineFit.of(places, Vectors.map(places, place -> place * place));
      DoubleUnaryOperator arch = place -> tilt.at(place) - place * place;
      double[] arches = Vectors.map(places, arch);
      double height = Vectors.dot(arches, levels) / Vectors.dot(arches, arches);
      floor =
          IntStream.rangeClosed(0, last)
              .filter(
                  k ->
                      residuals[k] - line.at(x[k]) - height * arch.applyAsDouble(x[k])
                          < Math.max(0.03, 1.5 * scatter))
              .toArray();
      sag = height;
      error = LogSpectrum.CORRELATION * scatter / Math.sqrt(Vectors.dot(arches, arches));
    }
    return Math.abs(sag) > MOST_SAG + STANDARD_ERRORS * error ? sag : 0;
  }
}
