package org.fraceeg.spectral;

import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Least squares within bounds, by Levenberg and Marquardt. A value that presses on its bound rests
 * for that step.
 */
final class BoundedFit {
  private static final int MOST_STEPS = 1000;
  private static final double SETTLED = 1e-10;
  private static final double STIFFEST = 1e12;

  /** A curve with its derivatives. */
  interface Model {
    /**
     * Returns the curve at each point, and writes into each row of slopes its derivative by one
     * value.
     */
    double[] at(double[] values, double[][] slopes);
  }

  private final Model model;
  private final double[] target;
  private final double[] low;
  private final double[] high;
  private double[] values;
  private double[][] slopes = {};
  private double[] residuals = {};
  private double cost = Double.POSITIVE_INFINITY;
  private final boolean converged;

  BoundedFit(Model model, double[] target, double[] start, double[] low, double[] high) {
    this.model = model;
    this.target = target;
    this.low = low;
    this.high = high;
    values = start;
    converged = moveTo(start) && descend();
  }

  double[] values() {
    return values.clone();
  }

  /** False if the fit was stopped before it had settled. */
  boolean converged() {
    return converged;
  }

  private boolean descend() {
    double[] sizes = new double[values.length];
    double damping = 1e-3;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] pull = Vectors.of(values.length, i -> Vectors.dot(slopes[i], residuals));
      int[] free =
          IntStream.range(0, values.length)
              .filter(i -> pull[i] > 0 ? values[i] < high[i] : pull[i] < 0 && values[i] > low[i])
              .toArray();
      double[][] products = new double[free.length][];
      for (int a = 0; a < free.length; a++) {
        double[] row = slopes[free[a]];
        products[a] = Vectors.of(a + 1, b -> Vectors.dot(row, slopes[free[b]]));
        sizes[free[a]] = Math.max(sizes[free[a]], products[a][a]);
      }
      double before = cost;
      while (damping < STIFFEST && !moveTo(next(free, products, pull, sizes, damping))) {
        damping *= 4;
      }
      if (before - cost <= SETTLED * before) {
        return true;
      }
      damping = Math.max(1 / STIFFEST, damping / 3);
    }
    return false;
  }

  /** Solves the damped normal equations, of which it takes the lower triangle, by Cholesky. */
  private double[] next(
      int[] free, double[][] products, double[] pull, double[] sizes, double damping) {
    double[] change =
        new Cholesky(products, Vectors.of(free.length, a -> damping * sizes[free[a]]))
            .solve(Vectors.of(free.length, a -> pull[free[a]]));
    double[] next = values.clone();
    for (int a = 0; a < free.length; a++) {
      int i = free[a];
      next[i] = Math.max(low[i], Math.min(high[i], values[i] + change[a]));
    }
    return next;
  }

  /** Moves unless that fits worse, or leaves the model undefined. */
  private boolean moveTo(double[] tried) {
    double[][] derivatives = new double[tried.length][target.length];
    double[] curve = model.at(tried, derivatives);
    double[] misses = Vectors.of(target.length, k -> target[k] - curve[k]);
    double squares = Vectors.dot(misses, misses);
    boolean better = squares <= cost && Double.isFinite(squares);
    if (better) {
      values = tried;
      slopes = derivatives;
      residuals = misses;
      cost = squares;
    }
    return better;
  }
}
