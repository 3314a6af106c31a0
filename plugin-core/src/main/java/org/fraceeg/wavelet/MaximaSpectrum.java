package org.fraceeg.wavelet;

import java.util.Arrays;
import java.util.List;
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
 * The spectrum of the modulus maxima method, with the lines that it rests on.
 *
 * @since 0.1.0
 */
public final class MaximaSpectrum extends AbstractSpectrum {
  private static final int MOST_LINES = 60;

  private final int[] scales;
  private final double[][] logZ;
  private final double[] r2;
  private final List<Maxima> tops;

  MaximaSpectrum(
      Notes notes, Curve curve, int[] scales, double[][] logZ, double[] r2, List<Maxima> tops) {
    super(new Shape(notes, curve));
    this.scales = scales;
    this.logZ = logZ;
    this.r2 = r2;
    this.tops = tops;
  }

  static void declareOutputs(Declaration<MaximaSpectrum> method) {
    method
        .with(Shape::declare)
        .diagnostic("r2Min", "R2 of the worst fit.", result -> Vectors.min(result.r2))
        .output("r2", "R2 of the fit of log(Z(q)/Z(0))/q for each q.", MaximaSpectrum::r2)
        .output("scales", "The scales, in samples.", MaximaSpectrum::scales)
        .output("log2Z", "Logarithm of the partition function, q by scales.", MaximaSpectrum::log2Z)
        .output(
            "lines",
            "The longest maxima lines: a row of samples and a row of scales, with NaN after each"
                + " line.",
            MaximaSpectrum::lines);
  }

  static List<Panel> plot(Fields result) {
    double[][] lines = result.matrix("lines");
    return Arrays.asList(
        new Panel("Longest maxima lines", "sample", Plots.LOG_SCALE)
            .add(Trace.Style.LINE, 0, "", lines[0], Vectors.log2(lines[1])),
        Plots.fits(
            "Partition functions",
            "log₂ Z",
            result.vector("scales"),
            result.vector("q"),
            result.matrix("log2Z")),
        Plots.spectrum(result));
  }

  /** The scales, in samples, ascending. */
  public int[] scales() {
    return scales.clone();
  }

  /** log₂ Z(q, a), with a row for each q and a column for each scale. */
  public double[][] log2Z() {
    return Vectors.map(logZ, ln -> ln / Vectors.LN2);
  }

  /** R² of the fit of log(Z(q) / Z(0)) / q, for each q. */
  public double[] r2() {
    return r2.clone();
  }

  /**
   * The longest lines, for plots: a row of samples from 1 and a row of scales, with NaN after each.
   */
  public double[][] lines() {
    return Maxima.lines(tops, MOST_LINES);
  }
}
