package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.figure.Colours;

/** Draws channel × time maps as inline SVG around a PNG with one pixel a cell. */
final class MapSvg {
  private static final int WIDTH = 520;
  private static final int LEFT = 92;
  private static final int RIGHT = WIDTH - 76;
  private static final int TOP = 26;
  private static final int ROW = 12;
  private static final int TALLEST = 32 * ROW;
  private static final int MOST_LABELS = 7;

  private final List<String> channels;
  private final FeatureMaps maps;
  private final double start;
  private final int height;
  private final List<String> labels;

  /** For each bin, the index of its label, or -1. */
  private final int[] labelled;

  MapSvg(Plan plan, FeatureMaps maps, List<String> epochLabels) {
    this.channels = plan.channels();
    this.maps = maps;
    this.start = plan.epochs().start(0);
    this.height = Math.max(4 * ROW, Math.min(TALLEST, ROW * channels.size()));
    this.labels =
        epochLabels.stream()
            .filter(l -> !l.isEmpty())
            .distinct()
            .limit(MOST_LABELS)
            .collect(Collectors.toList());
    this.labelled = new int[maps.bins()];
    Arrays.fill(labelled, -1);
    for (int e = 0; e < epochLabels.size(); e++) {
      int label = labels.indexOf(epochLabels.get(e));
      if (label >= 0) {
        labelled[maps.bin(e)] = label;
      }
    }
  }

  /** Says what the colours of the strip above each map mean. */
  void drawKey(Html html) {
    if (!labels.isEmpty()) {
      html.markup("<p>Labels, in the strip above each map:");
      for (int i = 0; i < labels.size(); i++) {
        html.markup(
            " <span class='key' style='background:#%06x'></span>%s",
            Colours.distinct(i), Html.escape(labels.get(i)));
      }
      html.markup("</p>\n");
    }
  }

  void draw(Html svg, int feature, String title) {
    double[] cells = maps.means(feature);
    double[] range = Colours.range(cells);
    int top = labels.isEmpty() ? TOP : TOP + 10;
    svg.markup(
        "<svg class='map' role='img' width='%d' viewBox='0 0 %d %d'>",
        WIDTH, WIDTH, top + height + 40);
    svg.element("title", title);
    svg.markup("<g class='title'>").label((LEFT + RIGHT) / 2.0, 16, "middle", title).markup("</g>");
    if (!labels.isEmpty()) {
      image(
          svg,
          LEFT,
          TOP,
          RIGHT - LEFT,
          7,
          png(maps.bins(), 1, i -> labelled[i] < 0 ? 0xFFFFFF : Colours.distinct(labelled[i])));
    }
    image(
        svg,
        LEFT,
        top,
        RIGHT - LEFT,
        height,
        png(
            maps.bins(),
            channels.size(),
            i -> Colours.ramp((cells[i] - range[0]) / (range[1] - range[0]))));
    int every = (channels.size() * ROW + height - 1) / height;
    for (int c = 0; c < channels.size(); c += every) {
      String name = channels.get(c);
      svg.label(
          LEFT - 4,
          top + (c + 0.5) * height / channels.size() + 4,
          "end",
          name.length() > 14 ? name.substring(0, 13) + "…" : name);
    }
    double end = start + maps.bins() * maps.binSeconds();
    int unit = end - start > 3 * 3600 ? 3600 : end - start > 600 ? 60 : 1;
    svg.ticks(new Axis(start / unit, end / unit, LEFT, RIGHT), top + height, 8);
    svg.label(
        (LEFT + RIGHT) / 2.0,
        top + height + 33,
        "middle",
        unit == 1 ? "time (s)" : unit == 60 ? "time (min)" : "time (h)");
    image(svg, RIGHT + 8, top, 10, height, png(1, 64, i -> Colours.ramp(1 - i / 63.0)));
    Axis bar = new Axis(range[0], range[1], top + height, top);
    for (double tick : bar.ticks(height > 100 ? 9 : 4)) {
      svg.label(RIGHT + 22, bar.pixel(tick) + 4, "start", Axis.number(tick));
    }
    svg.markup("</svg>\n");
  }

  private static void image(Html svg, int x, int y, int width, int height, String png) {
    svg.markup(
        "<image x='%d' y='%d' width='%d' height='%d' preserveAspectRatio='none'"
            + " href='data:image/png;base64,%s'/>",
        x, y, width, height, png);
  }

  private static String png(int width, int height, IntUnaryOperator colour) {
    int[] pixels = IntStream.range(0, width * height).map(colour).toArray();
    return Base64.getEncoder().encodeToString(Png.indexed(width, pixels));
  }
}
