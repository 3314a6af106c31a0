package org.fraceeg.classic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.Increments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Welch;

/**
 * Amplitude statistics in the signal's unit, and band powers in its square.
 *
 * @since 0.1.0
 */
public final class ClassicFeatures extends AbstractEstimate {
  static final List<String> BANDS =
      Collections.unmodifiableList(Arrays.asList("delta", "theta", "alpha", "beta", "gamma"));

  private final double mean;
  private final double sd;
  private final double lineLength;
  private final double peakToPeak;
  private final double skewness;
  private final double kurtosis;
  private final double[] power;
  private final double rate;
  private final double[] edges;

  ClassicFeatures(Notes notes, Series series, double[] power, double rate, double[] edges) {
    super(notes);
    this.power = power;
    this.rate = rate;
    this.edges = edges;
    double[] x = series.values();
    double[] moments = new double[3];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double steps = 0;
    double rest = series.meanRest();
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      steps += Increments.sum(x, stretches.start(s), stretches.end(s) - 1, 1);
      for (int i = stretches.start(s); i < stretches.end(s); i++) {
        double d = (x[i] - series.mean() - rest) * series.gain();
        moments[0] += d * d;
        moments[1] += d * d * d;
        moments[2] += d * d * d * d;
        low = x[i] < low ? x[i] : low;
        high = x[i] > high ? x[i] : high;
      }
    }
    int n = stretches.total();
    mean = series.mean();
    sd = series.deviation();
    lineLength = steps / (n - stretches.count());
    peakToPeak = high - low;
    skewness = moments[1] / n / Math.pow(moments[0] / n, 1.5);
    kurtosis = moments[2] * n / (moments[0] * moments[0]);
  }

  static void declareOutputs(Declaration<ClassicFeatures> method) {
    method
        .feature("sd", Output.SIGNAL_UNIT, "Standard deviation, with N - 1.", ClassicFeatures::sd)
        .spectral()
        .feature("mean", Output.SIGNAL_UNIT, "Mean.", ClassicFeatures::mean)
        .spectral()
        .feature(
            "lineLength",
            Output.SIGNAL_UNIT,
            "Mean size of the step from one sample to the next.",
            ClassicFeatures::lineLength)
        .feature(
            "peakToPeak",
            Output.SIGNAL_UNIT,
            "Largest sample less the smallest.",
            ClassicFeatures::peakToPeak)
        .feature("skewness", "Third standardised moment.", ClassicFeatures::skewness)
        .feature(
            "kurtosis", "Fourth standardised moment; 3 for a Gaussian.", ClassicFeatures::kurtosis);
    BANDS.forEach(
        band ->
            method
                .feature(
                    band,
                    Output.SIGNAL_UNIT + "^2",
                    "Power in the " + band + " band, in the signal's unit squared.",
                    result -> result.power(band))
                .spectral());
    method
        .output(
            "frequencies",
            "Frequencies of psd, in Hz; without a rate, in cycles a sample.",
            ClassicFeatures::frequencies)
        .output("psd", "One-sided power spectral density.", ClassicFeatures::psd);
  }

  static List<Panel> plot(Fields result) {
    double[] frequencies = result.vector("frequencies");
    double[] psd = result.vector("psd");
    boolean timed = frequencies[frequencies.length - 1] != 0.5;
    return Collections.singletonList(
        new Panel("Power spectrum", timed ? "frequency (Hz)" : "cycles a sample", "log₁₀ density")
            .add(
                Trace.Style.LINE,
                0,
                "",
                frequencies,
                Vectors.of(psd.length, k -> k == 0 ? Double.NaN : Math.log10(psd[k]))));
  }

  public double mean() {
    return mean;
  }

  /** The standard deviation, with N − 1. */
  public double sd() {
    return sd;
  }

  /** The mean of |x[i + 1] − x[i]|. */
  public double lineLength() {
    return lineLength;
  }

  public double peakToPeak() {
    return peakToPeak;
  }

  /** The third standardised moment, with no correction for bias. */
  public double skewness() {
    return skewness;
  }

  /** The fourth standardised moment, which is 3 for a Gaussian. */
  public double kurtosis() {
    return kurtosis;
  }

  /** The power in "delta", "theta", "alpha", "beta" or "gamma". A sine of amplitude A has A²/2. */
  public double power(String band) {
    int b = Words.indexOf("band", band, BANDS);
    double nyquist = rate / 2;
    return edges[2 * b] < nyquist
        ? Welch.between(power, edges[2 * b] / nyquist, edges[2 * b + 1] / nyquist)
        : Double.NaN;
  }

  private double resolution() {
    return (Double.isNaN(rate) ? 1 : rate) / 2 / (power.length - 1);
  }

  /** The frequencies of {@link #psd} in Hz or, without a rate, in cycles a sample. */
  public double[] frequencies() {
    return Vectors.of(power.length, k -> k * resolution());
  }

  /** The one-sided power spectral density. */
  public double[] psd() {
    return Vectors.map(power, value -> value / resolution());
  }
}
