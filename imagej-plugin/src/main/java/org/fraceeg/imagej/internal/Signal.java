package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.ProfilePlot;
import ij.gui.Roi;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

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

  private static final String TIME = "time (s)";

  final String name;
  final double[] values;
  final double rate;

  private Signal(String name, double[] values, double rate) {
    this.name = name;
    this.values = values;
    this.rate = rate;
  }

  /** Asks for a source among those at hand, with more fields below. */
  static boolean ask(Form form, Parameter<?>... more) {
    Map<String, String[]> offers = new LinkedHashMap<>();
    ImagePlus image = WindowManager.getCurrentImage();
    if (image != null && image.getProperty(Plot.PROPERTY_KEY) != null) {
      offers.put("Plot: " + image.getTitle(), new String[] {"plot"});
    } else if (image != null && image.getRoi() != null && image.getRoi().isLine()) {
      offers.put("Line profile of " + image.getTitle(), new String[] {"profile"});
    } else if (image != null && Pictures.length(image) > 1) {
      offers.put("Time course of " + image.getTitle(), new String[] {"stack"});
    }
    for (String title : Tables.titles()) {
      signals(Tables.find(title))
          .forEach(
              column -> offers.put(title + ": " + column, new String[] {"table", title, column}));
    }
    if (offers.isEmpty()) {
      throw new FracEegException(
          "badInput",
          "There is no signal. Open a table, a plot or a stack, draw a line on an image, or use"
              + " FracEEG Open Recording or FracEEG Generate.");
    }
    List<Parameter<?>> fields = new ArrayList<>(Arrays.asList(more));
    List<String> names = new ArrayList<>(offers.keySet());
    fields.add(0, Parameter.choice("signal", names, SOURCE.help()).orElse(names.get(0)));
    if (!form.page("Choose the signal.", fields)) {
      return false;
    }
    String[] chosen = Objects.requireNonNull(offers.get(form.take("signal")));
    List<Parameter<?>> keys = Arrays.asList(SOURCE, TABLE, COLUMN);
    IntStream.range(0, chosen.length).forEach(k -> form.put(keys.get(k).name(), chosen[k]));
    return true;
  }

  private static List<String> signals(Table table) {
    return table.names().stream()
        .filter(name -> table.column(name).isNumeric() && !name.equals(TIME))
        .collect(Collectors.toList());
  }

  static Signal of(Given given) {
    Options options = given.options(SOURCE, TABLE, COLUMN);
    if (options.get(SOURCE).equals("table")) {
      Table table =
          Tables.find(options.find(TABLE).orElseGet(() -> only("table", Tables.titles())));
      String column = options.find(COLUMN).orElseGet(() -> only("column", signals(table)));
      double[] time =
          table.has(TIME) && table.column(TIME).isNumeric() && table.rows() > 1
              ? table.numbers(TIME)
              : new double[] {0, Double.NaN};
      return new Signal(
          column, table.numbers(column), (time.length - 1) / (time[time.length - 1] - time[0]));
    }
    ImagePlus image = Pictures.current();
    Roi roi = image.getRoi();
    if (options.get(SOURCE).equals("stack")) {
      require(Pictures.length(image) > 1, "The image is no stack. Select one that is.");
      return new Signal(image.getTitle(), course(image, roi), Pictures.rate(image));
    } else if (options.get(SOURCE).equals("profile")) {
      require(roi != null && roi.isLine(), "The image has no line selection. Draw one.");
      return new Signal(image.getTitle(), new ProfilePlot(image).getProfile(), Double.NaN);
    }
    Object plot = image.getProperty(Plot.PROPERTY_KEY);
    require(plot instanceof Plot, "The current window is no plot. Select one.");
    float[] curve = ((Plot) plot).getYValues();
    return new Signal(
        image.getTitle(),
        IntStream.range(0, curve.length).mapToDouble(i -> curve[i]).toArray(),
        Double.NaN);
  }

  private static double[] course(ImagePlus image, @Nullable Roi selection) {
    Roi roi = selection == null ? new Roi(0, 0, image.getWidth(), image.getHeight()) : selection;
    Point[] points =
        Arrays.stream(roi.getContainedPoints())
            .filter(new Rectangle(image.getWidth(), image.getHeight())::contains)
            .toArray(Point[]::new);
    return IntStream.range(0, Pictures.length(image))
        .mapToObj(t -> Pictures.frame(image, t))
        .mapToDouble(
            frame ->
                Arrays.stream(points)
                    .mapToDouble(point -> frame.getPixelValue(point.x, point.y))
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

  private static void require(boolean met, String otherwise) {
    if (!met) {
      throw new FracEegException("badInput", otherwise);
    }
  }
}
