package org.fraceeg.fluctuation;

import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;

/** The fluctuation functions F_q(s), filled in scale by scale from segment variances. */
final class MomentTable {
  private final int[] scales;
  private final double[][] logF;
  private final double[] logF2;
  private final Moments moments;
  private final Series series;
  private int largest;
  private int countAtLargest;

  MomentTable(Series series, int[] scales, Moments moments) {
    this.series = series;
    this.scales = scales;
    this.moments = moments;
    this.logF = new double[moments.count()][scales.length];
    this.logF2 = new double[scales.length];
  }

  /**
   * Takes the positive variances of scale number k, times the squared gain, and overwrites them.
   */
  void put(int k, double[] variances, int count) {
    double logGain = Math.log(series.gain());
    logF2[k] = 0.5 * Math.log(Vectors.mean(variances, count)) - logGain;
    if (moments.count() > 0) {
      for (int v = 0; v < count; v++) {
        variances[v] = 0.5 * Math.log(variances[v]) - logGain;
      }
      moments.fill(variances, count, series.workspace(), k, logF, null);
    }
    if (scales[k] > largest) {
      largest = scales[k];
      // Overlapping segments add no new samples, so they do not count as more.
      countAtLargest = Math.min(count, series.stretches().fit(largest));
    }
  }

  int dimensions() {
    return series.dimensions();
  }

  void checkCount(Notes notes) {
    notes.checkCount(countAtLargest, "segment", largest);
  }

  /** ln F_q(s), with a row for each q. */
  double[][] logF() {
    return logF;
  }

  /** ln F_2(s), whether or not 2 is among the q. */
  double[] logF2() {
    return logF2;
  }

  /** The line through ln F_q against ln s, for each q. */
  LineFit[] fits() {
    return LineFit.rows(Vectors.ln(scales), logF, null);
  }

  LineFit fit2() {
    return LineFit.of(Vectors.ln(scales), logF2);
  }
}
