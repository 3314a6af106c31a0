package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Long-range temporal correlations (Hardstone et al. 2012): DFA of a band's amplitude envelope,
 * with F the mean of the windows' standard deviations.
 *
 * @since 0.2.0
 */
public final class Lrtc implements Estimator<Lrtc.Result> {
  private static final double LONGEST = 30;

  /**
   * From each lower edge in Hz on, the seconds above which the filter no longer correlates the
   * envelope of noise.
   */
  private static final double[] EDGES = {
    0, 6.5, 8.3, 10.5, 13.4, 17, 21.7, 27.6, 35.2, 44.8, 57.1, 72.7
  };

  private static final double[] STARTS = {
    5, 3.981, 3.162, 2.238, 1.412, 1.122, 0.794, 0.562, 0.398, 0.281, 0.141, 0.1
  };
  private static final Parameter<double[]> BAND = Frequencies.BAND.orElse("8,13");
  private static final Parameter<double[]> RANGE =
      Parameter.ranges("scaleRange", 1, "Smallest and largest scale of the fit.")
          .in("s")
          .byDefault(
              "from above the filter's own correlations to 30 s, or a quarter of the length");

  private static final Method<Lrtc.Result> METHOD =
      Method.named("lrtc", Lrtc::plan)
          .declaredBy(Lrtc.class, estimator -> estimator.options)
          .about(
              "Long-range temporal correlations",
              "Gives the DFA exponent of a band's amplitude envelope: a little over 0.5 for noise,"
                  + " up to 1 for a rhythm that waxes and wanes over long times.",
              "Hardstone et al. (2012), Front. Physiol. 3, 450")
          .parameters(BAND, RANGE, Frequencies.SRATE)
          .feature("hurst", "The slope of log F against log scale.", Result::hurst)
          .quantity(Output.Quantity.EXPONENT)
          .diagnostic("r2", "R2 of the fit.", Result::r2)
          .output("scales", "The scales, in samples.", result -> result.scales.clone())
          .output(
              "F",
              "The fluctuation at each, for a signal with a standard deviation of 1.",
              result -> result.sizes.clone())
          .plottedBy(
              result ->
                  Collections.singletonList(
                      Plots.scaling(result, "hurst", "F", "log₂ F of the envelope")));

  private final Options options;

  private Lrtc(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Lrtc withDefaults() {
    return new Lrtc(METHOD.defaults());
  }

  /** The sampling rate, in Hz. */
  public Lrtc withRate(double rate) {
    return new Lrtc(options.with(Frequencies.SRATE, rate));
  }

  /** The lowest and highest frequency, in Hz. */
  public Lrtc withBand(double low, double high) {
    return new Lrtc(options.with(BAND, new double[] {low, high}));
  }

  /** The smallest and largest scale, in seconds. */
  public Lrtc withScaleRange(double smallest, double largest) {
    return new Lrtc(options.with(RANGE, new double[] {smallest, largest}));
  }

  @Override
  public Lrtc.Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    double rate = Frequencies.rate(setup);
    double[] band = Frequencies.band(setup, BAND, 1);
    double start = STARTS[(int) Arrays.stream(EDGES).filter(edge -> edge <= band[0]).count() - 1];
    if (!setup.find(RANGE).isPresent()) {
      setup.requireLength(
          (long) Math.ceil(8 * start * rate),
          "The envelope of this band, at " + Words.rounded(8 * start, 3) + " s,",
          "Use a longer epoch, or none.");
    }
    double[] range =
        setup.get(
            RANGE,
            () -> new double[] {start, Math.min(LONGEST, setup.extent().longest() / rate / 4)});
    setup.requireLength(
        (long) (range[1] * rate) + 2,
        "A scale of " + Words.rounded(range[1], 3) + " s",
        "Use a longer signal or a narrower scaleRange.");
    int[] scales =
        IntStream.range(-200, 200)
            .mapToDouble(k -> Math.floor(rate * Math.pow(10, k / 20.0)))
            .filter(s -> s >= Math.max(4, range[0] * rate) && s <= range[1] * rate)
            .mapToInt(s -> (int) s)
            .distinct()
            .toArray();
    if (scales.length < 2) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "scaleRange holds under 2 scales. Widen it.");
    }
    if (range[0] < start) {
      setup.warn(
          Advice.RANGE_ABOVE_ENVELOPE.after(
              "Below "
                  + start
                  + " s the band's filter itself correlates the envelope, which raises the"
                  + " exponent."));
    }
    BandEnvelope envelope = new BandEnvelope(band, rate, setup.extent().longest());
    return (series, notes) -> {
      double[][] profiles =
          Arrays.stream(series.standardised()).map(envelope::profile).toArray(double[][]::new);
      DoubleSummaryStatistics[] windows =
          Arrays.stream(scales)
              .mapToObj(
                  s ->
                      Arrays.stream(profiles)
                          .flatMapToDouble(
                              x ->
                                  IntStream.range(
                                          0, Math.max(0, x.length - s + s / 2 - 1) / (s / 2))
                                      .mapToDouble(w -> deviation(x, w * (s / 2), s)))
                          .summaryStatistics())
              .toArray(DoubleSummaryStatistics[]::new);
      int last = scales.length - 1;
      notes.checkCount(
          Notes.some((int) windows[last].getCount(), scales[last]), "window", scales[last]);
      Result result =
          new Result(notes, scales, Vectors.of(scales.length, k -> windows[k].getAverage()));
      notes.checkFit(result.r2());
      return result;
    };
  }

  /** The standard deviation of a window about its line. */
  private static double deviation(double[] x, int from, int size) {
    double mean = Vectors.sum(x, from, from + size) / size;
    double squares = 0;
    double products = 0;
    for (int i = 0; i < size; i++) {
      squares += (x[from + i] - mean) * (x[from + i] - mean);
      products += (x[from + i] - mean) * (i - (size - 1) / 2.0);
    }
    return Math.sqrt(
        Math.max(0, squares - products * products * 12 / (size * ((double) size * size - 1)))
            / size);
  }

  /**
   * The exponent with its fit.
   *
   * @since 0.2.0
   */
  public static final class Result extends AbstractEstimate {
    private final int[] scales;
    private final double[] sizes;
    private final LineFit fit;

    private Result(Notes notes, int[] scales, double[] sizes) {
      super(notes);
      this.scales = scales;
      this.sizes = sizes;
      fit = LineFit.of(Vectors.ln(scales), Vectors.map(sizes, Math::log));
    }

    /** A little over 0.5 for noise. */
    public double hurst() {
      return fit.slope();
    }

    /** R² of the fit. */
    public double r2() {
      return fit.r2();
    }
  }
}
