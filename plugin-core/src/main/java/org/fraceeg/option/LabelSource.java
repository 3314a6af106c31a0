package org.fraceeg.option;

/**
 * Where the events that label epochs come from, unless one file holds them.
 *
 * @since 0.3.0
 */
public enum LabelSource {
  /** The recording's own events. */
  ANNOTATIONS,
  /** The name of the recording's folder. */
  FOLDER,
  /** The label file next to each recording. */
  BESIDE,
  /** That label file if there is one, and else the recording's own events. */
  AUTO,
  /** Epochs have no labels. */
  NONE
}
