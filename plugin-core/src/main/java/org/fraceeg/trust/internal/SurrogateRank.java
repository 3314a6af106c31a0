package org.fraceeg.trust.internal;

import java.util.Arrays;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** Where one number of a signal lies among the same number of its surrogates. */
public final class SurrogateRank {
  private final double mean;
  private final double z;
  private final double p;

  SurrogateRank(double observed, double[] surrogates, Output.Tail tail) {
    int sign = tail == Output.Tail.LOWER ? -1 : 1;
    // A number that surrogates keep, such as the mean, differs by rounding alone. That is a tie.
    double rounding = 1e-9 * Math.abs(observed);
    long asExtreme =
        Arrays.stream(surrogates).filter(other -> sign * (other - observed) >= -rounding).count();
    double deviation = Statistics.deviation(surrogates);
    mean = Vectors.mean(surrogates);
    z = deviation > rounding ? (observed - mean) / deviation : Double.NaN;
    p = Double.isNaN(observed + mean) ? Double.NaN : (asExtreme + 1.0) / (surrogates.length + 1);
  }

  /** The mean over the surrogates. */
  public double mean() {
    return mean;
  }

  /** The signal's distance from that mean, in standard deviations of the surrogates. */
  public double z() {
    return z;
  }

  /** The one-sided rank p. */
  public double p() {
    return p;
  }
}
