package org.fraceeg.numerics.internal;

/** The residual of a cumulative sum around its moving average. */
public final class MovingAverage {
  private MovingAverage() {}

  /**
   * As {@link #variance}, from the series' profile, which all segments and scales share; or −1
   * where that has too few digits.
   *
   * @param drift what the series' mean adds to each residual, times the gain
   */
  public static double quickly(double[] y, int start, int scale, int place, double drift) {
    double centre = y[start + place];
    double even = 0;
    double odd = 0;
    int i = start;
    for (; i < start + scale - 1; i += 2) {
      even += y[i] - centre;
      odd += y[i + 1] - centre;
    }
    double share = 1.0 / scale;
    double average = (even + odd + (scale % 2 == 1 ? y[i] - centre : 0)) * share - drift;
    double squares = average * average;
    // Two windows a turn, so that the average waits for one addition, not two.
    for (i = start; i < start + scale - 2; i += 2) {
      double first = (y[i + scale] - y[i]) * share;
      double a = y[i + 1 + place] - centre - average - first;
      average += first + (y[i + 1 + scale] - y[i + 1]) * share;
      double b = y[i + 2 + place] - centre - average;
      squares += a * a + b * b;
    }
    if (scale % 2 == 0) {
      double last = y[i + 1 + place] - centre - average - (y[i + scale] - y[i]) * share;
      squares += last * last;
    }
    double end = y[start + 2 * scale - 2];
    return squares * share > 1e-9 * (centre * centre + end * end + drift * drift)
        ? squares * share
        : -1;
  }

  /**
   * The mean square over {@code scale} consecutive windows, times the squared gain. The sum starts
   * afresh here, so that no digits are lost to what came before.
   *
   * @param place the index in each window of the value that its mean is subtracted from
   * @param level what is subtracted from each sample, and the rest that its rounding left
   */
  public static double variance(Series series, int start, int scale, int place, double[] level) {
    double[] x = series.values();
    double[] sums = series.workspace().doubles("segment", 2 * scale);
    double gain = series.gain();
    double walk = 0;
    sums[0] = 0;
    for (int i = 1; i < 2 * scale - 1; i++) {
      walk += (x[start + i] - level[0] - level[1]) * gain;
      sums[i] = walk;
    }
    double window = 0;
    for (int i = 0; i < scale - 1; i++) {
      window += sums[i];
    }
    double share = 1.0 / scale;
    double squares = 0;
    double leaving = 0;
    for (int i = 0; i < scale; i++) {
      window += sums[i + scale - 1] - leaving;
      leaving = sums[i];
      double residual = sums[i + place] - window * share;
      squares += residual * residual;
    }
    return squares * share;
  }
}
