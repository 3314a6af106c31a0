package org.fraceeg.lsl.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;

/**
 * Plays a recording as a stream, with its events as markers and its gaps as jumps of the time
 * stamps.
 */
public final class Replay {
  public static final Parameter<String> STREAM =
      Parameter.text("stream", "The name of the stream.").orElse("FracEEG replay");
  public static final Parameter<Double> SPEED =
      Parameter.number("speed", 0.01, 1000, "How many times faster than it was recorded.")
          .orElse(1);
  public static final Parameter<Double> WAIT =
      Parameter.number(
              "wait", 0, 1e6, "How long to wait for a listener, so that it gets the first sample.")
          .in("s")
          .orElse(60);
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(STREAM, SPEED, WAIT, Common.CHANNELS.byDefault("all")),
          ReadOptions.PARAMETERS);

  /** Samples are sent in blocks of about so many seconds, as an amplifier does. */
  private static final double BLOCK = 0.02;

  /**
   * The seconds that a listener gets to connect to the markers too, and to take the last samples.
   */
  private static final double GRACE = 1;

  private final Lsl lsl;
  private final Options options;
  private final Progress progress;
  private final Recording recording;
  private final int[] channels;
  private final double rate;

  /** Of channels with several rates, those with the commonest are played. */
  public Replay(Lsl lsl, Recording recording, Options options, Progress progress) {
    this.lsl = lsl;
    this.options = options;
    this.progress = progress;
    this.recording = recording;
    List<Channel> all = recording.channels();
    int[] chosen = ChannelChoice.chosen(all, options);
    IntToLongFunction alike =
        c -> Arrays.stream(chosen).filter(k -> all.get(k).rate() == all.get(c).rate()).count();
    rate =
        all.get(
                Arrays.stream(chosen)
                    .boxed()
                    .max(Comparator.comparingLong(alike::applyAsLong))
                    .orElse(0))
            .rate();
    if (Double.isNaN(rate)) {
      throw new FracEegException(
          "noRate",
          "A stream needs the sampling rate, which the data does not state. Give srate, in Hz.");
    }
    channels = Arrays.stream(chosen).filter(c -> all.get(c).rate() == rate).toArray();
    if (channels.length < chosen.length) {
      Listener.say(
          progress,
          "A stream has one rate, so these channels are left out: "
              + Words.listed(
                  Arrays.stream(chosen)
                      .mapToObj(all::get)
                      .filter(one -> one.rate() != rate)
                      .map(Channel::name)
                      .collect(Collectors.toList()),
                  12)
              + ".");
    }
  }

  /** Plays to the end, or until the progress says to stop. */
  public void run() {
    String name = options.get(STREAM);
    List<List<String>> described =
        Arrays.stream(channels)
            .mapToObj(recording.channels()::get)
            .map(
                one ->
                    Arrays.asList(
                        one.name(),
                        one.unit().replaceFirst("^[uµμ]V$", "microvolts"),
                        one.type() == ChannelType.OTHER ? "Misc" : one.type().name()))
            .collect(Collectors.toList());
    try (Outlet markers =
            Outlet.ofMarkers(lsl, name + "-markers", "fraceeg-replay-" + name + "-markers");
        Outlet samples =
            Outlet.ofNumbers(lsl, name, "EEG", "fraceeg-replay-" + name, rate, described)) {
      Listener.say(
          progress,
          "The stream "
              + Words.quoted(name)
              + " has "
              + Words.count(channels.length, "channel")
              + " at "
              + Words.rounded(rate, 6)
              + " Hz."
              + (options.get(WAIT) > 0
                  ? " It begins when a program listens, or after "
                      + Words.exact(options.get(WAIT))
                      + " s."
                  : ""));
      for (double end = lsl.now() + options.get(WAIT);
          !samples.hasListener() && lsl.now() < end && progress.advance(0); ) {
        lsl.pause(BLOCK);
      }
      lsl.pause(
          samples.hasListener() && !markers.hasListener() && !recording.events().isEmpty()
              ? GRACE
              : 0);
      play(samples, markers);
      lsl.pause(samples.hasListener() ? GRACE : 0);
    }
  }

  private void play(Outlet samples, Outlet markers) {
    Timeline timeline = new Timeline(recording);
    Track[] tracks = Arrays.stream(channels).mapToObj(timeline::track).toArray(Track[]::new);
    Deque<Event> events =
        recording.events().stream()
            .sorted(Comparator.comparingDouble(Event::onset))
            .collect(Collectors.toCollection(ArrayDeque::new));
    double speed = options.get(SPEED);
    int size = (int) Math.max(1, Math.min(1e6 / tracks.length, BLOCK * rate * speed));
    double zero = lsl.now();
    long sent = 0;
    for (int s = 0; s < timeline.stretches(); s++) {
      for (long from = 0; from < tracks[0].length(s); from += size) {
        int count = (int) Math.min(size, tracks[0].length(s) - from);
        double start = timeline.onset(s) + from / rate;
        double[] values = new double[count * tracks.length];
        for (int c = 0; c < tracks.length; c++) {
          double[] own = tracks[c].read(s, from, count);
          for (int i = 0; i < count; i++) {
            values[i * tracks.length + c] = own[i];
          }
        }
        lsl.pause(Math.max(0, zero + (start + count / rate) / speed - lsl.now()));
        while (!events.isEmpty() && events.element().onset() < start + count / rate) {
          Event event = events.remove();
          markers.push(event.label(), zero + event.onset());
        }
        samples.push(values, Vectors.of(count, i -> zero + start + i / rate));
        sent += count;
        if (!progress.advance((double) sent / tracks[0].total())) {
          return;
        }
      }
    }
  }
}
