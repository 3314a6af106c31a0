package org.fraceeg.fluctuation;

import java.util.stream.DoubleStream;
import org.fraceeg.PairEstimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Moments;

/**
 * Multifractal detrended cross-correlation analysis (Zhou 2008): {@link Mfdfa} with √(mean |a·b|)
 * of the two residuals for each segment's RMS. The sign is dropped, so unrelated series have
 * exponents too: {@link Dcca} tells whether they are coupled.
 *
 * @since 0.2.0
 */
public final class Mfdcca implements PairEstimator<FluctuationSpectrum> {
  private static final Method<FluctuationSpectrum> METHOD =
      Method.named("mfdcca", Mfdcca::plan)
          .declaredBy(Mfdcca.class, estimator -> estimator.options)
          .about(
              "Multifractal detrended cross-correlation analysis",
              "Measures how the small and large joint fluctuations of two signals grow with scale."
                  + " It is no evidence of coupling: read dcca first.",
              "Zhou (2008), Phys. Rev. E 77, 066211")
          .parameters(Detrending.SCALES, Scales.Q, Detrending.ORDER, Detrending.OVERLAP)
          .scales(Detrending.SCALES)
          .with(FluctuationSpectrum::declareOutputs)
          .traits(Method.Trait.PAIRS)
          .plottedBy(FluctuationSpectrum::plot);

  private final Options options;

  private Mfdcca(Options options) {
    this.options = options;
  }

  /** Order 1, q from −5 to 5 in steps of 0.25, and scales that suit the length of the series. */
  public static Mfdcca withDefaults() {
    return new Mfdcca(METHOD.defaults());
  }

  /** Segment lengths in samples: at least two, each from order + 2 to the length of the series. */
  public Mfdcca withScales(int... scales) {
    return new Mfdcca(options.with(Detrending.SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public Mfdcca withQ(double... q) {
    return new Mfdcca(options.with(Scales.Q, q));
  }

  /** The order of the polynomial that is taken out of each segment. */
  public Mfdcca withOrder(int order) {
    return new Mfdcca(options.with(Detrending.ORDER, order));
  }

  /** The share of a segment that the next one overlaps, from 0 to 0.99. */
  public Mfdcca withOverlap(double overlap) {
    return new Mfdcca(options.with(Detrending.OVERLAP, overlap));
  }

  @Override
  public FluctuationSpectrum estimate(double[] first, double[] second) {
    return METHOD.estimate(options, first, second, new int[0], Sampling.UNKNOWN);
  }

  private static Algorithm<FluctuationSpectrum> plan(Setup setup) {
    Detrending how = new Detrending(setup, setup.get(Detrending.ORDER));
    int[] scales = how.scales(setup);
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    return (series, notes) -> {
      CrossFluctuations pair = new CrossFluctuations(series, how, notes);
      MomentTable table = new MomentTable(series, scales, moments, pair.logGain());
      for (int k = 0; k < scales.length; k++) {
        DoubleStream.Builder sizes = DoubleStream.builder();
        int count = pair.each(scales[k], segment -> sizes.add(segment.size));
        table.put(k, sizes.build().toArray(), 0, count);
      }
      pair.report(notes, scales[scales.length - 1]);
      return FluctuationSpectrum.of(notes, scales, q, table);
    };
  }
}
