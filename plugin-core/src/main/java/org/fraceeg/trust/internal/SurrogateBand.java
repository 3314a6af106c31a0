package org.fraceeg.trust.internal;

import java.util.stream.DoubleStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** The band that holds 95% of the spectra of a signal's surrogates. */
final class SurrogateBand {
  /** The lower and the upper edge of α, each with one value for each q. */
  final double[][] alpha;

  /** The mean of f for each q. */
  final double[] f;

  /** Each argument has a row for each q, which holds the values of all surrogates. */
  SurrogateBand(double[][] alphas, double[][] fs) {
    alpha =
        DoubleStream.of(0.025, 0.975)
            .mapToObj(
                share -> Vectors.of(alphas.length, j -> Statistics.quantile(alphas[j], share)))
            .toArray(double[][]::new);
    f = Vectors.of(fs.length, j -> Vectors.mean(fs[j]));
  }
}
