package org.fraceeg.dimension;

import java.util.Collections;
import java.util.stream.IntStream;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.FittedScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Higuchi's (1988) fractal dimension: the length L(k) of the curve through every k-th sample,
 * averaged over the k starting points, falls as k^(−D). A straight line has D = 1, and white noise
 * 2.
 *
 * <p>No step spans a gap or a flat run. D is undefined if the signal repeats every k ≤ kmax
 * samples.
 *
 * @since 0.1.0
 */
public final class Higuchi implements Estimator<Higuchi.Result> {
  private static final int USUAL = 42;
  private static final Parameter<Integer> KMAX =
      Parameter.integer(
              "kmax", 2, Integer.MAX_VALUE, "The longest step; the fit is over k = 1 to kmax.")
          .in("samples")
          .byDefault(USUAL + ", or N/10 if that is less");

  private static final Method<Result> METHOD =
      Method.named("higuchi", Higuchi::plan)
          .declaredBy(Higuchi.class, estimator -> estimator.options)
          .about(
              "Higuchi's fractal dimension",
              "Measures how jagged the signal's graph is: 1 for a smooth curve, 1.5 for a random"
                  + " walk, 2 for white noise.",
              "Higuchi (1988), Physica D 31, 277")
          .parameters(KMAX)
          .fitsOver(FittedScales.stepsUpTo(KMAX))
          .feature("dimension", "Minus the slope of log L against log k.", Result::dimension)
          .diagnostic("r2", "R2 of the fit.", Result::r2)
          .output("scales", "The steps k, in samples.", result -> steps(result.lengths.length))
          .output("lengths", "Curve length L at each k.", Result::lengths)
          .traits(Method.Trait.RESAMPLES)
          .plottedBy(
              result ->
                  Collections.singletonList(
                      Plots.scaling(result, "dimension", "lengths", "log₂ curve length")));

  private final Options options;

  private Higuchi(Options options) {
    this.options = options;
  }

  /** kmax = 42 as in Li et al. (2021), or a tenth of a shorter series. */
  public static Higuchi withDefaults() {
    return new Higuchi(METHOD.defaults());
  }

  /** The longest step, from 2 to half the length of the series. */
  public Higuchi withKmax(int kmax) {
    return new Higuchi(options.with(KMAX, kmax));
  }

  @Override
  public Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static int[] steps(int kmax) {
    return IntStream.rangeClosed(1, kmax).toArray();
  }

  private static Algorithm<Result> plan(Setup setup) {
    int longest = setup.extent().longest();
    int kmax = setup.get(KMAX, () -> Math.max(2, Math.min(USUAL, longest / 10)));
    setup.requireLength(
        2L * kmax,
        "A kmax of " + kmax,
        longest >= 20
            ? "Use a kmax up to " + longest / 10 + ", or leave it out."
            : "Use a longer signal.");
    Scales.checkSpan(setup, new int[] {1, kmax});
    double[] logSteps = Vectors.ln(steps(kmax));
    return (series, notes) -> {
      Spans pieces = series.lively();
      double[] lengths = lengths(series, pieces, kmax);
      notes.checkCount(pieces.fit(kmax), "segment", kmax);
      double[] logs = lengths.clone();
      series.workspace().kernel().logs(logs, kmax, 1, 0);
      LineFit fit = LineFit.of(logSteps, logs);
      notes.checkFit(fit.r2());
      return new Result(notes, lengths, fit);
    };
  }

  /** Each piece that is long enough counts by its length. */
  private static double[] lengths(Series series, Spans pieces, int kmax) {
    double[] sums = new double[kmax];
    int[] samples = new int[kmax];
    double[] steps = series.workspace().doubles("steps", kmax);
    for (int[] piece : series.draw().parts(pieces, series.length())) {
      int most = Math.min(kmax, piece[1] / 2);
      if (most > 0) {
        series.workspace().kernel().meanSteps(series.values(), piece[0], piece[1], most, steps);
      }
      for (int i = 0; i < most; i++) {
        sums[i] += piece[1] * steps[i];
        samples[i] += piece[1];
      }
    }
    for (int i = 0; i < kmax; i++) {
      if (sums[i] == 0) {
        throw Notes.nothingLeft(i + 1);
      }
      sums[i] *= (pieces.total() - 1) / (samples[i] * (i + 1.0) * (i + 1.0));
    }
    return sums;
  }

  /**
   * The dimension with the points that it was fitted to.
   *
   * @since 0.1.0
   */
  public static final class Result extends AbstractEstimate {
    private final double[] lengths;
    private final LineFit fit;

    private Result(Notes notes, double[] lengths, LineFit fit) {
      super(notes);
      this.lengths = lengths;
      this.fit = fit;
    }

    /** 2 − H for fractional Brownian motion. */
    public double dimension() {
      return -fit.slope();
    }

    /** R² of the fit. */
    public double r2() {
      return fit.r2();
    }

    /** L(k) for k = 1 to kmax, in the signal's unit. */
    public double[] lengths() {
      return lengths.clone();
    }
  }
}
