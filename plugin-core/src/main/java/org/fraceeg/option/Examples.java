package org.fraceeg.option;

/**
 * What a classifier takes as one example.
 *
 * @since 0.3.0
 */
public enum Examples {
  /** One channel in one epoch. */
  CHANNEL,
  /** One epoch, with all channels side by side. */
  EPOCH
}
