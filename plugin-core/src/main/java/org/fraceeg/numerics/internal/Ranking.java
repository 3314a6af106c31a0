package org.fraceeg.numerics.internal;

import java.util.Arrays;

/**
 * Gives some values the order of others, again and again. Values are told apart by their leading 33
 * bits and then by their index, so that rounding decides nothing.
 */
final class Ranking {
  private final double[] sorted;
  private final int digit;

  /** Each value's place on the grid in the high half, and its index in the low one. */
  private final long[] keys;

  private final long[] spare;
  private final int[] lows;
  private final int[] highs;

  Ranking(double[] sorted) {
    this.sorted = sorted;
    // Two digits give some 64 places for each value, so that few share one.
    digit = Math.min(12, (Integer.SIZE + 6 - Integer.numberOfLeadingZeros(sorted.length)) / 2);
    keys = new long[sorted.length];
    spare = new long[sorted.length];
    lows = new int[1 << digit];
    highs = new int[1 << digit];
  }

  private static long leading(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits ^ ((bits >> 63) | Long.MIN_VALUE)) >>> 31;
  }

  /** Puts the sorted values in the place of y's, rank for rank. */
  void impose(double[] y) {
    place(y);
    deal(keys, spare, lows, Integer.SIZE);
    deal(spare, keys, highs, Integer.SIZE + digit);
    for (int r = nextTie(1); r < keys.length; r = nextTie(r)) {
      int from = r - 1;
      while (r < keys.length && (keys[r] ^ keys[from]) >> Integer.SIZE == 0) {
        r++;
      }
      untie(y, from, r++);
    }
    for (int r = 0; r < keys.length; r++) {
      y[(int) keys[r]] = sorted[r];
    }
  }

  /** Sorts by the digit at a shift. Equal ones keep their order. */
  private static void deal(long[] from, long[] into, int[] counts, int shift) {
    int mask = counts.length - 1;
    Arrays.fill(counts, 0);
    for (long key : from) {
      counts[(int) (key >> shift) & mask]++;
    }
    for (int d = 0, start = 0; d < counts.length; d++) {
      int count = counts[d];
      counts[d] = start;
      start += count;
    }
    for (long key : from) {
      into[counts[(int) (key >> shift) & mask]++] = key;
    }
  }

  /** The first rank from this one on that shares its place with the one before. */
  private int nextTie(int from) {
    for (int r = from; r < keys.length; r++) {
      if ((keys[r] ^ keys[r - 1]) >> Integer.SIZE == 0) {
        return r;
      }
    }
    return keys.length;
  }

  /** Puts each value on an even grid between the least and the greatest of the sorted. */
  private void place(double[] y) {
    int top = (1 << (2 * digit)) - 1;
    double range = sorted[sorted.length - 1] - sorted[0];
    // With a range near rounding, all share one place and are sorted there.
    double scale = range > 1e-6 * Math.abs(sorted[0]) && range > 1e-100 ? top / range : 0;
    double shift = 0x1.8p52 - Math.rint(sorted[0] * scale);
    for (int i = 0; i < keys.length; i++) {
      double cut = Double.longBitsToDouble(Double.doubleToRawLongBits(y[i]) & (-1L << 31));
      // The addition leaves the nearest whole number in the low bits.
      long place =
          Double.doubleToRawLongBits(cut * scale + shift) - Double.doubleToRawLongBits(0x1.8p52);
      int key = (place & ~top) == 0 ? (int) place : place < 0 ? 0 : top;
      keys[i] = (long) key << Integer.SIZE | i;
    }
  }

  private void untie(double[] y, int from, int to) {
    if (to - from == 2) {
      long a = keys[from];
      long b = keys[from + 1];
      long swaps = ((leading(y[(int) b]) - leading(y[(int) a])) >> 63) & (a ^ b);
      keys[from] = a ^ swaps;
      keys[from + 1] = b ^ swaps;
      return;
    }
    for (int r = from; r < to; r++) {
      keys[r] = (leading(y[(int) keys[r]]) << 31 | (int) keys[r]) ^ Long.MIN_VALUE;
    }
    Arrays.sort(keys, from, to);
    for (int r = from; r < to; r++) {
      keys[r] &= Integer.MAX_VALUE;
    }
  }
}
