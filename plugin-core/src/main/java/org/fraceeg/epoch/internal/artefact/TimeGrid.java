package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.preprocess.internal.Track;

/**
 * The time of a recording in ticks of 1/32 s, divided into blocks of about half a minute that are
 * each judged by themselves. Short stretches share a block.
 */
final class TimeGrid {
  /** The rate of the tracks that are read, which is that of preset eeg. */
  static final int RATE = 128;

  static final int TICKS = 32;
  static final int SAMPLES_IN_TICK = RATE / TICKS;

  /** Pieces begin at multiples of so many ticks. */
  static final int CELL = 8;

  private static final int BLOCK = 30 * TICKS;

  /** Ticks between two stretches, so that nothing reaches from one into the next. */
  private static final int GUARD = 4 * CELL;

  /** For each stretch, and after the last, the tick at which it begins. */
  private final int[] origins;

  final List<List<Piece>> blocks = new ArrayList<>();

  /** Some ticks of one stretch. */
  static final class Piece {
    final int stretch;

    /** The tick at which its stretch begins. */
    final int origin;

    /** Its first tick and their number, counted within the stretch. */
    final int from;

    final int ticks;

    private Piece(int stretch, int origin, int from, int to) {
      this.stretch = stretch;
      this.origin = origin;
      this.from = from;
      this.ticks = to - from;
    }

    /** Its samples, with so many more ticks on each side. Beyond the stretch they are NaN. */
    double[] read(Track track, int margin) {
      double[] samples = new double[(ticks + 2 * margin) * SAMPLES_IN_TICK];
      Arrays.fill(samples, Double.NaN);
      long start = (long) (from - margin) * SAMPLES_IN_TICK;
      long first = Math.max(0, start);
      int count = (int) (Math.min(track.length(stretch), start + samples.length) - first);
      if (count > 0) {
        System.arraycopy(
            track.read(stretch, first, count), 0, samples, (int) (first - start), count);
      }
      return samples;
    }
  }

  /** The grid over the time range of some epochs, in a track of any rate. */
  TimeGrid(Epochs epochs, Track track) {
    origins = new int[track.stretches() + 1];
    List<Piece> block = new ArrayList<>();
    for (int s = 0; s < track.stretches(); s++) {
      origins[s + 1] =
          Math.addExact(origins[s], ticks(track, track.length(s)) / CELL * CELL + GUARD);
      int from = ticks(track, epochs.from(track, s)) / CELL * CELL;
      int to =
          epochs.from(track, s) == epochs.to(track, s) ? from : ticks(track, epochs.to(track, s));
      while (from < to) {
        int end = to - from < 2 * BLOCK ? to : from + BLOCK;
        block.add(new Piece(s, origins[s], from, end));
        from = end;
        if (block.stream().mapToInt(piece -> piece.ticks).sum() >= BLOCK) {
          blocks.add(block);
          block = new ArrayList<>();
        }
      }
    }
    if (blocks.isEmpty()) {
      blocks.add(block);
    } else {
      blocks.get(blocks.size() - 1).addAll(block);
    }
  }

  private static int ticks(Track track, long samples) {
    return Math.toIntExact(Math.round(samples / track.rate() * TICKS));
  }

  /** The first tick of an epoch, and the one after its last. */
  int[] span(Epochs epochs, Track track, int epoch) {
    if (epochs.whole()) {
      return everything();
    }
    int first = origins[epochs.stretch(epoch)] + ticks(track, epochs.first(track, epoch));
    return new int[] {first, first + Math.max(1, ticks(track, epochs.samples(track)))};
  }

  int[] everything() {
    return new int[] {0, origins[origins.length - 1]};
  }

  /** The tick after the last of a block. */
  int end(int block) {
    return blocks.get(block).stream()
        .mapToInt(piece -> piece.origin + piece.from + piece.ticks)
        .max()
        .orElse(0);
  }

  /** How many of the cells in a span of ticks are set. A span has at least one cell. */
  static int count(BitSet cells, int[] span) {
    int first = (span[0] + CELL / 2) / CELL;
    return cells.get(first, Math.max(first + 1, (span[1] + CELL / 2) / CELL)).cardinality();
  }
}
