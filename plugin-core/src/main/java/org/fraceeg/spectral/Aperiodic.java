package org.fraceeg.spectral;

import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Spectral parametrisation (Donoghue et al. 2020) without a knee: a line through the log-log
 * spectrum, once Gaussian peaks have been fitted and taken out.
 *
 * @since 0.2.0
 */
public final class Aperiodic implements Estimator<PowerLaw> {
  private static final Parameter<double[]> BAND = Frequencies.BAND.orElse("1,30");
  private static final Parameter<Double> WINDOW = Density.WINDOW.orElse(2);

  private static final Method<PowerLaw> METHOD =
      Method.named("aperiodic", Aperiodic::plan)
          .declaredBy(Aperiodic.class, estimator -> estimator.options)
          .about(
              "Aperiodic exponent",
              "Fits the 1/f slope after taking the peaks out of the spectrum, as fooof does.",
              "Donoghue et al. (2020), Nat. Neurosci. 23, 1655")
          .parameters(BAND, WINDOW, Frequencies.SRATE)
          .with(PowerLaw::declareOutputs)
          .feature(
              "peakFrequency",
              "Hz",
              "The centre of the strongest peak. Noise has peaks too.",
              PowerLaw::peakFrequency)
          .plottedBy(PowerLaw::plot);

  private final Options options;

  private Aperiodic(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Aperiodic withDefaults() {
    return new Aperiodic(METHOD.defaults());
  }

  /** The sampling rate, in Hz. */
  public Aperiodic withRate(double rate) {
    return new Aperiodic(options.with(Frequencies.SRATE, rate));
  }

  /** The lowest and highest frequency, in Hz. */
  public Aperiodic withBand(double low, double high) {
    return new Aperiodic(options.with(BAND, new double[] {low, high}));
  }

  /** The length of Welch's window, in seconds. */
  public Aperiodic withWindow(double seconds) {
    return new Aperiodic(options.with(WINDOW, seconds));
  }

  @Override
  public PowerLaw estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<PowerLaw> plan(Setup setup) {
    Density density = new Density(setup, BAND, WINDOW, 1);
    double[] x = Vectors.map(density.frequencies, Math::log10);
    return (series, notes) -> {
      double[] y = density.logs(series.standardised());
      LineFit all = LineFit.of(x, y);
      int[] below = IntStream.range(0, x.length).filter(k -> y[k] <= all.at(x[k])).toArray();
      LineFit floor =
          below.length < 2
              ? all
              : LineFit.of(
                  Vectors.of(below.length, i -> x[below[i]]),
                  Vectors.of(below.length, i -> y[below[i]]));
      // Overlapping peaks are ill determined, so rounding error is kept from steering their fit.
      Peaks peaks =
          new Peaks(
              density.frequencies,
              Vectors.of(x.length, k -> Math.rint((y[k] - floor.at(x[k])) * 1e7) / 1e7));
      if (!peaks.converged()) {
        notes.warn(
            "notConverged",
            "The fit of the peaks did not converge, and its best point is used. Look at the plot,"
                + " and do not rely on peakFrequency; a longer signal gives a smoother spectrum.");
      }
      return new PowerLaw(
          notes,
          series,
          density.frequencies,
          y,
          Vectors.of(x.length, k -> y[k] - peaks.at(k)),
          peaks.strongest());
    };
  }
}
