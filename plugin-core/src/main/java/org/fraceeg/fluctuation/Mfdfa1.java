package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.FittedScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.method.internal.Shape;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Ihlen's published MFDFA1 (2012), argument for argument. It differs from {@link Mfdfa} in keeping
 * scales and q as given, and in taking the spectrum by forward differences.
 *
 * @since 0.1.0
 */
public final class Mfdfa1 implements Estimator<Mfdfa1.Result> {
  static final Parameter<Integer> M =
      Parameter.integer("m", 0, 100, Detrending.ORDER.help()).orElse(1);

  private static final Parameter<int[]> SCALE =
      Parameter.integers("scale", Detrending.SCALES.help()).in("samples").byDefault(Scales.USUAL);

  private static final Method<Result> METHOD =
      Method.named("MFDFA1", Mfdfa1::plan)
          .declaredBy(Mfdfa1.class, estimator -> estimator.options)
          .about(
              "Ihlen's MFDFA1",
              "The q-order Hurst exponents and the multifractal spectrum, as published.",
              "Ihlen (2012), Front. Physiol. 3, 141")
          .parameters(SCALE, Scales.Q, M)
          .fitsOver(FittedScales.listedIn(SCALE))
          .output("Hq", "q-order Hurst exponents.", Result::hurst)
          .output("tq", "q-order mass exponents.", Result::tau)
          .output("hq", "Singularity exponents, one fewer than q.", Result::alpha)
          .output("Dq", "Dimensions, one fewer than q.", Result::f)
          .output("Fq", "Fluctuation functions, q by scale.", Result::fq)
          .output("q", "Moment orders.", result -> result.q.clone())
          .output("scales", "The scales, in samples.", result -> result.scales.clone())
          .plottedBy(Mfdfa1::plot);

  private final Options options;

  private Mfdfa1(Options options) {
    this.options = options;
  }

  /** The arguments of {@code MFDFA1(signal, scale, q, m)} that follow the signal. */
  public static Mfdfa1 of(int[] scale, double[] q, int m) {
    return new Mfdfa1(METHOD.defaults().with(SCALE, scale).with(Scales.Q, q).with(M, m));
  }

  /** The defaults of {@link Mfdfa}. */
  public static Mfdfa1 withDefaults() {
    return new Mfdfa1(METHOD.defaults());
  }

  @Override
  public Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    Detrending how = new Detrending(setup, setup.get(M));
    int[] scales = setup.get(SCALE, () -> Scales.usual(setup, how.order + 2));
    how.checkBounds(setup, scales);
    Scales.checkSpan(setup, scales);
    double[] q = setup.get(Scales.Q);
    checkSpacing(setup, q);
    Moments moments = new Moments(q);
    return (series, notes) -> {
      Fluctuations fluctuations = new Fluctuations(series, how);
      MomentTable table = fluctuations.moments(scales, moments, notes);
      fluctuations.report(notes);
      return new Result(notes, scales, q, table);
    };
  }

  private static void checkSpacing(Setup setup, double[] q) {
    double[] steps = Vectors.of(q.length - 1, j -> q[j + 1] - q[j]);
    if (Arrays.stream(steps).anyMatch(step -> step == 0)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "q holds the same value twice in a row, where hq is undefined. Give each q once.");
    }
    if (Arrays.stream(steps).anyMatch(step -> Math.abs(step / steps[0] - 1) > 1e-5)) {
      setup.warn(
          "unevenQ",
          "q is unevenly spaced. hq and Dq use its true spacing, so they differ from"
              + " those of the published MFDFA1, which divides by q(2) - q(1) throughout.");
    }
  }

  private static List<Panel> plot(Fields result) {
    double[] q = result.vector("q");
    double[] alpha = result.vector("hq");
    double[] f = result.vector("Dq");
    Panel spectrum = Plots.curve("Multifractal spectrum", "hq", "Dq", alpha, f);
    if (alpha.length > 1) {
      double[] ends = {Vectors.min(alpha), Vectors.max(alpha)};
      double[] level = {Vectors.min(f), Vectors.min(f)};
      spectrum.add(Trace.Style.DASHED, 1, "width " + Plots.number(ends[1] - ends[0]), ends, level);
    }
    return Arrays.asList(
        Plots.fits(
            "Scaling function",
            "log₂ Fq",
            result.vector("scales"),
            q,
            Vectors.map(result.matrix("Fq"), Vectors::log2)),
        Plots.curve("q-order Hurst exponent", "q", "Hq", q, result.vector("Hq")),
        Plots.curve("q-order mass exponent", "q", "tq", q, result.vector("tq")),
        spectrum);
  }

  /**
   * The five outputs of MFDFA1.
   *
   * @since 0.1.0
   */
  public static final class Result extends AbstractEstimate {
    private final int[] scales;
    private final double[] q;
    private final double[][] logF;
    private final double[] hurst;

    private Result(Notes notes, int[] scales, double[] q, MomentTable table) {
      super(notes);
      this.scales = scales;
      this.q = q;
      this.logF = table.logF().logMeans();
      LineFit[] fits = table.fits();
      this.hurst = LineFit.slopes(fits);
      notes.checkFit(Vectors.min(LineFit.r2s(fits)));
      if (q.length == 1) {
        notes.warn("noSpectrum", "One q gives no spectrum, so hq and Dq are empty.");
      } else {
        double[] alpha = alpha();
        Shape.checkShape(notes, q[1] > q[0] ? alpha : Vectors.map(alpha, a -> -a), f(), 1);
      }
    }

    /** Hq: the slope of log Fq against log scale, for each q. */
    public double[] hurst() {
      return hurst.clone();
    }

    /** tq = q Hq − 1. */
    public double[] tau() {
      return Vectors.of(q.length, j -> q[j] * hurst[j] - 1);
    }

    /** hq: the forward differences of tq over q, one fewer than q. */
    public double[] alpha() {
      double[] tau = tau();
      return Vectors.of(q.length - 1, j -> (tau[j + 1] - tau[j]) / (q[j + 1] - q[j]));
    }

    /** Dq = q hq − tq, one fewer than q. */
    public double[] f() {
      double[] tau = tau();
      double[] alpha = alpha();
      return Vectors.of(alpha.length, j -> q[j] * alpha[j] - tau[j]);
    }

    /** Fq, with a row for each q and a column for each scale. */
    public double[][] fq() {
      return Vectors.map(logF, Math::exp);
    }
  }
}
