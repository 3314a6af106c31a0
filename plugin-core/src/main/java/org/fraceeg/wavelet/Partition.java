package org.fraceeg.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fraceeg.method.internal.Curve;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;

/** The suprema of the maxima lines at each scale of the fit, pooled over stretches. */
final class Partition {
  private final Series series;
  private final int[] scales;
  private final SegmentFilter sieve;

  /** The suprema, and from {@link #spectrum} on their logarithms. */
  private final double[][] logs;

  private final int[] counts;
  private final double[] searched;
  private final List<Maxima> tops = new ArrayList<>();

  Partition(Series series, int[] scales) {
    this.series = series;
    this.scales = scales;
    sieve = new SegmentFilter(series);
    logs = new double[scales.length][0];
    counts = new int[scales.length];
    searched = new double[scales.length];
  }

  /** Adds the maxima at scale number k of a stretch of this length. */
  void add(int k, Maxima maxima, int length) {
    if (counts[k] + maxima.count > logs[k].length) {
      logs[k] = Arrays.copyOf(logs[k], 2 * counts[k] + maxima.count);
    }

    for (int m = 0; m < maxima.count; m++) {
      if (sieve.keeps(
          maxima.suprema[m], maxima.places[m] - 2 * scales[k], maxima.places[m] + 2 * scales[k])) {
        logs[k][counts[k]++] = maxima.suprema[m];
      }
    }
    searched[k] += length - 2 * Maxima.margin(scales[k]);
  }

  /** Keeps the lines of a stretch for the plot, by their largest scale. */
  void end(Maxima top) {
    tops.add(top);
  }

  MaximaSpectrum spectrum(Notes notes, double[] q, Moments moments) {
    Moments.Table table = moments.table(scales.length, true);
    for (int k = 0; k < scales.length; k++) {
      series.workspace().kernel().logs(logs[k], counts[k], 1, -series.logGain());
      series.draw().redraw(logs[k], 0, counts[k]);
      table.add(series.workspace(), logs[k], Notes.some(counts[k], scales[k]));
    }
    notes.checkCount(counts[scales.length - 1], "line", scales[scales.length - 1]);
    sieve.report(notes);
    double[] logScales = Vectors.ln(scales);
    double[] logCounts =
        Vectors.of(
            scales.length, k -> Math.log(counts[k] * (series.stretches().total() / searched[k])));
    double[][] logMeans = table.logMeans();
    double[][] logZ = new double[q.length][];
    Arrays.setAll(logZ, j -> Vectors.of(scales.length, k -> logCounts[k] + q[j] * logMeans[j][k]));
    double[] tau = LineFit.slopes(LineFit.rows(logScales, logZ, null));
    double[] alpha = LineFit.slopes(LineFit.rows(logScales, table.tilted(), null));
    // Z itself is level where τ is 0, so its R² would say nothing about straightness.
    double[] r2 = LineFit.r2s(LineFit.rows(logScales, logMeans, null));
    notes.checkFit(Vectors.min(r2));
    return new MaximaSpectrum(
        notes,
        new Curve(q, tau, alpha, Vectors.of(q.length, j -> q[j] * alpha[j] - tau[j])),
        scales,
        logZ,
        r2,
        tops);
  }
}
