package org.fraceeg.fluctuation;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Moments;

/**
 * Multifractal detrended fluctuation analysis (Kantelhardt et al. 2002; Ihlen 2012).
 *
 * <p>The cumulative sum of the centred series is cut into segments of s samples, and a polynomial
 * is taken out of each. With RMS_v the residual of segment v, F_q(s) = (mean of RMS_v^q)^(1/q),
 * which at q = 0 is the geometric mean, and F_q(s) ~ s^h(q).
 *
 * <p>Segments that are over a quarter flat, or have no residual, are left out with a warning. The
 * result is undefined if that leaves none at some scale.
 *
 * @since 0.1.0
 */
public final class Mfdfa implements Estimator<FluctuationSpectrum> {
  private static final Method<FluctuationSpectrum> METHOD =
      Method.named("mfdfa", Mfdfa::plan)
          .declaredBy(Mfdfa.class, estimator -> estimator.options)
          .about(
              "Multifractal detrended fluctuation analysis",
              "Measures how small and large fluctuations around a local trend grow with scale. The"
                  + " more they differ, the wider the spectrum.",
              "Kantelhardt et al. (2002), Physica A 316, 87-114; Ihlen (2012), Front. Physiol. 3,"
                  + " 141")
          .parameters(
              Detrending.SCALES,
              Scales.Q,
              Detrending.ORDER,
              Detrending.INTEGRATE,
              Detrending.BOTH_ENDS,
              Detrending.OVERLAP,
              Detrending.MIN_RMS)
          .scales(Detrending.SCALES)
          .with(FluctuationSpectrum::declareOutputs)
          .feature(
              "intermittency",
              "Variance of ln RMS over the segments of a scale, averaged over scales. It shows"
                  + " amplitude clustering, of which a cascade is only one cause.",
              FluctuationSpectrum::intermittency)
          .multifractal()
          .bounds(0, Double.POSITIVE_INFINITY)
          .traits(Method.Trait.SUMS, Method.Trait.RESAMPLES)
          .plottedBy(FluctuationSpectrum::plot);

  private final Options options;

  private Mfdfa(Options options) {
    this.options = options;
  }

  /** Order 1, q from −5 to 5 in steps of 0.25, and scales that suit the length of the series. */
  public static Mfdfa withDefaults() {
    return new Mfdfa(METHOD.defaults());
  }

  /** Segment lengths in samples: at least two, each from order + 2 to the length of the series. */
  public Mfdfa withScales(int... scales) {
    return new Mfdfa(options.with(Detrending.SCALES, scales));
  }

  /** Moment orders, at any spacing. One alone gives its exponent but no spectrum. */
  public Mfdfa withQ(double... q) {
    return new Mfdfa(options.with(Scales.Q, q));
  }

  /** The order of the polynomial that is taken out of each segment. */
  public Mfdfa withOrder(int order) {
    return new Mfdfa(options.with(Detrending.ORDER, order));
  }

  /** False analyses the samples themselves, as Zorick and Mandelkern (2013) appear to. */
  public Mfdfa withIntegrate(boolean integrate) {
    return new Mfdfa(options.with(Detrending.INTEGRATE, integrate));
  }

  /** True cuts segments from the end as well as from the start, as Kantelhardt et al. do. */
  public Mfdfa withBothEnds(boolean bothEnds) {
    return new Mfdfa(options.with(Detrending.BOTH_ENDS, bothEnds));
  }

  /** The share of a segment that the next one overlaps, from 0 to 0.99. */
  public Mfdfa withOverlap(double overlap) {
    return new Mfdfa(options.with(Detrending.OVERLAP, overlap));
  }

  /** Leaves out segments whose RMS is below the precision of the device, in the signal's unit. */
  public Mfdfa withMinRms(double minRms) {
    return new Mfdfa(options.with(Detrending.MIN_RMS, minRms));
  }

  @Override
  public FluctuationSpectrum estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<FluctuationSpectrum> plan(Setup setup) {
    Detrending how = new Detrending(setup, setup.get(Detrending.ORDER));
    int[] scales = how.scales(setup);
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    return (series, notes) -> {
      Fluctuations fluctuations = new Fluctuations(series, how);
      MomentTable table = fluctuations.moments(scales, moments, notes);
      fluctuations.report(notes);
      return FluctuationSpectrum.of(notes, scales, q, table);
    };
  }
}
