package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;

/** Draws a panel as inline SVG. */
final class PanelSvg {
  private static final int WIDTH = 340;
  private static final int LEFT = 58;
  private static final int RIGHT = WIDTH - 12;
  private static final int TOP = 26;
  private static final int BOTTOM = 214;
  private static final int MOST_POINTS = 1200;

  private PanelSvg() {}

  static void draw(Panel panel, Html svg) {
    if (panel.isStrip()) {
      StripSvg.draw(panel, svg);
      return;
    } else if (panel.grid().isPresent()) {
      GridSvg.draw(panel.title(), panel.grid().get(), svg);
      return;
    } else if (panel.scalp().isPresent()) {
      ScalpSvg.draw(panel, panel.scalp().get(), svg);
      return;
    }
    List<Trace> named =
        panel.traces().stream().filter(t -> !t.label().isEmpty()).collect(Collectors.toList());
    List<String> categories = panel.categories();
    Axis x =
        categories.isEmpty()
            ? Axis.around(
                panel.traces().stream().flatMapToDouble(t -> Arrays.stream(t.x())), LEFT, RIGHT)
            : new Axis(0.5, categories.size() + 0.5, LEFT, RIGHT);
    Axis y =
        Axis.around(
            panel.traces().stream().flatMapToDouble(t -> Arrays.stream(t.y())), BOTTOM, TOP);
    int height = BOTTOM + 44 + 16 * ((named.size() + 2) / 3);
    svg.markup(
        "<svg class='panel' role='img' width='%d' viewBox='0 0 %d %d'>", WIDTH, WIDTH, height);
    svg.element("title", panel.title());
    svg.markup("<g class='title'>")
        .label((LEFT + RIGHT) / 2.0, 16, "middle", panel.title())
        .markup("</g>");
    for (double tick : y.ticks(6)) {
      svg.markup("<path d='M%d %.1fH%d' class='grid'/>", LEFT, y.pixel(tick), RIGHT);
      svg.label(LEFT - 5, y.pixel(tick) + 4, "end", Axis.number(tick));
    }
    if (categories.isEmpty()) {
      svg.ticks(x, BOTTOM, 6);
    }
    IntStream.range(0, categories.size())
        .forEach(i -> svg.label(x.pixel(i + 1.0), BOTTOM + 16, "middle", categories.get(i)));
    svg.markup("<path d='M%d %dV%dH%d' class='axis'/>", LEFT, TOP, BOTTOM, RIGHT);
    svg.label((LEFT + RIGHT) / 2.0, BOTTOM + 33, "middle", panel.horizontal());
    svg.markup("<g transform='rotate(-90)'>")
        .label(-(TOP + BOTTOM) / 2.0, 13, "middle", panel.vertical())
        .markup("</g>");
    panel.traces().forEach(trace -> stroke(svg, trace, x, y, MOST_POINTS));
    for (int i = 0; i < named.size(); i++) {
      key(svg, named.get(i), 24 + 104 * (i % 3), BOTTOM + 49 + 16 * (i / 3));
    }
    svg.markup("</svg>\n");
  }

  /** One entry of a legend. */
  static void key(Html svg, Trace trace, int left, int top) {
    stroke(svg, trace, "M" + left + " " + top + "h14", "M" + (left + 7) + " " + top + "h0");
    svg.label(left + 18, top + 4, "start", trace.label());
  }

  /** Draws a trace through at most about so many points. */
  static void stroke(Html svg, Trace trace, Axis x, Axis y, int most) {
    stroke(svg, trace, path(trace, x, y, false, most), path(trace, x, y, true, most));
  }

  private static void stroke(Html svg, Trace trace, String line, String points) {
    if (trace.style() != Trace.Style.POINTS) {
      String kind =
          trace.style() == Trace.Style.DASHED
              ? "line dashed"
              : trace.style() == Trace.Style.BAR ? "bar" : "line";
      svg.markup("<path class='%s' stroke='#%06x' d='%s'/>", kind, trace.rgb(), line);
    }
    if (trace.style() == Trace.Style.POINTS || trace.style() == Trace.Style.LINE_AND_POINTS) {
      svg.markup("<path class='dots' stroke='#%06x' d='%s'/>", trace.rgb(), points);
    }
  }

  private static String path(Trace trace, Axis x, Axis y, boolean dots, int most) {
    Html path = new Html();
    boolean joined = false;
    for (int i : trace.outline(most)) {
      boolean finite = Double.isFinite(trace.x()[i] + trace.y()[i]);
      if (finite) {
        path.markup(
            dots ? "M%.1f %.1fh0" : joined ? "L%.1f %.1f" : "M%.1f %.1f",
            x.pixel(trace.x()[i]),
            y.pixel(trace.y()[i]));
      }
      joined = finite;
    }
    return path.toString();
  }
}
