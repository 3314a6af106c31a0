package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Moment orders going outward from 0: the negative ones, then the positive. Each power is the last
 * times a ratio, which changes only where the spacing of q does.
 */
public final class MomentOrders {
  private static final double SAME_STEP = 1e-13;

  /** For each rung, its index among the q. */
  final int[] rows;

  final int negatives;

  /** For each rung the new spacing, or 0 if it is as before; then for each rung its q. */
  final double[] plan;

  /** Leaves out the orders nearer to 0 than {@code least}. */
  MomentOrders(double[] q, double least) {
    int[] below = outward(q, -1, least);
    negatives = below.length;
    rows = IntStream.concat(Arrays.stream(below), Arrays.stream(outward(q, 1, least))).toArray();
    plan = new double[2 * rows.length];
    double reached = 0;
    double step = 0;
    for (int r = 0; r < rows.length; r++) {
      reached = r == negatives ? 0 : reached;
      if (r == negatives
          || Math.abs(reached + step - q[rows[r]]) > SAME_STEP * Math.abs(q[rows[r]])) {
        // A repeated q still needs a ratio of its own, and 0 would keep the last.
        step = q[rows[r]] == reached ? Double.MIN_NORMAL : q[rows[r]] - reached;
        plan[r] = step;
      }
      reached += step;
      plan[rows.length + r] = reached;
    }
  }

  private static int[] outward(double[] q, int sign, double least) {
    return IntStream.range(0, q.length)
        .filter(j -> sign * q[j] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> sign * q[j]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The number of values that {@link Kernel#moments} writes for each column. */
  int results(boolean tilts) {
    return 3 + (tilts ? 2 : 1) * rows.length;
  }
}
