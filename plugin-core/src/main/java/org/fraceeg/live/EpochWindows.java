package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * Holds a stream's latest samples, and cuts a window about each epoch once the samples that it
 * looks ahead to are there. Epochs lie where an analysis has them, afresh after each gap.
 */
final class EpochWindows {
  private static final double SLACK = 1e-9;

  /** One epoch with its margins. It can be read only until more samples are added. */
  static final class Window {
    final Recording samples;

    /** The epoch's start and end within the window, and its start in the stream. */
    final double[] span;

    final double start;

    Window(Recording samples, double[] span, double start) {
      this.samples = samples;
      this.span = span;
      this.start = start;
    }
  }

  private final List<Channel> channels;
  private final double rate;
  private final double processedRate;
  private final double step;
  private final long length;

  private final int before;
  private final int ahead;

  private final double[][] held;
  private final List<Event> events = new ArrayList<>();
  private List<Channel> sized = Collections.emptyList();

  /**
   * The time of the present stretch, its first sample that is held, its samples so far, and its
   * next epoch.
   */
  private double onset;

  private long first;
  private long total;
  private long epoch;

  /** The margins before and after an epoch are in seconds. */
  EpochWindows(List<Channel> channels, Settings settings, double past, double delay) {
    this.channels = channels;
    rate = channels.get(0).rate();
    processedRate = settings.preprocessing().rate().orElse(rate);
    double seconds = settings.general().get(Common.EPOCH);
    step = settings.find(Common.STEP).orElse(seconds);
    length = (long) Math.rint(seconds * processedRate);

    before = (int) Math.ceil(past * rate - SLACK);
    ahead = (int) Math.ceil(delay * rate - SLACK);

    double room = 2 * (before + seconds * rate + ahead + 4);
    if (room * channels.size() > EpochRunner.samplesThatFit() * 4.0) {
      throw new FracEegException(
          "outOfMemory",
          "An epoch of all channels, with the filters' margins, does not fit in Java's memory. Give"
              + " a shorter epoch, or give Java more memory.");
    }
    held = new double[channels.size()][(int) room];
  }

  /** The seconds that a row waits after the end of its epoch. */
  double delay() {
    return ahead / rate;
  }

  /** The time of the next sample. */
  double seconds() {
    return onset + total / rate;
  }

  /** Notes an event for the labels and marks of the epochs that are still to come. */
  void mark(Event event, int most) {
    events.add(event);
    if (events.size() > most) {
      events.remove(0);
    }
  }

  /** Adds samples, by channel, and hands over each window that they complete. */
  void add(double[][] samples, Consumer<Window> sink) {
    for (int done = 0; done < samples[0].length; ) {
      if (total - first == held[0].length) {
        long kept = Math.min(total, Math.max(first, stored(processedFirst()) - before - 2));
        Arrays.stream(held)
            .forEach(
                own -> System.arraycopy(own, (int) (kept - first), own, 0, (int) (total - kept)));
        first = kept;
      }
      int count = (int) Math.min(samples[0].length - done, held[0].length - (total - first));
      for (int c = 0; c < held.length; c++) {
        System.arraycopy(samples[c], done, held[c], (int) (total - first), count);
      }
      total += count;
      done += count;
      while (stored(processedFirst() + length) + ahead <= total) {
        sink.accept(next());
      }
    }
  }

  /** Ends the stretch. Its last epochs have no more to wait for, and are handed over. */
  void gap(double seconds, Consumer<Window> sink) {
    while (processedFirst() + length <= processed(total)) {
      sink.accept(next());
    }
    onset = seconds() + seconds;
    first = 0;
    total = 0;
    epoch = 0;
  }

  private long processedFirst() {
    return Math.round(epoch * step * processedRate);
  }

  /** The first stored sample that is not before a processed one. */
  private long stored(long processed) {
    return (long) Math.ceil(processed * rate / processedRate - 1e-6);
  }

  /** The first processed sample that is not before a stored one, as the resampler counts. */
  private long processed(long stored) {
    return (long) Math.ceil((stored - SLACK) / (rate / processedRate));
  }

  private Window next() {
    long processed = processedFirst();
    long from = Math.max(0, (long) (processed * rate / processedRate + 1e-6) - before);
    long offset = processed - processed(from);
    long to = Math.min(total, stored(processed + length) + ahead);
    double start = Epochs.tidy(onset + epoch++ * step);
    double zero = start - offset / processedRate;
    events.removeIf(event -> event.onset() + event.duration() < zero);
    List<Event> shifted =
        events.stream()
            .map(event -> new Event(event.onset() - zero, event.duration(), event.label()))
            .collect(Collectors.toList());
    return new Window(
        new Cut(sized((int) (to - from)), shifted, held, (int) (from - first), from),
        new double[] {offset / processedRate, (offset + length) / processedRate},
        start);
  }

  /** A window of noise, on which the settings can be tried before any sample has come. */
  Window trial() {
    int count = (int) stored(length) + 1;
    Random random = Gaussian.random(0);
    double[][] noise =
        channels.stream()
            .map(channel -> Vectors.of(count, i -> random.nextGaussian()))
            .toArray(double[][]::new);
    return new Window(
        new Cut(sized(count), Collections.emptyList(), noise, 0, 0),
        new double[] {0, length / processedRate},
        Double.NaN);
  }

  private List<Channel> sized(int count) {
    if (sized.isEmpty() || sized.get(0).samples() != count) {
      sized =
          channels.stream()
              .map(channel -> withSamples(channel, count))
              .collect(Collectors.toList());
    }
    return sized;
  }

  /** A view of some arrays from an index on. */
  private static final class Cut extends Recording implements Timeline.Piece {
    private final double[][] samples;
    private final int start;
    private final long origin;

    Cut(List<Channel> channels, List<Event> events, double[][] samples, int start, long origin) {
      super(channels, events, Collections.emptyList(), Collections.emptyList());
      this.samples = samples;
      this.start = start;
      this.origin = origin;
    }

    @Override
    public long origin() {
      return origin;
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int count) {
      System.arraycopy(samples[channel], start + (int) from, into, offset, count);
    }
  }

  private static Channel withSamples(Channel channel, int count) {
    Channel other =
        new Channel(channel.name(), channel.rate(), count, channel.unit())
            .withType(channel.type())
            .filtered(channel.highpass(), channel.lowpass())
            .notched(channel.notches());
    return channel.isBad() ? other.markedBad() : other;
  }
}
