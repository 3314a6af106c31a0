package org.fraceeg.features.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.table.Table;

/** Some channels of a recording, of one rate, over a time range, for a host to show. */
public final class Excerpt {
  /** What chooses the excerpt. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(Arrays.asList(Common.CHANNELS, Common.TIME_RANGE));

  private final Timeline timeline;
  private final Epochs range;
  private final int[] chosen;
  private final List<String> names;
  private final Track first;
  private final boolean timed;

  public Excerpt(Recording recording, Map<String, ?> given) {
    this(recording, Options.of(PARAMETERS).withAll(given), new int[0]);
  }

  public Excerpt(Recording recording, int channel, double[] seconds) {
    this(recording, Options.of(PARAMETERS).with(Common.TIME_RANGE, seconds), new int[] {channel});
  }

  private Excerpt(Recording recording, Options settings, int[] only) {
    List<Channel> channels = recording.channels();
    chosen =
        only.length > 0
            ? only
            : settings
                .find(Common.CHANNELS)
                .map(wishes -> ChannelChoice.matching(channels, wishes))
                .orElseGet(() -> ChannelChoice.signals(channels));
    names =
        Arrays.stream(chosen)
            .mapToObj(ChannelChoice.uniqueNames(channels)::get)
            .collect(Collectors.toList());
    timeline = new Timeline(recording);
    first = timeline.track(chosen[0]);
    timed = !Double.isNaN(channels.get(chosen[0]).rate());
    for (int c = 0; c < chosen.length; c++) {
      if (timeline.track(chosen[c]).rate() != first.rate()
          || timeline.track(chosen[c]).total() != first.total()) {
        throw new FracEegException(
            "badInput",
            Words.quoted(names.get(0))
                + " and "
                + Words.quoted(names.get(c))
                + " differ in their sampling rate. Choose channels of one rate.");
      }
    }
    range = new Epochs(timeline, settings, Collections.singletonList(first), timed);
    if ((chosen.length + 1.0) * range.samples(first) > EpochRunner.samplesThatFit()) {
      throw new FracEegException(
          "outOfMemory",
          "So many samples do not fit in memory. Give a timeRange or fewer channels, or analyse the"
              + " file without opening it.");
    }
  }

  /**
   * The time of each sample, if the rate is known, and the channels. A row of NaN marks each gap.
   */
  public Table table() {
    Table columns = Table.empty();
    if (timed) {
      columns =
          columns.with(
              "time (s)",
              join(
                  s ->
                      Vectors.of(
                          count(s),
                          i -> timeline.onset(s) + (range.from(first, s) + i) / first.rate())));
    }
    for (int c = 0; c < chosen.length; c++) {
      Track track = timeline.track(chosen[c]);
      columns =
          columns.with(
              columns.has(names.get(c)) ? names.get(c) + "#2" : names.get(c),
              join(s -> track.read(s, range.from(first, s), count(s))));
    }
    return columns;
  }

  /** Samples a second, or NaN. */
  public double rate() {
    return timed ? first.rate() : Double.NaN;
  }

  private int count(int stretch) {
    return (int) (range.to(first, stretch) - range.from(first, stretch));
  }

  private double[] join(IntFunction<double[]> stretch) {
    return IntStream.range(0, timeline.stretches())
        .filter(s -> count(s) > 0)
        .mapToObj(stretch)
        .flatMapToDouble(
            values -> DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(values)))
        .skip(1)
        .toArray();
  }
}
