package org.fraceeg.option;

/**
 * What stays together in a fold of a cross-validation.
 *
 * @since 0.3.0
 */
public enum FoldBy {
  /** The first of the others of which there are several. */
  AUTO,
  /** All rows of a person. */
  SUBJECT,
  /** All rows of a recording. */
  FILE,
  /** All channels of an epoch. */
  EPOCH
}
