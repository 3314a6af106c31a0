package org.fraceeg.method.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/** What one filter has taken from a spectrum. Immutable. */
public final class FilterResponse {
  /** Beyond so many decades, nothing but rounding error is left. */
  private static final double DEEPEST = 12;

  /**
   * From the centre of one of our own notches, in Hz: further out it takes under 2.5% of the power.
   */
  private static final double OWN_SKIRT = 3;

  /** The same for a notch of unknown shape. */
  private static final double STATED_SKIRT = 4;

  /** A usual notch is a thirtieth as wide as its frequency. */
  private static final double USUAL_QUALITY = 30;

  private final String name;
  private final boolean exact;
  private final double[] skirts;
  private final double[] design;
  private final DoubleUnaryOperator loss;

  /** The design holds all that the loss depends on, so that responses can be compared. */
  private FilterResponse(
      String name, boolean exact, double[] skirts, double[] design, DoubleUnaryOperator loss) {
    this.name = name;
    this.exact = exact;
    this.skirts = skirts;
    this.design = design;
    this.loss = loss;
  }

  /**
   * A digital Butterworth filter run both ways. The low edge may be 0, or the high one infinite.
   */
  public static FilterResponse butterworth(double low, double high, int order, double rate) {
    double from = warped(low, rate);
    double to = warped(high, rate);
    return new FilterResponse(
        low == 0
            ? "the low-pass at " + hertz(high)
            : Double.isInfinite(high)
                ? "the high-pass at " + hertz(low)
                : "the band-pass from " + Words.rounded(low, 3) + " to " + hertz(high),
        true,
        new double[0],
        new double[] {low, high, order, rate},
        f -> {
          double w = warped(f, rate);
          return 2
              * pass(Double.isInfinite(high) ? from / w : (w - from * to / w) / (to - from), order);
        });
  }

  /** A digital Butterworth band-stop run both ways. */
  public static FilterResponse notch(double centre, double width, int order, double rate) {
    double from = warped(centre - width / 2, rate);
    double to = warped(centre + width / 2, rate);
    return new FilterResponse(
        "the notch at " + hertz(centre),
        true,
        new double[] {centre - OWN_SKIRT, centre + OWN_SKIRT},
        new double[] {centre, width, order, rate},
        f -> 2 * pass((to - from) / (warped(f, rate) - from * to / warped(f, rate)), order));
  }

  /**
   * The guard against aliasing of a change of rate, from its gain in amplitude at each share of the
   * lower rate.
   */
  public static FilterResponse resampling(double lowerRate, DoubleUnaryOperator gain) {
    return new FilterResponse(
        "the edge of resampling, below " + hertz(lowerRate / 2),
        true,
        new double[0],
        new double[] {lowerRate},
        f ->
            f >= lowerRate / 2
                ? DEEPEST
                : -2 * Math.log10(Math.abs(gain.applyAsDouble(f / lowerRate))));
  }

  /**
   * Headers give no shape, so this is the worse of an amplifier's first order and software's
   * fourth.
   */
  public static FilterResponse statedHighPass(double edge) {
    return new FilterResponse(
        "the high-pass at " + hertz(edge),
        false,
        new double[0],
        new double[] {edge},
        f -> Math.max(pass(edge / f, 1), 2 * pass(edge / f, 4)));
  }

  /** The worse of an amplifier's second order and software's fourth. */
  public static FilterResponse statedLowPass(double edge) {
    return new FilterResponse(
        "the low-pass at " + hertz(edge),
        false,
        new double[0],
        new double[] {edge},
        f -> Math.max(pass(f / edge, 2), 2 * pass(f / edge, 4)));
  }

  /** Wavelet denoising, which at worst leaves only the approximation below an edge. */
  public static FilterResponse denoising(double edge) {
    return new FilterResponse(
        "the denoising above " + hertz(edge),
        false,
        new double[0],
        new double[] {edge},
        statedLowPass(edge).loss);
  }

  /** A notch of unknown shape between two edges, which are equal if only its centre is known. */
  public static FilterResponse statedNotch(double low, double high) {
    double centre = (low + high) / 2;
    double skirt = Math.max(STATED_SKIRT, (high - low) / 2 + 1);
    return new FilterResponse(
        "the notch at " + hertz(centre),
        false,
        new double[] {Math.max(0, centre - skirt), centre + skirt},
        new double[] {low, high},
        f ->
            f >= low && f <= high
                ? DEEPEST
                : 2 * pass(centre / USUAL_QUALITY / 2 / (f - centre), 1));
  }

  /** A frequency as the bilinear transform sees it: nearly infinite from half the rate on. */
  public static double warped(double frequency, double rate) {
    return Math.tan(Math.PI * Math.min(frequency / rate, 0.5 - 1e-9));
  }

  /** The loss of one pass of a Butterworth prototype, whose edge is at 1. */
  private static double pass(double frequency, int order) {
    return Math.log10(1 + Math.pow(frequency, 2.0 * order));
  }

  private static String hertz(double frequency) {
    return Words.rounded(frequency, 3) + " Hz";
  }

  /** By how many decades the power at a frequency in Hz is lowered. */
  public double loss(double frequency) {
    return Math.min(DEEPEST, loss.applyAsDouble(frequency));
  }

  /** The filter in words, such as "the notch at 50 Hz". */
  public String name() {
    return name;
  }

  /** True for FracEEG's own filters. The shape of any other is assumed. */
  public boolean isExact() {
    return exact;
  }

  /** The ends in Hz of what a fit leaves out around a notch; nothing for other filters. */
  public double[] skirts() {
    return skirts.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FilterResponse
        && name.equals(((FilterResponse) other).name)
        && Arrays.equals(design, ((FilterResponse) other).design);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(design);
  }
}
