package org.fraceeg.recording.spi;

import java.util.regex.Pattern;
import org.fraceeg.recording.Event;

/** EEGLAB's way of placing events: in samples from 1, with 500.5 between samples 500 and 501. */
public final class Latencies {
  /** EEGLAB goes by the first letters, and MNE marks where it joined two recordings. */
  private static final Pattern BOUNDARY =
      Pattern.compile("(?is)boundary.*|(.*/)?(bad|edge)[ _]boundary|-99");

  private Latencies() {}

  /** The time of the first sample at or after a boundary. */
  public static double cut(double latency, double rate) {
    return Math.ceil(latency - 1 - 1e-6) / rate;
  }

  /** Whether an event of this type, as text, is a cut in the data. */
  public static boolean isBoundary(String type) {
    return BOUNDARY.matcher(type).matches();
  }

  /** An event of the dataset, in seconds. A boundary's duration is that of what was removed. */
  public static Event event(String type, double latency, double duration, double rate) {
    return new Event(
        (latency - 1) / rate, duration > 0 && !isBoundary(type) ? duration / rate : 0, type);
  }
}
