package org.fraceeg.foundation.figure;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One figure: some panels laid out in rows, as SVG or as an image. Both have the same layout. */
public final class Drawing {
  /** The resolution that journals ask for. */
  private static final int DOTS_PER_INCH = 300;

  /**
   * At this size text is about 7 points high, and three panels are two columns of a journal wide.
   */
  private static final double PIXELS_PER_INCH = 120;

  private static final double WIDEST = 1000;

  /** An image that would have more pixels is drawn smaller, which bounds the memory. */
  private static final double MOST_PIXELS = 12e6;

  private final List<Panel> panels;
  private final List<PanelLayout> layouts = new ArrayList<>();
  private final List<double[]> origins = new ArrayList<>();
  private int width = 1;
  private int height = 1;

  private Drawing(List<Panel> panels) {
    this.panels = panels;
    int lines = panels.stream().mapToInt(Drawing::titleLines).max().orElse(1);
    int across = panels.size() == 4 ? 2 : 3;
    double x = 0;
    double y = 0;
    int inRow = 0;
    for (Panel panel : panels) {
      PanelLayout layout = layout(panel, lines);
      if (inRow == across || (inRow > 0 && x + layout.width() > WIDEST)) {
        x = 0;
        y = height;
        inRow = 0;
      }
      layouts.add(layout);
      origins.add(new double[] {x, y});
      x += layout.width();
      inRow++;
      width = Math.max(width, (int) Math.ceil(x));
      height = Math.max(height, (int) Math.ceil(y + layout.height()));
    }
  }

  private static int titleLines(Panel panel) {
    PanelLayout layout = layout(panel, 1);
    return layout instanceof AxesLayout
        ? ((AxesLayout) layout).titleLines()
        : layout instanceof ScalpLayout ? ((ScalpLayout) layout).titleLines() : 1;
  }

  private static PanelLayout layout(Panel panel, int titleLines) {
    if (panel.isStrip()) {
      return new StripLayout(panel);
    } else if (panel.grid().isPresent()) {
      return new GridLayout(panel, panel.grid().get());
    }
    return panel.scalp().isPresent()
        ? new ScalpLayout(panel, panel.scalp().get(), titleLines)
        : new AxesLayout(panel, titleLines);
  }

  /**
   * The figures of some panels. Those that belong to none are put together, up to three in a row.
   */
  public static List<Drawing> of(List<Panel> panels) {
    List<Drawing> figures = new ArrayList<>();
    for (int first = 0, next = 1; first < panels.size(); next++) {
      if (next == panels.size()
          || !(panels.get(next).isJoined()
              || (next - first < 3 && isLoose(panels.get(first)) && isLoose(panels.get(next))))) {
        figures.add(new Drawing(panels.subList(first, next)));
        first = next;
      }
    }
    return figures;
  }

  private static boolean isLoose(Panel panel) {
    return panel.caption().isEmpty() && !panel.isStrip() && !panel.grid().isPresent();
  }

  /** All panels in one image, with so many of its pixels for one of the page. */
  public static BufferedImage image(List<Panel> panels, double scale) {
    return new Drawing(panels).painted(scale).finish();
  }

  /** Whether this Java can draw text into an image. One without fonts cannot. */
  public static boolean canPaint() {
    try {
      new ImageCanvas(1, 1, 1).text(0, 0, Label.of("x"));
      return true;
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      return false;
    }
  }

  /** A few words that name the figure. */
  public String title() {
    return panels.get(0).title();
  }

  /** What it shows, in sentences. */
  public String caption() {
    return panels.get(0).caption().isEmpty()
        ? panels.stream().map(Panel::description).distinct().collect(Collectors.joining(" "))
        : panels.get(0).caption();
  }

  /** The number of its panels. */
  public int size() {
    return panels.size();
  }

  public int width() {
    return width;
  }

  /** A file of SVG. */
  public byte[] svgFile() {
    return svg()
        .replaceFirst(
            "<svg",
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** SVG to stand within a page. */
  public String svg() {
    SvgCanvas canvas = new SvgCanvas(width, height, title(), caption());
    draw(canvas);
    return canvas.finish();
  }

  /** A PNG file at 300 dots per inch. */
  public byte[] png() {
    double scale =
        Math.min(DOTS_PER_INCH / PIXELS_PER_INCH, Math.sqrt(MOST_PIXELS / width / height));
    return painted(scale).png(DOTS_PER_INCH, caption());
  }

  private ImageCanvas painted(double scale) {
    ImageCanvas canvas = new ImageCanvas(width, height, scale);
    draw(canvas);
    return canvas;
  }

  private void draw(Canvas canvas) {
    for (int p = 0; p < layouts.size(); p++) {
      canvas.origin(origins.get(p)[0], origins.get(p)[1]);
      layouts.get(p).draw(canvas);
    }
  }
}
