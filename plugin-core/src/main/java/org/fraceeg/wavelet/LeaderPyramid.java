package org.fraceeg.wavelet;

import java.util.Arrays;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Workspace;

/**
 * The logarithms of a series' wavelet leaders, level by level, pooled over its stretches. A value
 * exists only if all its inputs do, so no border is padded.
 */
final class LeaderPyramid {
  /** Details under this share of the smoothed signal's range are rounding error. */
  private static final double ROUNDING = 32 * Math.ulp(1.0);

  private final Series series;
  private final Daubechies wavelet;
  private final double gamma;

  /** NaN for leaders that are the largest coefficient. */
  private final double p;

  /** At each level, the sum of the coefficients to the power p, and their number. */
  private final double[][] powers;

  private final int finest;
  private final SegmentFilter sieve;
  private final double[][] logs;
  private final int[] counts;
  private final double[] largest;

  LeaderPyramid(
      Series series, Daubechies wavelet, double gamma, double p, int finest, int coarsest) {
    this.p = p;
    powers = new double[2][coarsest - finest + 1];
    this.series = series;
    this.wavelet = wavelet;
    this.gamma = gamma;
    this.finest = finest;
    sieve = new SegmentFilter(series);
    logs = new double[coarsest - finest + 1][];
    Arrays.setAll(
        logs, k -> series.workspace().doubles("leaders" + k, series.length() >> (finest + k)));
    counts = new int[logs.length];
    largest = new double[logs.length];
    double[] centred = series.profile(false);
    for (int s = 0; s < series.stretches().count(); s++) {
      int length = series.stretches().length(s);
      double[] smooth = series.workspace().doubles("smooth", length);
      System.arraycopy(centred, series.stretches().start(s), smooth, 0, length);
      climb(smooth, length, series.stretches().start(s));
    }
    for (int k = 0; k < counts.length; k++) {
      series
          .workspace()
          .kernel()
          .logs(logs[k], Notes.some(counts[k], 1 << (finest + k)), 1, -series.logGain());
      series.draw().redraw(logs[k], 0, counts[k]);
    }
  }

  /** The last level at which so many samples leave so many leaders; 0 if there is none. */
  static int deepest(int samples, Daubechies wavelet, int leaders) {
    int level = 0;
    int length = samples;
    int first = wavelet.taps() / 2 - 1;
    while (length / 2 - first - 2 >= leaders) {
      level++;
      length = length / 2 - first;
    }
    return level;
  }

  /** Works in place: each level's values take the front of the last one's arrays. */
  private void climb(double[] smooth, int samples, int origin) {
    double[] suprema = series.workspace().doubles("suprema", samples / 2);
    int first = wavelet.taps() / 2 - 1;
    int length = samples;
    for (int j = 1; j < finest + logs.length && length / 2 > first; j++) {
      int end = length / 2;
      double weight = Math.pow(2, (gamma - 0.5) * j);
      double floor = ROUNDING * Math.pow(2, 0.5 * j);
      double top = 0;
      for (int k = first; k < end; k++) {
        double size = Math.abs(wavelet.detail(smooth, 2 * (k - first)));
        top = size > top ? size : top;
        double own = size > floor ? size * weight : 0;
        suprema[k] =
            p > 0
                ? pooled(own, j, suprema, k)
                : j == 1 ? own : larger(own, larger(suprema[2 * k], suprema[2 * k + 1]));
      }
      if (j >= finest) {
        largest[j - finest] = Math.max(largest[j - finest], top * Math.pow(2, -0.5 * j));
        collect(j, suprema, first, end, origin);
      }
      length = end - first;
      for (int k = 0; k < length; k++) {
        smooth[k] = wavelet.smooth(smooth, 2 * k);
      }
    }
  }

  private double pooled(double coefficient, int j, double[] finer, int k) {
    double power = Math.pow(coefficient, p);
    if (j >= finest) {
      powers[0][j - finest] += power;
      powers[1][j - finest]++;
    }
    return j == 1 ? power : power + (finer[2 * k] + finer[2 * k + 1]) / 2;
  }

  /** Makes up for the finer levels that sampling lacks, if the sum over them converges. */
  boolean correct(boolean weighted) {
    double eta =
        LineFit.of(
                Vectors.of(logs.length, k -> k),
                Vectors.of(logs.length, k -> Vectors.log2(powers[0][k] / powers[1][k])),
                weighted ? powers[1] : null)
            .slope();
    for (int k = 0; k < logs.length && eta > 0; k++) {
      double excess =
          Math.log((1 - Math.pow(2, -(finest + k) * eta)) / (1 - Math.pow(2, -eta))) / p;
      for (int i = 0; i < counts[k]; i++) {
        logs[k][i] -= excess;
      }
    }
    return eta > 0;
  }

  private void collect(int j, double[] suprema, int first, int end, int origin) {

    for (int k = first + 1; k < end - 1; k++) {
      double leader =
          p > 0
              ? Math.pow(suprema[k - 1] + suprema[k] + suprema[k + 1], 1 / p)
              : larger(suprema[k], larger(suprema[k - 1], suprema[k + 1]));
      if (sieve.keeps(leader, origin + ((k - 1) << j), origin + ((k + 2) << j))) {
        logs[j - finest][counts[j - finest]++] = leader;
      }
    }
  }

  /** Math.max minds NaN and −0, at several times the cost. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  /** ln L at level number k from the finest, in the first {@link #counts} places. */
  double[] logs(int k) {
    return logs[k];
  }

  int[] counts() {
    return counts;
  }

  /** ln of the largest coefficient |d| 2^(−j/2) at each level, up to a constant. */
  double[] logLargest() {
    return Vectors.map(largest, Math::log);
  }

  Workspace workspace() {
    return series.workspace();
  }

  void report(Notes notes) {
    notes.checkCount(counts[counts.length - 1], "leader", 1 << (finest + counts.length - 1));
    sieve.report(notes);
  }
}
