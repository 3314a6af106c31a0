package org.fraceeg.fluctuation;

import java.util.Collections;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Detrended fluctuation analysis (Peng et al. 1994): {@link Mfdfa} at q = 2 alone. F(s) is the root
 * of the mean residual variance of the segments of s samples, and F(s) ~ s^H.
 *
 * @since 0.1.0
 */
public final class Dfa implements Estimator<Dfa.Result> {
  private static final Moments SECOND_ONLY = new Moments(new double[0]);

  private static final Method<Result> METHOD =
      Method.named("dfa", Dfa::plan)
          .declaredBy(Dfa.class, estimator -> estimator.options)
          .about(
              "Detrended fluctuation analysis",
              "Measures long-range correlation by one exponent: 0.5 for white noise, 1 for pink"
                  + " noise, 1.5 for a random walk.",
              "Peng et al. (1994), Phys. Rev. E 49, 1685-1689")
          .parameters(
              Detrending.SCALES,
              Detrending.ORDER,
              Detrending.INTEGRATE,
              Detrending.OVERLAP,
              Detrending.MIN_RMS)
          .scales(Detrending.SCALES)
          .feature("hurst", "Slope of log F against log scale.", Result::hurst)
          .spectral()
          .quantity(Output.Quantity.EXPONENT)
          .diagnostic("r2", "R2 of the fit.", Result::r2)
          .output("scales", "The scales, in samples.", Result::scales)
          .output("F", "Fluctuation at each scale.", Result::fluctuation)
          .traits(Method.Trait.SUMS, Method.Trait.RESAMPLES)
          .plottedBy(
              result -> Collections.singletonList(Plots.scaling(result, "hurst", "F", "log₂ F")));

  private final Options options;

  private Dfa(Options options) {
    this.options = options;
  }

  /** Order 1, no overlap, and scales that suit the length of the series. */
  public static Dfa withDefaults() {
    return new Dfa(METHOD.defaults());
  }

  /** Segment lengths in samples: at least two, each from order + 2 to the length of the series. */
  public Dfa withScales(int... scales) {
    return new Dfa(options.with(Detrending.SCALES, scales));
  }

  /** The order of the polynomial that is taken out of each segment. */
  public Dfa withOrder(int order) {
    return new Dfa(options.with(Detrending.ORDER, order));
  }

  /** False analyses the samples themselves rather than their cumulative sum. */
  public Dfa withIntegrate(boolean integrate) {
    return new Dfa(options.with(Detrending.INTEGRATE, integrate));
  }

  /** The share of a segment that the next one overlaps, from 0 to 0.99. */
  public Dfa withOverlap(double overlap) {
    return new Dfa(options.with(Detrending.OVERLAP, overlap));
  }

  /** Leaves out segments whose RMS is below the precision of the device, in the signal's unit. */
  public Dfa withMinRms(double minRms) {
    return new Dfa(options.with(Detrending.MIN_RMS, minRms));
  }

  @Override
  public Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    Detrending how = new Detrending(setup, setup.get(Detrending.ORDER));
    int[] scales = how.scales(setup);
    return (series, notes) -> {
      Fluctuations fluctuations = new Fluctuations(series, how);
      MomentTable table = fluctuations.moments(scales, SECOND_ONLY, notes);
      fluctuations.report(notes);
      LineFit fit = table.fit2();
      notes.checkFit(fit.r2());
      return new Result(notes, scales, table.logF2(), fit);
    };
  }

  /**
   * The exponent with the points that it was fitted to.
   *
   * @since 0.1.0
   */
  public static final class Result extends AbstractEstimate {
    private final int[] scales;
    private final double[] logF;
    private final LineFit fit;

    private Result(Notes notes, int[] scales, double[] logF, LineFit fit) {
      super(notes);
      this.scales = scales;
      this.logF = logF;
      this.fit = fit;
    }

    /** Slope of log F(s) against log s; 0.5 for white noise, 1.5 for its cumulative sum. */
    public double hurst() {
      return fit.slope();
    }

    /** R² of the fit. */
    public double r2() {
      return fit.r2();
    }

    /** The scales, in samples, ascending. */
    public int[] scales() {
      return scales.clone();
    }

    /** F(s) at each scale, in the signal's unit. */
    public double[] fluctuation() {
      return Vectors.map(logF, Math::exp);
    }
  }
}
