package org.fraceeg;

/**
 * A method for two series that were sampled together.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface PairEstimator<R extends Estimate> {
  /** Analyses two series of one length, whose values must all be finite. */
  R estimate(double[] first, double[] second);
}
