package org.fraceeg.report.internal;

import java.util.Base64;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Scalp;

/** Draws a panel that holds a map of the scalp, as inline SVG. */
final class ScalpSvg {
  private static final int WIDTH = 250;
  private static final int RADIUS = 80;
  private static final int X = 94;
  private static final int Y = 124;
  private static final int BAR = 188;
  private static final int PIXELS = 200;

  private ScalpSvg() {}

  static void draw(Panel panel, Scalp scalp, Html svg) {
    svg.markup(
            "<svg class='panel' role='img' width='%d' viewBox='0 0 %d %d'>",
            WIDTH, WIDTH, Y + RADIUS + 24)
        .element("title", panel.title());
    svg.markup("<g class='title'>")
        .label(panel.title().length() > 22 ? WIDTH / 2.0 : X, 16, "middle", panel.title())
        .markup("</g>");
    svg.label(4, Y + RADIUS + 20, "start", scalp.note());
    image(svg, X - RADIUS, 2 * RADIUS, Png.indexed(PIXELS, scalp.pixels(PIXELS)));
    svg.markup(
        "<circle cx='%d' cy='%d' r='%d' fill='none' stroke='#222' stroke-width='1.8'/>",
        X, Y, RADIUS);
    svg.markup(
        "<path class='axis' stroke-width='1.5' d='M%d %dl9 -11l9 11M%d %da5 13 0 0 0 0 26M%d %da5"
            + " 13 0 0 1 0 26'/>",
        X - 9, Y - RADIUS, X - RADIUS + 1, Y - 13, X + RADIUS - 1, Y - 13);
    for (int c = 0; c < scalp.places().size(); c++) {
      svg.markup(
          scalp.isMarked(c)
              ? "<circle cx='%.1f' cy='%.1f' r='4' fill='#fff' stroke='#000' stroke-width='1.5'/>"
              : "<circle cx='%.1f' cy='%.1f' r='1.3'/>",
          X + RADIUS * scalp.places().get(c)[0],
          Y - RADIUS * scalp.places().get(c)[1]);
    }
    image(
        svg,
        BAR,
        9,
        Png.indexed(1, IntStream.range(0, 128).map(i -> scalp.colour(1 - i / 127.0)).toArray()));
    Axis bar = new Axis(scalp.range()[0], scalp.range()[1], Y + RADIUS, Y - RADIUS);
    for (double tick : bar.ticks(6)) {
      svg.label(BAR + 12, bar.pixel(tick) + 4, "start", Axis.number(tick));
    }
    svg.markup("<g transform='rotate(-90)'>")
        .label(-Y, WIDTH - 4, "middle", panel.vertical())
        .markup("</g></svg>\n");
  }

  private static void image(Html svg, int x, int width, byte[] png) {
    svg.markup(
        "<image x='%d' y='%d' width='%d' height='%d' preserveAspectRatio='none'"
            + " style='image-rendering:auto' href='data:image/png;base64,%s'/>",
        x, Y - RADIUS, width, 2 * RADIUS, Base64.getEncoder().encodeToString(png));
  }
}
