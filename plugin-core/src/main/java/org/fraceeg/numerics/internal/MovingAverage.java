package org.fraceeg.numerics.internal;

/** The residual of a cumulative sum around its moving average. */
public final class MovingAverage {
  private MovingAverage() {}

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
