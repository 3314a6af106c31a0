package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Comparator;

/** Sorts indices by their values. */
public final class Order {
  private static final int FEW = 24;
  private static final int BUCKETS = 63;

  private Order() {}

  /** The indices of finite values, from the least value up; equal values keep their order. */
  public static int[] of(double[] x) {
    int[] order = new int[x.length];
    Arrays.setAll(order, i -> i);
    sort(x, order, 0, x.length, new int[x.length], 0);
    return order;
  }

  /**
   * Deals the values into as many even buckets as there are values, which leaves few in each for
   * signals. A crowded bucket, as beside an outlier, is dealt again over its own range.
   */
  private static void sort(double[] x, int[] order, int from, int to, int[] spare, int depth) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double value = x[order[i]];
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    int count = to - from;
    double scale = (count - 1) / (most - least);
    if (count < 2 || most == least) {
      return;
    } else if (depth > 3 || !(scale > 0) || Double.isInfinite(scale)) {
      int[] sorted =
          Arrays.stream(order, from, to)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> x[i] + 0.0))
              .mapToInt(i -> i)
              .toArray();
      System.arraycopy(sorted, 0, order, from, count);
      return;
    }
    int[] ends = new int[count + 1];
    for (int i = from; i < to; i++) {
      spare[i] = order[i];
      ends[(int) ((x[order[i]] - least) * scale) + 1]++;
    }
    int fullest = 0;
    for (int b = 0; b < count; b++) {
      fullest = Math.max(fullest, ends[b + 1]);
      ends[b + 1] += ends[b];
    }
    for (int i = from; i < to; i++) {
      order[from + ends[(int) ((x[spare[i]] - least) * scale)]++] = spare[i];
    }
    for (int b = 0, start = 0; fullest > FEW && b < count; start = ends[b++]) {
      if (ends[b] - start > FEW) {
        sort(x, order, from + start, from + ends[b], spare, depth + 1);
      }
    }
    insert(x, order, from, to);
  }

  private static void insert(double[] x, int[] order, int from, int to) {
    double last = x[order[from]];
    for (int i = from + 1; i < to; i++) {
      int index = order[i];
      double value = x[index];
      if (value < last) {
        int j = i;
        for (; j > from && x[order[j - 1]] > value; j--) {
          order[j] = order[j - 1];
        }
        order[j] = index;
      } else {
        last = value;
      }
    }
  }

  /** The value of this rank, from 0, among some that lie within bounds. They are overwritten. */
  public static double select(double[] x, int rank, double least, double most) {
    int[] counts = new int[BUCKETS + 1];
    double scale = BUCKETS / (most - least);
    if (!Double.isFinite(scale)) {
      Arrays.sort(x);
      return x[rank];
    }
    for (double value : x) {
      counts[(int) ((value - least) * scale)]++;
    }
    int bucket = 0;
    int left = rank;
    for (; left >= counts[bucket]; bucket++) {
      left -= counts[bucket];
    }
    int kept = 0;
    for (double value : x) {
      if ((int) ((value - least) * scale) == bucket) {
        x[kept++] = value;
      }
    }
    Arrays.sort(x, 0, kept);
    return x[left];
  }
}
