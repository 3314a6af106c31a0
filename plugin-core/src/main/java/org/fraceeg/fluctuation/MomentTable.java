package org.fraceeg.fluctuation;

import java.util.Arrays;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Workspace;

/** The fluctuation functions F_q(s), from segment variances that come scale by scale. */
final class MomentTable {
  /** Variances wait until so many are together, since each call to the kernel has a fixed cost. */
  private static final int BATCH = 4096;

  private final int[] scales;
  private final double[] logScales;
  private final Moments.Table table;
  private final double[] logF2;

  private final int[] counts;
  private final Moments moments;
  private final Series series;
  private final double logGain;
  private int first;
  private int waiting;

  MomentTable(Series series, int[] scales, Moments moments) {
    this(series, scales, moments, series.logGain());
  }

  /** For variances whose roots are too large by another factor than the series' gain. */
  MomentTable(Series series, int[] scales, Moments moments, double logGain) {
    this.logGain = logGain;
    this.series = series;
    this.scales = scales;
    this.moments = moments;
    this.logScales = Vectors.ln(scales);
    this.table = moments.table(scales.length, false);
    this.logF2 = new double[scales.length];

    this.counts = new int[scales.length];
  }

  /**
   * Takes the positive variances of scale number k, times the squared gain. Scales must come in
   * their order.
   */
  void put(int k, double[] variances, int from, int count) {
    series.draw().redraw(variances, from, count);
    counts[k] = count;
    logF2[k] = Vectors.sum(variances, from, from + count) / count;
    boolean last = k == scales.length - 1;
    Workspace workspace = series.workspace();
    if (moments.count() > 0) {
      double[] batch = workspace.grown("batch", waiting + count);
      System.arraycopy(variances, from, batch, waiting, count);
      waiting += count;
      if (waiting >= BATCH || last) {
        workspace.kernel().logs(batch, waiting, 0.5, -logGain);
        table.add(workspace, batch, Arrays.copyOfRange(counts, first, k + 1));
        first = k + 1;
        waiting = 0;
      }
    }
    for (int s = 0; last && s <= k; s++) {
      logF2[s] = 0.5 * Math.log(logF2[s]) - logGain;
    }
  }

  int dimensions() {
    return series.dimensions();
  }

  void checkCount(Notes notes) {
    int top = 0;
    for (int k = 1; k < scales.length; k++) {
      top = scales[k] > scales[top] ? k : top;
    }
    // Overlapping segments add no new samples, so they do not count as more.
    notes.checkCount(
        Math.min(counts[top], series.stretches().fit(scales[top])), "segment", scales[top]);
  }

  /** Its means are ln F_q(s). */
  Moments.Table logF() {
    return table;
  }

  /** ln F_2(s), whether or not 2 is among the q. */
  double[] logF2() {
    return logF2;
  }

  /** The variance of ln RMS over the segments of a scale, averaged over the scales. */
  double intermittency() {
    return Vectors.mean(Vectors.of(scales.length, table::variance));
  }

  /** The line through ln F_q against ln s, for each q. */
  LineFit[] fits() {
    return table.fits(logScales, null);
  }

  LineFit fit2() {
    return LineFit.of(logScales, logF2);
  }
}
