package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Scalp;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.Captions;
import org.fraceeg.host.MethodSpec;

/** Turns the core's panels into the structs that draw.m draws. */
final class Figures {
  private static final int MOST_POINTS = 20_000;
  private static final int SHADES = 128;
  private static final int MAP_PIXELS = 200;
  private static final int WHITE = 0xFFFFFF;

  private Figures() {}

  static Wire.Records panels(Request result) {
    return panels(MethodSpec.find(result.text("method")).plot(result.fields()));
  }

  static Wire.Records panels(List<Panel> panels) {
    return panels(panels, scalp -> scalp.pixels(MAP_PIXELS));
  }

  /**
   * The map of a value for each channel, or no panel if too few of them have a place. That of a
   * component is small, and its colours part at zero even if all its weights have one sign.
   */
  static Wire.Records scalpMap(Request request) {
    double[] values = request.numbers("values");
    double most = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return panels(
        MethodSpec.scalpMap(
            "",
            "",
            request.texts("channels"),
            request.texts("locations").toArray(new String[0]),
            values),
        Forms.flag("ofComponent", request.get("ofComponent"))
            ? scalp ->
                Arrays.stream(scalp.values(MAP_PIXELS * 2 / 3))
                    .mapToInt(v -> Double.isNaN(v) ? WHITE : Colours.signed(0.5 + 0.5 * v / most))
                    .toArray()
            : scalp -> scalp.pixels(2 * MAP_PIXELS));
  }

  private static Wire.Records panels(List<Panel> panels, Function<Scalp, int[]> pixels) {
    Wire.Records records =
        new Wire.Records(
            "title",
            "xlabel",
            "ylabel",
            "traces",
            "grid",
            "scalp",
            "categories",
            "strip",
            "wide",
            "ticks",
            "tickNames",
            "joined",
            "caption");
    for (Panel panel : panels) {
      Wire.Records traces =
          new Wire.Records("line", "marker", "colour", "label", "x", "y", "thick", "band");
      for (Trace trace : panel.traces()) {
        int[] kept = trace.outline(MOST_POINTS);
        Trace.Style style = trace.style();
        traces.add(
            style == Trace.Style.POINTS ? "none" : style == Trace.Style.DASHED ? "--" : "-",
            style == Trace.Style.POINTS || style == Trace.Style.LINE_AND_POINTS ? "o" : "none",
            rgb(trace.rgb()),
            tex(trace.label()),
            Arrays.stream(kept).mapToDouble(i -> trace.x()[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> trace.y()[i]).toArray(),
            style == Trace.Style.BAR,
            style == Trace.Style.BAND);
      }
      records.add(
          tex(panel.title()),
          tex(panel.horizontal()),
          tex(panel.vertical()),
          traces,
          panel.grid().<Object>map(Figures::grid).orElse(new double[0]),
          panel
              .scalp()
              .<Object>map(scalp -> scalp(scalp, pixels.apply(scalp)))
              .orElse(new double[0]),
          panel.categories().stream().map(Figures::tex).toArray(),
          panel.isStrip() ? strip(panel) : new double[0],
          panel.height() > 0,
          panel.horizontalTicks().keySet().stream().mapToDouble(Double::doubleValue).toArray(),
          panel.horizontalTicks().values().stream().map(Figures::tex).toArray(),
          panel.isJoined(),
          tex(panel.caption()));
    }
    return records;
  }

  /** The grid of a feature's mean for each row, if it is one of pairs. */
  static Wire.Records pairs(Request request) {
    String name = request.text("name");
    return panels(
        MethodSpec.ofAnalyses().stream()
                .anyMatch(method -> method.takesPairs() && name.startsWith(method.name() + "_"))
            ? MethodSpec.pairGrid(
                Captions.ofFeature(name, ""), request.texts("channels"), request.numbers("values"))
            : Collections.<Panel>emptyList());
  }

  /** The colours for a map of some values, the same as in the report. */
  static Map<String, Object> colours(double[] values) {
    boolean signed = Colours.areSigned(values);
    return Json.object(
        "range",
        signed ? Colours.aboutZero(Colours.range(values), 0) : Colours.range(values),
        "ramp",
        ramp(signed ? Colours::signed : Colours::ramp),
        "undefined",
        rgb(Colours.ramp(Double.NaN)),
        "distinct",
        IntStream.rangeClosed(0, Trace.GREY)
            .mapToObj(i -> rgb(Colours.distinct(i)))
            .toArray(double[][]::new));
  }

  /** The pixels of its image, if it has one, row after row from the top. */
  private static Map<String, Object> strip(Panel panel) {
    Map<String, Object> strip =
        Json.object(
            "span",
            panel.span(),
            "height",
            panel.height(),
            "rows",
            panel.rows().stream().map(Figures::tex).toArray());
    panel
        .raster()
        .ifPresent(
            raster ->
                strip.putAll(
                    Json.object(
                        "pixels",
                        raster.pixels(),
                        "range",
                        raster.range(),
                        "ramp",
                        ramp(raster::colour))));
    return strip;
  }

  /** The cells column by column. */
  private static Map<String, Object> grid(Grid grid) {
    int count = grid.names().size();
    return Json.object(
        "names",
        grid.names().stream().map(Figures::tex).toArray(),
        "ramp",
        ramp(grid::colour),
        "range",
        grid.range(),
        "colours",
        IntStream.range(0, count * count)
            .mapToObj(i -> rgb(grid.colour(i % count, i / count)))
            .toArray(double[][]::new),
        "texts",
        IntStream.range(0, count <= 8 ? count * count : 0)
            .mapToObj(i -> grid.text(i % count, i / count))
            .toArray());
  }

  private static double[][] ramp(DoubleToIntFunction colour) {
    return IntStream.rangeClosed(0, SHADES)
        .mapToObj(i -> rgb(colour.applyAsInt(i / (double) SHADES)))
        .toArray(double[][]::new);
  }

  /** One coordinate of some lines as that of a single line, which NaN breaks. */
  private static double[] joined(List<double[][]> lines, int coordinate) {
    return DoubleStream.concat(
            DoubleStream.of(Double.NaN),
            lines.stream()
                .flatMapToDouble(
                    line ->
                        DoubleStream.concat(
                            Arrays.stream(line[coordinate]), DoubleStream.of(Double.NaN))))
        .toArray();
  }

  private static double[] rgb(int colour) {
    return IntStream.of(16, 8, 0)
        .mapToDouble(shift -> ((colour >> shift) & 0xFF) / 255.0)
        .toArray();
  }

  /** Octave's fonts lack some of the core's characters, and both hosts know these TeX names. */
  static String tex(String text) {
    return text.replaceAll("[\\\\_^{}]", "\\\\$0")
        .replace("±", "{\\pm}")
        .replace("₂", "_2")
        .replace("₁₀", "_{10}")
        .replace("−", "-")
        .replace("–", "-")
        .replace("…", "...")
        .replace("×", "{\\times}")
        .replace("²", "^2")
        .replace("α", "{\\alpha}")
        .replace("τ", "{\\tau}")
        .replace("ζ", "{\\zeta}")
        .replace("μ", "{\\mu}")
        .replace("µ", "{\\mu}")
        .replace("Σ", "{\\Sigma}");
  }

  /** The pixels row after row from the nose, as numbers of the form 0xRRGGBB. */
  private static Map<String, Object> scalp(Scalp scalp, int[] pixels) {
    return Json.object(
        "pixels",
        pixels,
        "radius",
        scalp.radius(),
        "outline",
        Scalp.outline(),
        "contours",
        new double[][] {joined(scalp.contours(), 0), joined(scalp.contours(), 1)},
        "places",
        scalp.places().toArray(new double[0][]),
        "marked",
        IntStream.range(0, scalp.places().size()).filter(scalp::isMarked).map(c -> c + 1).toArray(),
        "range",
        scalp.range(),
        "note",
        scalp.note(),
        "ramp",
        ramp(scalp::colour));
  }
}
