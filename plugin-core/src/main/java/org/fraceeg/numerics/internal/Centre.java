package org.fraceeg.numerics.internal;

/** The centre and the unit of some samples, which keep their sums well conditioned. */
final class Centre {
  double mean;
  double meanRest;
  double range;
  double gain = 1;

  /** Whether some value equals the one two places on, as in any flat run. */
  boolean repeats;

  /** Finds the centre and the unit, and says whether they are finite. */
  boolean measure(double[] values, Spans stretches) {
    // Summing differences from one sample keeps the digits that a large offset would take.
    double origin = stretches.count() == 0 ? 0 : values[stretches.start(0)];
    repeats = false;
    double previous = Double.NaN;
    double even = 0;
    double odd = 0;
    double largest = 0;
    for (int s = 0; s < stretches.count(); s++) {
      int i = stretches.start(s);
      int end = stretches.end(s);
      if ((end - i) % 2 == 1) {
        odd += values[i] - origin;
        largest = Math.max(largest, Math.abs(values[i++] - origin));
      }
      for (; i < end - 1; i += 2) {
        double a = values[i] - origin;
        double b = values[i + 1] - origin;
        if (a == previous) {
          repeats = true;
        }
        previous = a;
        even += a;
        odd += b;
        if (Math.abs(a) > largest || Math.abs(b) > largest) {
          largest = Math.max(Math.abs(a), Math.abs(b));
        }
      }
    }
    double sum = even + odd;
    double shift = sum / Math.max(1, stretches.total());
    mean = origin + shift;
    meanRest = shift - (mean - origin);
    range = largest;
    gain = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    return Double.isFinite(sum);
  }

  /** The standard deviation, with N − 1. */
  double deviation(double[] values, Spans stretches) {
    double squares = 0;
    for (int s = 0; s < stretches.count(); s++) {
      for (int i = stretches.start(s), end = stretches.end(s); i < end; i++) {
        double deviation = (values[i] - mean - meanRest) * gain;
        squares += deviation * deviation;
      }
    }
    return Math.sqrt(squares / (stretches.total() - 1)) / gain;
  }

  /** Two samples a turn, so that the sum waits for one addition, not two. */
  void fill(double[] x, double[] profile, int from, int to, boolean integrate) {
    double centre = mean;
    double rest = meanRest;
    double unit = gain;
    double walk = 0;
    int i = from;
    for (; integrate && i < to - 1; i += 2) {
      double a = (x[i] - centre - rest) * unit;
      double b = (x[i + 1] - centre - rest) * unit;
      profile[i] = walk + a;
      walk += a + b;
      profile[i + 1] = walk;
    }
    for (; i < to; i++) {
      profile[i] = walk + (x[i] - centre - rest) * unit;
    }
  }
}
