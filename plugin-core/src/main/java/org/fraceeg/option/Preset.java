package org.fraceeg.option;

/**
 * A released set of defaults. A setting that is given beside it wins.
 *
 * @since 0.3.0
 */
public enum Preset {
  /** Each setting has its own default. */
  NONE,
  /** Gives numbers that compare across rates, lengths and devices. */
  EEG,
  /** The preprocessing of Li et al. (2021). */
  LI,
  /** As {@link #EEG}, in epochs of 30 s, and rejecting nothing that a brain can do. */
  SLEEP,
  /** As {@link #EEG}, in epochs of 2 s, and rejecting nothing that a brain can do. */
  SEIZURE
}
