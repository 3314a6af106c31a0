package org.fraceeg.fluctuation;

import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Sieve;
import org.fraceeg.numerics.internal.Detrender;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/**
 * The residual variances of one series' segments, scale by scale, without those that mean nothing.
 */
final class Fluctuations {
  private final Series series;
  private final Detrending how;
  private final Detrender detrender;
  private final Sieve sieve;
  private double[] variances = {};

  Fluctuations(Series series, Detrending how) {
    this.series = series;
    this.how = how;
    this.detrender = new Detrender(series, how.order, how.integrate);
    this.sieve = new Sieve(series, how.minRms * series.gain() * (how.minRms * series.gain()));
  }

  /** Measures the segments of one scale, and returns how many are usable. */
  int measure(int scale) {
    int step = Math.max(1, (int) Math.round(scale * (1 - how.overlap)));
    int most = (series.length() / step + 1) * (how.bothEnds ? 2 : 1);
    int[] starts = series.workspace().ints("starts", most);
    int count = 0;
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      int first = stretches.start(s);
      int fit = stretches.length(s) < scale ? 0 : (stretches.length(s) - scale) / step + 1;
      if (how.bothEnds) {
        // Those from the end lie between the others, so that all stay in the order of time.
        int rest = (stretches.length(s) - scale) % step;
        for (int v = 0; v < 2 * fit; v++) {
          starts[count++] = first + v / 2 * step + v % 2 * rest;
        }
      } else {
        for (int v = 0; v < fit; v++) {
          starts[count++] = first + v * step;
        }
      }
    }
    if (measure(scale, starts, count) == count) {
      return Notes.some(count, scale);
    }
    int kept = 0;
    for (int v = 0; v < count; v++) {
      if (variances[v] > 0) {
        variances[kept++] = variances[v];
      }
    }
    return Notes.some(kept, scale);
  }

  /**
   * Measures the segments at the given starts, and returns how many are usable. The others get 0.
   */
  int measure(int scale, int[] starts, int count) {
    variances = series.workspace().doubles("variances", count);
    detrender.variances(scale, starts, count, variances);
    return sieve.sift(variances, starts, count, scale);
  }

  /** The variances last measured, times the square of the series' gain. */
  double[] variances() {
    return variances;
  }

  /** ln F_q(s) for each q and scale. */
  MomentTable moments(int[] scales, Moments moments, Notes notes) {
    MomentTable table = new MomentTable(series, scales, moments);
    for (int k = 0; k < scales.length; k++) {
      int count = measure(scales[k]);
      table.put(k, variances, count);
    }
    table.checkCount(notes);
    return table;
  }

  /** Says how many segments have been left out, if any. */
  void report(Notes notes) {
    sieve.report(notes);
  }
}
