package org.fraceeg.option;

/**
 * Which artefacts an analysis leaves out.
 *
 * @since 0.3.0
 */
public enum Reject {
  /** Nothing is left out. */
  NONE,
  /** Bad channels and epochs are found from the signal, and left out. */
  AUTO
}
