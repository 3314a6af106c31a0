package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.host.figure.Colours;
import org.fraceeg.host.figure.Panel;
import org.fraceeg.host.figure.Trace;
import org.fraceeg.host.text.Words;

/** Shows plots and images, and reads the user's. */
final class Pictures {
  private static final int PLOT_WIDTH = 400;
  private static final int PLOT_HEIGHT = 280;

  private Pictures() {}

  static ImagePlus current() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new FracEegException("badInput", "No image is open. Open one first.");
    }
    return image;
  }

  /** The frames of a hyperstack, or else the slices. */
  static int length(ImagePlus image) {
    return image.getNFrames() > 1 ? image.getNFrames() : image.getNSlices();
  }

  /**
   * One moment of the current channel, whose getPixelValue is calibrated, or brightness for colour.
   */
  static ImageProcessor frame(ImagePlus image, int frame) {
    int index =
        image.getNFrames() > 1
            ? image.getStackIndex(image.getC(), image.getZ(), frame + 1)
            : image.getStackIndex(image.getC(), frame + 1, 1);
    ImageProcessor pixels = image.getStack().getProcessor(index);
    pixels.setCalibrationTable(image.getCalibration().getCTable());
    return pixels;
  }

  /** Frames a second, or NaN. */
  static double rate(ImagePlus image) {
    Calibration scale = image.getCalibration();
    String unit = scale.getTimeUnit().toLowerCase(Locale.ROOT);
    double seconds =
        unit.matches("s|sec(onds?)?")
            ? 1
            : unit.matches("ms(ec)?") ? 1e-3 : unit.matches("min(utes?)?") ? 60 : Double.NaN;
    return scale.frameInterval > 0 ? 1 / (scale.frameInterval * seconds) : Double.NaN;
  }

  /** Shows a 32-bit image in the colours of all FracEEG's maps, large enough to see. */
  static void show(String title, FloatProcessor pixels, Calibration scale, String info) {
    double[] range =
        Colours.range(
            IntStream.range(0, pixels.getPixelCount())
                .filter(i -> i % (1 + pixels.getPixelCount() / 200_000) == 0)
                .mapToDouble(pixels::getf)
                .toArray());
    byte[][] ramp = new byte[3][256];
    for (int i = 0; i < 3 * 256; i++) {
      ramp[i / 256][i % 256] = (byte) (Colours.ramp(i % 256 / 255.0) >> (16 - 8 * (i / 256)));
    }
    pixels.setColorModel(new LUT(ramp[0], ramp[1], ramp[2]));
    pixels.setMinAndMax(range[0], range[1]);
    ImagePlus image = new ImagePlus(WindowManager.makeUniqueName(title), pixels);
    image.setCalibration(scale);
    image.setProperty("Info", info);
    image.show();
    ImageCanvas canvas = image.getCanvas();
    while (canvas != null
        && canvas.getMagnification() < 16
        && canvas.getMagnification() * Math.max(image.getWidth(), image.getHeight()) < 300) {
      canvas.zoomIn(0, 0);
    }
  }

  /** Shows rows over time, with each value in the column of its time, so that gaps are NaN. */
  static void showOverTime(
      String title, List<String> names, double[] times, double step, IntFunction<double[]> rows) {
    DoubleSummaryStatistics span =
        Arrays.stream(times).filter(Double::isFinite).summaryStatistics();
    double first = span.getMin();
    double width = Math.rint((span.getMax() - first) / step) + 1;
    if (width * names.size() > Math.min(1 << 30, IJ.maxMemory() / 16)) {
      throw new FracEegException(
          "outOfMemory", "An image of this time span does not fit in memory. Give a timeRange.");
    }
    FloatProcessor pixels = new FloatProcessor((int) width, names.size());
    Arrays.fill((float[]) pixels.getPixels(), Float.NaN);
    for (int y = 0; y < names.size(); y++) {
      double[] row = rows.apply(y);
      for (int i = 0; i < times.length; i++) {
        if (!Double.isNaN(times[i])) {
          pixels.setf((int) Math.rint((times[i] - first) / step), y, (float) row[i]);
        }
      }
    }
    Calibration scale = new Calibration();
    scale.pixelWidth = step;
    scale.xOrigin = -first / step;
    scale.setXUnit("s");
    scale.setYUnit("channel");
    show(
        title,
        pixels,
        scale,
        IntStream.range(0, names.size())
            .mapToObj(y -> "row " + y + ": " + Words.printable(names.get(y)))
            .collect(Collectors.joining("\n")));
  }

  /** A Plot window for each panel, side by side. */
  static void plot(List<Panel> panels) {
    for (int p = 0; p < panels.size() && !Host.headless(); p++) {
      if (!Interpreter.isBatchMode()) {
        ImageWindow.setNextLocation(
            10 + p % 3 * (PLOT_WIDTH + 110), 120 + p / 3 * (PLOT_HEIGHT + 140));
      }
      Panel panel = panels.get(p);
      if (panel.scalp().isPresent()) {
        ScalpPicture.of(panel, panel.scalp().get()).show();
      } else {
        plot(panel).show();
      }
    }
  }

  private static Plot plot(Panel panel) {
    Plot plot =
        new Plot(
            panel.title(),
            panel.horizontal()
                + IntStream.range(0, panel.categories().size())
                    .mapToObj(
                        i -> (i == 0 ? ": " : ", ") + (i + 1) + " = " + panel.categories().get(i))
                    .collect(Collectors.joining()),
            panel.vertical());
    plot.setFrameSize(PLOT_WIDTH, PLOT_HEIGHT);
    StringBuilder legend = new StringBuilder();
    for (int t = 0; t < panel.traces().size(); t++) {
      Trace trace = panel.traces().get(t);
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
    plot.setLimitsToFit(false);
    double[] box = plot.getLimits();
    double dx = 0.04 * (box[1] - box[0]);
    double dy = 0.06 * (box[3] - box[2]);
    plot.setLimits(box[0] - dx, box[1] + dx, box[2] - dy, box[3] + dy);
    return plot;
  }
}
