package org.fraceeg.inference.internal;

import org.apache.commons.math3.distribution.TDistribution;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** A test of one channel, for any arrangement of the states. */
interface Statistic {
  /** Its value, or NaN. */
  double at(double[] arrangement);

  /** The degrees of freedom of a t. */
  double freedom();

  /** The two-sided p of a t. */
  default double p(double t) {
    return Double.isNaN(t + freedom())
        ? Double.NaN
        : 2 * new TDistribution(null, freedom()).cumulativeProbability(-Math.abs(t));
  }

  /**
   * Welch's t between the units at 1 and those at 0. Its degrees of freedom serve only as the
   * threshold of clusters.
   */
  static Statistic welch(double[] values) {
    double level = Vectors.min(values);
    double[] y = Vectors.map(values, value -> value - level);
    return new Statistic() {
      @Override
      public double at(double[] group) {
        double[] sums = new double[6];
        for (int u = 0; u < y.length; u++) {
          if (!Double.isNaN(y[u])) {
            int at = group[u] > 0 ? 3 : 0;
            sums[at]++;
            sums[at + 1] += y[u];
            sums[at + 2] += y[u] * y[u];
          }
        }
        double variance = 0;
        for (int at = 0; at < 6; at += 3) {
          variance +=
              (sums[at + 2] - sums[at + 1] * sums[at + 1] / sums[at]) / (sums[at] - 1) / sums[at];
        }
        return variance > 0 && Math.min(sums[0], sums[3]) > 1
            ? (sums[4] / sums[3] - sums[1] / sums[0]) / Math.sqrt(variance)
            : Double.NaN;
      }

      @Override
      public double freedom() {
        return Statistics.finite(y).length - 2.0;
      }
    };
  }
}
