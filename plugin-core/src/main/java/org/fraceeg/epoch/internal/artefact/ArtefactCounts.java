package org.fraceeg.epoch.internal.artefact;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Track;
import org.jspecify.annotations.Nullable;

/**
 * The blinks of a recording and the muscle activity of its channels. They are looked for when first
 * asked for, or before that beside another pass over the same samples.
 */
public final class ArtefactCounts {
  private final Track pace;
  private final TimeGrid grid;
  private final int threads;
  private final List<List<BlinkSource>> sources;
  private final Map<Lead, MuscleTimes> muscle = new LinkedHashMap<>();
  private final AtomicInteger begun = new AtomicInteger();

  /** The cells in which a blink could have been seen. */
  private final BitSet watched = new BitSet();

  private @Nullable NavigableMap<Integer, Deflections.Peak> blinks;

  /**
   * Counts over the time range of some epochs.
   *
   * @param all every channel of the recording, among which those that show blinks are chosen
   * @param analysed the channels whose muscle activity is wanted, at least one
   * @param filtered gives a channel as preset eeg filters it
   */
  public ArtefactCounts(
      Epochs epochs,
      List<Lead> all,
      List<Lead> analysed,
      String[] locations,
      Function<Lead, Track> filtered,
      int threads) {
    this.threads = threads;
    pace = analysed.get(0).track;
    grid = new TimeGrid(epochs, pace);
    sources = BlinkSource.ranked(all, locations, filtered);
    analysed.stream()
        .filter(lead -> MuscleTimes.suits(lead.channel))
        .forEach(lead -> muscle.put(lead, new MuscleTimes(lead.channel, filtered.apply(lead))));
  }

  /**
   * Judges the blocks up to the end of an epoch, while their filtered samples are still at hand.
   */
  public void reach(Epochs epochs, int epoch) {
    int end = grid.span(epochs, pace, epoch)[1];
    for (int next = begun.get();
        next < grid.blocks.size() && grid.end(next) <= end;
        next = begun.get()) {
      if (begun.compareAndSet(next, next + 1)) {
        judge(grid.blocks.get(next));
      }
    }
  }

  private void judge(List<TimeGrid.Piece> block) {
    muscle.values().forEach(times -> times.add(block));
    boolean seen = false;
    for (int rank = 0; rank < sources.size() && !seen; rank++) {
      for (BlinkSource source : sources.get(rank)) {
        Deflections found = new Deflections(source, block);
        source.add(found.peaks);
        seen |= !found.judged.isEmpty();
        synchronized (watched) {
          found.judged.forEach(watched::set);
        }
      }
    }
  }

  /** Judges the blocks that are left, and gives the blinks of the clearest source of each rank. */
  private synchronized NavigableMap<Integer, Deflections.Peak> finish() {
    if (blinks == null) {
      int first = begun.getAndSet(grid.blocks.size());
      if (first < grid.blocks.size()) {
        Threads.map(
            grid.blocks.size() - first,
            threads,
            share -> true,
            b -> {
              judge(grid.blocks.get(first + b));
              return b;
            });
      }
      NavigableMap<Integer, Deflections.Peak> all = new TreeMap<>();
      for (List<BlinkSource> rank : sources) {
        rank.stream()
            .map(BlinkSource::blinks)
            .max(
                Comparator.comparingDouble(
                    own ->
                        own.stream()
                            .mapToDouble(peak -> Math.abs(peak.size) - Deflections.LEAST)
                            .sum()))
            .ifPresent(best -> best.forEach(peak -> all.put(peak.tick, peak)));
      }
      blinks = all;
    }
    return blinks;
  }

  /** The blinks that reach into an epoch; NaN if no channel could have shown one. */
  public double blinks(Epochs epochs, int epoch) {
    int[] span = grid.span(epochs, pace, epoch);
    long count =
        finish().subMap(span[0] - TimeGrid.TICKS, span[1] + TimeGrid.TICKS).values().stream()
            .filter(peak -> peak.tick + peak.width > span[0] && peak.tick - peak.width < span[1])
            .count();
    synchronized (watched) {
      return count == 0 && TimeGrid.count(watched, span) == 0 ? Double.NaN : count;
    }
  }

  /** The share of an epoch in which a channel has muscle activity; NaN if that cannot be told. */
  public double muscle(Lead lead, Epochs epochs, int epoch) {
    finish();
    MuscleTimes times = muscle.get(lead);
    return times == null ? Double.NaN : times.share(grid.span(epochs, pace, epoch));
  }

  /** Over all the time in which they could be seen; NaN if there is none. */
  public double blinksPerMinute() {
    int count = finish().size();
    synchronized (watched) {
      return count * 60.0 * TimeGrid.TICKS / TimeGrid.CELL / watched.cardinality();
    }
  }

  /**
   * The share of the time with muscle activity, as the mean over the channels that could show it.
   */
  public double muscleShare() {
    finish();
    return muscle.values().stream()
        .mapToDouble(times -> times.share(grid.everything()))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
