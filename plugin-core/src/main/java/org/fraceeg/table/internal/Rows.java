package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Builds a table row by row. */
public final class Rows {
  private final List<Map<String, Object>> rows = new ArrayList<>();

  /** Adds a row of names and values in turn, and returns it, so that more may be put. */
  public Map<String, Object> add(Object... namesAndValues) {
    Map<String, Object> row = Json.object(namesAndValues);
    rows.add(row);
    return row;
  }

  /** A cell that a row lacks is NaN or empty. */
  public Table table() {
    Table table = Table.empty();
    for (String name :
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .collect(Collectors.toList())) {
      table =
          table.with(
              rows.stream().allMatch(row -> row.getOrDefault(name, 0) instanceof Number)
                  ? column(
                      name,
                      rows.stream()
                          .mapToDouble(
                              row -> ((Number) row.getOrDefault(name, Double.NaN)).doubleValue())
                          .toArray())
                  : Column.of(
                      name,
                      Role.IDENTIFIER,
                      rows.stream()
                          .map(row -> Values.show(row.getOrDefault(name, "")))
                          .toArray(String[]::new)));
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
                                row >= column.size()
                                    ? ""
                                    : column.isNumeric()
                                        ? Words.rounded(column.number(row), 4)
                                        : Words.printable(column.text(row)))
                        .collect(Collectors.toList())));
    return lines;
  }
}
