package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Builds a table row by row. */
public final class Rows {
  private final List<Row> rows = new ArrayList<>();

  /** The cells of one row, in the order in which they were first put. */
  public static final class Row {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    public Row put(String name, double number) {
      names.add(name);
      numbers.put(name, number);
      return this;
    }

    public Row put(String name, String text) {
      names.add(name);
      texts.put(name, text);
      return this;
    }

    /** A cell's number; NaN if it has none. */
    public double number(String name) {
      return numbers.getOrDefault(name, Double.NaN);
    }

    private String text(String name) {
      return numbers.containsKey(name) ? Words.exact(number(name)) : texts.getOrDefault(name, "");
    }
  }

  /** Adds a row of names and values in turn, and returns it, so that more may be put. */
  public Row add(Object... namesAndValues) {
    Row row = new Row();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value instanceof Number) {
        row.put((String) namesAndValues[i], ((Number) value).doubleValue());
      } else {
        row.put((String) namesAndValues[i], Values.show(value));
      }
    }
    rows.add(row);
    return row;
  }

  /** A cell that a row lacks is NaN or empty. */
  public Table table() {
    Set<String> names = new LinkedHashSet<>();
    rows.forEach(row -> names.addAll(row.names));
    Table table = Table.empty();
    for (String name : names) {
      table =
          table.with(
              rows.stream().noneMatch(row -> row.texts.containsKey(name))
                  ? column(name, rows.stream().mapToDouble(row -> row.number(name)).toArray())
                  : Column.of(
                      name,
                      Role.IDENTIFIER,
                      rows.stream().map(row -> row.text(name)).toArray(String[]::new)));
    }
    return table;
  }

  /** A column of results. Their names end alike wherever they are p values or ends of intervals. */
  public static Column column(String name, double[] numbers) {
    return Column.of(
        name,
        name.matches(".*_(p|fdr|fwer|fwer_all)")
            ? Role.P_VALUE
            : name.matches(".*_(low|high)") ? Role.INTERVAL : Role.ESTIMATE,
        numbers);
  }

  /** The heading and the first rows of a table as text, with numbers to four digits. */
  public static List<List<String>> rounded(Table table, int most) {
    List<List<String>> lines = new ArrayList<>(Collections.singleton(table.names()));
    IntStream.range(0, Math.min(most, table.rows()))
        .forEach(
            row ->
                lines.add(
                    table.columns().stream()
                        .map(
                            column ->
                                column.isNumeric()
                                    ? Words.rounded(column.number(row), 4)
                                    : Words.printable(column.text(row)))
                        .collect(Collectors.toList())));
    return lines;
  }
}
