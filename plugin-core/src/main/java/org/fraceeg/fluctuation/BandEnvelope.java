package org.fraceeg.fluctuation;

import java.util.Arrays;
import org.apache.commons.math3.analysis.function.Sinc;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Vectors;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A band's amplitude as NBT takes it: one causal pass of a Hamming FIR filter two cycles long, then
 * the modulus of the analytic signal.
 */
final class BandEnvelope {
  private final double[] taps;

  /** Taps beyond the longest signal would never be reached. */
  BandEnvelope(double[] band, double rate, int longest) {
    double order = Math.floor(2 * rate / band[0]);
    Sinc sinc = new Sinc(true);
    taps =
        Vectors.of(
            (int) Math.min(order + 1, longest),
            i -> {
              double time = 2 * (i - order / 2) / rate;
              return 2
                  / rate
                  * (band[1] * sinc.value(band[1] * time) - band[0] * sinc.value(band[0] * time))
                  * (0.54 - 0.46 * Math.cos(2 * Math.PI * i / order));
            });
  }

  /** The cumulative sum of the centred envelope. */
  double[] profile(double[] x) {
    int length = x.length;
    double mean = Vectors.mean(x);
    double[] parts = new double[2 * length];
    for (int i = 0; i < length; i++) {
      for (int k = Math.min(i, taps.length - 1); k >= 0; k--) {
        parts[2 * i] += taps[k] * (x[i - k] - mean);
      }
    }
    DoubleFFT_1D transform = Fourier.of(length);
    transform.complexForward(parts);
    Arrays.setAll(
        parts, i -> parts[i] * (i < 2 || i / 2 * 2 == length ? 1 : i / 2 * 2 < length ? 2 : 0));
    transform.complexInverse(parts, true);
    double[] envelope = Vectors.of(length, i -> Math.hypot(parts[2 * i], parts[2 * i + 1]));
    double level = Vectors.mean(envelope);
    return Vectors.cumulative(Vectors.map(envelope, value -> value - level));
  }
}
