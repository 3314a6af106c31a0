package org.fraceeg.recording;

/**
 * A place where one sample does not follow from the one before it, in all channels.
 *
 * @since 0.1.0
 */
public final class Gap {
  private final double onset;
  private final double duration;

  public Gap(double onset, double duration) {
    this.onset = onset;
    this.duration = duration;
  }

  /** When the next sample was due, in seconds from the first sample, earlier gaps included. */
  public double onset() {
    return onset;
  }

  /** The seconds for which nothing is stored; 0 where the recording's time runs on over a cut. */
  public double duration() {
    return duration;
  }
}
