package org.fraceeg.spectral;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Standardised;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The line log₁₀P = offset − exponent · log₁₀f through the aperiodic part of a spectrum, or with a
 * knee the curve log₁₀P = offset − log₁₀(kneeFrequency^exponent + f^exponent).
 *
 * @since 0.2.0
 */
public final class PowerLaw extends AbstractEstimate {
  private final double[] frequencies;
  private final double[] logs;
  private final FitBand band;
  private final Background fit;
  private final @Nullable Peaks peaks;
  private final double[] bands;

  /**
   * Takes the logarithms of the spectrum at all frequencies of the band, in the signal's unit, and
   * the edges for {@link #bandPowers}.
   */
  PowerLaw(
      Notes notes,
      double[] frequencies,
      double[] logs,
      FitBand band,
      Background fit,
      @Nullable Peaks peaks,
      double[] bands) {
    super(notes);
    this.frequencies = frequencies;
    this.logs = logs;
    this.band = band;
    this.fit = fit;
    this.peaks = peaks;
    this.bands = bands;
  }

  /** Brings the logarithms of a spectrum for a deviation of 1 to the unit of the series. */
  static DoubleUnaryOperator inUnitOf(Series series) {
    double level = 2 * Standardised.of(series).logDeviation;
    return log -> log + level;
  }

  /** 0 for white noise, 1 for 1/f noise, 2 for a random walk. */
  public double exponent() {
    return fit.exponent;
  }

  /** The line at 1 Hz, which depends on the signal's unit. */
  public double offset() {
    return fit.offset;
  }

  /** The centre of the strongest peak in Hz; NaN if there is none, and for IRASA. */
  public double peakFrequency() {
    return peaks == null ? Double.NaN : peaks.strongest();
  }

  /**
   * The height of the peaks above the fit at {@link #peakFrequency}, in decades of power; NaN where
   * that is.
   *
   * @since 0.3.0
   */
  public double peakPower() {
    return peaks == null ? Double.NaN : peaks.near(peaks.strongest());
  }

  /**
   * Where the aperiodic power has fallen to half its plateau, in Hz; 0 if no knee was asked for, or
   * the spectrum has none.
   *
   * @since 0.3.0
   */
  public double kneeFrequency() {
    return fit.kneeFrequency();
  }

  /**
   * The mean height of the spectrum above the fit in delta, theta, alpha, beta and gamma, in
   * decades of power. NaN for a band of which under half was fitted; empty for IRASA.
   *
   * @since 0.3.0
   */
  public double[] bandPowers() {
    double[] above = above();
    return Vectors.of(
        bands.length / 2,
        b -> {
          double[] own =
              IntStream.range(0, above.length)
                  .filter(
                      k ->
                          band.frequencies[k] >= bands[2 * b]
                              && band.frequencies[k] < bands[2 * b + 1])
                  .mapToDouble(k -> above[k])
                  .toArray();
          return 2 * own.length * (frequencies[1] - frequencies[0])
                  < bands[2 * b + 1] - bands[2 * b]
              ? Double.NaN
              : Vectors.mean(own);
        });
  }

  /**
   * R² between the logarithms of the spectrum and of the fit with its peaks.
   *
   * @since 0.3.0
   */
  public double r2() {
    return LineFit.of(model(), band.keep(logs)).r2();
  }

  /**
   * The mean distance between the spectrum and the fit with its peaks, in decades of power.
   *
   * @since 0.3.0
   */
  public double error() {
    double[] model = model();
    return Vectors.mean(Vectors.of(model.length, k -> Math.abs(logs[band.kept[k]] - model[k])));
  }

  private double[] model() {
    return Vectors.of(
        band.kept.length, k -> fit.at(band.frequencies[k]) + (peaks == null ? 0 : peaks.at(k)));
  }

  /** The logarithms of the spectrum less the fit, at the bins that were fitted. */
  double[] above() {
    return Vectors.of(band.kept.length, k -> logs[band.kept[k]] - fit.at(band.frequencies[k]));
  }

  /** The fit at each frequency of the band; NaN at those that were skipped. */
  double[] logFit() {
    double[] curve = Vectors.map(frequencies, f -> Double.NaN);
    Arrays.stream(band.kept).forEach(k -> curve[k] = fit.at(frequencies[k]));
    return curve;
  }

  static void declareOutputs(Declaration<PowerLaw> method) {
    method
        .feature(
            "exponent", "Minus the slope of log power against log frequency.", PowerLaw::exponent)
        .spectral()
        .feature(
            "offset",
            "log10 " + Output.SIGNAL_UNIT + "^2/Hz",
            "The line's log10 power at 1 Hz.",
            PowerLaw::offset)
        .spectral()
        .output(
            "frequencies",
            "The frequencies of the band, in Hz.",
            result -> result.frequencies.clone())
        .output("logPower", "log10 of the whole spectrum at each.", result -> result.logs.clone());
  }

  static List<Panel> plot(Fields result) {
    double[] x = Vectors.map(result.vector("frequencies"), Math::log10);
    double[] logs = result.vector("logPower");
    // IRASA's results, and those that an earlier release stored, hold only the line.
    boolean drawn = result.values().containsKey("logFit");
    double[] fit =
        drawn
            ? result.vector("logFit")
            : Vectors.map(x, log -> result.number("offset") - result.number("exponent") * log);
    double knee = drawn ? result.number("kneeFrequency") : 0;
    Panel panel =
        new Panel(
                "exponent = "
                    + Plots.number(result.number("exponent"))
                    + (knee > 0 ? ", knee at " + Words.rounded(knee, 3) + " Hz" : ""),
                "log₁₀ frequency (Hz)",
                "log₁₀ power")
            .add(
                Trace.Style.LINE,
                0,
                "spectrum",
                x,
                Vectors.of(x.length, k -> Double.isNaN(fit[k]) ? Double.NaN : logs[k]))
            .add(Trace.Style.DASHED, 1, "aperiodic", x, fit);
    if (Arrays.stream(fit).anyMatch(Double::isNaN)) {
      panel.add(
          Trace.Style.POINTS,
          Trace.GREY,
          "skipped",
          x,
          Vectors.of(x.length, k -> Double.isNaN(fit[k]) ? logs[k] : Double.NaN));
    }
    return Collections.singletonList(panel);
  }
}
