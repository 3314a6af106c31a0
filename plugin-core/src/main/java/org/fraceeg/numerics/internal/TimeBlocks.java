package org.fraceeg.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * One draw of the time-scale block bootstrap (Wendt, Abry and Jaffard 2007): blocks of time, taken
 * with all that was measured in them at every scale. Blocks wrap around the end.
 */
public final class TimeBlocks implements Draw {
  /** A block then outlasts the largest usual scale, with the neighbours that depend on it. */
  public static final int COUNT = 6;

  private final double[] starts;

  public TimeBlocks(Random random) {
    starts = Vectors.of(COUNT, b -> random.nextDouble());
  }

  /** Replaces values that are in the order of time by those of the blocks. */
  @Override
  public void redraw(double[] values, int from, int count) {
    double[] original = Arrays.copyOfRange(values, from, from + count);
    for (int i = 0; i < count; i++) {
      double place = (i + 0.5) * COUNT / count;
      int block = (int) place;
      values[from + i] =
          original[(int) ((starts[block] + (place - block) / COUNT) * count) % count];
    }
  }

  /** The parts of some ranges that lie in each block, as pairs of start and length. */
  @Override
  public List<int[]> parts(Spans ranges, int length) {
    List<int[]> parts = new ArrayList<>();
    for (double start : starts) {
      for (int from = (int) (start * length); from > -length; from -= length) {
        for (int r = 0; r < ranges.count(); r++) {
          int first = Math.max(from, ranges.start(r));
          parts.add(
              new int[] {
                first, Math.max(0, Math.min(from + length / COUNT, ranges.end(r)) - first)
              });
        }
      }
    }
    return parts;
  }
}
