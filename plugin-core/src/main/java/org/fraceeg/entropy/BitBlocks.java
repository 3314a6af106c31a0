package org.fraceeg.entropy;

import java.util.Arrays;
import org.fraceeg.numerics.internal.Order;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Counts matching templates 64 at a time. They are in the order of their first sample, so those
 * that match in it lie together. Within a block of them, those that match in a later sample are the
 * difference of two running unions.
 */
final class BitBlocks {
  private static final int WORDS = 16;

  private final int[][] ranks;
  private final int[] sorted;
  private final int m;
  private final int words;

  /** For each later sample and each rank, how many of the block's templates lie below it. */
  private final char[][] below;

  /** For each later sample and each such number, the bits of those templates. */
  private final long[][] unions;

  /** For each later sample, the ranges of ranks that match it, in the templates' order. */
  private final int[][] ranges;

  private final long[] both;
  private long shorter;
  private long longer;

  /**
   * Takes the ranks of {@link Matches}, and the templates' starts in the order of their first
   * sample.
   */
  BitBlocks(int[][] ranks, int[] sorted, int m) {
    this.ranks = ranks;
    this.sorted = sorted;
    this.m = m;
    words = Math.min(WORDS, sorted.length / Long.SIZE + 1);
    below = new char[m][ranks[0].length + 1];
    unions = new long[m][(words * Long.SIZE + 1) * words];
    both = new long[words];
    ranges = new int[m][2 * sorted.length];
    for (int k = 0; k < m; k++) {
      for (int t = 0; t < sorted.length; t++) {
        ranges[k][2 * t] = ranks[1][sorted[t] + k + 1];
        ranges[k][2 * t + 1] = ranks[2][sorted[t] + k + 1];
      }
    }
  }

  /** The pairs that match over m samples and over m + 1. */
  double[] count() {
    int[] oldest = new int[sorted.length];
    for (int next = 0, first = 0; next < sorted.length; next++) {
      while (ranks[0][sorted[first]] < ranks[1][sorted[next]]) {
        first++;
      }
      oldest[next] = first;
    }
    for (int from = 0; from < sorted.length; from += words * Long.SIZE) {
      int to = Math.min(sorted.length, from + words * Long.SIZE);
      for (int k = 0; k < m; k++) {
        unite(k, from, to);
      }
      for (int next = from + 1; next < sorted.length && oldest[next] < to; next++) {
        match(next, Math.max(from, oldest[next]) - from, Math.min(to, next) - from);
      }
    }
    return new double[] {(double) shorter, (double) longer};
  }

  private void unite(int k, int from, int to) {
    double[] own = Vectors.of(to - from, t -> ranks[0][sorted[from + t] + k + 1]);
    int[] order = Order.of(own);
    int done = 0;
    for (int count = 0; count < order.length; count++) {
      int t = order[count];
      Arrays.fill(below[k], done, (int) own[t] + 1, (char) count);
      done = (int) own[t] + 1;
      System.arraycopy(unions[k], count * words, unions[k], (count + 1) * words, words);
      unions[k][(count + 1) * words + t / Long.SIZE] |= 1L << t;
    }
    Arrays.fill(below[k], done, below[k].length, (char) order.length);
  }

  /** Sets one template against a range of the block's. */
  private void match(int template, int from, int to) {
    if (from >= to) {
      return;
    }
    int first = from / Long.SIZE;
    int last = (to - 1) / Long.SIZE;
    Arrays.fill(both, -1L);
    both[first] &= -1L << from;
    both[last] &= -1L >>> -to;
    int count = to - from;
    for (int k = 0; k < m; k++) {
      shorter += k == m - 1 ? count : 0;
      long[] union = unions[k];
      int low = below[k][ranges[k][2 * template]] * words;
      int high = below[k][ranges[k][2 * template + 1]] * words;
      count = 0;
      for (int w = first; w <= last; w++) {
        both[w] &= union[low + w] ^ union[high + w];
        count += Long.bitCount(both[w]);
      }
    }
    longer += count;
  }
}
