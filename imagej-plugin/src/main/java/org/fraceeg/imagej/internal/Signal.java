package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.ProfilePlot;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.table.Table;

/** One series that the user has in ImageJ. */
final class Signal {
  static final Parameter<String> SOURCE =
      Parameter.choice(
              "source",
              Arrays.asList("table", "profile", "plot", "stack"),
              "A table's column, a line selection's profile, a plot's first curve, or a selection's"
                  + " mean through a stack.")
          .orElse("table");
  static final Parameter<String> TABLE =
      Parameter.text("table", "The table's title.").byDefault("the only one");
  static final Parameter<String> COLUMN =
      Parameter.text("column", "The column's heading.").byDefault("the only one");
  static final String CHOICE = "signal";
  private static final String TIME = "time (s)";

  final String name;

  /** The name with where it is from. */
  final String label;

  final double[] values;
  final double rate;

  private Signal(String name, String label, double[] values, double rate) {
    this.name = name;
    this.label = label;
    this.values = values;
    this.rate = rate;
  }

  /** Asks for a source among those at hand, with more fields below. */
  static boolean ask(Form form, List<Parameter<?>> more) {
    Map<String, Map<String, Object>> offers = new LinkedHashMap<>();
    for (ImagePlus image : Sources.all()) {
      BiConsumer<String, String> offer =
          (words, source) ->
              offers.putIfAbsent(
                  words + image.getTitle(),
                  Json.object(SOURCE.name(), source, Sources.IMAGE.name(), image.getTitle()));
      if (Sources.isPlot(image)) {
        offer.accept("Plot: ", "plot");
        continue;
      }
      if (image.getRoi() != null && image.getRoi().isLine()) {
        offer.accept("Line profile of ", "profile");
      }
      if (Pictures.length(image) > 1) {
        offer.accept("Time course of ", "stack");
      }
    }
    List<String> names = new ArrayList<>(offers.keySet());
    for (String title : Tables.ofTheUser()) {
      List<String> own = new ArrayList<>();
      for (String column : signals(Tables.find(title))) {
        own.add(title + ": " + column);
        offers.put(
            title + ": " + column,
            Json.object(SOURCE.name(), "table", TABLE.name(), title, COLUMN.name(), column));
      }
      names.addAll(Tables.isInFront(title) ? 0 : names.size(), own);
    }
    require(
        !names.isEmpty(),
        "There is no signal. Open a table, a plot or a stack, draw a line on an image, or use"
            + " FracEEG Open Recording or FracEEG Generate.");
    if (!form.page(
        "Choose the signal.",
        Parameter.join(
            Collections.singletonList(
                Parameter.choice(CHOICE, names, SOURCE.help()).orElse(names.get(0))),
            more))) {
      return false;
    }
    Objects.requireNonNull(offers.get(form.take(CHOICE)))
        .forEach((key, value) -> form.put(key, value.toString()));
    if (!form.get(SOURCE.name()).matches("stack|profile")) {
      form.take(Sources.ROIS.name());
    }
    return true;
  }

  /** The headings of a table's columns that hold a signal. */
  static List<String> signals(Table table) {
    return table.names().stream()
        .filter(name -> table.column(name).isNumeric() && !name.equals(TIME))
        .collect(Collectors.toList());
  }

  /** The table that the options mean. */
  static String table(Options options) {
    return options
        .find(TABLE)
        .orElseGet(
            () ->
                only("table", Tables.ofTheUser().isEmpty() ? Tables.titles() : Tables.ofTheUser()));
  }

  static Options take(Given given) {
    return given.options(SOURCE, TABLE, COLUMN, Sources.IMAGE, Sources.ROIS);
  }

  /** One signal, or one for each ROI. */
  static List<Signal> of(Options options) {
    if (options.get(SOURCE).equals("table")) {
      require(
          !options.get(Sources.ROIS), "rois needs an image. Give source=stack or source=profile.");
      String title = table(options);
      Table table = Tables.find(title);
      String column = options.find(COLUMN).orElseGet(() -> only("column", signals(table)));
      double[] time =
          table.has(TIME) && table.column(TIME).isNumeric() && table.rows() > 1
              ? table.numbers(TIME)
              : new double[] {0, Double.NaN};
      return Collections.singletonList(
          new Signal(
              column,
              title + ":" + column,
              table.numbers(column),
              (time.length - 1) / (time[time.length - 1] - time[0])));
    }
    ImagePlus image = Sources.image(options);
    if (options.get(SOURCE).equals("plot")) {
      require(Sources.isPlot(image), "The current window is no plot. Select one.");
      float[] curve = ((Plot) image.getProperty(Plot.PROPERTY_KEY)).getYValues();
      return Collections.singletonList(
          new Signal(
              image.getTitle(),
              image.getTitle(),
              IntStream.range(0, curve.length).mapToDouble(i -> curve[i]).toArray(),
              Double.NaN));
    }
    boolean inTime = options.get(SOURCE).equals("stack");
    require(!inTime || Pictures.length(image) > 1, "The image is no stack. Select one that is.");
    return Sources.regions(image, options).stream()
        .map(
            region ->
                new Signal(
                    options.get(Sources.ROIS) ? Sources.name(image, region) : image.getTitle(),
                    Sources.name(image, region),
                    inTime ? course(image, region) : profile(image, region),
                    inTime ? Pictures.rate(image) : Double.NaN))
        .collect(Collectors.toList());
  }

  private static double[] profile(ImagePlus image, Roi line) {
    require(line.isLine(), "The image has no line selection. Draw one.");
    // On a view of the pixels, so that the user's own selection stays.
    ImagePlus view = new ImagePlus("", image.getProcessor());
    view.setCalibration(image.getCalibration());
    view.setRoi((Roi) line.clone());
    return new ProfilePlot(view).getProfile();
  }

  private static double[] course(ImagePlus image, Roi region) {
    int[] pixels = Sources.pixels(image, region);
    int width = image.getWidth();
    return IntStream.range(0, Pictures.length(image))
        .mapToObj(t -> Pictures.frame(image, t))
        .mapToDouble(
            frame ->
                Arrays.stream(pixels)
                    .mapToDouble(p -> frame.getPixelValue(p % width, p / width))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  private static String only(String kind, List<String> names) {
    require(
        !names.isEmpty(), "There is no " + kind + " of numbers. Open one, or give another source.");
    require(
        names.size() == 1,
        "Name the "
            + kind
            + ", as in "
            + kind
            + "=["
            + names.get(0)
            + "]: there are "
            + names.size()
            + ".");
    return names.get(0);
  }

  static void require(boolean met, String otherwise) {
    if (!met) {
      throw new FracEegException("badInput", otherwise);
    }
  }
}
