package org.fraceeg.numerics.internal;

import java.util.Arrays;

/** The continuous wavelet transform of one stretch by a derivative of a Gaussian, L1-normalised. */
public final class GaussianTransform {
  /** Beyond this many of its widths, the wavelet's spectrum is under rounding error. */
  private static final double BAND = 11;

  private final Workspace workspace;
  private final int size;
  private final int derivative;
  private final double[] spectrum;
  private final double[] row;
  private double largest;

  /** Takes the values less the chord between their ends, so that wrapping around makes no step. */
  public GaussianTransform(
      double[] values, int from, int length, int derivative, Workspace workspace) {
    this.size = Fourier.padded(length);
    this.derivative = derivative;
    this.workspace = workspace;
    this.spectrum = workspace.doubles("spectrum", size);
    this.row = workspace.doubles("row", size);
    double rise = (values[from + length - 1] - values[from]) / (length - 1);
    for (int i = 0; i < length; i++) {
      spectrum[i] = values[from + i] - values[from] - rise * i;
      largest = Math.max(largest, Math.abs(values[from + i]));
    }
    Arrays.fill(spectrum, length, size, 0);
    workspace.transform(spectrum, size);
    // An odd derivative turns each frequency by a quarter, alike at all scales.
    for (int k = 2; derivative % 2 == 1 && k < size; k += 2) {
      double real = spectrum[k];
      spectrum[k] = -spectrum[k + 1];
      spectrum[k + 1] = real;
    }
  }

  private double power(double base) {
    double power = base;
    for (int n = 1; n < derivative; n++) {
      power *= base;
    }
    return power;
  }

  /** The size under which a coefficient is rounding error. */
  public double rounding() {
    return 1e-13 * largest;
  }

  /**
   * The samples from one coefficient to the next. Four to a scale hold all of its band, so coarse
   * scales cost little.
   */
  public static int stride(double scale) {
    return Integer.highestOneBit((int) Math.max(1, scale / 4));
  }

  /**
   * The coefficients at one scale, a {@link #stride} apart, in a buffer that the next call reuses.
   */
  public double[] at(double scale) {
    double step = 2 * Math.PI * scale / size;
    int points = size / stride(scale);
    int end = (int) Math.min(points / 2.0, BAND / step + 1);
    // Each value of the Gaussian is the last times a ratio that itself falls by a fixed factor.
    double gaussian = 2.0 / size;
    double ratio = Math.exp(-0.5 * step * step);
    double factor = ratio * ratio;
    double place = 0;
    for (int k = 1; k < end; k++) {
      gaussian *= ratio;
      ratio *= factor;
      // Counted as a double, since a conversion would wait for the last.
      place++;
      double gain =
          gaussian * (derivative == 2 ? place * step * (place * step) : power(place * step));
      row[2 * k] = gain * spectrum[2 * k];
      row[2 * k + 1] = gain * spectrum[2 * k + 1];
    }
    row[0] = 0;
    row[1] = 0;
    Arrays.fill(row, 2 * end, points, 0);
    workspace.transformBack(row, points, false);
    return row;
  }
}
