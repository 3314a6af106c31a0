package org.fraceeg.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.fraceeg.AbstractSpectrum;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.method.internal.Curve;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Shape;
import org.fraceeg.numerics.internal.Vectors;

/**
 * A spectrum whose α and f each come from a fit of their own. It lists rejected q too.
 *
 * @since 0.1.0
 */
public final class MeasureSpectrum extends AbstractSpectrum {
  private final int[] scales;
  private final IntPredicate kept;
  private final double[][][] sums;
  private final double[][] r2;

  /** The sums and their R² come in pairs: for α, then for f. */
  MeasureSpectrum(
      Notes notes, Curve curve, IntPredicate kept, int[] scales, double[][][] sums, double[][] r2) {
    super(new Shape(notes, curve, kept));
    this.scales = scales;
    this.kept = kept;
    this.sums = sums;
    this.r2 = r2;
  }

  static void declareOutputs(Declaration<MeasureSpectrum> method) {
    method
        .with(Shape::declare)
        .diagnostic("r2Min", "R2 of the worst fit.", result -> Vectors.min(result.r2()))
        .output("r2Alpha", "R2 of the fit of alpha for each q.", MeasureSpectrum::r2Alpha)
        .output("r2F", "R2 of the fit of f for each q.", MeasureSpectrum::r2F)
        .output("r2", "The lower of the two for each q.", MeasureSpectrum::r2)
        .output(
            "kept",
            "1 for each q that reaches minR2, else 0.",
            result -> Vectors.of(result.r2[0].length, j -> result.kept.test(j) ? 1 : 0))
        .output("scales", "The box lengths, in samples.", MeasureSpectrum::scales)
        .output(
            "Ma",
            "Sum of mu log2 P, q by scales.",
            result -> Vectors.map(result.sums[0], ln -> ln / Vectors.LN2))
        .output(
            "Mf",
            "Sum of mu log2 mu, q by scales.",
            result -> Vectors.map(result.sums[1], ln -> ln / Vectors.LN2));
  }

  static List<Panel> plot(Fields result) {
    double[] scales = result.vector("scales");
    double[] q = result.vector("q");
    double[] kept = result.vector("kept");
    double[] alpha = result.vector("alpha");
    double[] f = result.vector("f");
    Panel spectrum =
        Plots.curve(
            "Spectrum, width " + Plots.number(result.number("width")),
            "α",
            "f(α)",
            alpha,
            Vectors.of(q.length, j -> kept[j] == 1 ? f[j] : Double.NaN));
    if (Vectors.min(kept) == 0) {
      spectrum.add(
          Trace.Style.POINTS,
          Trace.GREY,
          "rejected",
          alpha,
          Vectors.of(q.length, j -> kept[j] == 1 ? Double.NaN : f[j]));
    }
    return Arrays.asList(
        Plots.fits("Fits of α", "Σ μ log₂ P", scales, q, result.matrix("Ma")),
        Plots.fits("Fits of f", "Σ μ log₂ μ", scales, q, result.matrix("Mf")),
        spectrum);
  }

  /** The box lengths, in samples, ascending. */
  public int[] scales() {
    return scales.clone();
  }

  /** R² of the fit that gives α, for each q. */
  public double[] r2Alpha() {
    return r2[0].clone();
  }

  /** R² of the fit that gives f, for each q. */
  public double[] r2F() {
    return r2[1].clone();
  }

  /** The lower of the two R², for each q. */
  public double[] r2() {
    return Vectors.of(r2[0].length, j -> Math.min(r2[0][j], r2[1][j]));
  }
}
