package org.fraceeg.imagej.internal;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.text.Words;

/** Draws coloured cells with their axes and a calibration bar, as a picture for the eye. */
final class Heatmap {
  private static final int LEFT = 140;
  private static final int TOP = 30;
  private static final int WIDTH = 320;
  private static final int HEIGHT = 280;

  private final ColorProcessor page = blank(LEFT + WIDTH + 90, TOP + HEIGHT + 60);
  private int width = WIDTH;
  private int height = HEIGHT;

  /** With {@code square}, the cells keep their shape. */
  Heatmap(String title, ImageProcessor cells, double[] range, boolean square) {
    if (square) {
      double zoom =
          Math.min(WIDTH / (double) cells.getWidth(), HEIGHT / (double) cells.getHeight());
      width = Math.max(1, (int) (zoom * cells.getWidth()));
      height = Math.max(1, (int) (zoom * cells.getHeight()));
    }
    page.insert(
        new ColorProcessor(
            width,
            height,
            IntStream.range(0, width * height)
                .map(
                    i ->
                        Colours.ramp(
                            (cells.getf(
                                        i % width * cells.getWidth() / width,
                                        i / width * cells.getHeight() / height)
                                    - range[0])
                                / (range[1] - range[0])))
                .toArray()),
        LEFT,
        TOP);
    page.drawString(title, LEFT, TOP - 4);
    bar(page, LEFT + width + 14, TOP, HEIGHT, Colours::ramp, range);
  }

  /** A white page, set to write in black. */
  static ColorProcessor blank(int across, int down) {
    ColorProcessor white = new ColorProcessor(across, down);
    white.setColor(Color.WHITE);
    white.fill();
    white.setColor(Color.BLACK);
    white.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    white.setAntialiasedText(true);
    return white;
  }

  /** The colours from the top of a range to its bottom, with their values. */
  static void bar(
      ColorProcessor on, int x, int y, int length, DoubleToIntFunction colour, double[] range) {
    on.insert(
        new ColorProcessor(
            14,
            length,
            IntStream.range(0, 14 * length)
                .map(i -> colour.applyAsInt(1 - Math.floorDiv(i, 14) / (length - 1.0)))
                .toArray()),
        x,
        y);
    for (int tick = 0; tick <= 4; tick++) {
      on.drawString(
          Words.rounded(range[1] - tick * (range[1] - range[0]) / 4, 3),
          x + 18,
          y + 14 + tick * (length - 12) / 4);
    }
  }

  static ImageProcessor of(String title, Grid grid) {
    int count = grid.names().size();
    double[] range = grid.range();
    Heatmap map =
        new Heatmap(
                title,
                new FloatProcessor(
                    count,
                    count,
                    IntStream.range(0, count * count)
                        .mapToDouble(
                            i ->
                                range[0] + grid.share(i / count, i % count) * (range[1] - range[0]))
                        .toArray()),
                range,
                true)
            .rows(grid.names());
    for (int i = 0; count <= 8 && i < count * count; i++) {
      String text = grid.text(i / count, i % count);
      map.page.setColor(grid.share(i / count, i % count) < 0.6 ? Color.WHITE : Color.BLACK);
      map.page.drawString(
          text,
          LEFT + (2 * (i % count) + 1) * map.width / count / 2 - map.page.getStringWidth(text) / 2,
          TOP + (2 * (i / count) + 1) * map.height / count / 2 + 8);
    }
    map.page.setColor(Color.BLACK);
    return map.across("columns in the order of the rows", "", "");
  }

  /** Names the rows, or every few if they are many. */
  Heatmap rows(List<String> names) {
    int step = 1 + names.size() * 13 / (height + 1);
    page.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    for (int row = 0; row < names.size(); row += step) {
      String name = Words.printable(names.get(row));
      page.drawString(
          name,
          Math.max(0, LEFT - 4 - page.getStringWidth(name)),
          TOP + (int) ((row + 0.5) * height / names.size()) + 8);
    }
    page.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    return this;
  }

  /** Labels the horizontal axis and its ends, and gives the picture. */
  ImageProcessor across(String label, String from, String to) {
    page.drawString(from, LEFT, TOP + height + 20);
    page.drawString(to, LEFT + width - page.getStringWidth(to), TOP + height + 20);
    page.drawString(label, LEFT + (width - page.getStringWidth(label)) / 2, TOP + height + 38);
    return page;
  }
}
