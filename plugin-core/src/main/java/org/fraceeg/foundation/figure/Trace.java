package org.fraceeg.foundation.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/** A set of points or a curve in a panel. */
public final class Trace {
  /** The colour for context, such as a signal behind its markers. */
  public static final int GREY = 6;

  /** The colour for many curves behind their mean. */
  public static final int PALE = -1;

  /** The colour for a mean in front of its values. */
  public static final int BLACK = -2;

  /** How the points are shown. */
  public enum Style {
    POINTS,
    LINE,
    DASHED,
    LINE_AND_POINTS,
    /** A thick line, for a span of time. */
    BAR,
    /** A pale polygon, for an interval. */
    BAND
  }

  private final Style style;
  private final int rgb;
  private final String label;
  private final double[] x;
  private final double[] y;

  Trace(Style style, int rgb, String label, double[] x, double[] y) {
    this.style = style;
    this.rgb = rgb;
    this.label = label;
    this.x = x;
    this.y = y;
  }

  public Style style() {
    return style;
  }

  public int rgb() {
    return rgb;
  }

  public String label() {
    return label;
  }

  public double[] x() {
    return x;
  }

  public double[] y() {
    return y;
  }

  /** The indices of at most about so many points that look like all: each run's extremes. */
  public int[] outline(int most) {
    // A path that doubles back, such as a set of lines, has no runs to thin out.
    return x.length <= most || IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])
        ? IntStream.range(0, x.length).toArray()
        : extremes(y, most);
  }

  /** The same for values at even steps. */
  public static int[] extremes(double[] y, int most) {
    int run = (2 * y.length + most - 1) / most;
    if (run <= 2) {
      return IntStream.range(0, y.length).toArray();
    }
    IntStream.Builder kept = IntStream.builder();
    for (int from = 0; from < y.length; from += run) {
      double[] part = Arrays.copyOfRange(y, from, Math.min(y.length, from + run));
      int low = Vectors.argMin(part);
      int high = Vectors.argMax(part);
      kept.add(from + Math.min(low, high)).add(from + Math.max(low, high));
    }
    return kept.build().toArray();
  }

  /** This trace with only its outline. */
  Trace thinned(int most) {
    int[] kept = outline(most);
    return new Trace(
        style,
        rgb,
        label,
        Vectors.of(kept.length, i -> x[kept[i]]),
        Vectors.of(kept.length, i -> y[kept[i]]));
  }
}
