package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Dropouts;
import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Spans;

/** A track whose drop-outs are invalid, so that no filter spreads the steps at their ends. */
public final class Mended extends Derived {
  private static final int BLOCK = 1 << 14;
  private static final int MARGIN = Dropouts.LONG + 2 * Dropouts.NEAR;
  private final int longest;

  /** The drop-outs of each block, which is always judged with the same margins. */
  private final Map<List<Long>, int[]> found = new ConcurrentHashMap<>();

  public Mended(Track source) {
    this(source, Dropouts.LONG);
  }

  /** Any flat run of this length counts too. */
  Mended(Track source, int longest) {
    super(source);
    this.longest = longest;
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    double[] values = source.read(stretch, from, count);
    for (long block = from / BLOCK; block * BLOCK < from + count; block++) {
      long start = block * BLOCK;
      int[] runs =
          found.computeIfAbsent(
              Arrays.asList((long) stretch, block), key -> search(stretch, start));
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

  /** Starts and ends in turn, counted from the block's start. */
  private int[] search(int stretch, long start) {
    int lead = (int) Math.min(MARGIN, start);
    double[] x =
        source.read(
            stretch,
            start - lead,
            (int) Math.min(lead + BLOCK + MARGIN, length(stretch) - start + lead));
    Spans valid = new Spans();
    Spans flats = new Spans();
    Spans dropouts = new Spans();
    valid.addFinite(x, 0, x.length);
    Flats.find(x, 0, x.length, flats);
    IntStream.range(0, valid.count())
        .forEach(v -> Dropouts.find(x, valid.start(v), valid.end(v), flats, dropouts));
    return IntStream.concat(
            IntStream.range(0, dropouts.count())
                .flatMap(r -> IntStream.of(dropouts.start(r), dropouts.end(r))),
            IntStream.range(0, flats.count())
                .filter(f -> flats.length(f) >= longest)
                .flatMap(f -> IntStream.of(flats.start(f), flats.end(f))))
        .map(index -> Math.max(0, Math.min(BLOCK, index - lead)))
        .toArray();
  }
}
