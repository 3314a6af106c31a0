package org.fraceeg.method.internal;

import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Segments;
import org.fraceeg.numerics.internal.Series;

/** Leaves out the segments of a series that say nothing about its scaling, and counts them. */
public final class SegmentFilter {
  private final Series series;
  private final double least;
  private int leftOut;

  public SegmentFilter(Series series) {
    this(series, 0);
  }

  /** A sieve that also holds back sizes under {@code least}, which the user set by minRms. */
  public SegmentFilter(Series series, double least) {
    this.series = series;
    this.least = least;
  }

  /** Whether to use a fluctuation of this size, measured on the samples of this range. */
  public boolean keeps(double size, int from, int to) {
    if (size == 0 || size < least || series.tooFlat(from, to)) {
      leftOut++;
      return false;
    }
    return true;
  }

  /**
   * Sets to 0 the sizes of a column's segments that {@link #keeps} would not, and counts the rest.
   */
  public int sift(double[] sizes, Segments segments, int column) {
    int before = leftOut;
    int scale = segments.scale(column);
    boolean flats = series.flats().count() > 0;
    for (int v = segments.from(column), end = segments.to(column); v < end; v++) {
      if ((flats || sizes[v] <= least)
          && !keeps(sizes[v], segments.start(v), segments.start(v) + scale)) {
        sizes[v] = 0;
      }
    }
    return segments.to(column) - segments.from(column) - (leftOut - before);
  }

  /** Says how many segments have been left out, if any. */
  public void report(Notes notes) {
    if (leftOut > 0) {
      notes.warn(
          "segmentsLeftOut",
          "Left out "
              + Words.count(leftOut, "segment")
              + " over all scales: over a quarter flat, or with "
              + (least > 0 ? "an RMS below minRms." : "no fluctuation around the trend."));
    }
  }
}
