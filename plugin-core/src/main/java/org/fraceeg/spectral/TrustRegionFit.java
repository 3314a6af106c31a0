package org.fraceeg.spectral;

import org.fraceeg.numerics.internal.Vectors;

/**
 * Least squares by Levenberg and Marquardt, with the trust region of Moré (1978), Lecture Notes in
 * Mathematics 630, 105. It takes the steps that Commons Math takes, and finds them from the normal
 * equations, which for a few values is several times as fast as QR.
 */
final class TrustRegionFit {
  private static final int MOST_TRIALS = 200;
  private static final double SETTLED = 1e-8;
  private static final double NEGLIGIBLE = 1e-10;

  /** The first radius as a share of the start, and how nearly a step must meet the radius. */
  private static final double TENTH = 0.1;

  /** A step is taken if it gains this share of what it promised. */
  private static final double ENOUGH = 1e-4;

  private final BoundedFit.Model model;
  private final double[] target;
  private final double[] scales;
  private final double[][] products;
  private final double[] pull;
  private final double[][] slopes;
  private double[] values;
  private double[] misses = {};
  private double radius;
  private double damping;

  TrustRegionFit(BoundedFit.Model model, double[] target, double[] start) {
    this.model = model;
    this.target = target;
    values = start;
    scales = new double[start.length];
    products = new double[start.length][start.length];
    pull = new double[start.length];
    slopes = new double[start.length][target.length];
  }

  /** Tries values on the model, which keeps the best. False if the trials ran out first. */
  boolean settles() {
    double cost = tried(values);
    boolean level = linearise(cost);
    radius = TENTH * (length(values) == 0 ? 1 : length(values));
    boolean moved = false;
    for (int trial = 1; trial < MOST_TRIALS && !level; trial++) {
      double[] step = step();
      double length = length(step);
      radius = moved ? radius : Math.min(radius, length);
      double[] next = Vectors.of(step.length, i -> values[i] + step[i]);
      double after = tried(next);
      double gained = after < 100 * cost ? 1 - after / cost : -1;
      double descent = Vectors.dot(step, pull) / cost;
      double promised = descent + damping * length * length / cost;
      double ratio = promised == 0 ? 0 : gained / promised;
      resize(ratio, length, after < 100 * cost ? shrinking(gained, descent) : TENTH);
      if (ratio >= ENOUGH) {
        values = next;
        cost = after;
        moved = true;
      }
      level = hasSettled(gained, promised, ratio) || (ratio >= ENOUGH && linearise(cost));
    }
    return level;
  }

  private boolean hasSettled(double gained, double promised, double ratio) {
    return (Math.abs(gained) <= SETTLED && promised <= SETTLED && ratio <= 2)
        || radius <= NEGLIGIBLE * length(values);
  }

  /** Where along a failed step a parabola has its least cost. */
  private static double shrinking(double gained, double descent) {
    return gained < 0 ? Math.max(TENTH, descent / (2 * descent - gained)) : 0.5;
  }

  private void resize(double ratio, double length, double shrinking) {
    if (ratio <= 0.25) {
      radius = shrinking * Math.min(radius, 10 * length);
      damping /= shrinking;
    } else if (damping == 0 || ratio >= 0.75) {
      radius = 2 * length;
      damping /= 2;
    }
  }

  private double tried(double[] at) {
    misses = model.at(at, slopes);
    for (int k = 0; k < misses.length; k++) {
      misses[k] = target[k] - misses[k];
    }
    return Vectors.dot(misses, misses);
  }

  /** Forms the normal equations of the last trial. True if no value can lower its cost. */
  private boolean linearise(double cost) {
    boolean level = true;
    for (int a = 0; a < pull.length; a++) {
      int from = 0;
      int to = target.length;
      // A narrow peak is zero at most bins.
      while (from < to && slopes[a][from] == 0) {
        from++;
      }
      while (from < to && slopes[a][to - 1] == 0) {
        to--;
      }
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(slopes[a], slopes[b], from, to);
      }
      pull[a] = dot(slopes[a], misses, from, to);
      double norm = Math.sqrt(products[a][a]);
      scales[a] = scales[a] == 0 && norm == 0 ? 1 : Math.max(scales[a], norm);
      level &= Math.abs(pull[a]) <= NEGLIGIBLE * norm * Math.sqrt(cost);
    }
    return level;
  }

  /** The undamped step if it is within the radius, and else the damped one that ends near it. */
  private double[] step() {
    Cholesky root = damped(0);
    double[] step = root.solve(pull);
    double length = length(step);
    if (length <= (1 + TENTH) * radius) {
      damping = 0;
      return step;
    }
    double[] scaled = Vectors.of(pull.length, i -> pull[i] / scales[i]);
    double most = Math.sqrt(Vectors.dot(scaled, scaled)) / radius;
    double least = Double.isFinite(length) ? correction(root, step, length) : 0;
    damping = Math.min(most, Math.max(damping, least));
    for (int round = 0; ; round++) {
      damping = damping > 0 ? damping : 1e-3 * most;
      root = damped(damping);
      step = root.solve(pull);
      length = length(step);
      if (Math.abs(length - radius) <= TENTH * radius || round == 10) {
        return step;
      } else if (length < radius) {
        most = Math.min(most, damping);
      } else {
        least = Math.max(least, damping);
      }
      // Rounding can leave the equations singular under a slight damping.
      damping =
          Double.isFinite(length)
              ? Math.max(least, damping + correction(root, step, length))
              : 100 * damping;
    }
  }

  /** Newton's change of the damping, towards a step as long as the radius. */
  private double correction(Cholesky root, double[] step, double length) {
    double[] bent =
        root.forward(Vectors.of(step.length, i -> scales[i] * scales[i] * step[i] / length));
    return (length - radius) / (radius * Vectors.dot(bent, bent));
  }

  private Cholesky damped(double by) {
    return new Cholesky(products, Vectors.map(scales, scale -> by * scale * scale));
  }

  private double length(double[] step) {
    double sum = 0;
    for (int i = 0; i < step.length; i++) {
      sum += step[i] * scales[i] * step[i] * scales[i];
    }
    return Math.sqrt(sum);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int k = from;
    for (; k + 1 < to; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd + (k < to ? a[k] * b[k] : 0);
  }
}
