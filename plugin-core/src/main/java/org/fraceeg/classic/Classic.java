package org.fraceeg.classic;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Welch;

/**
 * Amplitude statistics and band powers, as França et al. (2018) and Domingues et al. (2019) use
 * them. Band powers need the sampling rate, and are NaN without it or above the Nyquist frequency.
 *
 * @since 0.1.0
 */
public final class Classic implements Estimator<ClassicFeatures> {
  private static final double WINDOW_SECONDS = 2;
  private static final int WINDOW_WITHOUT_RATE = 256;
  private static final Parameter<double[]> BANDS =
      Parameter.ranges(
              "bands",
              ClassicFeatures.BANDS.size(),
              "Low and high edge of delta, theta, alpha, beta and gamma.")
          .orElse("0.5,4,4,8,8,15,15,30,30,60")
          .in("Hz");

  private static final Method<ClassicFeatures> METHOD =
      Method.named("classic", Classic::plan)
          .declaredBy(Classic.class, estimator -> estimator.options)
          .about(
              "Classic features",
              "Gives amplitude statistics and band powers, to show whether a fractal measure adds"
                  + " anything to them.",
              "França et al. (2018), Front. Physiol. 9, 1767; Domingues et al. (2019), IEEE ISBI")
          .parameters(BANDS, Frequencies.SRATE)
          .with(ClassicFeatures::declareOutputs)
          .plottedBy(ClassicFeatures::plot);

  private final Options options;

  private Classic(Options options) {
    this.options = options;
  }

  /** França's bands, with edges at 0.5, 4, 8, 15, 30 and 60 Hz, and no sampling rate. */
  public static Classic withDefaults() {
    return new Classic(METHOD.defaults());
  }

  /** The sampling rate, in Hz. */
  public Classic withRate(double rate) {
    return new Classic(options.with(Frequencies.SRATE, rate));
  }

  /** The low and high edge, in Hz, of delta, theta, alpha, beta and gamma in turn. */
  public Classic withBands(double... edges) {
    return new Classic(options.with(BANDS, edges));
  }

  @Override
  public ClassicFeatures estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<ClassicFeatures> plan(Setup setup) {
    setup.requireLength(4, "A power spectrum", "Use a longer signal or epoch.");
    double rate = Frequencies.rateIfKnown(setup);
    double[] bands = setup.get(BANDS);
    int window =
        (int)
            Math.max(
                4,
                Math.min(
                    setup.extent().longest(),
                    Double.isNaN(rate) ? WINDOW_WITHOUT_RATE : Math.rint(WINDOW_SECONDS * rate)));
    if (Double.isNaN(rate)) {
      setup.warn(
          Advice.RATE_FOR_BANDS.after("Band powers need the sampling rate, and are undefined."));
    } else if (Vectors.max(bands) > rate / 2) {
      setup.warn(
          "aboveNyquist",
          "The bands reach "
              + Words.exact(Vectors.max(bands))
              + " Hz, but the signal holds nothing above "
              + Words.rounded(rate / 2, 6)
              + " Hz. A band is cut off there, and one wholly above is undefined.");
    }
    if (bands[0] > 0 && bands[0] * (window + 1) < rate) {
      setup.warn(
          "bandUnresolved",
          "The spectrum's window ("
              + Words.rounded(window / rate, 3)
              + " s) is shorter than one cycle at "
              + Words.exact(bands[0])
              + " Hz, so the lowest band's power is too low.");
    }
    Welch welch = new Welch(window);
    return (series, notes) ->
        new ClassicFeatures(
            notes,
            series,
            welch.power(series).orElseThrow(() -> Notes.nothingLeft(window)),
            rate,
            bands);
  }
}
