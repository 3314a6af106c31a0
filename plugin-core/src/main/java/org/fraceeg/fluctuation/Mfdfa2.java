package org.fraceeg.fluctuation;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.FittedScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;

/**
 * Ihlen's published MFDFA2 (2012): {@link LocalHurst} with the scales kept as they are given.
 *
 * @since 0.1.0
 */
public final class Mfdfa2 implements Estimator<LocalExponents> {
  private static final Parameter<int[]> SCALE =
      Parameter.integers("scale", "Lengths of the sliding window.").in("samples").orElse("7:2:17");

  private static final Method<LocalExponents> METHOD =
      Method.named("MFDFA2", Mfdfa2::plan)
          .declaredBy(Mfdfa2.class, estimator -> estimator.options)
          .about(
              "Ihlen's MFDFA2",
              "Local Hurst exponents and their spectrum, as published.",
              "Ihlen (2012), Front. Physiol. 3, 141")
          .parameters(SCALE, Mfdfa1.M)
          .fitsOver(FittedScales.listedIn(SCALE))
          .with(LocalExponents::declareOutputs)
          .plottedBy(LocalHurstPlots::published);

  private final Options options;

  private Mfdfa2(Options options) {
    this.options = options;
  }

  /** The arguments of {@code MFDFA2(signal, scale, m)} that follow the signal. */
  public static Mfdfa2 of(int[] scale, int m) {
    return new Mfdfa2(METHOD.defaults().with(SCALE, scale).with(Mfdfa1.M, m));
  }

  /** Order 1 and windows of 7, 9, ... 17 samples. */
  public static Mfdfa2 withDefaults() {
    return new Mfdfa2(METHOD.defaults());
  }

  @Override
  public LocalExponents estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<LocalExponents> plan(Setup setup) {
    return LocalHurst.planFor(setup, new Detrending(setup, setup.get(Mfdfa1.M)), setup.get(SCALE));
  }
}
