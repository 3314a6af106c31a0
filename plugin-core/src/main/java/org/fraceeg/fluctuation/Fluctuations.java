package org.fraceeg.fluctuation;

import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.numerics.internal.Detrender;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Segments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/**
 * The residual variances of one series' segments, scale by scale, without those that mean nothing.
 */
final class Fluctuations {
  private final Series series;
  private final Detrending how;
  private final Detrender detrender;
  private final SegmentFilter sieve;

  Fluctuations(Series series, Detrending how) {
    this.series = series;
    this.how = how;
    this.detrender = new Detrender(series, how.order, how.integrate);
    this.sieve =
        new SegmentFilter(series, how.minRms * series.gain() * (how.minRms * series.gain()));
  }

  /** Adds the segments of one scale, as a column. */
  private void cut(int scale, Segments into) {
    int step = how.step(scale);
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      int slack = stretches.length(s) - scale;
      int fit = slack < 0 ? 0 : slack / step + 1;
      if (how.bothEnds) {
        // Those from the end lie between the others, so that all stay in the order of time.
        for (int v = 0; v < fit; v++) {
          into.add(stretches.start(s) + v * step, slack % step, 2);
        }
      } else {
        into.add(stretches.start(s), step, fit);
      }
    }
    into.close(scale);
  }

  /** The variance of each segment, times the square of the series' gain, and not yet sifted. */
  double[] variances(Segments segments) {
    return detrender.variances(segments);
  }

  /** Moves a column's usable variances to its front, with their starts, and says how many. */
  int sift(double[] variances, Segments segments, int column) {
    int from = segments.from(column);
    int kept = sieve.sift(variances, segments, column);
    boolean holes = from + kept < segments.to(column);
    for (int v = from, next = from; holes && v < segments.to(column); v++) {
      if (variances[v] > 0) {
        segments.move(v, next);
        variances[next++] = variances[v];
      }
    }
    return kept;
  }

  /** ln F_q(s) for each q and scale. */
  MomentTable moments(int[] scales, Moments moments, Notes notes) {
    MomentTable table = new MomentTable(series, scales, moments);
    for (int first = 0, end = 0; first < scales.length; first = end) {
      Segments segments = series.workspace().segments();
      while (end < scales.length && !segments.isFull()) {
        cut(scales[end++], segments);
      }
      double[] variances = variances(segments);
      for (int k = first; k < end; k++) {
        int kept = Notes.some(sift(variances, segments, k - first), scales[k]);
        table.put(k, variances, segments.from(k - first), kept);
      }
    }
    table.checkCount(notes);
    return table;
  }

  /** Says how many segments have been left out, if any. */
  void report(Notes notes) {
    sieve.report(notes);
  }
}
