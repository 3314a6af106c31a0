package org.fraceeg.fluctuation;

import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Local Hurst exponents with their distribution, which leaves out those that are NaN.
 *
 * @since 0.1.0
 */
public final class LocalExponents extends AbstractEstimate {
  private final int[] scales;
  private final double[][] exponents;
  private final int[] fitScales;
  private final double[] logF0;
  private final LineFit line;
  private final Histogram histogram;

  LocalExponents(
      Notes notes,
      int[] scales,
      double[][] exponents,
      int[] fitScales,
      double[] logF0,
      LineFit line) {
    super(notes);
    this.scales = scales;
    this.exponents = exponents;
    this.fitScales = fitScales;
    this.logF0 = logF0;
    this.line = line;
    this.histogram = new Histogram(exponents);
    if (histogram.binWidth() >= 1 || histogram.binWidth() == 0) {
      notes.warn(
          "noSpectrum",
          "Dh is undefined, because the bins of Ht are "
              + Words.rounded(histogram.binWidth(), 3)
              + " wide and must lie between 0 and 1. A longer signal, or smaller windows, would"
              + " give more values of Ht.");
    }
  }

  static void declareOutputs(Declaration<LocalExponents> method) {
    method
        .feature("mean", "Mean of Ht.", LocalExponents::mean)
        .quantity(Output.Quantity.EXPONENT)
        .feature("mode", "Centre of the fullest bin of Ht.", LocalExponents::mode)
        .quantity(Output.Quantity.EXPONENT)
        .feature("spread", "Standard deviation of Ht.", LocalExponents::spread)
        .multifractal()
        .diagnostic("r2", "R2 of the line at q = 0.", LocalExponents::r2)
        .output(
            "Ht",
            "Local exponents, scales by time. Column 1 is sample floor(max(scales)/2) + 1.",
            LocalExponents::ht)
        .quantity(Output.Quantity.EXPONENT)
        .output("Htbin", "Centres of the bins of Ht.", LocalExponents::htBin)
        .quantity(Output.Quantity.EXPONENT)
        .output("Ph", "Share of Ht in each bin.", LocalExponents::ph)
        .output("Dh", "Spectrum from Ph; -Inf for an empty bin.", LocalExponents::dh)
        .output("scales", "The window lengths, in samples.", LocalExponents::scales)
        .output("fitScales", "The scales of the line at q = 0.", result -> result.fitScales.clone())
        .output(
            "F0",
            "Geometric mean of the RMS at each of fitScales.",
            result -> Vectors.map(result.logF0, Math::exp));
  }

  /** The window lengths, in samples. */
  public int[] scales() {
    return scales.clone();
  }

  /** A row for each scale. Column t is centred on sample t + ⌊largest scale / 2⌋. */
  public double[][] ht() {
    return Vectors.copy(exponents);
  }

  /** The centres of round(√n) equal bins from the smallest exponent to the largest. */
  public double[] htBin() {
    return histogram.centres();
  }

  /** The share of the exponents in each bin. */
  public double[] ph() {
    return histogram.shares();
  }

  /** 1 − ln(Ph / max Ph) / ln(bin width), which is −∞ for an empty bin. */
  public double[] dh() {
    double[] shares = ph();
    double most = Vectors.max(shares);
    double width = histogram.binWidth();
    return Vectors.map(
        shares,
        share ->
            width > 0 && width < 1 ? 1 - Math.log(share / most) / Math.log(width) : Double.NaN);
  }

  /** The mean of the exponents at all scales. */
  public double mean() {
    return histogram.mean();
  }

  /** The centre of the fullest bin. */
  public double mode() {
    return htBin()[Vectors.argMax(ph())];
  }

  /** The standard deviation of the exponents at all scales, with n − 1. */
  public double spread() {
    return histogram.deviation();
  }

  /** R² of the line at q = 0, from which the exponents are measured. */
  public double r2() {
    return line.r2();
  }
}
