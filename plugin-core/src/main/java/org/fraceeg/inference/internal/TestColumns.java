package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/**
 * The order of the columns of a table of tests. Those of each release keep their places, and later
 * ones follow them.
 */
final class TestColumns {
  private static final Pattern SECOND =
      Pattern.compile("g(_.*)?|t_fwer|t_fwer_all|cluster.*|t_adjusted.*");
  private static final Pattern THIRD = Pattern.compile("df|difference.*|t_fwer_skew|blocks.*");

  private TestColumns() {}

  static Table ordered(Table table) {
    return last(table, THIRD);
  }

  /** The same with the false discovery rates. */
  static Table withFalseDiscovery(Table table) {
    Table all = table;
    for (String test : Arrays.asList("t", "wilcoxon")) {
      all =
          all.with(Rows.column(test + "_fdr", Statistics.falseDiscovery(all.numbers(test + "_p"))));
    }
    return ordered(last(all, SECOND));
  }

  private static Table last(Table table, Pattern names) {
    List<Column> columns = table.columns();
    columns.sort(Comparator.comparing(column -> names.matcher(column.name()).matches()));
    Table all = Table.empty();
    for (Column column : columns) {
      all = all.with(column);
    }
    return all;
  }
}
