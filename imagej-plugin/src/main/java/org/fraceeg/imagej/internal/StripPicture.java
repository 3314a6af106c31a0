package org.fraceeg.imagej.internal;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Raster;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;

/** Draws strips through time one below the other, as one picture. */
final class StripPicture {
  private static final int WIDTH = 1000;
  private static final int LEFT = 110;
  private static final int RIGHT = WIDTH - 80;
  private static final int ABOVE = 24;
  private static final int BELOW = 38;

  private final Graphics2D page;

  private StripPicture(Graphics2D page) {
    this.page = page;
  }

  static ImageProcessor of(List<Panel> strips) {
    BufferedImage image =
        new BufferedImage(
            WIDTH,
            strips.stream().mapToInt(strip -> ABOVE + strip.height() + BELOW).sum(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D page = image.createGraphics();
    page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    page.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    page.setColor(Color.WHITE);
    page.fillRect(0, 0, WIDTH, image.getHeight());
    for (Panel strip : strips) {
      new StripPicture(page).draw(strip);
      page.translate(0, ABOVE + strip.height() + BELOW);
    }
    page.dispose();
    return new ColorProcessor(image);
  }

  /** Writes text, of which a share lies before the place. */
  private void write(String text, double x, double y, double before) {
    String shown = Words.printable(text);
    page.setColor(Color.BLACK);
    page.drawString(
        shown, (float) (x - before * page.getFontMetrics().stringWidth(shown)), (float) y);
  }

  private void draw(Panel strip) {
    int bottom = ABOVE + strip.height();
    Axis x = new Axis(strip.span()[0], strip.span()[1], LEFT, RIGHT);
    Axis y = strip.verticalAxis(bottom, ABOVE);
    page.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    write(strip.title(), LEFT, 16, 0);
    page.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    page.setStroke(new BasicStroke(1));
    strip.raster().ifPresent(raster -> fill(raster, strip));
    for (double tick : x.ticks(10)) {
      write(Axis.number(tick), x.pixel(tick), bottom + 16.0, 0.5);
      page.drawLine((int) x.pixel(tick), bottom, (int) x.pixel(tick), bottom + 4);
    }
    for (double tick : strip.rows().isEmpty() ? y.ticks(5) : new double[0]) {
      write(Axis.number(tick), LEFT - 5.0, y.pixel(tick) + 4, 1);
    }
    for (int row = 0; row < strip.rows().size(); row += strip.rowsBetweenNames()) {
      write(strip.rows().get(row), LEFT - 5.0, y.pixel(-1.0 - row) + 4, 1);
    }
    write(strip.horizontal(), (LEFT + RIGHT) / 2.0, bottom + 32.0, 0.5);
    page.drawPolyline(new int[] {LEFT, LEFT, RIGHT}, new int[] {ABOVE, bottom, bottom}, 3);
    page.rotate(-Math.PI / 2);
    write(
        strip.vertical(),
        -(ABOVE + bottom) / 2.0,
        strip.raster().isPresent() ? WIDTH - 6 : 50,
        0.5);
    page.rotate(Math.PI / 2);
    int right = RIGHT;
    for (Trace trace : strip.traces()) {
      stroke(trace, x, y);
      if (!trace.label().isEmpty()) {
        right -= 30 + page.getFontMetrics().stringWidth(trace.label());
        page.drawLine(right + 10, 12, right + 24, 12);
        write(trace.label(), right + 30.0, 16, 0);
      }
    }
  }

  private void fill(Raster raster, Panel strip) {
    page.drawImage(
        new ColorProcessor(raster.columns(), strip.rows().size(), raster.pixels())
            .getBufferedImage(),
        LEFT,
        ABOVE,
        RIGHT - LEFT,
        strip.height(),
        null);
    page.drawImage(
        new ColorProcessor(
                1, 128, IntStream.range(0, 128).map(i -> raster.colour(1 - i / 127.0)).toArray())
            .getBufferedImage(),
        RIGHT + 8,
        ABOVE,
        10,
        strip.height(),
        null);
    Axis bar = new Axis(raster.range()[0], raster.range()[1], ABOVE + strip.height(), ABOVE);
    for (double tick : bar.ticks(strip.height() > 100 ? 8 : 3)) {
      write(Axis.number(tick), RIGHT + 22.0, bar.pixel(tick) + 4, 0);
    }
  }

  private void stroke(Trace trace, Axis x, Axis y) {
    Trace.Style style = trace.style();
    page.setColor(new Color(trace.rgb()));
    page.setStroke(
        new BasicStroke(
            style == Trace.Style.BAR ? 7 : 1.2f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            style == Trace.Style.DASHED ? new float[] {5, 3} : null,
            0));
    Path2D line = new Path2D.Double();
    boolean joined = false;
    for (int i : trace.outline(2 * WIDTH)) {
      double across = x.pixel(trace.x()[i]);
      double down = y.pixel(trace.y()[i]);
      boolean finite = Double.isFinite(across + down);
      if (finite && (style == Trace.Style.POINTS || style == Trace.Style.LINE_AND_POINTS)) {
        page.fill(new Ellipse2D.Double(across - 2.5, down - 2.5, 5, 5));
      }
      if (finite && joined && style != Trace.Style.POINTS) {
        line.lineTo(across, down);
      } else if (finite) {
        line.moveTo(across, down);
      }
      joined = finite;
    }
    page.draw(line);
  }
}
