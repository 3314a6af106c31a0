package org.fraceeg.preprocess.internal;

import org.fraceeg.numerics.internal.Kaiser;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The amplitude of a band: the modulus of its analytic signal, by a windowed Hilbert transformer.
 */
final class Envelope extends Step {
  /** The weights at lags 1, 3, 5 and so on; those at even lags are 0. */
  private final double[] weights;

  /** The source must already be confined to the band. */
  Envelope(Track source, double low, double high) {
    super(
        source,
        Filter.checkedReach(
            Kaiser.halfLength(Math.min(low, source.rate() / 2 - high) / source.rate())));
    weights =
        Vectors.of(
            (reach + 1) / 2,
            i -> 2 / (Math.PI * (2 * i + 1)) * Kaiser.at((2.0 * i + 1) / (reach + 1)));
  }

  @Override
  void apply(double[] padded, double level) {
    double[] turned = new double[padded.length];
    for (int w = 0; w < weights.length; w++) {
      int lag = 2 * w + 1;
      for (int i = reach; i < padded.length - reach; i++) {
        turned[i] += weights[w] * (padded[i - lag] - padded[i + lag]);
      }
    }
    for (int i = 0; i < padded.length; i++) {
      padded[i] = Math.hypot(padded[i] + level, turned[i]);
    }
  }
}
