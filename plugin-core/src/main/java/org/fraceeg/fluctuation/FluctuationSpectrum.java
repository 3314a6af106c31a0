package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.AbstractSpectrum;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Curve;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Shape;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Generalised Hurst exponents h(q), and the spectrum that follows from τ(q) = q h(q) − 1.
 *
 * @since 0.1.0
 */
public final class FluctuationSpectrum extends AbstractSpectrum {
  private final int[] scales;
  private final Moments.Table logF;
  private final LineFit[] fits;
  private final double h2;
  private final double intermittency;

  private FluctuationSpectrum(
      Notes notes, Curve curve, int[] scales, MomentTable table, LineFit[] fits) {
    super(new Shape(notes, curve));
    this.scales = scales;
    this.logF = table.logF();
    this.fits = fits;
    this.intermittency = table.intermittency();
    this.h2 = table.fit2().slope();
  }

  static FluctuationSpectrum of(Notes notes, int[] scales, double[] q, MomentTable table) {
    LineFit[] fits = table.fits();
    notes.checkFit(Vectors.min(LineFit.r2s(fits)));
    double[] tau = LineFit.slopes(fits);
    for (int j = 0; j < q.length; j++) {
      tau[j] = q[j] * tau[j] - table.dimensions();
    }
    return new FluctuationSpectrum(
        notes, Curve.legendre(q, tau).on(table.dimensions()), scales, table, fits);
  }

  static void declareOutputs(Declaration<FluctuationSpectrum> method) {
    method
        .with(Shape::declare)
        .feature(
            "h2",
            "The Hurst exponent h(2), whether or not 2 is among the q.",
            FluctuationSpectrum::h2)
        .spectral()
        .quantity(Output.Quantity.EXPONENT)
        .diagnostic("r2Min", "R2 of the worst fit.", result -> Vectors.min(result.r2()))
        .output("hurst", "Generalised Hurst exponent for each q.", FluctuationSpectrum::hurst)
        .quantity(Output.Quantity.EXPONENT)
        .interval(true)
        .output("r2", "R2 of the fit for each q.", FluctuationSpectrum::r2)
        .output("scales", "The scales, in samples.", FluctuationSpectrum::scales)
        .output("Fq", "Fluctuation functions, q by scales.", FluctuationSpectrum::fq);
  }

  static List<Panel> plot(Fields result) {
    double[] q = result.vector("q");
    return Arrays.asList(
        Plots.fits(
            "Fluctuation functions",
            "log₂ Fq",
            result.vector("scales"),
            q,
            Vectors.map(result.matrix("Fq"), Vectors::log2)),
        Plots.curve(
            "Hurst exponents, h(2) = " + Plots.number(result.number("h2")),
            "q",
            "h(q)",
            q,
            result.vector("hurst")),
        Plots.spectrum(result));
  }

  /** The scales, in samples, ascending. */
  public int[] scales() {
    return scales.clone();
  }

  /** F_q(s) in the signal's unit, with a row for each q and a column for each scale. */
  public double[][] fq() {
    return Vectors.map(logF.logMeans(), Math::exp);
  }

  /** The slope of log F_q(s) against log s, for each q. */
  public double[] hurst() {
    return LineFit.slopes(fits);
  }

  /** h(2), whether or not 2 is among the q; 0.5 for white noise, 1.5 for its cumulative sum. */
  public double h2() {
    return h2;
  }

  /** R² of the fit for each q. */
  public double[] r2() {
    return LineFit.r2s(fits);
  }

  /**
   * The variance of ln RMS over the segments of a scale, averaged over the scales. It grows with
   * any clustering of amplitudes.
   */
  public double intermittency() {
    return intermittency;
  }
}
