package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.method.internal.Values;
import org.fraceeg.text.internal.Json;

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
  public Columns columns() {
    Columns table = new Columns();
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              if (rows.stream().allMatch(row -> row.getOrDefault(name, 0) instanceof Number)) {
                table.put(
                    name,
                    rows.stream()
                        .mapToDouble(
                            row -> ((Number) row.getOrDefault(name, Double.NaN)).doubleValue())
                        .toArray());
              } else {
                table.put(name, rows.size(), r -> Values.show(rows.get(r).getOrDefault(name, "")));
              }
            });
    return table;
  }
}
