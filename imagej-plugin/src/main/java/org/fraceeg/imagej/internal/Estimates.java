package org.fraceeg.imagej.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.method.internal.Fields;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Output;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.method.internal.Values;
import org.fraceeg.numerics.internal.Vectors;

/** Shows one method's full result as tables and plots. */
final class Estimates {
  static final Parameter<Boolean> PLOT = Parameter.flag("plot", false, "Show the plots.");

  /** In a dialog the plots are on at first; in a macro they must be asked for. */
  static final Parameter<Boolean> PLOT_BOX = PLOT.orElse(true);

  private Estimates() {}

  static Parameter<String> choice(List<Method<?>> methods) {
    return Parameter.choice(
            "method",
            Catalogue.names(methods),
            methods.stream()
                .map(m -> m.name() + ": " + m.title() + ".")
                .collect(Collectors.joining(" ")))
        .orElse(methods.get(0).name());
  }

  /** Spells out the box's default, which a macro does not share. */
  static void recordPlot(Form form) {
    if (form.take(PLOT.name()).isEmpty()) {
      form.put(PLOT.name(), "true");
    }
  }

  /**
   * Single numbers go to Results, vectors to one table, and each matrix to its own, a row as a
   * column.
   */
  static void show(String input, Method<?> method, Map<String, Object> result, Tables tables) {
    Columns single = new Columns().put("input", new String[] {input});
    Columns vectors = new Columns();
    for (Output<?> output : method.outputs()) {
      Object value = Objects.requireNonNull(result.get(output.name()));
      if (value instanceof double[][]) {
        Columns matrix = new Columns();
        double[][] rows = (double[][]) value;
        IntStream.range(0, rows.length)
            .forEach(j -> matrix.put(output.name() + "_" + (j + 1), rows[j]));
        tables.showBeside("FracEEG " + output.name(), matrix);
      } else {
        (output.feature() ? single : vectors)
            .put(output.name(), new Fields(result).vector(output.name()));
      }
    }
    Fields fields = new Fields(result);
    for (String part : Arrays.asList("scaling", "conversion", "surrogate", "interval")) {
      fields
          .part(part)
          .ifPresent(
              inner ->
                  flatten(
                      part.matches("surrogate|interval") ? "" : part + "_",
                      inner,
                      single,
                      vectors));
    }
    List<?> warnings = (List<?>) Objects.requireNonNull(result.get("warnings"));
    if (method.features().isEmpty()) {
      tables.show(Tables.RESULTS, vectors);
    } else {
      tables.showBeside("FracEEG Curves", vectors);
      tables.show(
          Tables.RESULTS,
          single
              .put("warnings", new String[] {codes(result)})
              .put("settings", new String[] {settings(result)}));
    }
    Host.warn(warnings);
  }

  /**
   * Nested results under the names that feature tables give them, such as width_p and width_low.
   */
  private static void flatten(String prefix, Fields fields, Columns single, Columns vectors) {
    fields
        .values()
        .forEach(
            (name, value) -> {
              if (value instanceof Map) {
                fields
                    .part(name)
                    .filter(inner -> !name.equals("band"))
                    .ifPresent(inner -> flatten(name + "_", inner, single, vectors));
              } else if (value instanceof String) {
                single.put(prefix + name, new String[] {(String) value});
              } else {
                double[][] rows = fields.matrix(name);
                for (int c = 0; c < rows[0].length; c++) {
                  int column = c;
                  (rows.length == 1 ? single : vectors)
                      .put(
                          prefix + name + (rows[0].length == 1 ? "" : c == 0 ? "_low" : "_high"),
                          Vectors.of(rows.length, j -> rows[j][column]));
                }
              }
            });
  }

  static String codes(Map<String, Object> result) {
    return ((List<?>) Objects.requireNonNull(result.get("warnings")))
        .stream().map(warning -> ((Warning) warning).code()).collect(Collectors.joining(" "));
  }

  /** The values in force, as a macro's options. */
  static String settings(Map<String, Object> result) {
    return ((Map<?, ?>) Objects.requireNonNull(result.get("settings")))
        .entrySet().stream()
            .map(entry -> Given.format(entry.getKey().toString(), Values.show(entry.getValue())))
            .collect(Collectors.joining(" "));
  }
}
