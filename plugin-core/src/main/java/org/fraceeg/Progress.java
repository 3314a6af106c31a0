package org.fraceeg;

/**
 * Hears how far a long job has come, and may stop it. It is called on the job's caller's thread.
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface Progress {
  /**
   * Called several times a second with the share done, from 0 to 1. Returning false ends the job
   * with a {@link FracEegException} whose code is {@code cancelled}.
   */
  boolean advance(double share);
}
