package org.fraceeg.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Spectral parametrisation (Donoghue et al. 2020): a line through the log-log spectrum, or a curve
 * with a knee, once Gaussian peaks have been fitted and taken out.
 *
 * @since 0.2.0
 */
public final class Aperiodic implements Estimator<PowerLaw> {
  private static final Parameter<double[]> BAND = Frequencies.BAND.orElse("1,30");
  private static final Parameter<Double> WINDOW = Density.WINDOW.orElse(2);

  // These have no fixed default, so that the settings of a call without them read as they always
  // did.
  private static final Parameter<Boolean> KNEE =
      Parameter.flag("knee", false, "Fit a knee, below which the spectrum is level.")
          .byDefault("false");
  private static final Parameter<double[]> SKIP =
      Parameter.ranges(
              "skip",
              0,
              "Ranges of frequencies to leave out, such as 48,52. Known notches are added.")
          .in("Hz");
  private static final List<String> RHYTHMS =
      Arrays.asList("delta", "theta", "alpha", "beta", "gamma");
  private static final int GAMMA = RHYTHMS.indexOf("gamma");
  private static final String USUAL_BANDS = "1,4,4,8,8,13,13,30,30,45";
  private static final Parameter<double[]> BANDS =
      Parameter.ranges(
              "bands", RHYTHMS.size(), "Low and high edge of delta, theta, alpha, beta and gamma.")
          .in("Hz")
          .byDefault(USUAL_BANDS);

  private static final Method<PowerLaw> METHOD =
      Method.named("aperiodic", Aperiodic::plan)
          .declaredBy(Aperiodic.class, estimator -> estimator.options)
          .about(
              "Aperiodic exponent",
              "Fits the 1/f slope after taking the peaks out of the spectrum, as fooof does.",
              "Donoghue et al. (2020), Nat. Neurosci. 23, 1655")
          .parameters(BAND, WINDOW, KNEE, SKIP, BANDS, Frequencies.SRATE)
          .with(PowerLaw::declareOutputs)
          .feature(
              "peakFrequency",
              "Hz",
              "The centre of the strongest peak. Noise has peaks too.",
              PowerLaw::peakFrequency)
          .spectral()
          .with(Aperiodic::declareSupplements)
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

  /**
   * True fits a knee, as fooof's mode of that name does.
   *
   * @since 0.3.0
   */
  public Aperiodic withKnee(boolean knee) {
    return new Aperiodic(options.with(KNEE, knee));
  }

  /**
   * The low and high end, in Hz, of each range of frequencies to leave out.
   *
   * @since 0.3.0
   */
  public Aperiodic withSkip(double... ends) {
    return new Aperiodic(options.with(SKIP, ends));
  }

  /**
   * The low and high edge, in Hz, of delta, theta, alpha, beta and gamma in turn.
   *
   * @since 0.3.0
   */
  public Aperiodic withBands(double... edges) {
    return new Aperiodic(options.with(BANDS, edges));
  }

  @Override
  public PowerLaw estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static void declareSupplements(Declaration<PowerLaw> method) {
    method
        .supplement(
            "peakPower", "", "Its height above the fit, in log10 power.", PowerLaw::peakPower)
        .supplementWhen(
            options -> options.find(KNEE).orElse(false),
            "kneeFrequency",
            "Hz",
            "Where the fit has fallen to half its plateau, or 0. In tables with knee.",
            PowerLaw::kneeFrequency);
    for (int b = 0; b < GAMMA; b++) {
      int place = b;
      method.supplement(
          RHYTHMS.get(b) + "Power",
          "",
          "The mean log10 power above the fit in "
              + RHYTHMS.get(b)
              + "; NaN if under half of it is fitted.",
          result -> result.bandPowers()[place]);
    }
    method
        .supplementWhen(
            Aperiodic::reachesGamma,
            "gammaPower",
            "",
            "The same in gamma. In tables if band reaches its middle.",
            result -> result.bandPowers()[GAMMA])
        .diagnostic("r2", "R2 of the fit with its peaks.", PowerLaw::r2)
        .diagnostic("error", "Its mean absolute error, in log10 power.", PowerLaw::error)
        .output(
            "logFit",
            "log10 of the fit without its peaks at each frequency; NaN where skipped.",
            PowerLaw::logFit);
  }

  private static double[] bands(Options options) {
    return options.find(BANDS).orElseGet(() -> BANDS.read(USUAL_BANDS));
  }

  private static boolean reachesGamma(Options options) {
    return 2 * options.get(BAND)[1] >= Vectors.sum(bands(options), 2 * GAMMA, 2 * GAMMA + 2);
  }

  private static Algorithm<PowerLaw> plan(Setup setup) {
    Density density = new Density(setup, BAND, WINDOW, 1);
    FitBand band =
        new FitBand(
            setup,
            density,
            setup.find(SKIP).orElse(new double[0]),
            setup.find(KNEE).orElse(false),
            1);
    if (band.skipped.length > 0) {
      setup.use(SKIP, band.skipped);
    }
    Falls falls = new Falls(band, density);
    boolean knee = setup.find(KNEE).orElse(false);
    double[] bands = bands(setup.options());
    double[] f = band.frequencies;
    double resolution = density.frequencies[1] - density.frequencies[0];
    return (series, notes) -> {
      LogSpectrum spectrum = density.whole(series.standardised());
      double[] y = band.keep(spectrum.inBand());
      Background floor = Background.of(f, y, knee).floor(f, y);
      // Overlapping peaks are ill determined, so rounding error is kept from steering their fit.
      Peaks peaks =
          new Peaks(
              f,
              band.kept,
              resolution,
              Vectors.of(f.length, k -> Math.rint((y[k] - floor.at(f[k])) * 1e7) / 1e7));
      DoubleUnaryOperator unit = PowerLaw.inUnitOf(series);
      Background fit =
          Background.of(f, Vectors.of(f.length, k -> unit.applyAsDouble(y[k] - peaks.at(k))), knee);
      PowerLaw result =
          new PowerLaw(
              notes,
              density.frequencies,
              Vectors.map(spectrum.inBand(), unit),
              band,
              fit,
              peaks,
              bands);
      if (!peaks.converged()) {
        notes.warn(
            "notConverged",
            "The fit of the peaks did not converge, and its best point is used. Look at the plot,"
                + " and do not rely on the peak's frequency; a longer signal gives a smoother"
                + " spectrum.");
      }
      if (falls.check(spectrum, notes)) {
        Bend.check(notes, band, result.above(), spectrum.scatter);
      }
      if (knee) {
        checkKnee(notes, fit, f);
      }
      return result;
    };
  }

  private static void checkKnee(Notes notes, Background fit, double[] frequencies) {
    if (!fit.converged) {
      notes.warn(
          "notConverged",
          "The fit of the knee did not converge, and its best point is used. Look at the plot: the"
              + " band may be too narrow to show a knee.");
    }
    if (fit.kneeFrequency() < frequencies[0] || fit.kneeFrequency() > Vectors.max(frequencies)) {
      notes.warn(
          Advice.FIT_NO_KNEE.after(
              "The spectrum has no knee within the band, so its frequency is not measured. A wider"
                  + " band may hold one."));
    }
  }
}
