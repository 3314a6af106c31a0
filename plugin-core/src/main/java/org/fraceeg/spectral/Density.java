package org.fraceeg.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Frequencies;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Vectors;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Welch's one-sided density at the bins within a band. The window is not padded, since the bins
 * decide the fit.
 */
final class Density {
  static final Parameter<Double> WINDOW =
      Parameter.positive("window", "Length of Welch's window.").in("s");
  static final int FEWEST_BINS = 4;

  final double[] frequencies;
  private final int[] bins;
  private final double[] taper;
  final double rate;
  private final DoubleFFT_1D transform;

  /** Takes how many times shorter the signal may get before it is measured. */
  Density(Setup setup, Parameter<double[]> band, Parameter<Double> window, double shrinking) {
    rate = Frequencies.rate(setup);
    double[] edges = Frequencies.band(setup, band, shrinking);
    double seconds = setup.get(window);
    setup.requireLength(
        (long) Math.ceil(Math.floor(seconds * rate) * shrinking),
        "A window of "
            + Words.exact(seconds)
            + " s, which takes "
            + Words.rounded(seconds * shrinking, 3)
            + " s,",
        "Use a shorter window, or a longer signal or epoch.");
    int size = (int) (seconds * rate);
    bins =
        IntStream.rangeClosed(1, size / 2)
            .filter(k -> k * rate / size >= edges[0] - 1e-9 && k * rate / size <= edges[1] + 1e-9)
            .toArray();
    if (bins.length < FEWEST_BINS) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "The band holds under "
              + FEWEST_BINS
              + " frequencies. Widen it, or use a longer window.");
    }
    frequencies = Vectors.of(bins.length, k -> bins[k] * rate / size);
    taper = Vectors.of(size, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / size));
    transform = Fourier.of(size);
  }

  /** The squared modulus of the transform, from 0 to half the rate. */
  static double[] periodogram(double[] x, DoubleFFT_1D transform) {
    double[] power = new double[x.length / 2 + 1];
    addPower(x.clone(), transform, power);
    return power;
  }

  /** Adds the periodogram to sums. The samples are overwritten. */
  private static void addPower(double[] x, DoubleFFT_1D transform, double[] sums) {
    int size = x.length;
    int top = size / 2;
    transform.realForward(x);
    sums[0] += x[0] * x[0];
    for (int k = 1; k < top; k++) {
      sums[k] += x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1];
    }
    // The second place holds a part of the highest frequency.
    if (top > 0) {
      sums[top] += x[1] * x[1] + (size % 2 == 0 ? 0 : x[size - 1] * x[size - 1]);
    }
  }

  /** The distance between bins, in Hz. */
  double resolution() {
    return rate / taper.length;
  }

  /** The scatter of a bin's logarithm for a signal of so many samples. */
  double scatter(int samples) {
    return LogSpectrum.scatter(1 + (samples - taper.length) / (taper.length - taper.length / 2));
  }

  /** Its logarithms to base 10 within the band, over the windows of all pieces. */
  double[] logs(double[][] pieces) {
    double[] power = new double[taper.length / 2 + 1];
    estimate(pieces, power);
    return Vectors.of(bins.length, k -> Math.log10(power[bins[k]]));
  }

  /** The same at all bins. */
  LogSpectrum whole(double[][] pieces) {
    double[] power = new double[taper.length / 2 + 1];
    int windows = estimate(pieces, power);
    return new LogSpectrum(
        Vectors.map(power, value -> Math.log10(Math.max(Double.MIN_NORMAL, value))),
        bins,
        resolution(),
        windows);
  }

  /** Fills in the density, and returns the number of windows. */
  private int estimate(double[][] pieces, double[] sums) {
    int size = taper.length;
    int count = 0;
    double[] window = new double[size];
    for (double[] x : pieces) {
      for (int start = 0; start + size <= x.length; start += size - size / 2, count++) {
        double mean = Vectors.sum(x, start, start + size) / size;
        for (int i = 0; i < size; i++) {
          window[i] = (x[start + i] - mean) * taper[i];
        }
        addPower(window, transform, sums);
      }
    }
    if (!Arrays.stream(bins).allMatch(k -> sums[k] > 0)) {
      throw Notes.nothingLeft(size);
    }
    double unit = count * rate * Vectors.dot(taper, taper);
    Arrays.setAll(sums, k -> (2 * k == size ? 1 : 2) * sums[k] / unit);
    return count;
  }
}
