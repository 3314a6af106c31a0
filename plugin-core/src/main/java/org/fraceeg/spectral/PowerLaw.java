package org.fraceeg.spectral;

import java.util.Collections;
import java.util.List;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Standardised;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The line log₁₀P = offset − exponent · log₁₀f through the aperiodic part of a spectrum.
 *
 * @since 0.2.0
 */
public final class PowerLaw extends AbstractEstimate {
  private final double[] frequencies;
  private final double[] logs;
  private final LineFit fit;
  private final double peak;

  /** Takes the logarithms of the whole and of the aperiodic spectrum, for a deviation of 1. */
  PowerLaw(
      Notes notes,
      Series series,
      double[] frequencies,
      double[] whole,
      double[] aperiodic,
      double peak) {
    super(notes);
    double level = 2 * Standardised.of(series).logDeviation;
    this.frequencies = frequencies;
    this.peak = peak;
    logs = Vectors.map(whole, log -> log + level);
    fit =
        LineFit.of(
            Vectors.map(frequencies, Math::log10), Vectors.map(aperiodic, log -> log + level));
  }

  /** 0 for white noise, 1 for 1/f noise, 2 for a random walk. */
  public double exponent() {
    return -fit.slope();
  }

  /** The line at 1 Hz, which depends on the signal's unit. */
  public double offset() {
    return fit.at(0);
  }

  /** The centre of the strongest peak in Hz; NaN if there is none, and for IRASA. */
  public double peakFrequency() {
    return peak;
  }

  static void declareOutputs(Declaration<PowerLaw> method) {
    method
        .feature(
            "exponent", "Minus the slope of log power against log frequency.", PowerLaw::exponent)
        .feature(
            "offset",
            "log10 " + Output.SIGNAL_UNIT + "^2/Hz",
            "The line's log10 power at 1 Hz.",
            PowerLaw::offset)
        .output(
            "frequencies",
            "The frequencies of the band, in Hz.",
            result -> result.frequencies.clone())
        .output("logPower", "log10 of the whole spectrum at each.", result -> result.logs.clone());
  }

  static List<Panel> plot(Fields result) {
    double[] x = Vectors.map(result.vector("frequencies"), Math::log10);
    return Collections.singletonList(
        new Panel(
                "exponent = " + Plots.number(result.number("exponent")),
                "log₁₀ frequency (Hz)",
                "log₁₀ power")
            .add(Trace.Style.LINE, 0, "spectrum", x, result.vector("logPower"))
            .add(
                Trace.Style.DASHED,
                1,
                "aperiodic",
                x,
                Vectors.map(x, log -> result.number("offset") - result.number("exponent") * log)));
  }
}
