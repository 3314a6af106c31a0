package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.PairEstimator;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Detrended cross-correlation analysis (Podobnik and Stanley 2008; Zebende 2011). With a and b the
 * two profiles' residuals, C(s) is the mean of a·b, sign kept. F = √|C| ~ s^λ, and ρ = C / √(mean
 * a² · mean b²).
 *
 * @since 0.2.0
 */
public final class Dcca implements PairEstimator<Dcca.Result> {
  private static final Method<Result> METHOD =
      Method.named("dcca", Dcca::plan)
          .declaredBy(Dcca.class, estimator -> estimator.options)
          .about(
              "Detrended cross-correlation analysis",
              "Measures how two signals fluctuate together at each scale: rho is 0 for unrelated"
                  + " ones, and 1 for the same.",
              "Podobnik and Stanley (2008), Phys. Rev. Lett. 100, 084102; Zebende (2011), Physica A"
                  + " 390, 614")
          .parameters(Detrending.SCALES, Detrending.ORDER, Detrending.OVERLAP)
          .scales(Detrending.SCALES)
          .feature(
              "rhoMean", "The mean of rho over the scales.", result -> Vectors.mean(result.rho))
          .spectral()
          .feature(
              "lambda",
              "Slope of log F against log scale; NaN if the covariance changes sign.",
              Result::lambda)
          .spectral()
          .diagnostic("r2", "R2 of that fit.", Result::r2)
          .output("scales", "The scales, in samples.", Result::scales)
          .output(
              "F",
              "Root of the size of the detrended covariance at each scale.",
              Result::fluctuation)
          .output("rho", "The detrended correlation at each scale.", Result::rho)
          .traits(Method.Trait.PAIRS)
          .plottedBy(Dcca::plot);

  private final Options options;

  private Dcca(Options options) {
    this.options = options;
  }

  /** Order 1, no overlap, and scales that suit the length of the series. */
  public static Dcca withDefaults() {
    return new Dcca(METHOD.defaults());
  }

  /** Segment lengths in samples: at least two, each from order + 2 to the length of the series. */
  public Dcca withScales(int... scales) {
    return new Dcca(options.with(Detrending.SCALES, scales));
  }

  /** The order of the polynomial that is taken out of each segment. */
  public Dcca withOrder(int order) {
    return new Dcca(options.with(Detrending.ORDER, order));
  }

  /** The share of a segment that the next one overlaps, from 0 to 0.99. */
  public Dcca withOverlap(double overlap) {
    return new Dcca(options.with(Detrending.OVERLAP, overlap));
  }

  @Override
  public Result estimate(double[] first, double[] second) {
    return METHOD.estimate(options, first, second, new int[0], Sampling.UNKNOWN);
  }

  private static Algorithm<Result> plan(Setup setup) {
    Detrending how = new Detrending(setup, setup.get(Detrending.ORDER));
    int[] scales = how.scales(setup);
    return (series, notes) -> {
      CrossFluctuations pair = new CrossFluctuations(series, how, notes);
      double[] logF = new double[scales.length];
      double[] rho = new double[scales.length];
      for (int k = 0; k < scales.length; k++) {
        double[] sums = new double[3];
        int count =
            pair.each(
                scales[k],
                segment -> {
                  sums[0] += segment.product;
                  sums[1] += segment.firstSquare;
                  sums[2] += segment.secondSquare;
                });
        logF[k] = 0.5 * Math.log(Math.abs(sums[0]) / count) - pair.logGain();
        rho[k] = sums[0] / Math.sqrt(sums[1] * sums[2]);
      }
      pair.report(notes, scales[scales.length - 1]);
      if (Vectors.min(rho) <= 0 && Vectors.max(rho) >= 0) {
        notes.warn(
            "signChanges",
            "The covariance changes sign over the scales, as that of unrelated signals does. There"
                + " is no power law, so lambda is NaN. Read rho.");
        return new Result(notes, scales, logF, rho, Double.NaN, Double.NaN);
      }
      LineFit fit = LineFit.of(Vectors.ln(scales), logF);
      notes.checkFit(fit.r2());
      return new Result(notes, scales, logF, rho, fit.slope(), fit.r2());
    };
  }

  private static List<Panel> plot(Fields result) {
    double[] x = Vectors.log2(result.vector("scales"));
    return Arrays.asList(
        Plots.curve(
                "Correlation, mean " + Plots.number(result.number("rhoMean")),
                Plots.LOG_SCALE,
                "rho",
                x,
                result.vector("rho"))
            .add(Trace.Style.DASHED, Trace.GREY, "", x, new double[x.length]),
        Double.isNaN(result.number("lambda"))
            ? Plots.curve(
                "No power law", Plots.LOG_SCALE, "log₂ F", x, Vectors.log2(result.vector("F")))
            : Plots.scaling(result, "lambda", "F", "log₂ F"));
  }

  /**
   * The correlation at each scale, and the exponent of the covariance.
   *
   * @since 0.2.0
   */
  public static final class Result extends AbstractEstimate {
    private final int[] scales;
    private final double[] logF;
    private final double[] rho;
    private final double lambda;
    private final double r2;

    private Result(
        Notes notes, int[] scales, double[] logF, double[] rho, double lambda, double r2) {
      super(notes);
      this.scales = scales;
      this.logF = logF;
      this.rho = rho;
      this.lambda = lambda;
      this.r2 = r2;
    }

    /** The detrended correlation at each scale, from −1 to 1. */
    public double[] rho() {
      return rho.clone();
    }

    /** Slope of log F(s) against log s; NaN if the covariance changes sign. */
    public double lambda() {
      return lambda;
    }

    /** R² of the fit. */
    public double r2() {
      return r2;
    }

    /** The scales, in samples, ascending. */
    public int[] scales() {
      return scales.clone();
    }

    /** F(s) at each scale, in the root of the product of the signals' units. */
    public double[] fluctuation() {
      return Vectors.map(logF, Math::exp);
    }
  }
}
