package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Vectors;

/**
 * A random forest, kept as plain numbers, so that a stored one runs no code. A node is {feature,
 * threshold, left, right}, or a leaf {−1, the share of each class}.
 */
final class Forest implements FittedModel {

  private static final int VALUES_IN_BLOCK = 1 << 17;

  /** What stands in for a missing value of each feature. */
  private final double[] medians;

  private final List<double[][]> trees;
  private final int classes;

  Forest(double[] medians, List<double[][]> trees, int classes) {
    this.medians = medians;
    this.trees = trees;
    this.classes = classes;
  }

  /** Each class has a weight. Each tree has random numbers of its own, so threads do not matter. */
  static Forest grow(TrainingSet set, double[] weights, int count, int depth, long seed) {
    double[] medians = set.medians();
    BinnedSet binned = new BinnedSet(set, medians);
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    return new Forest(
        medians,
        Threads.map(
            count,
            count,
            share -> true,
            t -> TreeGrower.grow(binned, weights, depth, new SplittableRandom(seeds[t]))),
        weights.length);
  }

  @Override
  public Map<String, Object> toJson() {
    return Json.object("medians", medians, "trees", trees);
  }

  /** Every walk through the trees must end in a leaf. */
  @Override
  public boolean isSound(int inputs) {
    return medians.length == inputs
        && !trees.isEmpty()
        && trees.stream()
            .allMatch(
                tree ->
                    tree.length > 0
                        && IntStream.range(0, tree.length)
                            .allMatch(
                                n -> {
                                  double[] node = tree[n];
                                  boolean leaf = node.length == 1 + classes && node[0] == -1;
                                  return Arrays.stream(node).allMatch(Double::isFinite)
                                      && (leaf
                                          || (node.length == 4
                                              && node[0] >= 0
                                              && node[0] < medians.length
                                              && Math.min(node[2], node[3]) >= n + 1
                                              && Math.max(node[2], node[3]) < tree.length));
                                }));
  }

  private double[] filled(double[] row) {
    return Vectors.of(row.length, f -> Double.isFinite(row[f]) ? row[f] : medians[f]);
  }

  /** The mean over the trees of each class's share in the row's leaf. */
  @Override
  public double[] probabilities(double[] row) {
    return probabilities(1, example -> row)[0];
  }

  /** Each tree takes a block of rows while it is in the cache. */
  @Override
  public double[][] probabilities(int count, IntFunction<double[]> rows) {
    double[][] shares = new double[count][classes];
    int block = Math.max(1, VALUES_IN_BLOCK / medians.length);
    for (int first = 0; first < count; first += block) {
      double[][] x =
          IntStream.range(first, Math.min(count, first + block))
              .mapToObj(rows)
              .map(this::filled)
              .toArray(double[][]::new);
      for (double[][] tree : trees) {
        addLeaves(tree, x, shares, first);
      }
    }
    return shares;
  }

  private void addLeaves(double[][] tree, double[][] x, double[][] shares, int first) {
    for (int r = 0; r < x.length; r++) {
      double[] node = tree[0];
      while (node[0] >= 0) {
        node = tree[(int) node[x[r][(int) node[0]] > node[1] ? 3 : 2]];
      }
      for (int c = 0; c < classes; c++) {
        shares[first + r][c] += node[1 + c] / trees.size();
      }
    }
  }
}
