package org.fraceeg.entropy;

import java.util.Arrays;
import org.fraceeg.numerics.internal.Order;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Counts the pairs of templates within a tolerance exactly. The samples near one are a range of
 * ranks, so the templates near one are a box.
 */
final class Matches {
  /** Below this length, bit sets are quicker than the sweep, though their cost grows faster. */
  static final int LONG = 150_000;

  private Matches() {}

  /**
   * The pairs that match over m samples and over m + 1, among the starts that have room for both.
   */
  static double[] count(double[][] pieces, int m, double tolerance) {
    return count(pieces, m, tolerance, LONG);
  }

  /** The same, by the sweep from this length on. */
  static double[] count(double[][] pieces, int m, double tolerance, int sweepFrom) {
    double[] x = Arrays.stream(pieces).flatMapToDouble(Arrays::stream).toArray();
    int length = x.length;
    boolean[] starts = new boolean[length];
    int end = 0;
    for (double[] piece : pieces) {
      Arrays.fill(starts, end, end + Math.max(0, piece.length - m), true);
      end += piece.length;
    }
    int[][] ranks = ranks(x, tolerance);
    int[] sorted = Arrays.stream(ranks[3]).filter(i -> starts[i]).toArray();
    return m <= 2 && length >= sweepFrom
        ? bySweep(ranks, sorted, m)
        : new BitBlocks(ranks, sorted, m).count();
  }

  /**
   * Goes through the templates by their first sample, and keeps the earlier ones that it matches.
   * It costs N^1.5.
   */
  private static double[] bySweep(int[][] ranks, int[] sorted, int m) {
    int[] own = ranks[0];
    Boxes open = new Boxes(own.length);
    long[] matches = new long[3];
    for (int next = 0, oldest = 0; next < sorted.length; next++) {
      int i = sorted[next];
      for (; own[sorted[oldest]] < ranks[1][i]; oldest++) {
        open.change(own[sorted[oldest] + 1], own[sorted[oldest] + m], -1);
      }
      matches[0] += next - oldest;
      matches[1] += open.count(ranks[1][i + 1], ranks[2][i + 1]);
      matches[2] += open.count(ranks[1][i + 1], ranks[2][i + 1], ranks[1][i + m], ranks[2][i + m]);
      open.change(own[i + 1], own[i + m], 1);
    }
    return new double[] {(double) matches[m - 1], (double) matches[m]};
  }

  /**
   * For each sample its rank, the first rank within the tolerance, and the first beyond; then the
   * samples by rank.
   */
  private static int[][] ranks(double[] x, double tolerance) {
    int[] order = Order.of(x);
    double[] sorted = Vectors.of(x.length, rank -> x[order[rank]]);
    int[][] ranks = {new int[x.length], new int[x.length], new int[x.length], order};
    for (int rank = 0, low = 0, high = 0; rank < x.length; rank++) {
      while (sorted[rank] - sorted[low] > tolerance) {
        low++;
      }
      while (high < x.length && sorted[high] - sorted[rank] <= tolerance) {
        high++;
      }
      ranks[0][order[rank]] = rank;
      ranks[1][order[rank]] = low;
      ranks[2][order[rank]] = high;
    }
    return ranks;
  }
}
