package org.fraceeg.numerics.internal;

import java.util.Arrays;

/**
 * The hot loops in Java. The JIT will not reorder a sum, so each is split into chains whose
 * additions overlap.
 */
final class JavaKernel implements Kernel {
  /** Below this share of the sum of squares, the quick residual has under 11 good digits. */
  private static final double CANCELLATION = 1e-5;

  /** Below this share of the profile's own square, the profile's rounding shows as much. */
  private static final double DRIFT = 1e-11;

  private final Blocks blocks = new Blocks();
  private double[] profile = {};
  private int length;
  private boolean blocked;

  @Override
  public void logs(double[] values, int count, double factor, double shift) {
    for (int i = 0; i < count; i++) {
      values[i] = factor * Math.log(values[i]) + shift;
    }
  }

  @Override
  public void logistic(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = 1 / (1 + Math.exp(values[i]));
    }
  }

  @Override
  public void hold(Series series, boolean integrate) {
    profile = series.profile(integrate);
    length = series.length();
    blocked = false;
  }

  @Override
  public void variances(int order, Segments segments, double[] into) {
    for (int c = 0; c < segments.columns(); c++) {
      int scale = segments.scale(c);
      if (order == 1 && Blocks.repay(scale, length)) {
        if (!blocked) {
          blocks.sum(profile, length);
          blocked = true;
        }
        for (int v = segments.from(c); v < segments.to(c); v++) {
          into[v] = blocks.variance(segments.start(v), scale);
        }
      } else {
        directly(order, scale, segments.starts, segments.from(c), segments.to(c), into);
      }
    }
  }

  private void directly(int order, int scale, int[] starts, int from, int to, double[] into) {
    double n = scale;
    double spread = n * (n * n - 1) / 12;
    double[] weights = {1 / n, 1 / spread, spread / n, 15 / (spread * (n * n - 4))};
    for (int v = from; v < to; v++) {
      into[v] =
          order == 1
              ? aroundLine(profile, starts[v], scale, weights)
              : aroundParabola(profile, starts[v], scale, weights);
    }
  }

  /**
   * One pass, with no table and no copy. Summing the running sum gives the first moment, with no
   * multiplication.
   */
  private static double aroundLine(double[] y, int start, int scale, double[] weights) {
    // Centre on the segment's midpoint: the profile can be 1e9 times the residual.
    double centre = y[start + scale / 2];
    double sum = 0;
    double running = 0;
    double seconds = 0;
    double squares = 0;
    int i = start;
    int end = start + scale;
    // Forward only, which the processor's prefetch follows; two points a turn halve the chains.
    for (; i < end - 1; i += 2) {
      double a = y[i] - centre;
      double b = y[i + 1] - centre;
      sum += a + b;
      running += sum;
      seconds += b;
      squares += a * a + b * b;
    }
    running = 2 * running - seconds;
    if (i < end) {
      double a = y[i] - centre;
      sum += a;
      running += sum;
      squares += a * a;
    }
    double moment = (scale + 1) / 2.0 * sum - running;
    double residual = squares - sum * sum * weights[0] - moment * moment * weights[1];
    return sound(residual, squares, centre, scale) ? residual * weights[0] : -1;
  }

  /** Points as far left as right of the middle share the multiplications by their distance. */
  private static double aroundParabola(double[] y, int start, int scale, double[] weights) {
    double centre = y[start + scale / 2];
    double sum = 0;
    double moment = 0;
    double bend = 0;
    double squares = 0;
    double arm = (scale - 1) / 2.0;
    for (int i = start, last = 2 * start + scale - 1, end = start + scale / 2; i < end; i++) {
      double left = y[i] - centre;
      double right = y[last - i] - centre;
      sum += left + right;
      moment += arm * (right - left);
      bend += arm * arm * (left + right);
      squares += left * left + right * right;
      arm -= 1;
    }
    bend -= sum * weights[2];
    double residual =
        squares - sum * sum * weights[0] - moment * moment * weights[1] - bend * bend * weights[3];
    return sound(residual, squares, centre, scale) ? residual * weights[0] : -1;
  }

  static boolean sound(double residual, double squares, double centre, int scale) {
    return residual > CANCELLATION * squares + DRIFT * centre * centre * scale;
  }

  @Override
  public void moments(
      double[] logs, int[] counts, MomentOrders ladder, boolean tilts, double[] into, int offset) {
    int rungs = ladder.rows.length;
    for (int c = 0, from = 0; c < counts.length; from += counts[c++]) {
      int to = from + counts[c];
      int at = offset + c * ladder.results(tilts);
      double min = logs[from];
      double max = min;
      for (int v = from; v < to; v++) {
        min = logs[v] < min ? logs[v] : min;
        max = logs[v] > max ? logs[v] : max;
      }
      Arrays.fill(into, at, at + ladder.results(tilts), 0);
      cumulants(logs, from, to, into, at);
      for (int v = from; v < to; v += 4) {
        raise(logs, v, to - v, min, new Side(ladder, 0, ladder.negatives, into, at + 3), tilts);
        raise(logs, v, to - v, max, new Side(ladder, ladder.negatives, rungs, into, at + 3), tilts);
      }
      for (int r = 0; r < rungs; r++) {
        double extreme = r < ladder.negatives ? min : max;
        double sum = into[at + 3 + r];
        into[at + 3 + r] = extreme + Math.log(sum / counts[c]) / ladder.plan[rungs + r];
        if (tilts) {
          into[at + 3 + rungs + r] = extreme + into[at + 3 + rungs + r] / sum;
        }
      }
    }
  }

  private static void cumulants(double[] logs, int from, int to, double[] into, int at) {
    double mean = Vectors.sum(logs, from, to) / (to - from);
    double second = 0;
    double third = 0;
    for (int v = from; v < to; v++) {
      double d = logs[v] - mean;
      second += d * d;
      third += d * d * d;
    }
    into[at] = mean;
    into[at + 1] = second;
    into[at + 2] = third;
  }

  /** Takes up to four values through the rungs of one side, with their powers in registers. */
  private static void raise(
      double[] logs, int v, int left, double extreme, Side side, boolean tilts) {
    double l0 = logs[v] - extreme;
    double l1 = left > 1 ? logs[v + 1] - extreme : 0;
    double l2 = left > 2 ? logs[v + 2] - extreme : 0;
    double l3 = left > 3 ? logs[v + 3] - extreme : 0;
    double p0 = 1;
    double p1 = left > 1 ? 1 : 0;
    double p2 = left > 2 ? 1 : 0;
    double p3 = left > 3 ? 1 : 0;
    double[] plan = side.plan;
    double[] sums = side.sums;
    for (int r = side.from; r < side.to; ) {
      double r0 = Math.exp(plan[r] * l0);
      double r1 = Math.exp(plan[r] * l1);
      double r2 = Math.exp(plan[r] * l2);
      double r3 = Math.exp(plan[r] * l3);
      do {
        p0 *= r0;
        p1 *= r1;
        p2 *= r2;
        p3 *= r3;
        sums[side.at + r] += (p0 + p1) + (p2 + p3);
        if (tilts) {
          sums[side.at + plan.length / 2 + r] += (p0 * l0 + p1 * l1) + (p2 * l2 + p3 * l3);
        }
        r++;
      } while (r < side.to && plan[r] == 0);
    }
  }

  /** Some rungs, and where their sums go. */
  private static final class Side {
    final double[] plan;
    final int from;
    final int to;
    final double[] sums;
    final int at;

    Side(MomentOrders ladder, int from, int to, double[] sums, int at) {
      this.plan = ladder.plan;
      this.from = from;
      this.to = to;
      this.sums = sums;
      this.at = at;
    }
  }

  @Override
  public void meanSteps(double[] x, int from, int length, int kmax, double[] into) {
    double[][] pages = length < Increments.LONG ? new double[0][] : new double[3][Increments.PAGE];
    for (int k = 1; k <= kmax; k++) {
      into[k - 1] =
          pages.length == 0 || k > Increments.PAGE / 2
              ? Increments.meanStep(x, from, length, k)
              : Increments.meanStep(x, from, length, k, pages);
    }
  }

  @Override
  public void resample(
      Polyphase phases, double[] x, long shift, long from, int count, double[] into, int offset) {
    phases.fill(x, shift, from, count, into, offset);
  }

  @Override
  public void filter(double[] sections, double[] values) {
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int s = 0; s < sections.length; s += 10) {
        sweep(Arrays.copyOfRange(sections, s, s + 10), values, direction);
      }
    }
  }

  /**
   * Two sections in direct form I. Each output waits for one product with the last, and meanwhile
   * the other section works.
   */
  private static void sweep(double[] s, double[] values, int direction) {
    double x1 = 0;
    double x2 = 0;
    double y1 = 0;
    double y2 = 0;
    double z1 = 0;
    double z2 = 0;
    for (int n = 0, i = direction > 0 ? 0 : values.length - 1;
        n < values.length;
        n++, i += direction) {
      double x = values[i];
      double y = s[0] * x + s[1] * x1 + s[2] * x2 - s[4] * y2 - s[3] * y1;
      double z = s[5] * y + s[6] * y1 + s[7] * y2 - s[9] * z2 - s[8] * z1;
      values[i] = z;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z;
    }
  }

  @Override
  public boolean fourier(double[] values, int size, double scale) {
    return false;
  }
}
