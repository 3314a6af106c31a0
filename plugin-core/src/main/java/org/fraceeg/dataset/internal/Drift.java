package org.fraceeg.dataset.internal;

import java.util.Arrays;
import org.fraceeg.FracEegException;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Welch;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Recording;

/**
 * The spectrum at 0.2 to 0.5 Hz over that at 1.5 to 3 Hz, in dB. It shows the high-pass of an
 * amplifier, which many files do not state.
 */
final class Drift {
  private static final double WINDOW_SECONDS = 8;
  private static final double MOST_SECONDS = 64;
  private static final double LOWEST_RATE = 16;

  private Drift() {}

  /** The mean over some channels, in the middle of the first stretch; NaN if that is too short. */
  static double of(Recording recording, int[] channels) {
    Timeline timeline = new Timeline(recording);
    Series series = new Series();
    return Arrays.stream(channels)
        .filter(c -> recording.channels().get(c).rate() >= LOWEST_RATE)
        .mapToDouble(c -> of(timeline.track(c), series))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static double of(Track track, Series series) {
    int count =
        (int) Math.min(track.length(0), Math.min(1 << 20, Math.round(MOST_SECONDS * track.rate())));
    double window = WINDOW_SECONDS * track.rate();
    if (count < window) {
      return Double.NaN;
    }
    double[] values = track.read(0, (track.length(0) - count) / 2, count);
    double top = track.rate() / 2;
    try {
      return new Welch((int) window)
          .power(series.load(values, count, new int[0]))
          .map(
              power ->
                  10
                      * Math.log10(
                          density(power, 0.2 / top, 0.5 / top)
                              / density(power, 1.5 / top, 3 / top)))
          .orElse(Double.NaN);
    } catch (FracEegException e) {
      return Double.NaN; // The analysis names what is wrong with this channel.
    }
  }

  private static double density(double[] power, double low, double high) {
    return Welch.between(power, low, high) / (high - low);
  }
}
