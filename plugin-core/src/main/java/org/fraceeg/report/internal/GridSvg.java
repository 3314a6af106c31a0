package org.fraceeg.report.internal;

import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Grid;

/** Draws a panel that holds a grid, as inline SVG. */
final class GridSvg {
  private GridSvg() {}

  static void draw(String title, Grid grid, Html svg) {
    int count = grid.names().size();
    int cell = count > 14 ? 22 : 38;
    int margin = 14 + 7 * grid.names().stream().mapToInt(String::length).max().orElse(0);
    int side = count * cell;
    int width = Math.max(margin + side + 20, 8 * title.length());
    svg.markup(
            "<svg class='panel' role='img' width='%d' viewBox='0 0 %d %d'>",
            width, width, 26 + side + margin)
        .element("title", title);
    svg.markup("<g class='title'>").label(width / 2.0, 16, "middle", title).markup("</g>");
    for (int i = 0; i < count; i++) {
      svg.label(margin - 5, 30 + (i + 0.5) * cell, "end", grid.names().get(i));
      svg.markup("<g transform='rotate(-90)'>")
          .label(-31.0 - side, margin + 4 + (i + 0.5) * cell, "end", grid.names().get(i))
          .markup("</g>");
      for (int k = 0; k < count; k++) {
        double share = grid.share(i, k);
        svg.markup(
            "<rect x='%d' y='%d' width='%d' height='%d' fill='#%06x'/>",
            margin + k * cell, 26 + i * cell, cell, cell, Colours.ramp(share));
        svg.markup(
            "<text x='%.1f' y='%.1f' text-anchor='middle' style='font-size:%dpx;fill:%s'>%s</text>",
            margin + (k + 0.5) * cell,
            29 + (i + 0.5) * cell,
            count > 14 ? 7 : 10,
            share < 0.6 ? "#fff" : "#000",
            grid.text(i, k));
      }
    }
    svg.markup("</svg>\n");
  }
}
