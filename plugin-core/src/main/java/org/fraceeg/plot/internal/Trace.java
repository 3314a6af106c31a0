package org.fraceeg.plot.internal;

/** A set of points or a curve in a panel. */
public final class Trace {
  /** The colour for context, such as a signal behind its markers. */
  public static final int GREY = 6;

  /** Okabe and Ito's colours, which people with colour blindness can tell apart; then grey. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x808080
  };

  /** How the points are shown. */
  public enum Style {
    POINTS,
    LINE,
    DASHED,
    LINE_AND_POINTS
  }

  private final Style style;
  private final int rgb;
  private final String label;
  private final double[] x;
  private final double[] y;

  Trace(Style style, int colour, String label, double[] x, double[] y) {
    this.style = style;
    this.rgb = COLOURS[colour % COLOURS.length];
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
}
