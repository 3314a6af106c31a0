package org.fraceeg.option;

/**
 * Which artefacts an analysis leaves out.
 *
 * @since 0.3.0
 */
public enum Reject {
  /** Nothing is left out. */
  NONE,
  /** The spans, trials and channels that the recording marks as bad are left out. */
  MARKED,

  /** So are the epochs that are flat, clipped or disconnected: nothing that a brain can do. */
  TECHNICAL,
  /** So are all bad channels and epochs that are found from the signal. */
  AUTO,
  /** So are the epochs with a blink, and those of a channel with muscle activity. */
  STRICT
}
