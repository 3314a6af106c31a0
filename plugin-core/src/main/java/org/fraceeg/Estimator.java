package org.fraceeg;

/**
 * A method with its settings. Immutable, and safe to share between threads.
 *
 * @since 0.1.0
 */
public interface Estimator<R extends Estimate> {
  /**
   * Analyses one series, which is left as it is.
   *
   * @throws FracEegException if the series is too short for the settings, is constant, or holds a
   *     value that is not finite
   */
  R estimate(double[] series);
}
