package org.fraceeg.inference.internal;

import org.apache.commons.math3.distribution.TDistribution;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.table.internal.Rows;

/** The difference that a model estimates, and Hedges' g from it, each with its 95% interval. */
final class EffectSize {
  private EffectSize() {}

  /** The two-sided 5% point of Student's t. */
  static double critical(double freedom) {
    return freedom > 0 && Double.isFinite(freedom)
        ? new TDistribution(null, freedom).inverseCumulativeProbability(0.975)
        : Double.NaN;
  }

  static void addDifference(Rows.Row row, double estimate, double error, double freedom) {
    double reach = critical(freedom) * error;
    row.put("df", freedom)
        .put("difference", estimate)
        .put("difference_low", estimate - reach)
        .put("difference_high", estimate + reach);
  }

  /**
   * Puts g into a row: an estimate over the pooled standard deviation of some samples, which no
   * covariate lowers. Its interval has the estimate's own error, and that of the standard deviation
   * under unequal variances.
   *
   * @param samples the two groups, or the differences of pairs and nothing
   * @param skewness that of the estimate. The interval reaches further on the side of the long
   *     tail, by Johnson's (1978) term
   */
  static void addG(
      Rows.Row row,
      double[][] samples,
      double estimate,
      double error,
      double freedom,
      double skewness) {
    double pooledFreedom = 0;
    double squares = 0;
    double spreadOfSquares = 0;
    for (double[] sample : samples) {
      double own =
          sample.length < 2 ? 0 : (sample.length - 1) * Math.pow(Statistics.deviation(sample), 2);
      pooledFreedom += Math.max(0, sample.length - 1);
      squares += own;
      spreadOfSquares += sample.length < 2 ? 0 : own * own / (sample.length - 1);
    }
    double spread = Math.sqrt(squares / pooledFreedom);
    double g =
        pooledFreedom < 2 || !(spread > 0)
            ? Double.NaN
            : estimate / spread * (1 - 3 / (4 * pooledFreedom - 1));
    double reach =
        critical(freedom)
            * Math.sqrt(
                Math.pow(error / spread, 2) + g * g * spreadOfSquares / (2 * squares * squares));
    double further = skewness * (2 * Math.pow(critical(freedom), 2) + 1) / 6 * error / spread;
    row.put("g", g)
        .put("g_low", g - reach + Math.min(0, further))
        .put("g_high", g + reach + Math.max(0, further));
  }
}
