package org.fraceeg.numerics.internal;

/** Finds the runs of equal samples that point to clipping or a drop-out. */
public final class Flats {
  /** Integer EEG repeats a value up to seven times by chance; a longer run is taken for a fault. */
  public static final int RUN = 8;

  private Flats() {}

  /** Appends the runs of at least {@link #RUN} equal values. */
  public static void find(double[] values, int from, int to, Spans into) {
    // Any such run holds two values that lie half its length apart on this coarse grid.
    int hop = RUN / 2;
    int i = from;
    while (i + hop < to) {
      if (values[i] != values[i + hop]) {
        i += hop;
        continue;
      }
      int start = i;
      int end = i + 1;
      while (start > from && values[start - 1] == values[i]) {
        start--;
      }
      while (end < to && values[end] == values[i]) {
        end++;
      }
      if (end - start >= RUN) {
        into.add(start, end);
      }
      i = end;
    }
  }
}
