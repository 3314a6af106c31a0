package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.io.SaveDialog;
import ij.macro.Interpreter;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Disk;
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
  private static final int MOST_PLOTS = 8;

  private Figures() {}

  /** The figures that some panels make. Those of one method have no captions, and make one. */
  static List<List<Panel>> split(List<Panel> panels) {
    boolean marked =
        panels.stream().anyMatch(panel -> panel.isJoined() || !panel.caption().isEmpty());
    List<List<Panel>> figures = new ArrayList<>();
    for (Panel panel : panels) {
      if (figures.isEmpty() || (marked && !panel.isJoined())) {
        figures.add(new ArrayList<>());
      }
      figures.get(figures.size() - 1).add(panel);
    }
    return figures;
  }

  /** Shows the panels of one method: as one figure, or each in its window. */
  static void show(List<Panel> panels, String source, boolean compact) {
    if (Host.headless() || panels.isEmpty()) {
      return;
    }
    if (compact) {
      showOne(panels, source);
    } else {
      showApart(panels);
    }
  }

  /**
   * Shows what a command has drawn. If compact, that is its first figure. Strips through time have
   * a window of their own.
   */
  static void showOfCommand(List<Panel> all, String source, boolean compact, boolean inTime) {
    List<Panel> strips =
        all.stream().filter(Panel::isStrip).limit(MOST_PLOTS).collect(Collectors.toList());
    List<Panel> others =
        all.stream().filter(panel -> !panel.isStrip()).collect(Collectors.toList());
    if (inTime && !strips.isEmpty() && !Host.headless()) {
      replace(labelled(THROUGH_TIME, picture(strips), source));
    }
    show(
        compact
            ? split(others).stream().findFirst().orElse(others)
            : others.stream()
                .filter(panel -> !panel.grid().isPresent())
                .limit(MOST_PLOTS)
                .collect(Collectors.toList()),
        source,
        compact);
  }

  /** Shows one figure in the shared window. */
  static void showOne(List<Panel> panels, String source) {
    showOne(picture(panels), source);
  }

  static void showOne(BufferedImage picture, String source) {
    replace(labelled(SHARED, picture, source));
  }

  /** ImageJ writes the label above the image. */
  private static ImagePlus labelled(String title, BufferedImage picture, String source) {
    ImagePlus image = new ImagePlus(title, new ColorProcessor(picture));
    image.setProp("Slice_Label", Words.printable(source));
    return image;
  }

  static BufferedImage picture(List<Panel> panels) {
    return Drawing.image(panels, Prefs.getGuiScale());
  }

  /** Asks for a file, and writes a figure into it as SVG or as PNG at 300 dpi. */
  static void save(List<Panel> panels) {
    SaveDialog dialog = new SaveDialog("Save the figure as PNG or SVG", "figure.png", null);
    if (dialog.getFileName() != null) {
      save(panels, Disk.path(dialog.getDirectory() + dialog.getFileName()));
    }
  }

  static void save(List<Panel> panels, Path file) {
    Drawing figure = Drawing.of(Panel.figure(panels.get(0).caption(), panels)).get(0);
    try {
      Files.write(
          file,
          Disk.name(file).matches("(?i).*\\.svg")
              ? figure.svg().getBytes(StandardCharsets.UTF_8)
              : figure.png());
    } catch (IOException e) {
      throw new FracEegException(
          "io", Words.printable(file.toString()) + " cannot be written. Choose another folder.", e);
    }
  }

  /** Curves become ImageJ's own plots, whose numbers can be listed. */
  private static void showApart(List<Panel> panels) {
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
      if (panel.scalp().isPresent() || panel.grid().isPresent() || panel.isStrip()) {
        replace(
            new ImagePlus(title, new ColorProcessor(picture(Collections.singletonList(panel)))));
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

  /** Shows an image of results in the place of the last one of its title. */
  static void replace(ImagePlus image) {
    if (!Host.unattended()
        && WindowManager.getImage(image.getTitle()) == null
        && image.getTitle().startsWith("FracEEG ")) {
      placeFirst(image);
    }
    close(image.getTitle());
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    Sources.markAsResult(image).show();
  }

  /** Figures open on the left and maps below them, which leaves the right to the finding. */
  private static void placeFirst(ImagePlus image) {
    ImagePlus figure = WindowManager.getImage(SHARED);
    if (image.getTitle().equals(Maps.SHARED) && figure != null && figure.getWindow() != null) {
      Rectangle above = figure.getWindow().getBounds();
      ImageWindow.setNextLocation(above.x, above.y + above.height + 10);
    } else if (image.getTitle().matches(SHARED + "|" + THROUGH_TIME)) {
      Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
      ImageWindow.setNextLocation(screen.x + 10, screen.y + 130);
    }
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

  /** A band is shown by its outline, since ImageJ fills only down to the axis. */
  private static String shape(Trace.Style style) {
    return style == Trace.Style.POINTS
        ? "circle"
        : style == Trace.Style.LINE_AND_POINTS ? "connected circle" : "line";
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
      plot.setLineWidth(trace.style() == Trace.Style.BAR ? 5 : 1);
      plot.add(
          shape(trace.style()),
          trace.x(),
          Arrays.stream(trace.y()).map(y -> Double.isInfinite(y) ? Double.NaN : y).toArray());
      legend.append(trace.label()).append('\n');
    }
    plot.setLineWidth(1);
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
