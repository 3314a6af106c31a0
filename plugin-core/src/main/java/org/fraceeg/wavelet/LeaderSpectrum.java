package org.fraceeg.wavelet;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.AbstractSpectrum;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Curve;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Shape;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The log-cumulants and the direct spectrum of wavelet leaders.
 *
 * @since 0.1.0
 */
public final class LeaderSpectrum extends AbstractSpectrum {
  private final int[] scales;
  private final int[] counts;
  private final double[][] cumulants;
  private final double @Nullable [] weights;
  private final double[] logLargest;
  private final LineFit[] fits;

  private LeaderSpectrum(
      Notes notes,
      Curve curve,
      int[] scales,
      LeaderPyramid pyramid,
      double @Nullable [] weights,
      LineFit[] fits) {
    super(new Shape(notes, curve));
    this.scales = scales;
    this.counts = pyramid.counts();
    this.weights = weights;
    this.logLargest = pyramid.logLargest();
    this.fits = fits;
    this.cumulants = new double[3][scales.length];
    for (int k = 0; k < scales.length; k++) {
      double[] logs = pyramid.logs(k);
      cumulants[0][k] = Vectors.mean(logs, counts[k]);
      for (int v = 0; v < counts[k]; v++) {
        double d = logs[v] - cumulants[0][k];
        cumulants[1][k] += d * d / counts[k];
        cumulants[2][k] += d * d * d / counts[k];
      }
    }
  }

  static LeaderSpectrum of(
      Notes notes,
      int[] scales,
      double[] q,
      Moments moments,
      LeaderPyramid pyramid,
      boolean weighted) {
    Moments.Table table = moments.table(scales.length, true);
    for (int k = 0; k < scales.length; k++) {
      table.add(pyramid.workspace(), pyramid.logs(k), pyramid.counts()[k]);
    }
    double[] weights = weighted ? Vectors.of(pyramid.counts()) : null;
    LineFit[] fits = table.fits(Vectors.ln(scales), weights);
    notes.checkFit(Vectors.min(LineFit.r2s(fits)));
    double[] alpha = LineFit.slopes(LineFit.rows(Vectors.ln(scales), table.tilted(), weights));
    double[] f = Vectors.of(q.length, j -> 1 + q[j] * (alpha[j] - fits[j].slope()));
    return new LeaderSpectrum(notes, Curve.direct(q, alpha, f), scales, pyramid, weights, fits);
  }

  static void declareOutputs(Declaration<LeaderSpectrum> method) {
    method
        .feature(
            "c1", "First log-cumulant: the typical exponent, gamma included.", LeaderSpectrum::c1)
        .feature("c2", "Second log-cumulant: 0 if monofractal, else negative.", LeaderSpectrum::c2)
        .multifractal()
        // The more multifractal a signal is, the more negative is its c2.
        .tail(Output.Tail.LOWER)
        .feature("c3", "Third log-cumulant: the skew of the spectrum.", LeaderSpectrum::c3)
        .feature(
            "hmin", "Exponent of the largest coefficient, without gamma.", LeaderSpectrum::hmin)
        // The bootstrap cannot estimate the spread of an extreme.
        .interval(false)
        .with(Shape::declare)
        .diagnostic("r2Min", "R2 of the worst fit.", result -> Vectors.min(result.r2()))
        .output("zeta", "Scaling exponent for each q: tau + 1.", LeaderSpectrum::zeta)
        .interval(true)
        .output("r2", "R2 of the fit for each q.", LeaderSpectrum::r2)
        .output("scales", "2^j for each level, in samples.", LeaderSpectrum::scales)
        .output("counts", "Number of leaders at each level.", LeaderSpectrum::counts)
        .output(
            "weights",
            "Weight of each level in the fits.",
            result ->
                Vectors.of(
                    result.scales.length, k -> result.weights == null ? 1 : result.weights[k]))
        .output(
            "cumulants",
            "The first three cumulants of ln L, by levels.",
            result -> Vectors.copy(result.cumulants));
  }

  static List<Panel> plot(Fields result) {
    double[] levels = Vectors.log2(result.vector("scales"));
    List<Panel> panels = new ArrayList<>();
    for (int p = 0; p < 2; p++) {
      double[] row = result.matrix("cumulants")[p];
      String name = "c" + (p + 1);
      panels.add(
          new Panel(
                  name
                      + " = "
                      + Words.rounded(result.number(name), 3)
                      + (Vectors.max(result.vector("weights")) > 1 ? ", weighted fit" : ""),
                  "level j",
                  p == 0 ? "mean of ln L" : "variance of ln L")
              .add(Trace.Style.POINTS, 0, "", levels, row)
              .addLine(0, levels, LineFit.of(levels, row, result.vector("weights"))));
    }
    panels.add(Plots.spectrum(result));
    return panels;
  }

  private double slope(double[] values) {
    return LineFit.of(Vectors.ln(scales), values, weights).slope();
  }

  /** The exponent at the spectrum's peak, γ included. */
  public double c1() {
    return slope(cumulants[0]);
  }

  /** 0 for a monofractal, and the more negative the wider the spectrum. */
  public double c2() {
    return slope(cumulants[1]);
  }

  /** The skew of the spectrum. */
  public double c3() {
    return slope(cumulants[2]);
  }

  /** The slope of the largest wavelet coefficient, without γ. Leaders need hmin + γ above 0. */
  public double hmin() {
    return slope(logLargest);
  }

  /** ζ(q), the slope of log₂ mean(L^q) over j, which is τ(q) + 1. */
  public double[] zeta() {
    double[] q = q();
    return Vectors.of(q.length, j -> q[j] * fits[j].slope());
  }

  /** R² of the fit for each q. */
  public double[] r2() {
    return LineFit.r2s(fits);
  }

  /** 2^j for each level of the fit. */
  public int[] scales() {
    return scales.clone();
  }

  /** The number of leaders at each level of the fit. */
  public int[] counts() {
    return counts.clone();
  }
}
