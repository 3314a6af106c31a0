package org.fraceeg.recording;

import java.util.regex.Pattern;

/** One signal of a recording. */
public final class Channel {
  private static final Pattern STATUS =
      Pattern.compile(
          "status|trig(ger)?s?|sti ?\\d+|stim|(event )?markers?|events?|.*annotations?",
          Pattern.CASE_INSENSITIVE);

  private final String name;
  private final double rate;
  private final long samples;
  private final String unit;

  public Channel(String name, double rate, long samples, String unit) {
    this.name = name;
    this.rate = rate;
    this.samples = samples;
    this.unit = unit;
  }

  /** The name as the file has it. Two channels may share one. */
  public String name() {
    return name;
  }

  /** Samples a second; NaN if neither the file nor the user gave it. */
  public double rate() {
    return rate;
  }

  public long samples() {
    return samples;
  }

  /** The physical unit of the values, or nothing. */
  public String unit() {
    return unit;
  }

  /** Whether its name marks it as a channel of codes, which is analysed only when asked for. */
  public boolean isStatus() {
    return STATUS.matcher(name).matches();
  }
}
