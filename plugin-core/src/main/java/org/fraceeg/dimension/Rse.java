package org.fraceeg.dimension;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Detrend;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Detrender;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Segments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Roughness scaling extraction (Li et al. 2021). At each length L, 50 evenly spaced sub-series are
 * flattened by a polynomial, and their RMS averaged into Rq(L) ~ L^(2 − D).
 *
 * <p>The paper's f1 and f2 are orders 1 and 2, and f1sc and f2sc those with interception. D below 1
 * is a result: the signal is smoother than any fractal.
 *
 * @since 0.1.0
 */
public final class Rse implements Estimator<Rse.Result> {
  private static final int SUB_SERIES = 50;
  private static final double SHRINK = 0.85;
  private static final int SHORTEST = 10;

  private static final Parameter<Integer> ORDER =
      Detrend.order("Order of the polynomial that flattens each sub-series.");
  private static final Parameter<int[]> SCALES =
      Scales.parameter("Lengths of the sub-series.")
          .byDefault("from N/2 down to " + SHORTEST + " x order, by a factor of " + SHRINK);
  private static final Parameter<Boolean> INTERCEPT =
      Parameter.flag(
          "intercept", false, "Fit only over the scaling region, where the curve is straight.");

  private static final Method<Result> METHOD =
      Method.named("rse", Rse::plan)
          .declaredBy(Rse.class, estimator -> estimator.options)
          .about(
              "Roughness scaling extraction",
              "Gives a fractal dimension from how roughness grows with length. It falls below 1 for"
                  + " signals too smooth to be fractal.",
              "Li et al. (2021), Algorithms 14, 316")
          .parameters(ORDER, SCALES, INTERCEPT)
          .scales(SCALES)
          .feature("dimension", "2 less the slope of log Rq against log length.", Result::dimension)
          .diagnostic("r2", "R2 of the fit.", Result::r2)
          .output("scales", "The lengths, in samples.", Result::scales)
          .output("roughness", "Mean RMS Rq at each length.", Result::roughness)
          .output("region", "The shortest and longest length of the fit.", Result::region)
          .traits(Method.Trait.RESAMPLES)
          .plottedBy(
              result ->
                  Collections.singletonList(
                      Plots.scaling(
                          result,
                          "dimension",
                          "roughness",
                          "log₂ roughness",
                          result.vector("region"))));

  private final Options options;

  private Rse(Options options) {
    this.options = options;
  }

  /** The paper's f1: order 1, fitted over all lengths. */
  public static Rse withDefaults() {
    return new Rse(METHOD.defaults());
  }

  /** The order of the polynomial that flattens each sub-series. */
  public Rse withOrder(int order) {
    return new Rse(options.with(ORDER, order));
  }

  /** Lengths of the sub-series in samples: at least two, each from order + 2 up. */
  public Rse withScales(int... scales) {
    return new Rse(options.with(SCALES, scales));
  }

  /** True fits only over the scaling region, if that holds over half the lengths. */
  public Rse withIntercept(boolean intercept) {
    return new Rse(options.with(INTERCEPT, intercept));
  }

  @Override
  public Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    int order = setup.get(ORDER);
    int shortest = SHORTEST * Math.max(1, order);
    int[] usual = falling(shortest, setup.extent().longest() / 2.0);
    int[] scales =
        Scales.tidy(
            setup,
            SCALES,
            () -> {
              Optional<double[]> range = setup.extent().scaleRange();
              setup.requireLength(
                  range.isPresent() ? 0 : 4L * shortest,
                  "Choosing scales",
                  "Use a longer signal or epoch.");
              return range.map(r -> falling(r[0], r[1])).orElse(usual);
            });
    Scales.checkBounds(
        setup, scales, order + 2, "to leave a residual after flattening of order " + order);
    Scales.checkSpan(setup, scales);
    ScalingRegion finder = setup.get(INTERCEPT) ? new ScalingRegion(scales) : null;
    boolean ownScales = !Arrays.equals(scales, usual); // The paper's own reach N/2 by design.
    double[] logScales = Vectors.ln(scales);
    return (series, notes) -> {
      Segments segments = series.workspace().segments();
      Arrays.stream(scales).forEach(scale -> cut(series.stretches(), scale, segments));
      double[] variances = new Detrender(series, order, false).variances(segments);
      SegmentFilter sieve = new SegmentFilter(series);
      double[] logs =
          Vectors.of(
              scales.length,
              k -> {
                sieve.sift(variances, segments, k);
                return Math.log(roughness(series, variances, segments, k));
              });
      sieve.report(notes);
      if (ownScales) {
        notes.checkCount(
            series.stretches().fit(scales[scales.length - 1]),
            "segment",
            scales[scales.length - 1]);
      }
      int[] span = finder == null ? new int[] {0, scales.length} : finder.find(logs, notes);
      LineFit fit =
          LineFit.of(
              Arrays.copyOfRange(logScales, span[0], span[1]),
              Arrays.copyOfRange(logs, span[0], span[1]));
      notes.checkFit(fit.r2());
      return new Result(notes, scales, logs, new int[] {scales[span[0]], scales[span[1] - 1]}, fit);
    };
  }

  private static int[] falling(double shortest, double longest) {
    double top = Math.max(1, Math.floor(longest));
    int count = (int) Math.max(1, Math.log(Math.max(1, shortest) / top) / Math.log(SHRINK) + 1);
    return IntStream.range(0, count)
        .map(i -> (int) Math.round(top * Math.pow(SHRINK, i)))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The sub-series are shared out among the stretches by the room that each has for them. */
  private static void cut(Spans stretches, int scale, Segments into) {
    double room = 0;
    for (int s = 0; s < stretches.count(); s++) {
      room += Math.max(0, stretches.length(s) - scale + 1);
    }

    for (int s = 0; s < stretches.count(); s++) {
      int slack = stretches.length(s) - scale;
      int share = slack < 0 ? 0 : (int) Math.ceil(SUB_SERIES * (slack + 1.0) / room);
      for (int i = 0; i < share; i++) {
        into.add(stretches.start(s) + (int) (0.5 + (double) i * slack / Math.max(1, share - 1)));
      }
    }
    into.close(scale);
  }

  private static double roughness(Series series, double[] variances, Segments segments, int k) {
    series.draw().redraw(variances, segments.from(k), segments.to(k) - segments.from(k));
    double sum = 0;
    int kept = 0;
    for (int v = segments.from(k); v < segments.to(k); v++) {
      sum += Math.sqrt(variances[v]);
      kept += variances[v] > 0 ? 1 : 0;
    }
    return sum / Notes.some(kept, segments.scale(k)) / series.gain();
  }

  /**
   * The dimension with the curve that it was fitted to.
   *
   * @since 0.1.0
   */
  public static final class Result extends AbstractEstimate {
    private final int[] scales;
    private final double[] logs;
    private final int[] region;
    private final LineFit fit;

    private Result(Notes notes, int[] scales, double[] logs, int[] region, LineFit fit) {
      super(notes);
      this.scales = scales;
      this.logs = logs;
      this.region = region;
      this.fit = fit;
    }

    /** 2 − H for fractional Brownian motion; below 1 for a smooth signal. */
    public double dimension() {
      return 2 - fit.slope();
    }

    /** R² of the fit over the region. */
    public double r2() {
      return fit.r2();
    }

    /** The lengths, in samples, ascending. */
    public int[] scales() {
      return scales.clone();
    }

    /** Rq at each length, in the signal's unit. */
    public double[] roughness() {
      return Vectors.map(logs, Math::exp);
    }

    /** The shortest and the longest length of the fit. */
    public int[] region() {
      return region.clone();
    }
  }
}
