package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;

/**
 * Shows panels: together in one window, or each in its own. A window of the same title is used
 * again.
 */
final class Figures {
  static final String SHARED = "FracEEG Figure";

  private static final String THROUGH_TIME = "FracEEG Time Course";
  private static final int PLOT_WIDTH = 400;
  private static final int PLOT_HEIGHT = 280;
  private static final int HEADING = 26;

  private Figures() {}

  static void show(List<Panel> all, String source, boolean compact) {
    if (Host.headless()) {
      return;
    }
    List<Panel> strips = all.stream().filter(Panel::isStrip).collect(Collectors.toList());
    List<Panel> panels =
        all.stream().filter(panel -> !panel.isStrip()).collect(Collectors.toList());
    if (!strips.isEmpty()) {
      replace(new ImagePlus(THROUGH_TIME, StripPicture.of(strips)));
    }
    if (panels.isEmpty()) {
      return;
    } else if (compact) {
      showTogether(panels.stream().map(Figures::picture).collect(Collectors.toList()), source);
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      String name = panel.scalp().isPresent() ? "FracEEG Scalp" : stable(panel.title());
      int count = counts.merge(name, 1, Integer::sum);
      String title = name + (count == 1 ? "" : "-" + (count - 1));
      if (!Interpreter.isBatchMode() && WindowManager.getImage(title) == null) {
        ImageWindow.setNextLocation(
            10 + p % 3 * (PLOT_WIDTH + 110), 120 + p / 3 * (PLOT_HEIGHT + 140));
      }
      if (panel.scalp().isPresent() || panel.grid().isPresent()) {
        replace(new ImagePlus(title, picture(panel)));
      } else {
        close(title);
        Plot plot = plot(title, panel);
        plot.show();
        Sources.markAsResult(plot.getImagePlus());
      }
    }
  }

  /** Plots a signal, which may be the source of a later command. */
  static void showSignal(Panel panel) {
    if (!Host.headless()) {
      plot(panel.title(), panel).show();
    }
  }

  /** A title without the result that it states. */
  private static String stable(String title) {
    return !title.matches(".*(=|\\d\\.\\d|NaN).*")
        ? title
        : title.matches("[^=]*,.*") ? title.replaceFirst(",.*", "") : "Fit";
  }

  /** Lays pictures out in rows, under a line that names their source. */
  static void showTogether(List<ImageProcessor> pictures, String source) {
    int across = Math.min(pictures.size(), pictures.size() == 4 ? 2 : 3);
    int width = pictures.stream().mapToInt(ImageProcessor::getWidth).max().orElse(1);
    int height = pictures.stream().mapToInt(ImageProcessor::getHeight).max().orElse(1);
    ColorProcessor page =
        Heatmap.blank(across * width, HEADING + (pictures.size() + across - 1) / across * height);
    page.drawString(Words.printable(source), 8, HEADING - 4);
    for (int p = 0; p < pictures.size(); p++) {
      page.insert(
          pictures.get(p).convertToRGB(), p % across * width, HEADING + p / across * height);
    }
    replace(new ImagePlus(SHARED, page));
  }

  /** Shows an image of results in the place of the last one of its title. */
  static void replace(ImagePlus image) {
    close(image.getTitle());
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    Sources.markAsResult(image).show();
  }

  /**
   * Closes our window of a title, unless the user has changed it. The next window opens where it
   * was.
   */
  static void close(String title) {
    ImagePlus old = WindowManager.getImage(title);
    if (old != null && Sources.isResult(old) && !old.changes) {
      if (old.getWindow() != null) {
        ImageWindow.setNextLocation(old.getWindow().getLocation());
      }
      old.close();
    }
  }

  private static ImageProcessor picture(Panel panel) {
    if (panel.scalp().isPresent()) {
      return ScalpPicture.of(panel, panel.scalp().get());
    }
    return panel
        .grid()
        .map(grid -> Heatmap.of(panel.title(), grid))
        .orElseGet(() -> plot("", panel).getProcessor());
  }

  private static Plot plot(String title, Panel panel) {
    Plot plot = new Plot(title, panel.horizontal(), panel.vertical());
    plot.setFrameSize(PLOT_WIDTH, PLOT_HEIGHT);
    if (!panel.categories().isEmpty()) {
      // ImageJ takes a list in braces for the names of the places 0, 1 and so on.
      plot.setXYLabels(
          panel.categories().stream()
              .map(name -> name.replaceAll("[,{}]", " "))
              .collect(Collectors.joining(",", "{ ,", "}")),
          panel.vertical());
    }
    StringBuilder legend = new StringBuilder();
    for (Trace trace : panel.traces()) {
      Color colour = new Color(trace.rgb());
      plot.setColor(colour, colour);
      plot.add(
          trace.style() == Trace.Style.POINTS
              ? "circle"
              : trace.style() == Trace.Style.LINE_AND_POINTS ? "connected circle" : "line",
          trace.x(),
          Arrays.stream(trace.y()).map(y -> Double.isInfinite(y) ? Double.NaN : y).toArray());
      legend.append(trace.label()).append('\n');
    }
    plot.setColor(Color.BLACK);
    if (!legend.toString().trim().isEmpty()) {
      plot.setLegend(legend.toString(), Plot.AUTO_POSITION);
    }
    if (!title.equals(panel.title())) {
      plot.addLabel(0, 0, panel.title());
    }
    plot.setLimitsToFit(false);
    double[] box = plot.getLimits();
    if (!panel.categories().isEmpty()) {
      box[0] = 0.55;
      box[1] = panel.categories().size() + 0.45;
    }
    double dx = 0.04 * (box[1] - box[0]);
    double dy = 0.06 * (box[3] - box[2]);
    plot.setLimits(box[0] - dx, box[1] + dx, box[2] - dy, box[3] + dy);
    return plot;
  }
}
