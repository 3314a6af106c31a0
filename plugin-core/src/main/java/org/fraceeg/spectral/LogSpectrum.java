package org.fraceeg.spectral;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The logarithms to base 10 of Welch's density, from 0 to half the rate, and how noisy they are.
 */
final class LogSpectrum {
  /**
   * Hann's window correlates neighbouring bins, so sums over many scatter this much more than if it
   * did not.
   */
  static final double CORRELATION = 1.4;

  final double[] logs;

  /** The distance between bins, in Hz. */
  final double resolution;

  /** The standard deviation of a bin, for Gaussian noise. */
  final double scatter;

  private final int[] band;

  LogSpectrum(double[] logs, int[] band, double resolution, int windows) {
    this.logs = logs;
    this.band = band;
    this.resolution = resolution;
    scatter = scatter(windows);
  }

  /**
   * The logarithm of a mean of n exponentials has the variance ψ′(n). Half overlap costs 1/18 of
   * the windows.
   */
  static double scatter(int windows) {
    return Math.sqrt(Gamma.trigamma(windows / (1 + (1 - 1.0 / windows) / 18))) / Math.log(10);
  }

  double[] inBand() {
    return Vectors.of(band.length, k -> logs[band[k]]);
  }

  /**
   * The values from one frequency to another, in Hz, short of the bins at 0 and at half the rate.
   */
  double[] between(double low, double high) {
    return IntStream.rangeClosed(
            (int) Math.max(1, Math.ceil(low / resolution - 1e-9)),
            (int) Math.min(logs.length - 2.0, high / resolution + 1e-9))
        .mapToDouble(k -> logs[k])
        .toArray();
  }
}
