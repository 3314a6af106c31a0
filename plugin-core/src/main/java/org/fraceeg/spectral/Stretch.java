package org.fraceeg.spectral;

import java.util.Arrays;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fraceeg.numerics.internal.Kaiser;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Resamples by a ratio as IRASA's programs do: a Kaiser sinc of 10 zero crossings a side, with
 * zeros beyond the ends.
 */
final class Stretch {
  private final int up;
  private final int down;
  private final int half;

  /** For each place between two samples, the taps that meet samples, in the samples' order. */
  private final double[][] phases;

  Stretch(int more, int fewer) {
    int common = ArithmeticUtils.gcd(more, fewer);
    up = more / common;
    down = fewer / common;
    int period = Math.max(up, down);
    double[] sinc =
        Vectors.of(
            20 * period + 1,
            i ->
                new Sinc(true).value(i / (double) period - 10)
                    * Kaiser.at(i / (10.0 * period) - 1, 5));
    double gain = up / Vectors.sum(sinc, 0, sinc.length);
    half = 10 * period;
    phases = new double[up][];
    for (int phase = 0; phase < up; phase++) {
      int last = phase + (sinc.length - 1 - phase) / up * up;
      phases[phase] = Vectors.of(last / up + 1, j -> gain * sinc[last - j * up]);
    }
  }

  double[][] of(double[][] pieces) {
    return Arrays.stream(pieces).map(this::stretched).toArray(double[][]::new);
  }

  private double[] stretched(double[] piece) {
    int margin = phases[0].length;
    double mean = Vectors.mean(piece);
    double[] padded = new double[piece.length + 2 * margin];
    for (int i = 0; i < piece.length; i++) {
      padded[margin + i] = piece[i] - mean;
    }
    double[] result = new double[(int) (((long) piece.length * up + down - 1) / down)];
    int latest = margin + half / up;
    int phase = half % up;
    for (int k = 0; k < result.length; k++) {
      double[] taps = phases[phase];
      result[k] = dot(taps, padded, latest + 1 - taps.length);
      for (phase += down; phase >= up; phase -= up) {
        latest++;
      }
    }
    return result;
  }

  /** Four sums, since one would wait for each addition. */
  private static double dot(double[] taps, double[] x, int from) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = 0;
    for (; j + 3 < taps.length; j += 4) {
      a += taps[j] * x[from + j];
      b += taps[j + 1] * x[from + j + 1];
      c += taps[j + 2] * x[from + j + 2];
      d += taps[j + 3] * x[from + j + 3];
    }
    for (; j < taps.length; j++) {
      a += taps[j] * x[from + j];
    }
    return a + b + c + d;
  }
}
