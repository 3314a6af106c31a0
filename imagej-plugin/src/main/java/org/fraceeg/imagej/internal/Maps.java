package org.fraceeg.imagej.internal;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;

/**
 * Gathers 32-bit maps of one size and calibration, and shows them in the colours of all FracEEG's
 * maps.
 */
final class Maps {
  private static final String SHARED = "FracEEG Maps";
  private static final int MOST_IN_FIGURE = 6;

  private final Calibration scale;
  private final String info;
  private final List<String> rows;
  private final Map<String, FloatProcessor> maps = new LinkedHashMap<>();

  /** Rows have names if they are channels over time. */
  Maps(Calibration scale, String info, List<String> rows) {
    this.scale = scale;
    this.info = info;
    this.rows = rows;
  }

  /** For channels over time, a column for each step from the first of these times. */
  static Maps overTime(List<String> names, double[] times, double step) {
    Calibration scale = new Calibration();
    scale.pixelWidth = step;
    scale.xOrigin = -Arrays.stream(times).filter(Double::isFinite).min().orElse(0) / step;
    scale.setXUnit("s");
    scale.setYUnit("channel");
    return new Maps(
        scale,
        IntStream.range(0, names.size())
            .mapToObj(y -> "row " + y + ": " + Words.printable(names.get(y)))
            .collect(Collectors.joining("\n")),
        names);
  }

  /** Adds a map with each value in the column of its time, so that gaps are NaN. */
  Maps add(String name, double[] times, IntFunction<double[]> channels) {
    double width =
        Math.rint(scale.getRawX(Arrays.stream(times).filter(Double::isFinite).max().orElse(0))) + 1;
    if (width * rows.size() > Math.min(1 << 30, IJ.maxMemory() / 16)) {
      throw new FracEegException(
          "outOfMemory", "An image of this time span does not fit in memory. Give a timeRange.");
    }
    FloatProcessor pixels = new FloatProcessor((int) width, rows.size());
    Arrays.fill((float[]) pixels.getPixels(), Float.NaN);
    for (int y = 0; y < rows.size(); y++) {
      double[] row = channels.apply(y);
      for (int i = 0; i < times.length; i++) {
        if (!Double.isNaN(times[i])) {
          pixels.setf((int) Math.rint(scale.getRawX(times[i])), y, (float) row[i]);
        }
      }
    }
    return add(name, pixels);
  }

  Maps add(String name, FloatProcessor pixels) {
    double[] range =
        Colours.range(
            IntStream.range(0, pixels.getPixelCount())
                .filter(i -> i % (1 + pixels.getPixelCount() / 200_000) == 0)
                .mapToDouble(pixels::getf)
                .toArray());
    pixels.setColorModel(ramp(range[0], range[1]));
    pixels.setMinAndMax(range[0], range[1]);
    maps.put(name, pixels);
    return this;
  }

  private static LUT ramp(double low, double high) {
    byte[][] ramp = new byte[3][256];
    for (int i = 0; i < 3 * 256; i++) {
      ramp[i / 256][i % 256] = (byte) (Colours.ramp(i % 256 / 255.0) >> (16 - 8 * (i / 256)));
    }
    LUT lut = new LUT(ramp[0], ramp[1], ramp[2]);
    lut.min = low;
    lut.max = high;
    return lut;
  }

  /** An image for each map; or, if compact, one with a channel for each, and the figure of them. */
  void show(String source, boolean compact) {
    if (!compact) {
      maps.forEach(
          (name, pixels) ->
              open(
                  new ImagePlus(WindowManager.makeUniqueName(name), pixels),
                  Collections.singletonList(pixels),
                  false));
    } else if (!maps.isEmpty()) {
      List<FloatProcessor> all = new ArrayList<>(maps.values());
      List<LUT> luts =
          all.stream()
              .map(pixels -> ramp(pixels.getMin(), pixels.getMax()))
              .collect(Collectors.toList());
      if (!Host.headless()) {
        Figures.showTogether(
            maps.entrySet().stream()
                .limit(MOST_IN_FIGURE)
                .map(map -> picture(map.getKey(), map.getValue()))
                .collect(Collectors.toList()),
            source);
      }
      ImageStack stack = new ImageStack(all.get(0).getWidth(), all.get(0).getHeight());
      maps.forEach(stack::addSlice);
      ImagePlus image = new ImagePlus(SHARED, stack);
      if (all.size() > 1) {
        CompositeImage channels = new CompositeImage(image, CompositeImage.COLOR);
        channels.setLuts(luts.toArray(new LUT[0]));
        image = channels;
      } else {
        image.setLut(luts.get(0));
      }
      open(image, all, true);
    }
  }

  private ImageProcessor picture(String name, FloatProcessor pixels) {
    return new Heatmap(
            Captions.ofFeature(name, ""),
            pixels,
            new double[] {pixels.getMin(), pixels.getMax()},
            rows.isEmpty())
        .rows(rows)
        .across(
            (rows.isEmpty() ? "x (" : "time (") + scale.getXUnit() + ")",
            Words.rounded(scale.getX(0), 4),
            Words.rounded(scale.getX(pixels.getWidth()), 4));
  }

  private void open(ImagePlus image, List<FloatProcessor> planes, boolean shared) {
    image.setCalibration(scale);
    image.setProperty("Info", info);
    Overlay bars = new Overlay();
    for (int c = 0; c < planes.size() && !Host.headless(); c++) {
      for (Roi part : bar(planes.get(c))) {
        part.setPosition(planes.size() > 1 ? c + 1 : 0);
        bars.add(part);
      }
    }
    bars.setIsCalibrationBar(true);
    image.setOverlay(bars);
    if (shared) {
      Figures.replace(image);
    } else {
      image.show();
    }
    ImageCanvas canvas = image.getCanvas();
    while (canvas != null
        && canvas.getMagnification() < 32
        && canvas.getMagnification() * Math.max(image.getWidth(), image.getHeight()) < 300) {
      canvas.zoomIn(0, 0);
    }
  }

  /**
   * A calibration bar in the lower right corner. ImageJ's own has a fixed size in pixels, which
   * would cover a small map.
   */
  private static List<Roi> bar(FloatProcessor pixels) {
    double unit = Math.min(pixels.getWidth() / 26.0, pixels.getHeight() / 4.0);
    double left = pixels.getWidth() - 12 * unit;
    double top = pixels.getHeight() - 1.4 * unit;
    List<Roi> parts = new ArrayList<>();
    for (int part = -1; part < 32; part++) {
      // A polygon, since a rectangle is drawn to whole pixels.
      float from = (float) (part < 0 ? left : left + (4 + part / 8.0) * unit);
      float to = (float) (part < 0 ? pixels.getWidth() : left + 8 * unit);
      float high = (float) (top + (part < 0 ? 0 : 0.3 * unit));
      float low = (float) (pixels.getHeight() - (part < 0 ? 0 : 0.3 * unit));
      Roi box =
          new PolygonRoi(
              new float[] {from, to, to, from}, new float[] {high, high, low, low}, Roi.POLYGON);
      box.setFillColor(part < 0 ? Color.WHITE : new Color(Colours.ramp(part / 31.0)));
      parts.add(box);
    }
    // Outlines, since text cannot be smaller than a pixel.
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
    for (int end = 0; end < 2; end++) {
      Shape letters =
          font.createGlyphVector(
                  new FontRenderContext(null, true, true),
                  Words.rounded(end == 0 ? pixels.getMin() : pixels.getMax(), 3))
              .getOutline();
      AffineTransform place =
          new AffineTransform(
              unit / 100, 0, 0, unit / 100, left + (0.2 + 8.1 * end) * unit, top + 1.07 * unit);
      Roi text = new ShapeRoi(place.createTransformedShape(letters));
      text.setFillColor(Color.BLACK);
      parts.add(text);
    }
    return parts;
  }
}
