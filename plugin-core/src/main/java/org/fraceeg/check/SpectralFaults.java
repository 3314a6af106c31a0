package org.fraceeg.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Welch;

/**
 * Finds in a power spectrum what bends a log-log plot: narrow peaks and the edges of filters.
 * Frequencies are in cycles a sample.
 */
final class SpectralFaults {
  private static final double PEAK = 5;

  private final double[] coarse;
  private final double[] fine;

  SpectralFaults(Series series) {
    int longest = series.stretches().longest();
    coarse = power(series, Math.min(512, longest / 12));
    fine = power(series, Math.min(8192, longest / 4));
  }

  private static double[] power(Series series, int most) {
    return new Welch(Math.max(16, Integer.highestOneBit(most))).power(series).orElse(new double[9]);
  }

  private static double median(double[] power, double low, double high) {
    int from = (int) Math.max(1, Math.round(low));
    return Statistics.quantile(
        Arrays.copyOfRange(
            power,
            Math.min(from, power.length - 1),
            (int) Math.min(power.length, Math.max(from, Math.round(high)) + 1.0)),
        0.5);
  }

  /**
   * Each local maximum that stands far above both its sides, and above rounding; the highest first.
   */
  double[] peaks() {
    double floor = 1e-6 * Vectors.max(coarse);
    double[] heights =
        Vectors.of(
            coarse.length,
            k -> {
              int reach = 4 + k / 3;
              if (k < 4
                  || k > coarse.length - 4
                  || coarse[k] < floor
                  || IntStream.rangeClosed(-3, 3).anyMatch(d -> coarse[k + d] > coarse[k])) {
                return 0;
              }
              double left = median(coarse, k - reach, k - 2);
              double right = median(coarse, k + 2, k + reach);
              return coarse[k] < 2 * Math.max(left, right)
                  ? 0
                  : coarse[k] / Math.sqrt(left * right);
            });
    return IntStream.range(0, coarse.length)
        .filter(k -> heights[k] > PEAK)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -heights[k]))
        .mapToDouble(k -> k * resolution())
        .toArray();
  }

  double resolution() {
    return 0.5 / (coarse.length - 1);
  }

  /**
   * Where the power first falls over 200-fold within an octave and stays down, as no fractal
   * signal's does; or NaN.
   */
  double lowPass() {
    for (double k = 8; 1.5 * k < coarse.length - 1; k *= 1.05) {
      if (median(coarse, 0.6 * k, 0.8 * k) > 200 * median(coarse, 1.3 * k, 1.5 * k)
          && median(coarse, 0.25 * k, 0.5 * k) > 200 * median(coarse, 1.3 * k, 1.5 * k)) {
        return 1.1 * k * resolution();
      }
    }
    return Double.NaN;
  }

  /** The highest frequency below which the power falls over 30-fold within two octaves; or NaN. */
  double highPass() {
    for (double k = fine.length / 4.0; k >= 8; k /= 1.05) {
      if (30 * median(fine, k / 4, k / 2) < median(fine, k, 2 * k)) {
        return 0.6 * k * 0.5 / (fine.length - 1);
      }
    }
    return Double.NaN;
  }
}
