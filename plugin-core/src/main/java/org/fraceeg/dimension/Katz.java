package org.fraceeg.dimension;

import java.util.Collections;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Spans;

/**
 * Katz's (1988) dimension, in amplitude alone and so free of the unit: ln(L/a) / ln(d/a), with L
 * the sum and a the mean of the absolute steps, and d the largest distance from the first sample.
 * It is no true dimension, and exceeds 2 on EEG.
 *
 * @since 0.2.0
 */
public final class Katz implements Estimator<Katz.Result> {

  private static final Method<Katz.Result> METHOD =
      Method.named("katz", Katz::plan)
          .declaredBy(Katz.class, estimator -> estimator.options)
          .about(
              "Katz's dimension",
              "Sets the length of the curve against its reach. It is no true dimension, and exceeds"
                  + " 2 on EEG.",
              "Katz (1988), Comput. Biol. Med. 18, 145")
          .feature("dimension", "ln(L/a) / ln(d/a).", Result::dimension)
          .output("extents", "ln(d/a) and ln(L/a).", result -> result.extents.clone())
          .plottedBy(
              result ->
                  Collections.singletonList(
                      Plots.curve(
                          "dimension = " + Plots.number(result.number("dimension")),
                          "ln reach, in mean steps",
                          "ln length, in mean steps",
                          new double[] {0, result.vector("extents")[0]},
                          new double[] {0, result.vector("extents")[1]})));

  private final Options options;

  private Katz(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Katz withDefaults() {
    return new Katz(METHOD.defaults());
  }

  @Override
  public Katz.Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    setup.requireLength(3, "A curve", "Use a longer signal or epoch.");
    return (series, notes) -> {
      double length = 0;
      double steps = 0;
      double reach = 0;
      double[][] pieces = series.standardised();
      Spans spans = series.lively();
      double origin = 0;
      for (int s = 0; s < pieces.length; s++) {
        double[] x = pieces[s];
        // The level carries on over lost samples, but not over a cut.
        origin = s == 0 || spans.start(s) == spans.end(s - 1) ? x[0] : origin;
        for (int i = 1; i < x.length; i++) {
          length += Math.abs(x[i] - x[i - 1]);
          reach = Math.max(reach, Math.abs(x[i] - origin));
          steps++;
        }
      }
      Result result = new Result(notes, Math.log(reach * steps / length), Math.log(steps));
      if (Double.isNaN(result.dimension())) {
        notes.warn(
            "undefined",
            "The signal reaches no further than one mean step, so the dimension is undefined.");
      }
      return result;
    };
  }

  /**
   * The dimension.
   *
   * @since 0.2.0
   */
  public static final class Result extends AbstractEstimate {
    private final double[] extents;

    private Result(Notes notes, double... extents) {
      super(notes);
      this.extents = extents;
    }

    /** 1 for a straight line; NaN if the signal only alternates. */
    public double dimension() {
      return extents[0] > 1e-9 ? extents[1] / extents[0] : Double.NaN;
    }
  }
}
