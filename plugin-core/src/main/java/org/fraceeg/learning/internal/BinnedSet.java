package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Examples whose inputs are each sorted into a few bins of about equal count, so that a split is
 * found from a histogram.
 */
final class BinnedSet {
  /**
   * A forest gains little from more. A tree marks the bins in use in one long, so there can be no
   * more than 64.
   */
  static final int BINS = 40;

  final int[] labels;

  /** By input, the thresholds between its bins, and the bin of each example. */
  final double[][] cuts;

  final byte[][] bins;

  /** A missing value counts as its input's median. */
  BinnedSet(TrainingSet set, double[] medians) {
    labels = set.labels;
    cuts = new double[medians.length][];
    bins = new byte[medians.length][set.size()];
    for (int f = 0; f < medians.length; f++) {
      double[] values = set.column(f);
      for (int r = 0; r < values.length; r++) {
        values[r] = Double.isFinite(values[r]) ? values[r] : medians[f];
      }
      cuts[f] = cuts(values.clone());
      for (int r = 0; r < values.length; r++) {
        int below = 0;
        for (double cut : cuts[f]) {
          below += values[r] > cut ? 1 : 0;
        }
        bins[f][r] = (byte) below;
      }
    }
  }

  /** Each threshold lies half-way between two values. */
  private static double[] cuts(double[] values) {
    Arrays.sort(values);
    int[] firsts =
        IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).toArray();
    IntStream chosen =
        firsts.length < BINS
            ? Arrays.stream(firsts)
            : IntStream.range(1, BINS)
                .map(
                    b -> {
                      int at = Arrays.binarySearch(firsts, (int) ((long) b * values.length / BINS));
                      return firsts[at >= 0 ? at : Math.max(0, -at - 2)];
                    })
                .distinct();
    return chosen.mapToDouble(i -> values[i - 1] / 2 + values[i] / 2).toArray();
  }
}
