package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Dropouts;
import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Spans;

/** A track whose drop-outs are invalid, so that no filter spreads the steps at their ends. */
public final class DropoutMask extends Derived {
  private static final int BLOCK = 1 << 14;
  private static final int MARGIN = Dropouts.LONG + 2 * Dropouts.NEAR;

  /** Stands for a block with no drop-out and no flat run in or near it, as nearly all are. */
  private static final int[] SOUND = {};

  private final int longest;

  /**
   * The drop-outs of each block, which is always judged with the same margins; or {@link #SOUND}.
   */
  private final Map<Long, int[]> found = new ConcurrentHashMap<>();

  public DropoutMask(Track source) {
    this(source, Dropouts.LONG);
  }

  /** Any flat run of this length counts too. */
  DropoutMask(Track source, int longest) {
    super(source);
    this.longest = longest;
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    double[] values = source.read(stretch, from, count);
    // All blocks are searched before any sample is changed.
    for (long block = from / BLOCK; block * BLOCK < from + count; block++) {
      long start = block * BLOCK;
      found.computeIfAbsent(key(stretch, block), key -> search(stretch, start, values, from));
    }
    for (long block = from / BLOCK; block * BLOCK < from + count; block++) {
      long start = block * BLOCK;
      int[] runs = found.getOrDefault(key(stretch, block), SOUND);
      for (int r = 0; r < runs.length; r += 2) {
        int first = (int) Math.max(0, Math.min(count, start + runs[r] - from));
        Arrays.fill(
            values,
            first,
            (int) Math.max(first, Math.min(count, start + runs[r + 1] - from)),
            Double.NaN);
      }
    }
    return values;
  }

  private static long key(int stretch, long block) {
    return (long) stretch << 40 | block;
  }

  /**
   * The part of a range, as its first sample and the one after its last, that may hold a flat run
   * or a drop-out. Nobody need read the rest to look.
   */
  @SuppressWarnings("ReferenceEquality")
  public long[] doubtful(int stretch, long from, long to) {
    long first = to;
    long last = to;
    for (long block = from / BLOCK; block * BLOCK < to; block++) {
      if (found.get(key(stretch, block)) != SOUND) {
        first = Math.min(first, Math.max(from, block * BLOCK));
        last = Math.min(to, (block + 1) * BLOCK);
      }
    }
    return new long[] {first, last};
  }

  /**
   * Starts and ends in turn, counted from the block's start. Samples at hand are not read again.
   */
  private int[] search(int stretch, long start, double[] atHand, long from) {
    int lead = (int) Math.min(MARGIN, start);
    int count = (int) Math.min(lead + BLOCK + MARGIN, length(stretch) - start + lead);
    long at = start - lead - from;
    boolean within = at >= 0 && at + count <= atHand.length;
    double[] x = within ? atHand : source.read(stretch, start - lead, count);
    int first = within ? (int) at : 0;
    Spans valid = new Spans();
    Spans flats = new Spans();
    Spans dropouts = new Spans();
    valid.addFinite(x, first, first + count);
    Flats.find(x, first, first + count, flats);
    for (int v = 0; v < valid.count(); v++) {
      Dropouts.find(x, valid.start(v), valid.end(v), flats, dropouts);
    }
    if (flats.count() + dropouts.count() == 0) {
      return SOUND;
    }
    return IntStream.concat(
            IntStream.range(0, dropouts.count())
                .flatMap(r -> IntStream.of(dropouts.start(r), dropouts.end(r))),
            IntStream.range(0, flats.count())
                .filter(f -> flats.length(f) >= longest)
                .flatMap(f -> IntStream.of(flats.start(f), flats.end(f))))
        .map(index -> Math.max(0, Math.min(BLOCK, index - first - lead)))
        .toArray();
  }
}
