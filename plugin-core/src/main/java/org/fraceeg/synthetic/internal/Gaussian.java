package org.fraceeg.synthetic.internal;

import java.util.Random;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Vectors;
import org.jtransforms.fft.DoubleFFT_1D;

/** Seeded Gaussian processes. A seed gives the same series on every machine, up to rounding. */
public final class Gaussian {
  private Gaussian() {}

  /** Random numbers whose sequence Java specifies, and which differ at once for nearby seeds. */
  public static Random random(long seed) {
    // The first draws of java.util.Random are nearly equal for seeds 1, 2, 3; this mixes them.
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    return new Random(((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 16);
  }

  /** Exact fractional Gaussian noise of variance 1, by circulant embedding (Davies and Harte). */
  public static double[] fractionalNoise(int length, double hurst, Random random) {
    int size = 2 * Fourier.padded(length);
    double[] spectrum = new double[2 * size];
    for (int k = 0; k < size; k++) {
      spectrum[2 * k] = covariance(Math.min(k, size - k), hurst);
    }
    DoubleFFT_1D transform = Fourier.of(size);
    transform.complexForward(spectrum);
    for (int k = 0; k < size; k++) {
      // The eigenvalues are provably not negative; only rounding makes them so.
      double amplitude = Math.sqrt(Math.max(0, spectrum[2 * k]) / size);
      spectrum[2 * k] = amplitude * random.nextGaussian();
      spectrum[2 * k + 1] = amplitude * random.nextGaussian();
    }
    transform.complexForward(spectrum);
    return Vectors.of(length, i -> spectrum[2 * i]);
  }

  /** (|k+1|^2H − 2|k|^2H + |k−1|^2H) / 2, in a form that does not cancel at long lags. */
  private static double covariance(int lag, double hurst) {
    if (lag == 0) {
      return 1;
    }
    double up = Math.expm1(2 * hurst * Math.log1p(1.0 / lag));
    double down = Math.expm1(2 * hurst * Math.log1p(-1.0 / lag));
    return 0.5 * Math.pow(lag, 2 * hurst) * (up + down);
  }
}
