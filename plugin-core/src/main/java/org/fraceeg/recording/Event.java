package org.fraceeg.recording;

/**
 * Something marked in a recording. Times are in seconds from its first sample.
 *
 * @since 0.1.0
 */
public final class Event {
  private final double onset;
  private final double duration;
  private final String label;

  public Event(double onset, double duration, String label) {
    this.onset = onset;
    this.duration = duration;
    this.label = label;
  }

  public double onset() {
    return onset;
  }

  /** 0 for a moment. */
  public double duration() {
    return duration;
  }

  public String label() {
    return label;
  }
}
