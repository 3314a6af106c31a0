package org.fraceeg.imagej.internal;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Scalp;

/** A map of the scalp as a colour image, with its key. */
final class ScalpPicture {
  private static final int SIDE = 300;
  private static final int MARGIN = 36;
  private static final int BAR = SIDE + MARGIN + 20;

  private ScalpPicture() {}

  static ImageProcessor of(Panel panel, Scalp scalp) {
    ColorProcessor pixels = Heatmap.blank(BAR + 130, SIDE + 2 * MARGIN + 10);
    pixels.insert(new ColorProcessor(SIDE, SIDE, scalp.pixels(SIDE)), MARGIN, MARGIN);
    Heatmap.bar(pixels, BAR, MARGIN, SIDE, scalp::colour, scalp.range());
    int centre = MARGIN + SIDE / 2;
    for (int c = 0; c < scalp.places().size(); c++) {
      int x = centre + (int) Math.round(scalp.places().get(c)[0] * SIDE / 2);
      int y = centre - (int) Math.round(scalp.places().get(c)[1] * SIDE / 2);
      int radius = scalp.isMarked(c) ? 7 : 2;
      pixels.setColor(Color.BLACK);
      pixels.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
      if (scalp.isMarked(c)) {
        pixels.setColor(Color.WHITE);
        pixels.fillOval(x - 5, y - 5, 10, 10);
      }
    }
    pixels.setColor(Color.BLACK);
    pixels.setLineWidth(2);
    pixels.drawOval(MARGIN, MARGIN, SIDE, SIDE);
    pixels.drawLine(centre - 16, MARGIN, centre, MARGIN - 18);
    pixels.drawLine(centre + 16, MARGIN, centre, MARGIN - 18);
    pixels.setAntialiasedText(true);
    pixels.drawString(panel.title(), 8, 22);
    pixels.drawString(panel.vertical(), BAR - 20, MARGIN - 10);
    pixels.drawString(scalp.note(), MARGIN, MARGIN + SIDE + 30);
    return pixels;
  }
}
