package org.fraceeg.imagej.internal;

import ij.Prefs;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.host.Captions;

/** Draws a map of pixels in its own shape, with calibrated axes and a key to its colours. */
final class MapPicture {
  private static final int LEFT = 62;
  private static final int TOP = 34;
  private static final int SIDE = 260;
  private static final int KEY = 96;
  private static final int BELOW = 50;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private final FloatProcessor cells;
  private final Calibration scale;
  private final int width;
  private final int height;

  private MapPicture(FloatProcessor cells, Calibration scale) {
    this.cells = cells;
    this.scale = scale;
    double zoom = SIDE / (double) Math.max(cells.getWidth(), cells.getHeight());
    width = Math.max(1, (int) Math.round(zoom * cells.getWidth()));
    height = Math.max(1, (int) Math.round(zoom * cells.getHeight()));
  }

  /** The maps in rows, each under the name of its feature. They have one size and calibration. */
  static BufferedImage of(Map<String, FloatProcessor> maps, Calibration scale) {
    int across = Math.min(maps.size(), maps.size() == 4 ? 2 : 3);
    int wide = LEFT + SIDE + KEY;
    int high =
        TOP
            + Math.max(SIDE / 2, new MapPicture(maps.values().iterator().next(), scale).height)
            + BELOW;
    double zoom = Prefs.getGuiScale();
    BufferedImage page =
        new BufferedImage(
            (int) (zoom * across * wide),
            (int) (zoom * ((maps.size() + across - 1) / across * high)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, page.getWidth(), page.getHeight());
    pen.scale(zoom, zoom);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    int place = 0;
    for (Map.Entry<String, FloatProcessor> map : maps.entrySet()) {
      Graphics2D own = (Graphics2D) pen.create();
      own.translate(place % across * wide + LEFT, place / across * high + TOP);
      new MapPicture(map.getValue(), scale).draw(own, Captions.ofFeature(map.getKey(), ""));
      own.dispose();
      place++;
    }
    pen.dispose();
    return page;
  }

  private void draw(Graphics2D pen, String title) {
    BufferedImage colours = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        float value = cells.getf(x * cells.getWidth() / width, y * cells.getHeight() / height);
        colours.setRGB(
            x, y, Colours.ramp((value - cells.getMin()) / (cells.getMax() - cells.getMin())));
      }
    }
    pen.drawImage(colours, 0, 0, null);
    pen.setColor(Color.BLACK);
    pen.drawRect(0, 0, width, height);
    Font bold = TEXT.deriveFont(Font.BOLD);
    double room = (SIDE + KEY - 6.0) / pen.getFontMetrics(bold).stringWidth(title);
    pen.setFont(bold.deriveFont((float) (bold.getSize() * Math.min(1, room))));
    pen.drawString(title, 0, -10);
    pen.setFont(TEXT);
    drawAxes(pen);
    drawKey(pen);
  }

  private void drawAxes(Graphics2D pen) {
    FontMetrics font = pen.getFontMetrics();
    Axis x = new Axis(scale.getX(0), scale.getX(cells.getWidth()), 0, width);
    for (double tick : x.ticks(Math.max(2, width / 45))) {
      int at = (int) Math.round(x.pixel(tick));
      pen.drawLine(at, height, at, height + 3);
      pen.drawString(Axis.number(tick), at - font.stringWidth(Axis.number(tick)) / 2, height + 17);
    }
    Axis y = new Axis(scale.getY(0), scale.getY(cells.getHeight()), 0, height);
    for (double tick : y.ticks(Math.max(2, height / 45))) {
      int at = (int) Math.round(y.pixel(tick));
      pen.drawLine(-3, at, 0, at);
      pen.drawString(Axis.number(tick), -6 - font.stringWidth(Axis.number(tick)), at + 4);
    }
    String across = "x (" + scale.getXUnit() + ")";
    pen.drawString(across, (width - font.stringWidth(across)) / 2, height + 35);
    String down = "y (" + scale.getYUnit() + ")";
    Graphics2D turned = (Graphics2D) pen.create();
    turned.rotate(-Math.PI / 2);
    turned.drawString(down, -(height + font.stringWidth(down)) / 2, 18 - LEFT);
    turned.dispose();
  }

  private void drawKey(Graphics2D pen) {
    int left = width + 12;
    int length = Math.max(SIDE / 2, height);
    for (int y = 0; y <= length; y++) {
      pen.setColor(new Color(Colours.ramp(1 - y / (double) length)));
      pen.fillRect(left, y, 10, 1);
    }
    if (Maps.hasUndefined(cells)) {
      pen.setColor(new Color(Colours.ramp(Double.NaN)));
      pen.fillRect(left, length + 24, 10, 10);
      pen.setColor(Color.BLACK);
      pen.drawString("no value", left + 15, length + 34);
    }
    pen.setColor(Color.BLACK);
    Axis values = new Axis(cells.getMin(), cells.getMax(), length, 0);
    for (double tick : values.ticks(6)) {
      int at = (int) Math.round(values.pixel(tick));
      pen.drawLine(left + 10, at, left + 13, at);
      pen.drawString(Axis.number(tick), left + 15, at + 4);
    }
  }
}
