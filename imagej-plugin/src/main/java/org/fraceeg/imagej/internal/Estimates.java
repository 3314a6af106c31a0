package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Gathers one method's results for some inputs, and shows them as tables. */
final class Estimates {
  static final Parameter<Boolean> PLOT = Parameter.flag("plot", false, "Show the plots.");

  /** In a dialog the plots are on at first; in a macro they must be asked for. */
  static final Parameter<Boolean> PLOT_BOX = PLOT.orElse(true);

  private static final String CURVES = "Curves";
  private static final int MOST_STATED = 2;

  private final MethodSpec method;
  private final int inputs;
  private final List<Table> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Table> details = new LinkedHashMap<>();
  private Map<String, Object> last = Collections.emptyMap();
  private String lastLabel = "";
  private final List<Warning> warnings = new ArrayList<>();

  Estimates(MethodSpec method, int inputs) {
    Signal.require(
        inputs == 1 || !method.features().isEmpty(),
        method.name() + " gives curves, and no row for each ROI. Leave out rois, or use mfdfa.");
    this.method = method;
    this.inputs = inputs;
  }

  static Parameter<String> choice(List<MethodSpec> methods) {
    return Parameter.choice(
            "method",
            MethodSpec.names(methods),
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

  /** Analyses one input. Among several, one that fails gets a row that says why. */
  void add(String input, String label, Supplier<Map<String, Object>> work) {
    labels.add(label);
    try {
      last = work.get();
    } catch (FracEegException e) {
      if (inputs == 1
          || e.code().equals(FracEegException.BAD_SETTING)
          || (last.isEmpty() && labels.size() == inputs)) {
        throw e;
      }
      warnings.add(new Warning(e.code(), label + ": " + e.getMessage()));
      rows.add(
          table(Json.object("input", new String[] {input}, "warnings", new String[] {e.code()})));
      return;
    }
    lastLabel = label;
    details.clear();
    split(input, last);
  }

  /**
   * Single numbers go to Results, and the curves of a single input to tables of their own. Returns
   * the last result.
   */
  Map<String, Object> show(Tables tables) {
    if (method.features().isEmpty()) {
      Table curves = Objects.requireNonNull(details.remove(CURVES));
      tables.showWith(curves, details);
    } else {
      // The curves of the last of several inputs would pass for those of all.
      tables.showDetails(inputs == 1 ? details : Collections.emptyMap());
      tables.showRows(stacked(), labels);
    }
    return last;
  }

  /** The rows in one table, with the columns of the fullest. */
  private Table stacked() {
    Table all = Table.empty();
    for (Column column :
        Collections.max(rows, Comparator.comparingInt(row -> row.names().size())).columns()) {
      String name = column.name();
      all =
          column.isNumeric()
              ? all.with(
                  name,
                  rows.stream()
                      .mapToDouble(row -> row.has(name) ? row.numbers(name)[0] : Double.NaN)
                      .toArray())
              : all.with(
                  name, rows.size(), r -> rows.get(r).has(name) ? rows.get(r).texts(name)[0] : "");
    }
    return all;
  }

  /**
   * The first few numbers of a single input in words, or the count of the rows; and all warnings.
   */
  Finding finding(List<Panel> figure) {
    Finding finding = new Finding(method.title() + (inputs == 1 ? " of " + lastLabel : ""));
    finding.warnings.addAll(warnings);
    if (inputs > 1) {
      finding.answer.add(
          "Results has a row for each of the "
              + inputs
              + " selections. The figure is that of "
              + lastLabel
              + ".");
    } else if (method.features().isEmpty()) {
      finding.answer.add("The curves are in the window " + Tables.SHARED + ".");
    } else {
      finding.answer.add(
          method.features().stream()
              .limit(MOST_STATED)
              .map(
                  feature ->
                      Captions.ofFeature(method.name() + "_" + feature.name(), "")
                          + ": "
                          + stated(new Fields(last).number(feature.name()))
                          + ".")
              .collect(Collectors.joining(" ")));
    }
    finding.figures.addAll(Figures.split(figure));
    return finding;
  }

  private static String stated(double value) {
    return Double.isNaN(value) ? "no value" : Words.rounded(value, 3);
  }

  String lastLabel() {
    return lastLabel;
  }

  /** Single numbers make a row, vectors one table, and each matrix its own, a row as a column. */
  private void split(String input, Map<String, Object> result) {
    Map<String, Object> single = Json.object("input", new String[] {input});
    Map<String, Object> vectors = new LinkedHashMap<>();
    for (Output<?> output : method.outputs()) {
      Object value = Objects.requireNonNull(result.get(output.name()));
      if (value instanceof double[][]) {
        Map<String, Object> matrix = new LinkedHashMap<>();
        double[][] rows = (double[][]) value;
        IntStream.range(0, rows.length)
            .forEach(j -> matrix.put(output.name() + "_" + (j + 1), rows[j]));
        details.put(output.name(), table(matrix));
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

    details.put(CURVES, table(vectors));
    single.put("warnings", new String[] {codes(result)});
    single.put("settings", new String[] {settings(result)});
    rows.add(table(single));
    for (Object one : (List<?>) Objects.requireNonNull(result.get("warnings"))) {
      Warning warning = (Warning) one;
      warnings.add(
          inputs == 1
              ? warning
              : new Warning(
                  warning.code(), lastLabel + ": " + warning.cause(), warning.remedies()));
    }
  }

  /**
   * Nested results under the names that feature tables give them, such as width_p and width_low.
   */
  private static void flatten(
      String prefix, Fields fields, Map<String, Object> single, Map<String, Object> vectors) {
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
                          IntStream.range(0, rows.length)
                              .mapToDouble(j -> rows[j][column])
                              .toArray());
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

  /** Columns of numbers or of text, by name. */
  private static Table table(Map<String, Object> columns) {
    List<Column> all = new ArrayList<>();
    columns.forEach(
        (name, cells) ->
            all.add(
                cells instanceof String[]
                    ? Column.of(name, Role.DESIGN, (String[]) cells)
                    : Column.of(name, Role.ESTIMATE, (double[]) cells)));
    return Tables.padded(all);
  }
}
