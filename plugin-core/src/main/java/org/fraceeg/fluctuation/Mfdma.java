package org.fraceeg.fluctuation;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.MovingAverage;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/**
 * Multifractal detrending moving average analysis (Gu and Zhou 2010).
 *
 * <p>The mean of each window of n values of the cumulative sum is subtracted from that window's
 * value number max(1, ⌊n(1 − θ)⌋). The residuals are cut into segments of n, whose RMS give F_q(n)
 * as in {@link Mfdfa}.
 *
 * <p>As published, the series' mean stays in, and adds a residual that grows as n. A warning says
 * when that outweighs the signal's own fluctuation.
 *
 * @since 0.1.0
 */
public final class Mfdma implements Estimator<FluctuationSpectrum> {
  private static final Parameter<int[]> SCALES =
      Scales.parameter("Window lengths.").byDefault(Scales.USUAL);
  private static final Parameter<Double> THETA =
      Parameter.number(
              "theta",
              0,
              1,
              "Position of the window: 0 looks backward, 0.5 is centred, 1 looks forward.")
          .orElse(0);
  private static final Parameter<Boolean> DEMEAN =
      Parameter.flag(
          "demean",
          false,
          "Subtract the mean first, so that an offset does not matter. The published method does"
              + " not.");

  private static final Method<FluctuationSpectrum> METHOD =
      Method.named("mfdma", Mfdma::plan)
          .declaredBy(Mfdma.class, estimator -> estimator.options)
          .about(
              "Multifractal detrending moving average analysis",
              "As MF-DFA, with a moving average in place of the polynomial trend.",
              "Gu and Zhou (2010), Phys. Rev. E 82, 011136")
          .parameters(SCALES, Scales.Q, THETA, DEMEAN)
          .scales(SCALES)
          .with(FluctuationSpectrum::declareOutputs)
          .traits(Method.Trait.SUMS, Method.Trait.RESAMPLES)
          .plottedBy(FluctuationSpectrum::plot);

  private final Options options;

  private Mfdma(Options options) {
    this.options = options;
  }

  /** A backward window, q from −5 to 5 in steps of 0.25, and scales that suit the series. */
  public static Mfdma withDefaults() {
    return new Mfdma(METHOD.defaults());
  }

  /** Window lengths in samples: at least two, each from 3 to half the length of the series. */
  public Mfdma withScales(int... scales) {
    return new Mfdma(options.with(SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public Mfdma withQ(double... q) {
    return new Mfdma(options.with(Scales.Q, q));
  }

  /** The position of the window, from 0 (backward) to 1 (forward). */
  public Mfdma withTheta(double theta) {
    return new Mfdma(options.with(THETA, theta));
  }

  /** True subtracts the mean before the cumulative sum. */
  public Mfdma withDemean(boolean demean) {
    return new Mfdma(options.with(DEMEAN, demean));
  }

  @Override
  public FluctuationSpectrum estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<FluctuationSpectrum> plan(Setup setup) {
    int[] scales =
        Scales.tidy(setup, SCALES, () -> Scales.usual(setup, 3, setup.extent().longest() / 2));
    Scales.checkBounds(setup, scales, 3, "for a moving average");
    Scales.checkSpan(setup, scales);
    int largest = scales[scales.length - 1];
    setup.requireLength(
        2L * largest - 1,
        "A scale of " + largest,
        "Use scales up to " + setup.extent().longest() / 10 + ".");
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    double theta = setup.get(THETA);
    boolean demean = setup.get(DEMEAN);
    return (series, notes) -> {
      double[] level = demean ? new double[] {series.mean(), series.meanRest()} : new double[2];
      MomentTable table = new MomentTable(series, scales, moments);
      SegmentFilter sieve = new SegmentFilter(series);
      double[] profile = series.profile(true);
      for (int k = 0; k < scales.length; k++) {
        double[] variances = series.workspace().doubles("variances", series.length() / scales[k]);
        table.put(
            k,
            variances,
            0,
            measure(series, profile, scales[k], place(scales[k], theta), level, sieve, variances));
      }
      table.checkCount(notes);
      sieve.report(notes);
      double drift =
          Math.abs((series.mean() - level[0]) * (place(largest, theta) - (largest - 1) / 2.0));
      if (drift > Math.sqrt(0.5) * Math.exp(table.logF2()[scales.length - 1])) {
        notes.warn(
            Advice.DEMEAN.after(
                "The signal's mean ("
                    + Words.rounded(series.mean(), 3)
                    + ") makes up most of the fluctuation at the largest scale, and pulls the"
                    + " exponents toward 1."));
      }
      return FluctuationSpectrum.of(notes, scales, q, table);
    };
  }

  /** The index in its window of the value that the window's mean is subtracted from. */
  private static int place(int scale, double theta) {
    return Math.max(1, (int) Math.floor(scale * (1 - theta))) - 1;
  }

  private static int measure(
      Series series,
      double[] profile,
      int scale,
      int place,
      double[] level,
      SegmentFilter sieve,
      double[] variances) {
    double drift =
        (series.mean() - level[0] + (series.meanRest() - level[1]))
            * series.gain()
            * (place - (scale - 1) / 2.0);
    int reach = 2 * scale - 1;
    int count = 0;
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      for (int start = stretches.start(s); start + reach <= stretches.end(s); start += scale) {
        double variance = MovingAverage.quickly(profile, start, scale, place, drift);
        variance =
            variance < 0 ? MovingAverage.variance(series, start, scale, place, level) : variance;
        if (sieve.keeps(variance, start, start + reach)) {
          variances[count++] = variance;
        }
      }
    }
    return Notes.some(count, scale);
  }
}
