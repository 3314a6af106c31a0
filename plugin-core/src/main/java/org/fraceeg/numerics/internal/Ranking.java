package org.fraceeg.numerics.internal;

import java.util.Arrays;

/**
 * Gives some values the order of others, again and again. Values are told apart by their leading 33
 * bits and then by their index, so that rounding decides nothing.
 */
final class Ranking {
  private final double[] sorted;
  private final int digit;
  private final int[] keys;
  private final int[] spare;
  private final int[] order;
  private final int[] lows;
  private final int[] highs;

  Ranking(double[] sorted) {
    this.sorted = sorted;
    // Two digits give some 64 places for each value, so that few share one.
    digit = Math.min(12, (Integer.SIZE + 6 - Integer.numberOfLeadingZeros(sorted.length)) / 2);
    keys = new int[sorted.length];
    spare = new int[sorted.length];
    order = new int[sorted.length];
    lows = new int[(1 << digit) + 1];
    highs = new int[(1 << digit) + 1];
  }

  private static long leading(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits ^ ((bits >> 63) | Long.MIN_VALUE)) >>> 31;
  }

  /** Puts the sorted values in the place of y's, rank for rank. */
  void impose(double[] y) {
    place(y);
    int mask = (1 << digit) - 1;
    for (int d = 0; d < mask; d++) {
      lows[d + 1] += lows[d];
      highs[d + 1] += highs[d];
    }
    for (int i = 0; i < keys.length; i++) {
      spare[lows[keys[i] & mask]++] = i;
    }
    for (int i : spare) {
      order[highs[keys[i] >> digit]++] = i;
    }
    for (int from = 0, to = 1; from < order.length; from = to++) {
      while (to < order.length && keys[order[to]] == keys[order[from]]) {
        to++;
      }
      if (to - from > 1) {
        untie(y, from, to);
      }
    }
    for (int r = 0; r < order.length; r++) {
      y[order[r]] = sorted[r];
    }
  }

  /**
   * Puts each value on an even grid between the least and the greatest of the sorted, and counts
   * the digits.
   */
  private void place(double[] y) {
    Arrays.fill(lows, 0);
    Arrays.fill(highs, 0);
    int top = (1 << (2 * digit)) - 1;
    int mask = (1 << digit) - 1;
    double range = sorted[sorted.length - 1] - sorted[0];
    // With a range near rounding, all share one place and are sorted there.
    double scale = range > 1e-6 * Math.abs(sorted[0]) && range > 1e-100 ? top / range : 0;
    double shift = 0x1.8p52 - Math.rint(sorted[0] * scale);
    for (int i = 0; i < keys.length; i++) {
      double cut = Double.longBitsToDouble(Double.doubleToRawLongBits(y[i]) & (-1L << 31));
      // The addition leaves the nearest whole number in the low bits.
      int key =
          (int)
              Math.max(
                  0,
                  Math.min(
                      top,
                      Double.doubleToRawLongBits(cut * scale + shift)
                          - Double.doubleToRawLongBits(0x1.8p52)));
      keys[i] = key;
      lows[(key & mask) + 1]++;
      highs[(key >> digit) + 1]++;
    }
  }

  private void untie(double[] y, int from, int to) {
    if (to - from == 2) {
      int a = order[from];
      int b = order[from + 1];
      int swaps = (int) ((leading(y[b]) - leading(y[a])) >> 63) & (a ^ b);
      order[from] = a ^ swaps;
      order[from + 1] = b ^ swaps;
      return;
    }
    long[] both = new long[to - from];
    for (int r = from; r < to; r++) {
      both[r - from] = (leading(y[order[r]]) << 31 | order[r]) ^ Long.MIN_VALUE;
    }
    Arrays.sort(both);
    for (int r = from; r < to; r++) {
      order[r] = (int) both[r - from] & Integer.MAX_VALUE;
    }
  }
}
