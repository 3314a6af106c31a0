package org.fraceeg.method.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Spectrum;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.numerics.internal.Vectors;

/** A singularity spectrum with its summary numbers. */
public final class Shape extends AbstractEstimate implements Spectrum {
  /** Rounding alone moves α and f by less than this. */
  private static final double SLACK = 1e-9;

  private final Curve curve;
  private final double[] keptAlpha;
  private final double[] keptF;

  public Shape(Notes notes, Curve curve) {
    this(notes, curve, j -> true);
  }

  /** Only the points that {@code keep} accepts count toward the summary numbers. */
  public Shape(Notes notes, Curve curve, IntPredicate keep) {
    super(notes);
    this.curve = curve;
    double[] alpha = new double[curve.q.length];
    double[] f = new double[curve.q.length];
    int kept = 0;
    for (int j = 0; j < alpha.length; j++) {
      if (keep.test(j)) {
        alpha[kept] = curve.alpha[j];
        f[kept++] = curve.f[j];
      }
    }
    if (kept < 2) {
      keptAlpha = new double[] {Double.NaN};
      keptF = keptAlpha;
      notes.warn(
          "noSpectrum",
          "A spectrum needs at least 2 usable values of q and has "
              + kept
              + ", so its width and the other summary numbers are undefined.");
    } else {
      keptAlpha = Arrays.copyOf(alpha, kept);
      keptF = Arrays.copyOf(f, kept);
      checkShape(notes, keptAlpha, keptF, curve.support);
    }
  }

  /** Warns of a shape that no true spectrum has. The points are in the order of rising q. */
  public static void checkShape(Notes notes, double[] alpha, double[] f, int support) {
    int falling = 1;
    while (falling < alpha.length && alpha[falling] <= alpha[falling - 1] + SLACK) {
      falling++;
    }
    if (falling < alpha.length) {
      notes.warnOfOrders(
          Advice.NARROW_Q_FOR_FOLDS,
          "The spectrum folds: alpha does not fall steadily with q. Its width may be estimation"
              + " noise rather than multifractality, so where it folds, report h(2) and not the"
              + " width.");
    }
    if (Vectors.max(f) > support + SLACK) {
      notes.warnOfOrders(
          Advice.NARROW_Q_FOR_DIMENSION,
          "f(alpha) exceeds "
              + support
              + ", which no set "
              + (support == 1 ? "on a line" : "in a plane")
              + " can. Do not rely on"
              + " the spectrum's shape. A longer signal would make it surer.");
    }
  }

  /** Declares the outputs that every spectrum has. */
  public static <R extends Spectrum> void declare(Declaration<R> method) {
    method
        .feature("width", "Largest alpha less the smallest.", Spectrum::width)
        .multifractal()
        .bounds(0, Double.POSITIVE_INFINITY)
        .feature("height", "Largest f less the smallest.", Spectrum::height)
        .bounds(0, Double.POSITIVE_INFINITY)
        .feature("meanAlpha", "Mean of alpha over q.", Spectrum::meanAlpha)
        .quantity(Output.Quantity.EXPONENT)
        .feature("meanF", "Mean of f over q.", Spectrum::meanF)
        .feature("peakAlpha", "The alpha at which f is largest.", Spectrum::peakAlpha)
        .quantity(Output.Quantity.EXPONENT)
        .feature(
            "asymmetry",
            "(left - right) / (left + right) of the widths beside the peak.",
            Spectrum::asymmetry)
        .output("q", "Moment orders.", Spectrum::q)
        .quantity(Output.Quantity.MOMENT_ORDERS)
        .output("tau", "Mass exponent for each q.", Spectrum::tau)
        .quantity(Output.Quantity.MASS_EXPONENTS)
        .output("alpha", "Singularity exponent for each q.", Spectrum::alpha)
        .quantity(Output.Quantity.SINGULARITY_EXPONENTS)
        .interval(true)
        .output("f", "Dimension for each q.", Spectrum::f)
        .quantity(Output.Quantity.DIMENSIONS);
  }

  @Override
  public double[] q() {
    return curve.q.clone();
  }

  @Override
  public double[] tau() {
    return curve.tau.clone();
  }

  @Override
  public double[] alpha() {
    return curve.alpha.clone();
  }

  @Override
  public double[] f() {
    return curve.f.clone();
  }

  @Override
  public double width() {
    return Vectors.max(keptAlpha) - Vectors.min(keptAlpha);
  }

  @Override
  public double height() {
    return Vectors.max(keptF) - Vectors.min(keptF);
  }

  @Override
  public double meanAlpha() {
    return Vectors.mean(keptAlpha);
  }

  @Override
  public double meanF() {
    return Vectors.mean(keptF);
  }

  @Override
  public double peakAlpha() {
    return keptAlpha[Vectors.argMax(keptF)];
  }

  @Override
  public double asymmetry() {
    double sides = 2 * peakAlpha() - Vectors.min(keptAlpha) - Vectors.max(keptAlpha);
    return width() <= SLACK ? 0 : sides / width();
  }
}
