package org.fraceeg.numerics.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one epoch, with what all methods need to know of them: the stretches between gaps,
 * the flat runs, and a centre and unit that keep sums well conditioned.
 *
 * <p>A thread loads epoch after epoch into one instance, so that its buffers are made once.
 */
public final class Series {
  /** Integer EEG repeats a value up to seven times by chance; a longer run is taken for a fault. */
  public static final int FLAT_RUN = 8;

  /** Buffers for a longer series than this are not kept between calls. */
  private static final int MOST_KEPT = 1 << 20;

  private static final ThreadLocal<SoftReference<Series>> SPARE = new ThreadLocal<>();

  private boolean lent;

  /** Whether some value equals the one two places on, as in any flat run. */
  private boolean repeats;

  private final Spans stretches = new Spans();
  private final Spans flats = new Spans();
  private final Spans lively = new Spans();
  private final Workspace workspace;
  private @Nullable TimeBlocks blocks;
  private double[] values = {};
  private int length;
  private int width;
  private double mean;
  private double meanRest;
  private double range;
  private double gain = 1;

  public Series() {
    this(new Workspace(Kernels.create()));
  }

  Series(Workspace workspace) {
    this.workspace = workspace;
  }

  /** An empty series that shares this one's buffers, for use on the same thread. */
  public Series sibling() {
    return new Series(workspace);
  }

  /** Views other values with the cuts and flat runs of a series. */
  public Series loadLike(Series other, double[] samples) {
    return load(
            samples,
            other.length,
            IntStream.range(0, other.stretches.count()).map(other.stretches::start).toArray())
        .withFlats(other.flats, 0);
  }

  /** From now on, {@link #resample} and {@link #pieces} give a bootstrap's draw. */
  public Series resampledBy(TimeBlocks draw) {
    blocks = draw;
    return this;
  }

  /**
   * A method passes its measures of one scale through here, in the order of time. Only a bootstrap
   * changes them.
   */
  public void resample(double[] measures, int from, int count) {
    if (blocks != null) {
      blocks.redraw(measures, from, count);
    }
  }

  /**
   * The start and length of each of some ranges, or of the parts of them that a bootstrap has
   * drawn.
   */
  public List<int[]> pieces(Spans ranges) {
    if (blocks != null) {
      return blocks.parts(ranges, length);
    }
    List<int[]> pieces = new ArrayList<>();
    for (int r = 0; r < ranges.count(); r++) {
      pieces.add(new int[] {ranges.start(r), ranges.length(r)});
    }
    return pieces;
  }

  /**
   * Views the first {@code length} values, which are never written to. Values that are not finite
   * are gaps, and so is the step to each index in {@code breaks}, which ascend.
   */
  public Series load(double[] values, int length, int[] breaks) {
    this.values = values;
    this.length = length;
    this.width = 0;
    stretches.clear();
    int from = 0;
    for (int index : breaks) {
      stretches.add(from, index);
      from = index;
    }
    stretches.add(from, length);
    // Most epochs have no invalid sample, and then their sum shows it without a pass of its own.
    if (!measure()) {
      stretches.clear();
      from = 0;
      for (int index : breaks) {
        stretches.addFinite(values, from, index);
        from = index;
      }
      stretches.addFinite(values, from, length);
      measure();
    }
    flats.clear();
    for (int s = 0; repeats && s < stretches.count(); s++) {
      findFlats(values, stretches.start(s), stretches.end(s), flats);
    }
    return this;
  }

  /**
   * Takes these runs for the flat ones. Their indices count from {@code offset} before the series.
   */
  public Series withFlats(Spans runs, int offset) {
    flats.clear();
    for (int r = 0; r < runs.count(); r++) {
      flats.add(Math.max(0, runs.start(r) - offset), Math.min(length, runs.end(r) - offset));
    }
    return this;
  }

  /** Views the pixels of an image, row after row. */
  public Series loadImage(double[] pixels, int columns) {
    load(pixels, pixels.length, new int[0]);
    width = columns;
    return this;
  }

  /** The pixels in a row of an image; 0 for a series in time. */
  public int width() {
    return width;
  }

  public int dimensions() {
    return width == 0 ? 1 : 2;
  }

  /** Appends the runs of at least {@link #FLAT_RUN} equal values. */
  public static void findFlats(double[] values, int from, int to, Spans into) {
    // Any such run holds two values that lie half its length apart on this coarse grid.
    int hop = FLAT_RUN / 2;
    int i = from;
    while (i + hop < to) {
      if (values[i] != values[i + hop]) {
        i += hop;
        continue;
      }
      int start = i;
      int end = i + 1;
      while (start > from && values[start - 1] == values[i]) {
        start--;
      }
      while (end < to && values[end] == values[i]) {
        end++;
      }
      if (end - start >= FLAT_RUN) {
        into.add(start, end);
      }
      i = end;
    }
  }

  /** Finds the centre and the unit, and says whether they are finite. */
  private boolean measure() {
    // Summing differences from one sample keeps the digits that a large offset would take.
    double origin = stretches.count() == 0 ? 0 : values[stretches.start(0)];
    repeats = false;
    double previous = Double.NaN;
    double even = 0;
    double odd = 0;
    double largest = 0;
    for (int s = 0; s < stretches.count(); s++) {
      int i = stretches.start(s);
      int end = stretches.end(s);
      if ((end - i) % 2 == 1) {
        odd += values[i] - origin;
        largest = Math.max(largest, Math.abs(values[i++] - origin));
      }
      for (; i < end - 1; i += 2) {
        double a = values[i] - origin;
        double b = values[i + 1] - origin;
        if (a == previous) {
          repeats = true;
        }
        previous = a;
        even += a;
        odd += b;
        if (Math.abs(a) > largest || Math.abs(b) > largest) {
          largest = Math.max(Math.abs(a), Math.abs(b));
        }
      }
    }
    double sum = even + odd;
    double shift = sum / Math.max(1, stretches.total());
    mean = origin + shift;
    meanRest = shift - (mean - origin);
    range = largest;
    gain = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    return Double.isFinite(sum);
  }

  /** The samples, for reading only. The array may be longer than {@link #length}. */
  public double[] values() {
    return values;
  }

  public int length() {
    return length;
  }

  /** The runs of usable samples. No segment may reach from one into the next. */
  public Spans stretches() {
    return stretches;
  }

  /** The runs of equal samples that point to clipping or a drop-out. */
  public Spans flats() {
    return flats;
  }

  /** Whether over a quarter of this range is flat, so that its fluctuation says nothing. */
  public boolean tooFlat(int from, int to) {
    return flats.count() > 0 && 4L * flats.covered(from, to) > to - from;
  }

  /** Whether no sample differs from the others, flat runs aside. */
  public boolean constant() {
    return range == 0 || flats.total() >= stretches.total();
  }

  public double mean() {
    return mean;
  }

  /** What {@link #mean} lacks for its rounding, which matters under a large offset. */
  public double meanRest() {
    return meanRest;
  }

  /** The standard deviation, with N − 1. */
  public double deviation() {
    double squares = 0;
    for (int s = 0; s < stretches.count(); s++) {
      for (int i = stretches.start(s), end = stretches.end(s); i < end; i++) {
        double deviation = (values[i] - mean - meanRest) * gain;
        squares += deviation * deviation;
      }
    }
    return Math.sqrt(squares / (stretches.total() - 1)) / gain;
  }

  /** The stretches less the flat runs. */
  public Spans lively() {
    lively.clear();
    int f = 0;
    for (int s = 0; s < stretches.count(); s++) {
      int from = stretches.start(s);
      for (; f < flats.count() && flats.start(f) < stretches.end(s); f++) {
        lively.add(from, flats.start(f));
        from = Math.max(from, flats.end(f));
      }
      lively.add(from, stretches.end(s));
    }
    return lively;
  }

  /** A power of two that brings deviations near 1, so that no square overflows or vanishes. */
  public double gain() {
    return gain;
  }

  public double logGain() {
    return Math.getExponent(gain) * Vectors.LN2;
  }

  public Workspace workspace() {
    return workspace;
  }

  /**
   * The deviations from the mean times {@link #gain}, or their cumulative sum, in a buffer that the
   * next call reuses. Its values in gaps mean nothing.
   */
  public double[] profile(boolean integrate) {
    double[] profile = workspace.doubles("profile", length);
    for (int s = 0; s < stretches.count(); s++) {
      fill(profile, stretches.start(s), stretches.end(s), integrate);
    }
    return profile;
  }

  /** Two samples a turn, so that the sum waits for one addition, not two. */
  private void fill(double[] profile, int from, int to, boolean integrate) {
    double[] x = values;
    double centre = mean;
    double rest = meanRest;
    double unit = gain;
    double walk = 0;
    int i = from;
    for (; integrate && i < to - 1; i += 2) {
      double a = (x[i] - centre - rest) * unit;
      double b = (x[i + 1] - centre - rest) * unit;
      profile[i] = walk + a;
      walk += a + b;
      profile[i + 1] = walk;
    }
    for (; i < to; i++) {
      profile[i] = walk + (x[i] - centre - rest) * unit;
    }
  }

  /** The instance that this thread last gave back, with its buffers, or else a new one. */
  public static Series borrow() {
    SoftReference<Series> kept = SPARE.get();
    Series series = kept == null ? null : kept.get();
    if (series == null || series.lent) {
      series = new Series();
      SPARE.set(new SoftReference<>(series));
    }
    series.lent = true;
    return series;
  }

  /** Ends a loan, and lets go of the caller's samples. */
  public void giveBack() {
    lent = false;
    values = new double[0];
    if (length > MOST_KEPT || workspace.isCrowded()) {
      SPARE.remove();
    }
  }
}
