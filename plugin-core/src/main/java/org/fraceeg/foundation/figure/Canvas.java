package org.fraceeg.foundation.figure;

/** What a figure is drawn on. Lengths are pixels of the page, from the top left corner. */
interface Canvas {
  int INK = 0x1B1B1B;
  int WHITE = 0xFFFFFF;

  /** Moves the origin to a point of the whole figure. */
  void origin(double x, double y);

  /** Draws a line through some points. NaN breaks it. */
  void line(double[] x, double[] y, int rgb, double width, boolean dashed);

  /** Fills a polygon. */
  void fill(double[] x, double[] y, int rgb, double opacity);

  /** Draws a disc at each point that is finite. */
  void dots(double[] x, double[] y, int rgb, double radius);

  /** Writes a label with its anchor on the baseline. */
  void text(double x, double y, Label label);

  /** Stretches pixels, given row after row, over the box {left, top, width, height}. */
  void image(double[] box, int columns, int[] pixels, boolean smooth);

  /** How many pixels of an image a pixel of the page deserves. */
  double resolution();

  default void segment(double x1, double y1, double x2, double y2, int rgb) {
    line(new double[] {x1, x2}, new double[] {y1, y2}, rgb, 1, false);
  }
}
