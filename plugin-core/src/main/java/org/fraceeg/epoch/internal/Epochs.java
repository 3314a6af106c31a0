package org.fraceeg.epoch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;

/**
 * Where the epochs lie. They start afresh in each stretch, at the same times in all channels, and
 * what is left of a stretch is dropped. With no length given, there is one epoch of all stretches.
 */
public final class Epochs {
  private static final double SLACK = 1e-9;

  private final Timeline timeline;
  private final double length;
  private final double step;
  private final double[] range;
  private final boolean timed;
  private final double end;

  /** For each stretch, and after the last, the number of epochs before it. */
  private final int[] before;

  /** Where epochs begin at events: those that have one, in order. */
  private final List<Event> locks = new ArrayList<>();

  /** Lays epochs that fit each of the tracks, of which one for each rate is enough. */
  public Epochs(Timeline timeline, Options settings, List<Track> tracks, boolean timed) {
    this.timeline = timeline;
    this.timed = timed;
    length = settings.find(Common.EPOCH).orElse(Double.NaN);
    step = settings.find(Common.STEP).orElse(length);
    range = settings.find(Common.TIME_RANGE).orElse(new double[] {0, Double.POSITIVE_INFINITY});
    Track fastest = Collections.max(tracks, Comparator.comparingDouble(Track::rate));
    int last = timeline.stretches() - 1;
    double duration = timeline.onset(last) + fastest.length(last) / fastest.rate();
    end = Math.min(duration, range[1]);
    if (total(fastest) == 0) {
      throw new FracEegException(
          "tooShort",
          duration == 0
              ? "The recording has no samples."
              : "timeRange holds no sample of the recording, which lasts "
                  + seconds(duration)
                  + ".");
    }
    before = new int[last + 2];
    if (!whole()) {
      lay(tracks, fastest);
    }
  }

  private void lay(List<Track> tracks, Track fastest) {
    if (step * fastest.rate() < 1 - SLACK) {
      throw new FracEegException(
          "tooShort",
          "Epochs would be "
              + seconds(step)
              + " apart, less than one sample ("
              + seconds(1 / fastest.rate())
              + "). epoch and step are in seconds.");
    }
    for (int s = 0; s < timeline.stretches(); s++) {
      long fit = Long.MAX_VALUE;
      for (Track track : tracks) {
        long room = to(track, s) - samples(track);
        long count = Math.max(0, (long) ((room - from(track, s) + 1) / track.rate() / step) + 2);
        while (count > 0 && first(track, s, count - 1) > room) {
          count--;
        }
        fit = Math.min(fit, count);
      }
      if (before[s] + fit > Integer.MAX_VALUE) {
        throw new FracEegException(
            "tooLong", "There are over 2 billion epochs. Use a longer step.");
      }
      before[s + 1] = before[s] + (int) fit;
    }
    if (count() == 0) {
      throw new FracEegException(
          "tooShort",
          "An epoch of "
              + seconds(length)
              + " is longer than "
              + (timeline.stretches() > 1 ? "the longest stretch without a gap (" : "the signal (")
              + seconds(longest(fastest) / fastest.rate())
              + "). Use a shorter epoch, in seconds, or none to analyse each channel whole.");
    }
  }

  /** Lays the epochs anew, one from each event that has room for it before the next cut. */
  public void lockTo(List<Event> events, List<Track> tracks) {
    Arrays.fill(before, 0);
    for (int s = 0; s < timeline.stretches(); s++) {
      int stretch = s;
      events.stream()
          .sorted(Comparator.comparingDouble(Event::onset))
          .filter(
              event ->
                  tracks.stream()
                      .allMatch(
                          track -> {
                            long first =
                                Math.round(
                                    (event.onset() - timeline.onset(stretch)) * track.rate());
                            return first >= from(track, stretch)
                                && first + samples(track) <= to(track, stretch);
                          }))
          .forEach(locks::add);
      before[s + 1] = locks.size();
    }
    if (locks.isEmpty()) {
      throw new FracEegException(
          "badLabels",
          "No event has "
              + seconds(length)
              + " after it for an epoch. Check the labels, or use a shorter epoch.");
    }
  }

  /** The event at which each epoch begins; none if they lie at even steps. */
  public List<Event> events() {
    return locks;
  }

  private static String seconds(double value) {
    return Words.rounded(value, 6) + " s";
  }

  public boolean whole() {
    return Double.isNaN(length);
  }

  public int count() {
    return whole() ? 1 : before[before.length - 1];
  }

  /** The start of an epoch, in seconds of the recording's time. */
  public double start(int epoch) {
    if (whole()) {
      return range[0];
    }
    int s = stretch(epoch);
    return tidy(
        locks.isEmpty()
            ? timeline.onset(s) + skip(s) + (epoch - before[s]) * step
            : locks.get(epoch).onset());
  }

  /** The end of an epoch; NaN if the sampling rate is unknown. */
  public double end(int epoch) {
    return !timed ? Double.NaN : tidy(whole() ? end : start(epoch) + length);
  }

  /** To the nanosecond, so that three steps of 0.1 read as 0.3. */
  public static double tidy(double seconds) {
    return Math.rint(seconds * 1e9) / 1e9;
  }

  public int stretch(int epoch) {
    int low = 0;
    int high = before.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (before[middle] <= epoch) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many epochs, from this one on, lie in its stretch and start within so many seconds. */
  public int run(int epoch, double seconds) {
    return whole() || !locks.isEmpty()
        ? 1
        : (int) Math.max(1, Math.min(before[stretch(epoch) + 1] - epoch, seconds / step));
  }

  /** The index in its stretch of an epoch's first sample. */
  public long first(Track track, int epoch) {
    int s = stretch(epoch);
    return locks.isEmpty()
        ? first(track, s, epoch - before[s])
        : Math.round((locks.get(epoch).onset() - timeline.onset(s)) * track.rate());
  }

  private long first(Track track, int stretch, long number) {
    return Math.round((skip(stretch) + (number == 0 ? 0 : number * step)) * track.rate());
  }

  /** The number of samples in an epoch. */
  public long samples(Track track) {
    return whole() ? total(track) : (long) Math.min(1e18, Math.rint(length * track.rate()));
  }

  /** The most samples of an epoch that lie in one stretch. */
  public long unbroken(Track track) {
    return whole() ? longest(track) : samples(track);
  }

  /** The number of stretches in the time range that are too short for an epoch. */
  public long passedOver(Track track) {
    return whole() || !locks.isEmpty()
        ? 0
        : IntStream.range(0, timeline.stretches())
            .filter(s -> before[s + 1] == before[s] && to(track, s) > from(track, s))
            .count();
  }

  private long total(Track track) {
    return lengths(track).sum();
  }

  private long longest(Track track) {
    return lengths(track).max().orElse(0);
  }

  private LongStream lengths(Track track) {
    return IntStream.range(0, timeline.stretches()).mapToLong(s -> to(track, s) - from(track, s));
  }

  private double skip(int stretch) {
    return Math.max(0, range[0] - timeline.onset(stretch));
  }

  /** The index of the first sample of a stretch that lies in the time range. */
  public long from(Track track, int stretch) {
    return Math.min(track.length(stretch), first(track, stretch, 0));
  }

  /** The index after the last sample of a stretch that lies in the time range. */
  public long to(Track track, int stretch) {
    long limit = Math.round((range[1] - timeline.onset(stretch)) * track.rate());
    return Math.max(from(track, stretch), Math.min(track.length(stretch), limit));
  }

  /** The seconds from one epoch to the next; NaN if there is only the whole. */
  public double step() {
    return step;
  }
}
