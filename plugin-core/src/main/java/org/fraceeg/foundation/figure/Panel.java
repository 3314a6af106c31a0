package org.fraceeg.foundation.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** One pair of axes with what is drawn on it. Methods describe panels, and each host draws them. */
public final class Panel implements Figure {
  private final String title;
  private final String horizontal;
  private final String vertical;
  private final List<Trace> traces = new ArrayList<>();

  private @Nullable Grid grid;
  private @Nullable Scalp scalp;
  private List<String> categories = Collections.emptyList();
  private List<String> rows = Collections.emptyList();
  private double[] span = {};
  private int height;
  private @Nullable Raster raster;
  private Map<Double, String> ticks = Collections.emptyMap();
  private String caption = "";
  private boolean joined;

  /** The panels behind the figures of a result. */
  public static List<Panel> of(List<Figure> figures) {
    return figures.stream().map(Panel.class::cast).collect(Collectors.toList());
  }

  /** A panel of coloured cells, in place of axes. */
  public Panel(String title, Grid grid) {
    this(title, "", grid);
  }

  /** The same, with a key that says what the colours show. */
  public Panel(String title, String key, Grid grid) {
    this(title, "", key);
    this.grid = grid;
  }

  /** A map of the scalp, in place of axes. The key says what its colours show. */
  public Panel(String title, String key, Scalp scalp) {
    this(title, "", key);
    this.scalp = scalp;
  }

  public Panel(String title, String horizontal, String vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a trace. An empty label keeps it out of the legend, and NaN breaks a line. */
  public Panel add(Trace.Style style, int colour, String label, double[] x, double[] y) {
    traces.add(new Trace(style, Colours.distinct(colour), label, x, y));
    return this;
  }

  /** Adds a pale band between two curves, where both have a value. */
  public Panel addBand(int colour, String label, double[] x, double[] low, double[] high) {
    int[] at =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(low[i] + high[i])).toArray();
    int n = at.length;
    return n == 0
        ? this
        : add(
            Trace.Style.BAND,
            colour,
            label,
            Vectors.of(2 * n, i -> x[at[i < n ? i : 2 * n - 1 - i]]),
            Vectors.of(2 * n, i -> i < n ? low[at[i]] : high[at[2 * n - 1 - i]]));
  }

  /** Adds an upright line from low to high at each place. */
  public Panel addIntervals(int colour, double[] x, double[] low, double[] high) {
    return add(
        Trace.Style.LINE,
        colour,
        "",
        Vectors.of(3 * x.length, i -> x[i / 3]),
        Vectors.of(3 * x.length, i -> i % 3 == 2 ? Double.NaN : (i % 3 == 0 ? low : high)[i / 3]));
  }

  /** Adds a dashed line at zero, across the places 1 to so many. */
  public Panel addZero(int places) {
    return add(Trace.Style.DASHED, Trace.GREY, "", new double[] {0.5, places + 0.5}, new double[2]);
  }

  /** Keeps only as many points of each trace as a page can show. */
  public Panel thinned() {
    traces.replaceAll(trace -> trace.thinned(2000));
    return this;
  }

  /** Adds points with their least-squares line. */
  public Panel addFit(int colour, String label, double[] x, double[] y) {
    return add(Trace.Style.POINTS, colour, label, x, y).addLine(colour, x, LineFit.of(x, y));
  }

  /** Adds a line over the range of x. */
  public Panel addLine(int colour, double[] x, LineFit line) {
    double[] ends = {Vectors.min(x), Vectors.max(x)};
    return add(Trace.Style.LINE, colour, "", ends, Vectors.map(ends, line::at));
  }

  @Override
  public String title() {
    return title;
  }

  public String horizontal() {
    return horizontal;
  }

  public String vertical() {
    return vertical;
  }

  public List<Trace> traces() {
    return Collections.unmodifiableList(traces);
  }

  /** This panel for an image, whose scales are in pixels. */
  public Panel inPixels() {
    Panel panel = new Panel(title, horizontal.replace("(samples)", "(pixels)"), vertical);
    panel.traces.addAll(traces);
    return panel;
  }

  public Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  public Optional<Scalp> scalp() {
    return Optional.ofNullable(scalp);
  }

  /** Names the places 1, 2 and so on of the horizontal axis. */
  public Panel naming(List<String> names) {
    categories = names;
    return this;
  }

  public List<String> categories() {
    return categories;
  }

  /** Marks these places of the horizontal axis with these words, in place of round numbers. */
  public Panel ticking(Map<Double, String> named) {
    ticks = new TreeMap<>(named);
    return this;
  }

  /** Those places from left to right; none if round numbers are to be marked. */
  public Map<Double, String> horizontalTicks() {
    return Collections.unmodifiableMap(ticks);
  }

  /** Makes the axes wide, and so many pixels high. */
  public Panel wide(int pixels) {
    height = pixels;
    return this;
  }

  /** Makes some panels one figure of a page, with a caption that says what it shows. */
  public static List<Panel> figure(String caption, List<Panel> panels) {
    for (int p = 0; p < panels.size(); p++) {
      panels.get(p).caption = p == 0 ? caption : "";
      panels.get(p).joined = p > 0;
    }
    return panels;
  }

  /** Makes this panel a figure of its own, with a caption. */
  public Panel captioned(String sentences) {
    return figure(sentences, Collections.singletonList(this)).get(0);
  }

  /** The caption of the figure that this panel begins, or nothing. */
  public String caption() {
    return caption;
  }

  /** Whether it belongs to the figure of the panel before it. */
  public boolean isJoined() {
    return joined;
  }

  /** A sentence from its title and its axes, for a figure that has no caption. */
  String description() {
    String axes =
        Stream.of(vertical, raster != null ? "" : horizontal)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" against "));
    return title
        + (title.isEmpty() || vertical.isEmpty() ? "" : ": ")
        + (vertical.isEmpty() ? "" : axes)
        + ".";
  }

  /**
   * Makes this a strip of the page's full width and so many pixels high, over a span of time.
   * Strips that follow each other line up.
   */
  public Panel asStrip(double[] fromAndTo, int pixels) {
    span = fromAndTo.clone();
    height = pixels;
    return this;
  }

  public boolean isStrip() {
    return span.length > 0;
  }

  /** The ends of a strip's horizontal axis. */
  public double[] span() {
    return span.clone();
  }

  /** The pixels that the axes are high; 0 for the usual height. */
  public int height() {
    return height;
  }

  /** Names the places −1, −2 and so on of a strip's vertical axis, from the top. */
  public Panel namingRows(List<String> names) {
    rows = names;
    return this;
  }

  public List<String> rows() {
    return rows;
  }

  /** Fills a strip with colours, one row for each name. Its vertical label says what they show. */
  public Panel showing(Raster image) {
    raster = image;
    return this;
  }

  public Optional<Raster> raster() {
    return Optional.ofNullable(raster);
  }

  /** The vertical axis, between two pixels. */
  public Axis verticalAxis(double bottom, double top) {
    return rows.isEmpty()
        ? Axis.around(
            traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.y())), bottom, top)
        : new Axis(-0.5 - rows.size(), -0.5, bottom, top);
  }

  /** The step between the rows whose names have room, at 12 pixels a line. */
  public int rowsBetweenNames() {
    return Math.max(1, (12 * rows.size() + height - 1) / height);
  }
}
