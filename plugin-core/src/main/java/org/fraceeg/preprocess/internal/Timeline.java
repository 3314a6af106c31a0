package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;

/**
 * The stretches of a recording between its gaps. Where the sampling rate is unknown, time counts in
 * samples.
 */
public final class Timeline {
  private final Recording recording;

  /** For each stretch, the seconds of samples that are stored before it. */
  private final double[] stored;

  /** For each stretch, the recording's time at its first sample. */
  private final double[] clock;

  /** A recording that is cut from a longer stretch, as a window from a stream. */
  public interface Piece {
    /** The number that its first sample has in that stretch. */
    long origin();
  }

  public Timeline(Recording recording) {
    this.recording = recording;
    double end =
        recording.channels().stream().mapToDouble(c -> c.samples() / pace(c)).max().orElse(0);
    double tick = 0.5 / recording.channels().stream().mapToDouble(Timeline::pace).max().orElse(1);
    double[] starts = new double[recording.gaps().size() + 1];
    double[] times = new double[starts.length];
    int last = 0;
    double lost = 0;
    for (Gap gap : recording.gaps()) {
      double position = gap.onset() - lost;
      lost += gap.duration();
      if (position > starts[last] + tick && position < end - tick) {
        starts[++last] = position;
      }
      if (Math.abs(position - starts[last]) <= tick) {
        times[last] = starts[last] + lost;
      }
    }
    stored = Arrays.copyOf(starts, last + 1);
    clock = Arrays.copyOf(times, last + 1);
  }

  private static double pace(Channel channel) {
    return Double.isNaN(channel.rate()) ? 1 : channel.rate();
  }

  public int stretches() {
    return stored.length;
  }

  /** The time at which a stretch begins. */
  public double onset(int stretch) {
    return clock[stretch];
  }

  /** The indices of a channel's samples that follow a gap. */
  public int[] breaks(int channel) {
    return IntStream.range(1, stretches()).map(s -> (int) first(channel, s)).toArray();
  }

  private long first(int channel, int stretch) {
    Channel about = recording.channels().get(channel);
    return stretch == stored.length
        ? about.samples()
        : Math.min(about.samples(), Math.round(stored[stretch] * pace(about)));
  }

  /** The samples of a channel as they are stored. */
  public Track track(int channel) {
    return new Track() {
      @Override
      public double rate() {
        return pace(recording.channels().get(channel));
      }

      @Override
      public int stretches() {
        return stored.length;
      }

      @Override
      public long origin() {
        return recording instanceof Piece ? ((Piece) recording).origin() : 0;
      }

      @Override
      public long length(int stretch) {
        return first(channel, stretch + 1) - first(channel, stretch);
      }

      @Override
      public double[] read(int stretch, long from, int count) {
        double[] values = new double[count];
        synchronized (Timeline.this) {
          recording.read(channel, first(channel, stretch) + from, values, 0, count);
        }
        // Infinity becomes NaN, in a form that runs in vector registers.
        for (int i = 0; i < count; i++) {
          values[i] += 0 * values[i];
        }
        return values;
      }
    };
  }
}
