package org.fraceeg.option;

/**
 * How features are scaled before a classifier sees them.
 *
 * @since 0.3.0
 */
public enum Normalize {
  /** They stay as they are. */
  NONE,
  /** Each person's channels are z-scored by that person's own rows. */
  SUBJECT
}
