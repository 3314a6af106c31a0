package org.fraceeg.recording;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Words;

/**
 * Channels with their events and gaps. Samples are fetched on demand, so size is no concern.
 *
 * @since 0.1.0
 */
public abstract class Recording implements Closeable {
  private final List<Channel> channels;
  private final List<Event> events;
  private final List<Gap> gaps;
  private final List<Warning> warnings;

  protected Recording(
      List<Channel> channels, List<Event> events, List<Gap> gaps, List<Warning> warnings) {
    this.channels = Collections.unmodifiableList(new ArrayList<>(channels));
    this.events = Collections.unmodifiableList(new ArrayList<>(events));
    this.gaps =
        Collections.unmodifiableList(
            gaps.stream()
                .sorted(Comparator.comparingDouble(Gap::onset))
                .collect(Collectors.toList()));
    this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
  }

  /** A view of arrays, one a channel and all of one length, named ch1, ch2 and so on. */
  public static Recording of(double rate, double[]... data) {
    return of(rate, Collections.nCopies(data.length, ""), data);
  }

  /**
   * A view of arrays, one a channel and all of one length, with a name for each and no events.
   *
   * @since 0.3.0
   */
  public static Recording of(double rate, List<String> names, double[]... data) {
    return of(rate, names, data, Collections.emptyList());
  }

  /**
   * A view of arrays, with the names of the channels and with events. The samples are not copied. A
   * channel's type follows from its name. NaN marks what is missing; no event makes a gap.
   *
   * @param rate samples a second, or NaN if that is unknown
   * @param names one for each channel; an empty name becomes ch1, ch2 and so on
   * @param data one array for each channel, all of one length
   * @param events with their times in seconds from the first sample
   * @throws FracEegException if the counts or lengths differ, or a time is not finite
   * @since 0.3.0
   */
  public static Recording of(double rate, List<String> names, double[][] data, List<Event> events) {
    if (rate <= 0 || Double.isInfinite(rate)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "The sampling rate must be above 0, but is " + rate + ".");
    }
    if (names.size() != data.length) {
      throw new FracEegException(
          "badInput",
          "Got "
              + Words.count(names.size(), "name")
              + " for "
              + Words.count(data.length, "channel")
              + ". Give one name and one array for each channel.");
    }
    for (Event event : events) {
      if (!Double.isFinite(event.onset() + event.duration()) || event.duration() < 0) {
        throw new FracEegException(
            "badInput",
            "The event "
                + Words.quoted(event.label())
                + " has onset "
                + event.onset()
                + " and duration "
                + event.duration()
                + ". Give finite times in seconds, and duration 0 for a moment.");
      }
    }
    List<Channel> channels = new ArrayList<>();
    for (double[] row : data) {
      if (row.length != data[0].length) {
        throw new FracEegException(
            "badInput",
            "The channels have "
                + data[0].length
                + " and "
                + row.length
                + " samples. Give them one length, with NaN for what is missing.");
      }
      channels.add(
          new Channel(
              Words.channelName(names.get(channels.size()), channels.size()),
              rate,
              row.length,
              ""));
    }
    return new Recording(channels, events, Collections.emptyList(), Collections.emptyList()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(data[channel], (int) from, into, offset, count);
      }
    };
  }

  public final List<Channel> channels() {
    return channels;
  }

  /** The events, in the order of the file. */
  public final List<Event> events() {
    return events;
  }

  /** The gaps in order of time. Single invalid samples are not listed: they read as NaN. */
  public final List<Gap> gaps() {
    return gaps;
  }

  /** What was amiss in the file, and how it was taken. */
  public final List<Warning> warnings() {
    return warnings;
  }

  /**
   * Copies samples of a channel in its physical unit. Indices count stored samples from 0, whatever
   * the gaps. An analysis calls this from one thread at a time.
   */
  public abstract void read(int channel, long from, double[] into, int offset, int count);

  /** A whole channel. */
  public final double[] read(int channel) {
    long samples = channels.get(channel).samples();
    if (samples > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 8)) {
      throw new FracEegException(
          "outOfMemory",
          "The channel's " + samples + " samples do not fit in memory. Analyse it in epochs.");
    }
    double[] values = new double[(int) samples];
    read(channel, 0, values, 0, values.length);
    return values;
  }

  /** Releases the files behind the recording. */
  @Override
  public void close() {}
}
