package org.fraceeg.preprocess.internal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A track that keeps its latest tiles, for samples that are dear and are read more than once. */
public final class Cached extends Derived {
  private static final int SHORTEST = 1 << 14;
  private final int tile;
  private final long most;
  private final Map<List<Long>, SoftReference<double[]>> tiles =
      new LinkedHashMap<>(16, 0.75f, true);

  /** One of so many tracks that share the memory for this. */
  public Cached(Track source, int sharers) {
    super(source);
    tile = (int) Math.min(Filter.MOST_REACH, Math.max(SHORTEST, 4 * source.margin()));
    most = Math.max(2, Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 256) / sharers / tile);
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    double[] values = new double[count];
    for (int done = 0; done < count; ) {
      long number = (from + done) / tile;
      int start = (int) (from + done - number * tile);
      int length = Math.min(count - done, tile - start);
      System.arraycopy(tile(stretch, number), start, values, done, length);
      done += length;
    }
    return values;
  }

  private synchronized double[] tile(int stretch, long number) {
    List<Long> key = Arrays.asList((long) stretch, number);
    SoftReference<double[]> kept = tiles.get(key);
    double[] values = kept == null ? null : kept.get();
    if (values == null) {
      values =
          source.read(
              stretch, number * tile, (int) Math.min(tile, length(stretch) - number * tile));
      tiles.put(key, new SoftReference<>(values));
      if (tiles.size() > most) {
        tiles.remove(tiles.keySet().iterator().next());
      }
    }
    return values;
  }
}
