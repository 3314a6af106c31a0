package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * The ways in which chance could have dealt the states out: all of them if they are few enough,
 * else a seeded sample. The first is the true one.
 */
final class Permutations {
  final List<double[]> all = new ArrayList<>();

  /** Whether none is missing. */
  final boolean complete;

  private Permutations(boolean complete) {
    this.complete = complete;
  }

  /** A sign for each of so many pairs. */
  static Permutations signs(int pairs, int most, long seed) {
    Permutations ways = new Permutations(pairs < 30 && 1 << pairs <= most);
    Random random = Gaussian.random(seed);
    for (int way = 0; way < (ways.complete ? 1 << pairs : most + 1); way++) {
      int bits = way;
      ways.all.add(
          Vectors.of(
              pairs,
              i ->
                  (ways.complete ? (bits >> i & 1) == 1 : bits > 0 && random.nextBoolean())
                      ? -1
                      : 1));
    }
    return ways;
  }

  /** The orders of some values. */
  static Permutations orders(double[] values, int most, long seed) {
    Permutations ways = new Permutations(count(values) <= most);
    if (!ways.complete) {
      return within(values, values.length, most, seed);
    }
    double[] order = values.clone();
    do {
      ways.all.add(order.clone());
      next(order);
    } while (!Arrays.equals(order, values));
    return ways;
  }

  /** A sample of the orders of some values, each of which stays within its block of so many. */
  static Permutations within(double[] values, int block, int count, long seed) {
    Permutations ways = new Permutations(false);
    Random random = Gaussian.random(seed);
    double[] order = values.clone();
    for (int way = 0; way <= count; way++) {
      ways.all.add(order.clone());
      for (int i = 0; i < order.length; i++) {
        swap(order, i, i - random.nextInt(i % block + 1));
      }
    }
    return ways;
  }

  /** The number of distinct orders. */
  private static double count(double[] values) {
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
