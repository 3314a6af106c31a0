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
  private final double[] taps;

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
    taps = Vectors.map(sinc, tap -> tap * gain);
  }

  double[][] of(double[][] pieces) {
    return Arrays.stream(pieces)
        .map(
            piece -> {
              double mean = Vectors.mean(piece);
              return Vectors.of(
                  (int) (((long) piece.length * up + down - 1) / down),
                  k -> at(piece, mean, (long) k * down + taps.length / 2));
            })
        .toArray(double[][]::new);
  }

  private double at(double[] x, double mean, long place) {
    double sum = 0;
    int i = (int) Math.min(x.length - 1, place / up);
    for (int tap = (int) (place - (long) i * up); i >= 0 && tap < taps.length; i--, tap += up) {
      sum += (x[i] - mean) * taps[tap];
    }
    return sum;
  }
}
