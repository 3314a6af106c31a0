package org.fraceeg.numerics.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.ToDoubleBiFunction;

/**
 * The minimum of a smooth convex function of many variables, by limited-memory BFGS (Nocedal 1980).
 */
public final class Minimiser {
  private static final int MEMORY = 10;
  private static final int MOST_STEPS = 500;
  private static final double SETTLED = 1e-12;

  private Minimiser() {}

  /** The function gives its value at a point, and writes its gradient into the second array. */
  public static Result of(double[] start, ToDoubleBiFunction<double[], double[]> function) {
    Deque<double[][]> history = new ArrayDeque<>();
    double[] point = start;
    double[] slope = new double[start.length];
    double value = function.applyAsDouble(point, slope);
    for (int step = 0; step < MOST_STEPS && !Thread.currentThread().isInterrupted(); step++) {
      double[] way = way(slope, history);
      double promised = Vectors.dot(way, slope);
      double[] next;
      double[] nextSlope = new double[start.length];
      double reached;
      double length = 2;
      do {
        length /= 2;
        next = plus(point, -length, way);
        reached = function.applyAsDouble(next, nextSlope);
      } while (reached > value - 1e-4 * length * promised && length > SETTLED);
      if (!(value - reached > SETTLED * Math.abs(value))) {
        return new Result(point, Double.isFinite(value + reached));
      }
      history.addFirst(new double[][] {plus(next, -1, point), plus(nextSlope, -1, slope)});
      if (history.size() > MEMORY) {
        history.removeLast();
      }
      point = next;
      slope = nextSlope;
      value = reached;
    }
    return new Result(point, false);
  }

  /** The lowest point that a search reached. */
  public static final class Result {
    private final double[] point;
    private final boolean converged;

    private Result(double[] point, boolean converged) {
      this.point = point;
      this.converged = converged;
    }

    public double[] point() {
      return point.clone();
    }

    /** False if the search ran out of steps, was interrupted, or met a value that is not finite. */
    public boolean converged() {
      return converged;
    }
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    return Vectors.of(a.length, i -> a[i] + factor * b[i]);
  }

  /**
   * The gradient times the inverse curvature that the last steps and their changes of gradient
   * imply.
   */
  private static double[] way(double[] slope, Deque<double[][]> history) {
    double[] way = slope;
    Deque<Double> shares = new ArrayDeque<>();
    for (double[][] past : history) {
      shares.addFirst(Vectors.dot(past[0], way) / Vectors.dot(past[0], past[1]));
      way = plus(way, -shares.getFirst(), past[1]);
    }
    double[][] last = history.peekFirst();
    double size =
        last == null
            ? 1 / Math.max(1, Math.sqrt(Vectors.dot(slope, slope)))
            : Vectors.dot(last[0], last[1]) / Vectors.dot(last[1], last[1]);
    way = Vectors.map(way, part -> part * size);
    for (Iterator<double[][]> earlier = history.descendingIterator(); earlier.hasNext(); ) {
      double[][] past = earlier.next();
      way =
          plus(
              way,
              shares.removeFirst() - Vectors.dot(past[1], way) / Vectors.dot(past[0], past[1]),
              past[0]);
    }
    return way;
  }
}
