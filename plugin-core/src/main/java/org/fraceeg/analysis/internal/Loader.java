package org.fraceeg.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.preprocess.internal.Track;

/** Brings epochs into a series, one after another. Each thread has its own. */
final class Loader {
  private static final int[] NO_BREAKS = {};

  private final Epochs epochs;
  private final Series series = new Series();

  Loader(Epochs epochs) {
    this.epochs = epochs;
  }

  /** Reads so many epochs of one stretch as one piece, and gives what the job makes of each. */
  <T> List<T> map(Lane lane, int first, int count, BiFunction<Series, Integer, T> job) {
    int length = (int) epochs.samples(lane.track);
    double[] buffer = series.workspace().doubles("epoch", length);
    List<T> results = new ArrayList<>();
    if (epochs.whole()) {
      results.add(job.apply(whole(lane.track, buffer, length), 0));
      return results;
    }
    long start = epochs.first(lane.track, first);
    int span = (int) (epochs.first(lane.track, first + count - 1) - start) + length;
    double[] piece = lane.track.read(epochs.stretch(first), start, span);
    for (int epoch = first; epoch < first + count; epoch++) {
      System.arraycopy(piece, (int) (epochs.first(lane.track, epoch) - start), buffer, 0, length);
      results.add(job.apply(series.load(buffer, length, NO_BREAKS), epoch));
    }
    return results;
  }

  private Series whole(Track track, double[] buffer, int length) {
    int[] breaks = new int[track.stretches()];
    int filled = 0;
    for (int s = 0; s < breaks.length; s++) {
      int count = (int) (epochs.to(track, s) - epochs.from(track, s));
      System.arraycopy(track.read(s, epochs.from(track, s), count), 0, buffer, filled, count);
      filled += count;
      breaks[s] = filled;
    }
    return series.load(buffer, length, breaks);
  }
}
