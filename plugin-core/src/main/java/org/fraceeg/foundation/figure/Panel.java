package org.fraceeg.foundation.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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

  /** The panels behind the figures of a result. */
  public static List<Panel> of(List<Figure> figures) {
    return figures.stream().map(Panel.class::cast).collect(Collectors.toList());
  }

  /** A panel of coloured cells, in place of axes. */
  public Panel(String title, Grid grid) {
    this(title, "", "");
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
    traces.add(new Trace(style, colour, label, x, y));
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

  /** The pixels that a strip's axes are high. */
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

  /** A strip's vertical axis, between two pixels. */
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
