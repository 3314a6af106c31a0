package org.fraceeg.foundation.figure;

import java.util.Base64;
import org.fraceeg.foundation.text.Words;

/** Writes a figure as SVG that needs no style sheet and no other file. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private double left;
  private double top;

  SvgCanvas(int width, int height, String title, String description) {
    out.append("<svg role='img' width='")
        .append(width)
        .append("' height='")
        .append(height)
        .append("' viewBox='0 0 ")
        .append(width)
        .append(' ')
        .append(height)
        .append("' font-family='Helvetica, Arial, sans-serif' stroke-linejoin='round'><title>")
        .append(Words.escaped(title))
        .append("</title><desc>")
        .append(Words.escaped(description))
        .append("</desc><rect width='100%' height='100%' fill='#fff'/>\n");
  }

  /** Adds a number to a tenth. Most of a page is these, and String.format is slow. */
  private StringBuilder number(double value) {
    long tenths = Math.round(10 * Math.abs(value));
    out.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? out : out.append('.').append(tenths % 10);
  }

  private void point(double x, double y) {
    number(left + x).append(' ');
    number(top + y);
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("='");
    number(value).append('\'');
  }

  private void colour(String name, int rgb) {
    out.append(' ')
        .append(name)
        .append("='#")
        .append(Integer.toHexString(0x1000000 | rgb), 1, 7)
        .append('\'');
  }

  private void path(double[] x, double[] y, boolean dots) {
    out.append("<path d='");
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean finite = Double.isFinite(x[i] + y[i]);
      if (finite) {
        out.append(joined && !dots ? 'L' : 'M');
        point(x[i], y[i]);
        out.append(dots ? "h.01" : "");
      }
      joined = finite;
    }
    out.append('\'');
  }

  @Override
  public void origin(double x, double y) {
    left = x;
    top = y;
  }

  @Override
  public void line(double[] x, double[] y, int rgb, double width, boolean dashed) {
    path(x, y, false);
    colour("stroke", rgb);
    attribute("stroke-width", width);
    out.append(dashed ? " stroke-dasharray='5 3'" : "").append(" fill='none'/>\n");
  }

  @Override
  public void fill(double[] x, double[] y, int rgb, double opacity) {
    path(x, y, false);
    colour("fill", rgb);
    attribute("fill-opacity", opacity);
    out.append("/>\n");
  }

  @Override
  public void dots(double[] x, double[] y, int rgb, double radius) {
    path(x, y, true);
    colour("stroke", rgb);
    attribute("stroke-width", 2 * radius);
    out.append(" stroke-linecap='round' fill='none'/>\n");
  }

  @Override
  public void text(double x, double y, Label label) {
    out.append("<text transform='translate(");
    point(x, y);
    out.append(label.upright ? ") rotate(-90)'" : ")'");
    attribute("font-size", label.size);
    colour("fill", label.rgb);
    out.append(
            label.anchor == 0
                ? ""
                : label.anchor == 1 ? " text-anchor='end'" : " text-anchor='middle'")
        .append(label.bold ? " font-weight='bold'>" : ">")
        .append(Words.escaped(label.text))
        .append("</text>\n");
  }

  @Override
  public void image(double[] box, int columns, int[] pixels, boolean smooth) {
    out.append("<image");
    attribute("x", left + box[0]);
    attribute("y", top + box[1]);
    attribute("width", box[2]);
    attribute("height", box[3]);
    out.append(smooth ? "" : " style='image-rendering:pixelated'")
        .append(" preserveAspectRatio='none' xlink:href='data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(Png.indexed(columns, pixels)))
        .append("'/>\n");
  }

  @Override
  public double resolution() {
    return 2;
  }

  /** Closes the figure, and returns its markup. */
  String finish() {
    return out.append("</svg>\n").toString();
  }
}
