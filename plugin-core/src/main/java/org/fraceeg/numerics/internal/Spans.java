package org.fraceeg.numerics.internal;

import java.util.Arrays;

/** A reusable, ascending list of index ranges that do not overlap. Ends are exclusive. */
public final class Spans {
  private int[] starts = new int[4];
  private int[] ends = new int[4];
  private int[] before = new int[5];
  private int count;

  public void clear() {
    count = 0;
  }

  /** Appends a range, unless it is empty. */
  public void add(int start, int end) {
    if (end <= start) {
      return;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      before = Arrays.copyOf(before, 2 * count + 1);
    }
    starts[count] = start;
    ends[count] = end;
    before[count + 1] = before[count] + end - start;
    count++;
  }

  /** Appends the runs of finite values between two indices. */
  public void addFinite(double[] values, int from, int to) {
    for (int start = from; start < to; ) {
      int end = firstInvalid(values, start, to);
      add(start, end);
      start = end + 1;
    }
  }

  private static int firstInvalid(double[] values, int from, int to) {
    int i = from;
    // A sum is finite only if all its terms are.
    while (i < to - 3
        && Math.abs(values[i] + values[i + 1] + (values[i + 2] + values[i + 3]))
            <= Double.MAX_VALUE) {
      i += 4;
    }
    while (i < to && Math.abs(values[i]) <= Double.MAX_VALUE) {
      i++;
    }
    return i;
  }

  public int count() {
    return count;
  }

  public int start(int span) {
    return starts[span];
  }

  public int end(int span) {
    return ends[span];
  }

  public int length(int span) {
    return ends[span] - starts[span];
  }

  /** The number of indices in all ranges. */
  public int total() {
    return before[count];
  }

  /** How many segments of this size fit side by side in the ranges. */
  public int fit(int size) {
    int segments = 0;
    for (int i = 0; i < count; i++) {
      segments += length(i) / size;
    }
    return segments;
  }

  /** How many of the indices from {@code from} up to {@code to} lie in a range. */
  public int covered(int from, int to) {
    return below(to) - below(from);
  }

  private int below(int index) {
    int found = Arrays.binarySearch(starts, 0, count, index);
    int span = found >= 0 ? found : -found - 2;
    return span < 0 ? 0 : before[span] + Math.min(index, ends[span]) - starts[span];
  }

  /** The length of the longest range. */
  public int longest() {
    int longest = 0;
    for (int i = 0; i < count; i++) {
      longest = Math.max(longest, length(i));
    }
    return longest;
  }
}
