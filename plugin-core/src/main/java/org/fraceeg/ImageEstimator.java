package org.fraceeg;

/**
 * A method for images with its settings. Immutable, and safe to share between threads.
 *
 * @since 0.2.0
 */
public interface ImageEstimator<R extends Estimate> {
  /** Analyses rows of pixels, all of one length. A square that holds NaN is left out. */
  R estimate(double[][] rows);
}
