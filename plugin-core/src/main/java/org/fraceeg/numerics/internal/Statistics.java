package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Summaries of a sample, and of many p values. */
public final class Statistics {
  private Statistics() {}

  public static double[] finite(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        kept[count++] = value;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** The standard deviation with n − 1; NaN for fewer than two values. */
  public static double deviation(double[] values) {
    double mean = Vectors.mean(values);
    return values.length < 2
        ? Double.NaN
        : Math.sqrt(
            Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (values.length - 1));
  }

  /** The value below which this share lies, by linear interpolation; NaN for no values. */
  public static double quantile(double[] values, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }

  /** Benjamini and Hochberg's (1995) adjusted p values. NaN stays, and does not count as a test. */
  public static double[] falseDiscovery(double[] p) {
    int[] order =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = p.clone();
    double least = 1;
    for (int r = order.length - 1; r >= 0; r--) {
      least = Math.min(least, p[order[r]] * order.length / (r + 1));
      adjusted[order[r]] = least;
    }
    return adjusted;
  }

  /** The median of the finite values; NaN for none. */
  public static double median(double[] values) {
    double[] sorted = finite(values);
    Arrays.sort(sorted);
    return sorted.length == 0
        ? Double.NaN
        : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** Half the width of Student's 95% interval for the mean of the finite values; NaN under two. */
  public static double halfInterval(double[] values) {
    double[] known = finite(values);
    return known.length < 2
        ? Double.NaN
        : new TDistribution(null, known.length - 1.0).inverseCumulativeProbability(0.975)
            * deviation(known)
            / Math.sqrt(known.length);
  }
}
