package org.fraceeg.imagej.internal;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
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
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Raster;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;

/**
 * Gathers 32-bit maps of one size and calibration, and shows them in the colours of all FracEEG's
 * maps.
 */
final class Maps {
  static final String SHARED = "FracEEG Maps";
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
                  Collections.singletonList(name),
                  false));
    } else if (!maps.isEmpty()) {
      List<FloatProcessor> all = new ArrayList<>(maps.values());
      List<LUT> luts =
          all.stream()
              .map(pixels -> ramp(pixels.getMin(), pixels.getMax()))
              .collect(Collectors.toList());
      if (!Host.headless()) {
        showFigure(source);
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
      open(image, new ArrayList<>(maps.keySet()), true);
    }
  }

  private void showFigure(String source) {
    if (rows.isEmpty()) {
      Map<String, FloatProcessor> first = new LinkedHashMap<>(maps);
      first
          .keySet()
          .retainAll(maps.keySet().stream().limit(MOST_IN_FIGURE).collect(Collectors.toSet()));
      Figures.showOne(MapPicture.of(first, scale), source);
    } else {
      Figures.showOne(strips(), source);
    }
  }

  /** The first few maps of channels over time, as panels. */
  List<Panel> strips() {
    List<Panel> strips = new ArrayList<>();
    for (Map.Entry<String, FloatProcessor> map : maps.entrySet()) {
      if (strips.size() < MOST_IN_FIGURE) {
        FloatProcessor pixels = map.getValue();
        strips.add(
            new Panel(Captions.ofFeature(map.getKey(), ""), "Time (s)", "")
                .asStrip(
                    new double[] {scale.getX(0), scale.getX(pixels.getWidth())},
                    Math.max(70, Math.min(280, 14 * rows.size())))
                .namingRows(rows)
                .showing(
                    new Raster(
                        IntStream.range(0, pixels.getPixelCount())
                            .mapToDouble(pixels::getf)
                            .toArray(),
                        pixels.getWidth())));
      }
    }
    return strips;
  }

  static boolean hasUndefined(FloatProcessor pixels) {
    return IntStream.range(0, pixels.getPixelCount()).anyMatch(i -> Float.isNaN(pixels.getf(i)));
  }

  /**
   * ImageJ gives NaN the colour of the minimum, whatever the table of colours, so grey is laid over
   * it.
   */
  private static Roi greyOverUndefined(FloatProcessor pixels) {
    int[] colours =
        IntStream.range(0, pixels.getPixelCount())
            .map(i -> Float.isNaN(pixels.getf(i)) ? Colours.ramp(Double.NaN) : 0)
            .toArray();
    ImageRoi grey =
        new ImageRoi(0, 0, new ColorProcessor(pixels.getWidth(), pixels.getHeight(), colours));
    grey.setZeroTransparent(true);
    return grey;
  }

  private void open(ImagePlus image, List<String> names, boolean shared) {
    image.setCalibration(scale);
    image.setProperty("Info", info);
    Overlay bars = new Overlay();
    for (int c = 0; c < names.size() && !Host.headless(); c++) {
      FloatProcessor pixels = Objects.requireNonNull(maps.get(names.get(c)));
      List<Roi> parts = bar(pixels, Captions.ofFeature(names.get(c), ""));
      if (hasUndefined(pixels)) {
        parts.add(0, greyOverUndefined(pixels));
      }
      for (Roi part : parts) {
        part.setPosition(names.size() > 1 ? c + 1 : 0);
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
   * A calibration bar in the lower right corner, under the name of the feature. ImageJ's own has a
   * fixed size in pixels, which would cover a small map.
   */
  private static List<Roi> bar(FloatProcessor pixels, String name) {
    double letters = Math.max(12, outline(name).getBounds2D().getMaxX() / 100 + 0.6);
    double unit = Math.min(pixels.getWidth() / Math.max(30, letters), pixels.getHeight() / 10.0);
    double right = pixels.getWidth();
    double bottom = pixels.getHeight();
    List<Roi> parts = new ArrayList<>();
    parts.add(box(right - letters * unit, bottom - 2.7 * unit, right, bottom, Color.WHITE));
    for (int shade = 0; shade < 32; shade++) {
      parts.add(
          box(
              right - (8 - shade / 8.0) * unit,
              bottom - 1.1 * unit,
              right - 4 * unit,
              bottom - 0.3 * unit,
              new Color(Colours.ramp(shade / 31.0))));
    }
    String least = Words.rounded(pixels.getMin(), 3);
    parts.add(text(name, right - (letters - 0.3) * unit, bottom - 1.6 * unit, unit));
    parts.add(
        text(
            least,
            right - (8.3 + outline(least).getBounds2D().getMaxX() / 100) * unit,
            bottom - 0.33 * unit,
            unit));
    parts.add(
        text(Words.rounded(pixels.getMax(), 3), right - 3.7 * unit, bottom - 0.33 * unit, unit));
    return parts;
  }

  /** A polygon, since a rectangle is drawn to whole pixels. */
  private static Roi box(double left, double top, double right, double bottom, Color colour) {
    Roi box =
        new PolygonRoi(
            new float[] {(float) left, (float) right, (float) right, (float) left},
            new float[] {(float) top, (float) top, (float) bottom, (float) bottom},
            Roi.POLYGON);
    box.setFillColor(colour);
    return box;
  }

  /** Outlines, since text cannot be smaller than a pixel. */
  private static Roi text(String words, double x, double y, double size) {
    Roi text =
        new ShapeRoi(
            new AffineTransform(size / 100, 0, 0, size / 100, x, y)
                .createTransformedShape(outline(words)));
    text.setFillColor(Color.BLACK);
    text.setName(words);
    return text;
  }

  /** The letters at a size of 100. */
  private static Shape outline(String words) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 100)
        .createGlyphVector(new FontRenderContext(null, true, true), words)
        .getOutline();
  }
}
