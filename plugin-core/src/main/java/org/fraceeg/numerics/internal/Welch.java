package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Optional;

/** Welch's power spectrum: Hann windows that overlap by half, each less its own mean. */
public final class Welch {
  private final double[] taper;
  private final int size;

  public Welch(int window) {
    taper = Vectors.of(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / window));
    size = Fourier.padded(window);
  }

  /**
   * The power in each of the even bins from 0 to the Nyquist frequency; nothing if no window fits.
   */
  public Optional<double[]> power(Series series) {
    double[] power = new double[size / 2 + 1];
    double[] centred = series.profile(false);
    double[] segment = series.workspace().doubles("spectrum", size);
    Spans stretches = series.stretches();
    int window = taper.length;
    int count = 0;
    for (int s = 0; s < stretches.count(); s++) {
      for (int start = stretches.start(s);
          start + window <= stretches.end(s);
          start += window - window / 2) {
        double mean = Vectors.sum(centred, start, start + window) / window;
        for (int i = 0; i < window; i++) {
          segment[i] = (centred[start + i] - mean) * taper[i];
        }
        Arrays.fill(segment, window, size, 0);
        series.workspace().fourier(size).realForward(segment);
        power[0] += segment[0] * segment[0];
        power[size / 2] += segment[1] * segment[1];
        for (int k = 1; k < size / 2; k++) {
          power[k] +=
              2 * (segment[2 * k] * segment[2 * k] + segment[2 * k + 1] * segment[2 * k + 1]);
        }
        count++;
      }
    }
    double unit =
        count * Polynomials.dot(taper, taper, window) * size * series.gain() * series.gain();
    return count == 0 ? Optional.empty() : Optional.of(Vectors.map(power, value -> value / unit));
  }

  /**
   * The power between two frequencies, as shares of the Nyquist frequency. A bin on an edge is
   * split.
   */
  public static double between(double[] power, double low, double high) {
    int last = power.length - 1;
    double sum = 0;
    for (int k = 0; k <= last; k++) {
      double from = Math.max(0, k - 0.5);
      double to = Math.min(last, k + 0.5);
      sum +=
          power[k]
              * Math.max(0, Math.min(to, high * last) - Math.max(from, low * last))
              / (to - from);
    }
    return sum;
  }
}
