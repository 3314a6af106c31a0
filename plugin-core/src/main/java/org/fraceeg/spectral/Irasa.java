package org.fraceeg.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * IRASA (Wen and Liu 2016). Stretching a signal by h and by 1/h moves its rhythms and leaves a
 * power law, so the median over h of the geometric mean of both spectra is the aperiodic part.
 *
 * @since 0.2.0
 */
public final class Irasa implements Estimator<PowerLaw> {
  private static final Parameter<double[]> BAND = Frequencies.BAND.orElse("1,30");
  private static final Parameter<Double> WINDOW = Density.WINDOW.orElse(4);
  private static final Parameter<double[]> FACTORS =
      Parameter.numbers("factors", 1.01, 4, "The factors of resampling, to two decimals.")
          .orElse("1.1:0.05:1.9");

  private static final Method<PowerLaw> METHOD =
      Method.named("irasa", Irasa::plan)
          .declaredBy(Irasa.class, estimator -> estimator.options)
          .about(
              "IRASA",
              "Fits the 1/f slope after resampling has moved the rhythms out of the spectrum.",
              "Wen and Liu (2016), Brain Topogr. 29, 13")
          .parameters(BAND, FACTORS, WINDOW, Frequencies.SRATE)
          .with(PowerLaw::declareOutputs)
          .plottedBy(PowerLaw::plot);

  private final Options options;

  private Irasa(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Irasa withDefaults() {
    return new Irasa(METHOD.defaults());
  }

  /** The sampling rate, in Hz. */
  public Irasa withRate(double rate) {
    return new Irasa(options.with(Frequencies.SRATE, rate));
  }

  /** The lowest and highest frequency, in Hz. */
  public Irasa withBand(double low, double high) {
    return new Irasa(options.with(BAND, new double[] {low, high}));
  }

  /** The length of Welch's window, in seconds. */
  public Irasa withWindow(double seconds) {
    return new Irasa(options.with(WINDOW, seconds));
  }

  /** The factors of resampling, each above 1. */
  public Irasa withFactors(double... factors) {
    return new Irasa(options.with(FACTORS, factors));
  }

  @Override
  public PowerLaw estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<PowerLaw> plan(Setup setup) {
    double[] factors = setup.get(FACTORS);
    double largest = Vectors.max(factors);
    Density density = new Density(setup, BAND, WINDOW, largest);
    FitBand band = new FitBand(setup, density, new double[0], false, factors);
    Falls falls = new Falls(band, density);
    List<Stretch[]> pairs =
        Arrays.stream(factors)
            .mapToInt(h -> (int) Math.round(100 * h))
            .mapToObj(h -> new Stretch[] {new Stretch(h, 100), new Stretch(100, h)})
            .collect(Collectors.toList());
    return (series, notes) -> {
      double[][] pieces = series.standardised();
      double[][] means =
          pairs.stream()
              .map(
                  pair -> {
                    double[] up = density.logs(pair[0].of(pieces));
                    double[] down = density.logs(pair[1].of(pieces));
                    return Vectors.of(up.length, k -> Math.pow(10, (up[k] + down[k]) / 2));
                  })
              .toArray(double[][]::new);
      double[] fractal =
          Vectors.of(
              band.kept.length,
              k ->
                  Math.log10(
                      Statistics.median(
                          Arrays.stream(band.readers[k])
                              .mapToDouble(h -> means[h][band.kept[k]])
                              .toArray())));
      LogSpectrum spectrum = density.whole(pieces);
      DoubleUnaryOperator unit = PowerLaw.inUnitOf(series);
      PowerLaw result =
          new PowerLaw(
              notes,
              density.frequencies,
              Vectors.map(spectrum.inBand(), unit),
              band,
              Background.of(band.frequencies, Vectors.map(fractal, unit), false),
              null,
              new double[0]);
      if (falls.check(spectrum, notes)) {
        Bend.check(notes, band, result.above(), spectrum.scatter);
      }
      return result;
    };
  }
}
