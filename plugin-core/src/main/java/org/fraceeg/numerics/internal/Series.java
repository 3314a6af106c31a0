package org.fraceeg.numerics.internal;

/**
 * The samples of one epoch, with what all methods need to know of them: the stretches between gaps,
 * the flat runs, and a centre and unit that keep sums well conditioned.
 *
 * <p>A thread loads epoch after epoch into one instance, so that its buffers are made once.
 */
public final class Series {
  /** Integer EEG repeats a value up to seven times by chance; a longer run is taken for a fault. */
  public static final int FLAT_RUN = 8;

  private final Spans stretches = new Spans();
  private final Spans flats = new Spans();
  private final Spans lively = new Spans();
  private final Workspace workspace = new Workspace();
  private double[] values = {};
  private int length;
  private int width;
  private double mean;
  private double meanRest;
  private double range;
  private double gain = 1;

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
      stretches.addFinite(values, from, index);
      from = index;
    }
    stretches.addFinite(values, from, length);
    flats.clear();
    for (int s = 0; s < stretches.count(); s++) {
      findFlats(values, stretches.start(s), stretches.end(s), flats);
    }
    measure();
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

  private void measure() {
    // Summing differences from one sample keeps the digits that a large offset would take.
    double origin = stretches.count() == 0 ? 0 : values[stretches.start(0)];
    double sum = 0;
    double largest = 0;
    for (int s = 0; s < stretches.count(); s++) {
      for (int i = stretches.start(s), end = stretches.end(s); i < end; i++) {
        double step = values[i] - origin;
        sum += step;
        if (Math.abs(step) > largest) {
          largest = Math.abs(step);
        }
      }
    }
    double shift = sum / Math.max(1, stretches.total());
    mean = origin + shift;
    meanRest = shift - (mean - origin);
    range = largest;
    gain = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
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
      double walk = 0;
      for (int i = stretches.start(s), end = stretches.end(s); i < end; i++) {
        double deviation = (values[i] - mean - meanRest) * gain;
        walk += deviation;
        profile[i] = integrate ? walk : deviation;
      }
    }
    return profile;
  }
}
