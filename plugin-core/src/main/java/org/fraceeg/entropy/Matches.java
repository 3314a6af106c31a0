package org.fraceeg.entropy;

import java.util.Arrays;

/**
 * Counts the pairs of templates within a tolerance exactly, 64 at a time. The samples near one are
 * a range of ranks, so their bits are the difference of two running unions.
 */
final class Matches {
  private Matches() {}

  /**
   * The pairs that match over m samples and over m + 1, among the starts that have room for both.
   */
  static double[] count(double[][] pieces, int m, double tolerance) {
    double[] x = Arrays.stream(pieces).flatMapToDouble(Arrays::stream).toArray();
    int length = x.length;
    boolean[] starts = new boolean[length + Long.SIZE];
    int end = 0;
    for (double[] piece : pieces) {
      Arrays.fill(starts, end, end + Math.max(0, piece.length - m), true);
      end += piece.length;
    }
    int[][] ranks = ranks(x, tolerance);
    long[] below = new long[length + 1];
    long[] near = new long[length];
    long shorter = 0;
    long longer = 0;
    for (int first = 0; first < length; first += Long.SIZE - m) {
      Arrays.fill(below, 0);
      long usable = 0;
      for (int bit = 0; bit < Long.SIZE && first + bit < length; bit++) {
        below[ranks[0][first + bit] + 1] |= 1L << bit;
        usable |= (starts[first + bit] && bit < Long.SIZE - m) ? 1L << bit : 0;
      }
      for (int rank = 0; rank < length; rank++) {
        below[rank + 1] |= below[rank];
      }
      int last = Math.min(length, first + Long.SIZE);
      for (int i = 0; i < last; i++) {
        near[i] = below[ranks[2][i]] ^ below[ranks[1][i]];
      }
      for (int i = 0; i < last - m; i++) {
        // Each pair once: only the starts after this one.
        long both = !starts[i] ? 0 : i < first ? usable : usable & (-2L << (i - first));
        for (int k = 0; k < m; k++) {
          both &= near[i + k] >>> k;
        }
        shorter += Long.bitCount(both);
        longer += Long.bitCount(both & (near[i + m] >>> m));
      }
    }
    return new double[] {(double) shorter, (double) longer};
  }

  /**
   * For each sample a rank that it shares with its equals, the first rank within the tolerance, and
   * the first beyond.
   */
  private static int[][] ranks(double[] x, double tolerance) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    int[][] ofRank = new int[2][x.length];
    for (int rank = 0, low = 0, high = 0; rank < x.length; rank++) {
      while (sorted[rank] - sorted[low] > tolerance) {
        low++;
      }
      while (high < x.length && sorted[high] - sorted[rank] <= tolerance) {
        high++;
      }
      ofRank[0][rank] = low;
      ofRank[1][rank] = high;
    }
    int[] own = Arrays.stream(x).mapToInt(value -> Arrays.binarySearch(sorted, value)).toArray();
    return new int[][] {
      own,
      Arrays.stream(own).map(rank -> ofRank[0][rank]).toArray(),
      Arrays.stream(own).map(rank -> ofRank[1][rank]).toArray()
    };
  }
}
