package org.fraceeg.numerics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the runs that hold no signal and would rule a fit even if their own segments were left out:
 * straight or almost silent ones, and flat ones that are long or lie far from the signal's level.
 * Each is judged by the samples around it. They count as gaps.
 */
public final class Dropouts {
  /** A flat run of this length is a drop-out wherever it lies. */
  public static final int LONG = 1024;

  /** The samples on each side by which a flat run is judged. */
  public static final int NEAR = 128;

  private static final int HOP = 8;
  private static final int SHORTEST = 3 * HOP;
  private static final int SIDE = 16;

  /**
   * A run is quiet if its second differences are this many times smaller than those on both its
   * sides.
   */
  private static final double CONTRAST = 40;

  private Dropouts() {}

  /** Appends the drop-outs among finite values, given the flat runs of the whole array. */
  public static void find(double[] x, int from, int to, Spans flats, Spans into) {
    List<int[]> runs = quiet(x, from, to, flats);
    for (int f = 0; f < flats.count(); f++) {
      if (flats.start(f) >= from
          && flats.end(f) <= to
          && (flats.length(f) >= LONG || isFar(x, from, to, flats, f))) {
        runs.add(new int[] {flats.start(f), flats.end(f)});
      }
    }
    runs.sort(Comparator.comparingInt(run -> run[0]));
    int end = from;
    for (int[] run : runs) {
      into.add(Math.max(end, run[0]), run[1]);
      end = Math.max(end, run[1]);
    }
  }

  private static double bend(double[] x, int i) {
    return Math.abs((x[i + 1] - x[i]) - (x[i] - x[i - 1]));
  }

  /**
   * Looks only at every eighth sample until it meets two quiet ones, since nearly all series have
   * no such run.
   */
  private static List<int[]> quiet(double[] x, int from, int to, Spans flats) {
    List<int[]> runs = new ArrayList<>();
    double sum = 0;
    for (int i = from + 1; i < to - 1; i += HOP) {
      sum += bend(x, i);
    }
    double limit = sum * HOP / (to - from) / (CONTRAST / 2);
    int i = from + 1;
    while (limit > 0 && i + HOP < to - 1) {
      if (bend(x, i + HOP) > limit) {
        i += 2 * HOP;
        continue;
      }
      int start = i + HOP;
      int end = start + 1;
      while (start > from + 1 && bend(x, start - 1) <= limit) {
        start--;
      }
      while (end < to - 1 && bend(x, end) <= limit) {
        end++;
      }
      if (end - start >= SHORTEST
          && 2 * flats.covered(start, end) < end - start
          && standsOut(x, from, to, start, end)) {
        runs.add(new int[] {start - 1, end + 1});
      }
      i = end;
    }
    return runs;
  }

  private static boolean standsOut(double[] x, int from, int to, int start, int end) {
    double least =
        CONTRAST * IntStream.range(start, end).mapToDouble(i -> bend(x, i)).sum() / (end - start);
    double[] sides =
        IntStream.of(start - SIDE, end)
            .filter(first -> first > from && first + SIDE < to)
            .mapToDouble(
                first -> Statistics.quantile(Vectors.of(SIDE, i -> bend(x, first + i)), 0.5))
            .toArray();
    // Beside the corners of a ramp or a square wave lies rounding alone.
    double corner =
        Math.max(bend(x, Math.max(from + 1, start - 1)), bend(x, Math.min(to - 2, end)));
    return sides.length > 0 && Vectors.min(sides) > Math.max(least, 1e-6 * corner);
  }

  /**
   * Whether a step at its ends, or its share of the cumulative sum, is beyond what the signal
   * around it makes by chance.
   */
  private static boolean isFar(double[] x, int from, int to, Spans flats, int run) {
    int start = flats.start(run);
    int end = flats.end(run);
    int[] near =
        IntStream.concat(
                IntStream.range(Math.max(from, start - NEAR), start - 1),
                IntStream.range(end, Math.min(to - 1, end + NEAR)))
            .filter(i -> flats.covered(i, i + 2) == 0)
            .toArray();
    if (near.length < SIDE) {
      return false;
    }
    double[] values = Vectors.of(near.length, i -> x[near[i]] - x[start]);
    double deviation = Statistics.deviation(values);
    double usualStep =
        Statistics.deviation(Vectors.of(near.length, i -> x[near[i] + 1] - x[near[i]]));
    double step =
        Math.max(
            Math.abs(x[Math.max(from, start - 1)] - x[start]),
            Math.abs(x[Math.min(to - 1, end)] - x[start]));
    // The samples over which the signal stays alike, as for a first-order autoregression.
    double memory = Math.max(1, Math.min(end - start, 4 * Math.pow(deviation / usualStep, 2) - 1));
    return step > 5 * usualStep
        || Math.abs(Vectors.mean(values)) * Math.sqrt((end - start) / memory) > 4 * deviation;
  }
}
