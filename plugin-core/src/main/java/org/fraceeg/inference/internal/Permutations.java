package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * The ways in which chance could have dealt the states out: all of them if they are few enough, and
 * else a seeded sample. The first is the true one.
 */
final class Permutations implements AutoCloseable {
  private final Matrix all;

  private Permutations(int count, int units) {
    all = new Matrix(count, units);
  }

  int count() {
    return all.rows();
  }

  double[] get(int index) {
    return all.row(index);
  }

  @Override
  public void close() {
    all.close();
  }

  /** A sign for each of so many pairs. */
  static Permutations signs(int pairs, int most, long seed) {
    boolean complete = pairs < 30 && 1 << pairs <= most;
    Permutations ways = new Permutations(complete ? 1 << pairs : most + 1, pairs);
    Random random = Gaussian.random(seed);
    for (int way = 0; way < ways.count(); way++) {
      for (int i = 0; i < pairs; i++) {
        boolean flipped = complete ? (way >> i & 1) == 1 : way > 0 && random.nextBoolean();
        ways.all.set(way, i, flipped ? -1 : 1);
      }
    }
    return ways;
  }

  /** The orders of some values. */
  static Permutations orders(double[] values, int most, long seed) {
    double count = count(values);
    if (count > most) {
      return sample(values, most, seed);
    }
    Permutations ways = new Permutations((int) Math.round(count), values.length);
    double[] order = values.clone();
    for (int way = 0; way < ways.count(); way++) {
      ways.all.setRow(way, order);
      next(order);
    }
    return ways;
  }

  private static Permutations sample(double[] values, int count, long seed) {
    Permutations ways = new Permutations(count + 1, values.length);
    Random random = Gaussian.random(seed);
    double[] order = values.clone();
    for (int way = 0; way <= count; way++) {
      ways.all.setRow(way, order);
      for (int i = 0; i < order.length; i++) {
        swap(order, i, i - random.nextInt(i + 1));
      }
    }
    return ways;
  }

  /** The number of distinct orders. */
  static double count(double[] values) {
    Map<Double, Integer> seen = new HashMap<>();
    double count = 1;
    for (int i = 0; i < values.length; i++) {
      count = count * (i + 1) / seen.merge(values[i], 1, Integer::sum);
    }
    return count;
  }

  /** Steps to the next order as in a dictionary, and from the last to the first. */
  private static void next(double[] order) {
    int pivot = order.length - 2;
    while (pivot >= 0 && order[pivot] >= order[pivot + 1]) {
      pivot--;
    }
    if (pivot >= 0) {
      int larger = order.length - 1;
      while (order[larger] <= order[pivot]) {
        larger--;
      }
      swap(order, pivot, larger);
    }
    Arrays.sort(order, pivot + 1, order.length);
  }

  private static void swap(double[] values, int i, int k) {
    double kept = values[i];
    values[i] = values[k];
    values[k] = kept;
  }
}
