package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one epoch, with what all methods need to know of them: the stretches between gaps,
 * the flat runs, and a centre and unit that keep sums well conditioned.
 *
 * <p>A thread loads epoch after epoch into one instance, so that its buffers are made once.
 */
public final class Series {
  private final Spans stretches = new Spans();
  private final Spans flats = new Spans();
  private final Spans lively = new Spans();
  private final Workspace workspace;
  private final Centre centre = new Centre();
  private final Spans dropouts = new Spans();
  private boolean searched;
  private Origin origin = Origin.NONE;
  private Draw draw = Draw.WHOLE;
  private @Nullable Series partner;
  private double[] values = {};
  private int length;
  private int width;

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
        .withFlats(other.flats, 0)
        .beside(other.partner);
  }

  /** From now on, {@link #draw} is that of a bootstrap. */
  public Series resampledBy(Draw bootstrap) {
    draw = bootstrap;
    return this;
  }

  public Draw draw() {
    return draw;
  }

  /**
   * Views the first {@code length} values, which are never written to. Values that are not finite
   * are gaps, and so is the step to each index in {@code breaks}, which ascend.
   */
  public Series load(double[] values, int length, int[] breaks) {
    this.values = values;
    this.length = length;
    this.width = 0;
    this.origin = Origin.NONE;
    this.partner = null;
    searched = false;
    stretches.clear();
    int from = 0;
    for (int index : breaks) {
      stretches.add(from, index);
      from = index;
    }
    stretches.add(from, length);
    // Most epochs have no invalid sample, and then their sum shows it without a pass of its own.
    if (!centre.measure(values, stretches)) {
      stretches.clear();
      from = 0;
      for (int index : breaks) {
        stretches.addFinite(values, from, index);
        from = index;
      }
      stretches.addFinite(values, from, length);
      centre.measure(values, stretches);
    }
    flats.clear();
    for (int s = 0; centre.repeats && s < stretches.count(); s++) {
      Flats.find(values, stretches.start(s), stretches.end(s), flats);
    }
    return this;
  }

  /**
   * Takes these runs for the flat ones. Their indices count from {@code offset} before the series.
   */
  public Series withFlats(Spans runs, int offset) {
    flats.clear();
    dropouts.clear();
    searched = true;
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
    return centre.range == 0 || (flats.count() > 0 && lively().count() == 0);
  }

  public double mean() {
    return centre.mean;
  }

  /** What {@link #mean} lacks for its rounding, which matters under a large offset. */
  public double meanRest() {
    return centre.meanRest;
  }

  /** The standard deviation, with N − 1. */
  public double deviation() {
    return centre.deviation(values, stretches);
  }

  /**
   * Copies of the {@link #lively} stretches, which together have a mean of 0 and a standard
   * deviation, over N, of 1.
   */
  public double[][] standardised() {
    return Standardised.of(this).pieces;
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
    return centre.gain;
  }

  public double logGain() {
    return Math.getExponent(centre.gain) * Vectors.LN2;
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
      centre.fill(values, profile, stretches.start(s), stretches.end(s), integrate);
    }
    return profile;
  }

  public Series from(Origin known) {
    origin = known;
    return this;
  }

  public Origin origin() {
    return origin;
  }

  /** The runs that count as gaps though their samples are valid. */
  public Spans dropouts() {
    if (!searched) {
      searched = true;
      dropouts.clear();
      for (int s = 0; s < stretches.count(); s++) {
        Dropouts.find(values, stretches.start(s), stretches.end(s), flats, dropouts);
      }
    }
    return dropouts;
  }

  /** This series, or a copy in which the drop-outs are gaps. */
  public Series withoutDropouts() {
    if (dropouts().count() == 0) {
      return this;
    }
    double[] copy = Arrays.copyOf(values, length);
    for (int r = 0; r < dropouts.count(); r++) {
      Arrays.fill(copy, dropouts.start(r), dropouts.end(r), Double.NaN);
    }
    return sibling().loadLike(this, copy).from(origin);
  }

  /** Makes this the first series of a pair. */
  public Series beside(@Nullable Series second) {
    partner = second;
    return this;
  }

  /** The second series of a pair, of the same length and time. */
  public Optional<Series> partner() {
    return Optional.ofNullable(partner);
  }
}
