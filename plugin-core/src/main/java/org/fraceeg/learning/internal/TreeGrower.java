package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Grows one tree of a random forest (Breiman 2001) on a bootstrap sample. Each split is the best by
 * Gini's index among some inputs drawn at random, as many as the root of their number.
 */
final class TreeGrower {
  /** A node that weighs less than one example is not split. */
  private static final double LIGHTEST = 1;

  private final BinnedSet set;
  private final int classes;
  private final SplittableRandom random;
  private final List<double[]> nodes = new ArrayList<>();
  private final int[] inputs;
  private final int tried;

  /** The examples that were drawn, node after node, and each example's weight. */
  private final int[] rows;

  private final double[] weights;
  private final double[] histogram;
  private final double[] left;

  /** The best split so far of the node at hand: the last bin of its left side. */
  private double bestPurity;

  private int bestInput;
  private int bestBin;

  private TreeGrower(BinnedSet set, double[] classWeights, SplittableRandom random) {
    this.set = set;
    this.random = random;
    classes = classWeights.length;
    inputs = IntStream.range(0, set.bins.length).toArray();
    tried = (int) Math.sqrt(inputs.length);
    histogram = new double[BinnedSet.BINS * classes];
    left = new double[classes];
    // An example that is drawn twice weighs twice.
    weights = new double[set.labels.length];
    for (int draw = 0; draw < weights.length; draw++) {
      int row = random.nextInt(weights.length);
      weights[row] += classWeights[set.labels[row]];
    }
    rows = IntStream.range(0, weights.length).filter(row -> weights[row] > 0).toArray();
  }

  /** The nodes as {@link Forest} keeps them. */
  static double[][] grow(BinnedSet set, double[] classWeights, int depth, SplittableRandom random) {
    TreeGrower grower = new TreeGrower(set, classWeights, random);
    grower.add(0, grower.rows.length, depth);
    return grower.nodes.toArray(new double[0][]);
  }

  /** Adds the subtree of some rows, and returns the number of its root. */
  private int add(int from, int to, int depth) {
    double[] totals = new double[classes];
    for (int i = from; i < to; i++) {
      totals[set.labels[rows[i]]] += weights[rows[i]];
    }
    double total = 0;
    int present = 0;
    for (double weight : totals) {
      total += weight;
      present += weight > 0 ? 1 : 0;
    }
    int number = nodes.size();
    if (depth == 0 || present < 2 || total < LIGHTEST || !findSplit(from, to, totals, total)) {
      double[] leaf = new double[1 + classes];
      leaf[0] = -1;
      for (int c = 0; c < classes; c++) {
        leaf[1 + c] = totals[c] / total;
      }
      nodes.add(leaf);
      return number;
    }
    double[] node = {bestInput, set.cuts[bestInput][bestBin], 0, 0};
    nodes.add(node);
    int middle = partition(from, to, set.bins[bestInput], bestBin);
    node[2] = add(from, middle, depth - 1);
    node[3] = add(middle, to, depth - 1);
    return number;
  }

  /** An input that is the same in all rows does not count as tried. */
  private boolean findSplit(int from, int to, double[] totals, double total) {
    bestPurity = -1;
    for (int drawn = 0, varying = 0; drawn < inputs.length && varying < tried; drawn++) {
      int pick = drawn + random.nextInt(inputs.length - drawn);
      int input = inputs[pick];
      inputs[pick] = inputs[drawn];
      inputs[drawn] = input;
      long used = count(from, to, set.bins[input]);
      varying += Long.bitCount(used) > 1 ? 1 : 0;
      scan(input, used, totals, total);
    }
    return bestPurity >= 0;
  }

  /**
   * Fills the histogram, and gives a bit for each bin in use. Most nodes are small, and use few.
   */
  private long count(int from, int to, byte[] bins) {
    long used = 0;
    for (int i = from; i < to; i++) {
      int row = rows[i];
      histogram[bins[row] * classes + set.labels[row]] += weights[row];
      used |= 1L << bins[row];
    }
    return used;
  }

  /** Tries a split after each bin in use, and empties the histogram. */
  private void scan(int input, long used, double[] totals, double total) {
    Arrays.fill(left, 0);
    double weight = 0;
    for (long rest = used; rest != 0; ) {
      int bin = Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
      double leftSquares = 0;
      double rightSquares = 0;
      for (int c = 0; c < classes; c++) {
        weight += histogram[bin * classes + c];
        left[c] += histogram[bin * classes + c];
        histogram[bin * classes + c] = 0;
        leftSquares += left[c] * left[c];
        rightSquares += (totals[c] - left[c]) * (totals[c] - left[c]);
      }
      // The weighted Gini index of both sides is the total less this.
      double purity = rest == 0 ? -1 : leftSquares / weight + rightSquares / (total - weight);
      if (purity > bestPurity) {
        bestPurity = purity;
        bestInput = input;
        bestBin = (bin + Long.numberOfTrailingZeros(rest) - 1) / 2;
      }
    }
  }

  /** Brings the rows of the left side to the front, and returns where the others begin. */
  private int partition(int from, int to, byte[] bins, int last) {
    int middle = from;
    for (int i = from; i < to; i++) {
      // Always swapping spares the processor a branch that it cannot foresee.
      int row = rows[i];
      rows[i] = rows[middle];
      rows[middle] = row;
      middle += (bins[row] - last - 1) >>> 31;
    }
    return middle;
  }
}
