package org.fraceeg.table.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Puts tables one below the other, in little more memory than they take already. */
public final class Stacking {
  private Stacking() {}

  /**
   * What {@link Table#concat} gives. Each column of numbers leaves the tables in the list as soon
   * as it is joined.
   */
  public static Table consume(List<Table> tables) {
    List<String> names = tables.get(0).names();
    Table numbers = Table.empty();
    for (String name : names) {
      if (tables.stream().allMatch(table -> table.has(name) && table.column(name).isNumeric())) {
        List<Table> parts =
            tables.stream()
                .map(table -> Table.empty().with(table.column(name)))
                .collect(Collectors.toList());
        numbers = numbers.with(Table.concat(parts).column(name));
        tables.replaceAll(
            table -> table.with(Column.of(name, table.column(name).role(), new double[0])));
      }
    }
    Table all = Table.concat(tables);
    for (Column column : numbers.columns()) {
      all = all.with(column);
    }
    return all;
  }
}
