package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Origin;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.ZScore;
import org.jspecify.annotations.Nullable;

/** Brings epochs into a series, one after another. Each thread has its own. */
final class Loader {
  private static final int[] NO_BREAKS = {};

  private final Plan plan;
  private final Epochs epochs;

  private final Series series;
  private @Nullable Loader ofPartners;

  Loader(Plan plan) {
    this(plan, new Series());
  }

  Loader(Plan plan, Series series) {
    this.series = series;
    this.plan = plan;
    this.epochs = plan.epochs();
  }

  /** Reads so many epochs of one stretch as one piece, and gives what the job makes of each. */
  <T> List<T> map(ChannelPlan lane, int first, int count, BiFunction<Series, Integer, T> job) {
    IntFunction<Series> own = open(lane, first, count);
    IntFunction<Series> other = null;
    if (lane.partner != null) {
      ofPartners = ofPartners == null ? new Loader(plan) : ofPartners;
      other = ofPartners.open(lane.partner, first, count);
    }
    List<T> results = new ArrayList<>();
    for (int epoch = first; epoch < first + count; epoch++) {
      results.add(
          job.apply(own.apply(epoch).beside(other == null ? null : other.apply(epoch)), epoch));
    }
    return results;
  }

  /** Reads the piece, and gives what loads each of its epochs. */
  private IntFunction<Series> open(ChannelPlan lane, int first, int count) {
    int length = (int) epochs.samples(lane.track());
    double[] buffer = series.workspace().doubles("epoch", length);
    if (epochs.whole()) {
      return epoch -> whole(lane, buffer, length);
    }
    long start = epochs.first(lane.track(), first);
    int span = (int) (epochs.first(lane.track(), first + count - 1) - start) + length;
    double[] piece = lane.track().read(epochs.stretch(first), start, span);
    Spans flats = new Spans();
    findStoredFlats(lane, epochs.stretch(first), start, span, 0, flats);
    return epoch -> {
      int offset = (int) (epochs.first(lane.track(), epoch) - start);
      System.arraycopy(piece, offset, buffer, 0, length);
      Origin origin =
          new EpochOrigin(
              plan,
              lane,
              series,
              Collections.singletonList(
                  new long[] {epochs.stretch(first), start + offset, length}));
      return load(lane, buffer, length, NO_BREAKS, flats, offset).from(origin);
    };
  }

  private Series whole(ChannelPlan lane, double[] buffer, int length) {
    Track track = lane.track();
    int[] breaks = new int[track.stretches()];
    Spans flats = new Spans();
    List<long[]> parts = new ArrayList<>();
    int filled = 0;
    for (int s = 0; s < breaks.length; s++) {
      int count = (int) (epochs.to(track, s) - epochs.from(track, s));
      if (count > 0) {
        System.arraycopy(track.read(s, epochs.from(track, s), count), 0, buffer, filled, count);
        findStoredFlats(lane, s, epochs.from(track, s), count, filled, flats);
        parts.add(new long[] {s, epochs.from(track, s), count});
      }
      filled += count;
      breaks[s] = filled;
    }
    return load(lane, buffer, length, breaks, flats, 0)
        .from(new EpochOrigin(plan, lane, series, parts));
  }

  private Series load(
      ChannelPlan lane, double[] buffer, int length, int[] breaks, Spans flats, int offset) {
    if (lane.steps.scoresEpochs()) {
      ZScore.epoch(buffer, length);
    }
    series.load(buffer, length, breaks);
    return lane.isProcessed() ? series.withFlats(flats, offset) : series;
  }

  /**
   * A filter turns a drop-out into faint ringing, which is no longer flat but ruins negative q just
   * the same. So the runs are found before preprocessing, and added at their places after it.
   */
  private void findStoredFlats(
      ChannelPlan lane, int stretch, long from, int count, int shift, Spans into) {
    if (!lane.isProcessed()) {
      return;
    }
    double step = lane.lead.track.rate() / lane.track().rate();
    long[] range =
        lane.mended.doubtful(
            stretch,
            Math.max(0, (long) (from * step) - Flats.RUN),
            Math.min(
                lane.lead.track.length(stretch), (long) ((from + count) * step) + 2 * Flats.RUN));
    long first = range[0];
    long last = range[1];
    if (first == last) {
      return;
    }
    double[] stored = lane.lead.track.read(stretch, first, (int) (last - first));
    Spans runs = new Spans();
    Flats.find(stored, 0, stored.length, runs);
    LongToIntFunction place =
        i ->
            shift + (int) Math.max(0, Math.min(count, (long) Math.ceil((first + i) / step) - from));
    for (int r = 0; r < runs.count(); r++) {
      // Under preset eeg, the runs that a high rate has by chance must not show.
      if (runs.length(r) >= 3 * step || !Preprocessing.isEeg(plan.settings().general())) {
        into.add(place.applyAsInt(runs.start(r)), place.applyAsInt(runs.end(r)));
      }
    }
  }
}
