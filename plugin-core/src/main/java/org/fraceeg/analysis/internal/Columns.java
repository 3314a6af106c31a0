package org.fraceeg.analysis.internal;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.text.internal.Csv;
import org.fraceeg.text.internal.Words;

/**
 * A table by columns, each of numbers (double[]) or of text (String[]), in the order of
 * features.csv.
 */
public final class Columns {
  private final Map<String, Object> columns = new LinkedHashMap<>();

  /** The rows of an analysis, as features.csv has them. */
  public static Columns of(Table table, String file) {
    Plan plan = table.plan();
    int channels = plan.channels().size();
    int rows = channels * plan.epochs().count();
    Columns all =
        new Columns()
            .put("file", rows, row -> file)
            .put("channel", rows, row -> plan.channels().get(row % channels))
            .put("start_s", Vectors.of(rows, row -> plan.epochs().start(row / channels)))
            .put("end_s", Vectors.of(rows, row -> plan.epochs().end(row / channels)))
            .put("label", rows, row -> plan.labels().get(row / channels));
    List<String> features = plan.settings().columns();
    IntStream.range(0, features.size()).forEach(c -> all.put(features.get(c), table.column(c)));
    List<Tally> tallies = table.tallies();
    return all.put(
        "warnings",
        rows,
        row ->
            tallies.stream()
                .filter(tally -> table.cells(tally).get(row))
                .map(Tally::code)
                .collect(Collectors.joining(" ")));
  }

  public Columns put(String name, double[] numbers) {
    columns.put(name, numbers);
    return this;
  }

  public Columns put(String name, String[] texts) {
    columns.put(name, texts);
    return this;
  }

  public Columns put(String name, int rows, IntFunction<String> text) {
    return put(name, IntStream.range(0, rows).mapToObj(text).toArray(String[]::new));
  }

  public List<String> names() {
    return new ArrayList<>(columns.keySet());
  }

  /** The columns by name, for reading only. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(columns);
  }

  /** The length of the longest column. */
  public int rows() {
    return columns.values().stream().mapToInt(Array::getLength).max().orElse(0);
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  public boolean isNumeric(String name) {
    return columns.get(name) instanceof double[];
  }

  private Object column(String name) {
    return Objects.requireNonNull(
        columns.get(has(name) ? name : names().get(Words.indexOf("column", name, names()))));
  }

  public double[] numbers(String name) {
    if (column(name) instanceof double[]) {
      return (double[]) column(name);
    }
    throw new FracEegException(
        "badInput", "The column " + Words.quoted(name) + " holds text. Choose one of numbers.");
  }

  /** A column as text, whatever it holds. */
  public String[] texts(String name) {
    return column(name) instanceof String[]
        ? (String[]) column(name)
        : Arrays.stream(numbers(name)).mapToObj(Words::exact).toArray(String[]::new);
  }

  /** Writes the table at full precision, with text that no spreadsheet will run. */
  public void write(Writer out, char separator) throws IOException {
    String between = String.valueOf(separator);
    out.write(names().stream().map(Csv::text).collect(Collectors.joining(between, "", "\n")));
    for (int row = 0, rows = rows(); row < rows; row++) {
      StringJoiner line = new StringJoiner(between, "", "\n");
      for (Object column : columns.values()) {
        line.add(
            row >= Array.getLength(column)
                ? ""
                : column instanceof double[]
                    ? Words.exact(((double[]) column)[row])
                    : Csv.text(((String[]) column)[row]));
      }
      out.write(line.toString());
    }
  }

  /** The first rows as text, with numbers to four digits. */
  public List<List<String>> rounded(int most) {
    return IntStream.range(0, Math.min(most, rows()))
        .mapToObj(
            row ->
                columns.values().stream()
                    .map(
                        column ->
                            column instanceof double[]
                                ? Words.rounded(((double[]) column)[row], 4)
                                : Words.printable(((String[]) column)[row]))
                    .collect(Collectors.toList()))
        .collect(Collectors.toList());
  }

  /** Tables one below the other, which must have the same columns. */
  public static Columns joined(List<Columns> tables) {
    Columns first = tables.get(0);
    if (tables.stream().anyMatch(table -> !table.columns.keySet().equals(first.columns.keySet()))) {
      throw new FracEegException(
          "settingsDiffer",
          "The tables have different columns. Analyse the recordings with the same methods.");
    }
    Columns all = new Columns();
    for (String name : first.names()) {
      if (first.isNumeric(name)) {
        all.put(
            name,
            tables.stream().flatMapToDouble(table -> Arrays.stream(table.numbers(name))).toArray());
      } else {
        all.put(
            name,
            tables.stream()
                .flatMap(table -> Arrays.stream(table.texts(name)))
                .toArray(String[]::new));
      }
    }
    return all;
  }
}
