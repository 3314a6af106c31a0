package org.fraceeg.report.internal;

import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Raster;
import org.fraceeg.foundation.figure.Trace;

/** Draws a panel of the page's full width as inline SVG. */
final class StripSvg {
  private static final int WIDTH = 1150;
  private static final int LEFT = 110;
  private static final int RIGHT = WIDTH - 80;
  private static final int TOP = 24;

  private StripSvg() {}

  static void draw(Panel panel, Html svg) {
    int bottom = TOP + panel.height();
    svg.markup(
        "<svg class='panel' role='img' width='%d' viewBox='0 0 %d %d'>",
        WIDTH, WIDTH, bottom + (panel.horizontal().isEmpty() ? 22 : 38));
    svg.element("title", panel.title());
    svg.markup("<g class='title'>").label(LEFT, 16, "start", panel.title()).markup("</g>");
    Axis x = new Axis(panel.span()[0], panel.span()[1], LEFT, RIGHT);
    List<String> rows = panel.rows();
    Axis y = panel.verticalAxis(bottom, TOP);
    for (double tick : rows.isEmpty() ? y.ticks(5) : new double[0]) {
      svg.markup("<path d='M%d %.1fH%d' class='grid'/>", LEFT, y.pixel(tick), RIGHT);
      svg.label(LEFT - 5, y.pixel(tick) + 4, "end", Axis.number(tick));
    }
    for (int row = 0; row < rows.size(); row += panel.rowsBetweenNames()) {
      String name = rows.get(row);
      svg.label(
          LEFT - 5,
          y.pixel(-1.0 - row) + 4,
          "end",
          name.length() > 16 ? name.substring(0, 15) + "…" : name);
    }
    panel.raster().ifPresent(raster -> raster(raster, panel.height(), svg));
    svg.markup("<g transform='rotate(-90)'>")
        .label(
            -(TOP + bottom) / 2.0,
            panel.raster().isPresent() ? WIDTH - 6 : rows.isEmpty() ? 50 : 13,
            "middle",
            panel.vertical())
        .markup("</g>");
    svg.ticks(x, bottom, 12);
    svg.markup("<path d='M%d %dV%dH%d' class='axis'/>", LEFT, TOP, bottom, RIGHT);
    svg.label((LEFT + RIGHT) / 2.0, bottom + 33, "middle", panel.horizontal());
    panel.traces().forEach(trace -> PanelSvg.stroke(svg, trace, x, y, 2 * (RIGHT - LEFT)));
    int right = RIGHT;
    for (int t = panel.traces().size() - 1; t >= 0; t--) {
      Trace trace = panel.traces().get(t);
      if (!trace.label().isEmpty()) {
        right -= 34 + 6 * trace.label().length();
        PanelSvg.key(svg, trace, right + 10, 12);
      }
    }
    svg.markup("</svg>\n");
  }

  private static void raster(Raster raster, int height, Html svg) {
    image(svg, LEFT, RIGHT - LEFT, height, Png.indexed(raster.columns(), raster.pixels()));
    image(
        svg,
        RIGHT + 8,
        10,
        height,
        Png.indexed(1, IntStream.range(0, 128).map(i -> raster.colour(1 - i / 127.0)).toArray()));
    Axis bar = new Axis(raster.range()[0], raster.range()[1], TOP + height, TOP);
    for (double tick : bar.ticks(height > 100 ? 8 : 3)) {
      svg.label(RIGHT + 22, bar.pixel(tick) + 4, "start", Axis.number(tick));
    }
  }

  private static void image(Html svg, int x, int width, int height, byte[] png) {
    svg.markup(
        "<image x='%d' y='%d' width='%d' height='%d' preserveAspectRatio='none'"
            + " href='data:image/png;base64,%s'/>",
        x, TOP, width, height, Base64.getEncoder().encodeToString(png));
  }
}
