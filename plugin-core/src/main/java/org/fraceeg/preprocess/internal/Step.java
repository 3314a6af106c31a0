package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import org.fraceeg.numerics.internal.Spans;

/**
 * A track made from another by an operation of limited reach. Each piece is read with a margin, and
 * each run of valid samples in it is mirrored at its ends, so nothing crosses a gap and no value
 * depends on the piece.
 */
abstract class Step extends Derived {
  final int reach;

  /** {@code reach} is how many samples of the source, on each side, bear on one value. */
  Step(Track source, int reach) {
    super(source);
    this.reach = reach;
  }

  /**
   * The samples of a run from one index to another, which may lie beyond its ends, less the first
   * sample, at the start of a buffer.
   */
  static double[] mirrored(double[] values, int start, int end, int from, int to, double[] padded) {
    int period = Math.max(1, 2 * (end - start - 1));
    double level = values[start];
    int inside = Math.min(to, Math.max(from, start));
    int outside = Math.max(inside, Math.min(to, end));
    System.arraycopy(
        values, Math.min(inside, values.length), padded, inside - from, outside - inside);
    for (int i = from == inside ? outside : from; i < to; i = i + 1 == inside ? outside : i + 1) {
      int place = Math.floorMod(i - start, period);
      padded[i - from] = values[start + Math.min(place, period - place)];
    }
    for (int i = 0; i < to - from; i++) {
      padded[i] -= level;
    }
    return padded;
  }

  /**
   * Works on the samples of one run, in place.
   *
   * @param padded the run less its first sample, with at least {@link #reach} more on each side
   * @param level that first sample, which was taken out so that an offset costs no digits
   */
  abstract void apply(double[] padded, double level);

  /** The padded runs begin and end at multiples of this, counted from the start of the stretch. */
  int alignment() {
    return 1;
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    long first = Math.max(0, from - reach - alignment());
    long last = Math.min(source.length(stretch), from + count + reach + alignment());
    double[] values = source.read(stretch, first, (int) (last - first));
    int offset = (int) (from - first);
    double[] result = Arrays.copyOfRange(values, offset, offset + count);
    Spans runs = new Spans();
    runs.addFinite(values, 0, values.length);
    for (int r = 0; r < runs.count(); r++) {
      int start = Math.max(offset, runs.start(r));
      int end = Math.min(offset + count, runs.end(r));
      if (start < end) {
        int low =
            start
                - reach
                - (int) Math.floorMod(origin() + first + start - reach, (long) alignment());
        int high = end + reach + Math.floorMod(low - end - reach, alignment());
        double[] padded =
            mirrored(values, runs.start(r), runs.end(r), low, high, new double[high - low]);
        apply(padded, values[runs.start(r)]);
        System.arraycopy(padded, start - low, result, start - offset, end - start);
      }
    }
    return result;
  }

  @Override
  public long margin() {
    return source.margin() + reach;
  }
}
