package org.fraceeg.imagej.internal;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** A Results table that is saved with all its digits, where ImageJ writes nine at most. */
final class FullTable extends ResultsTable {
  FullTable(Table columns) {
    super(columns.rows());
    setNaNEmptyCells(true);
    setPrecision(6);
    for (String name : columns.names()) {
      if (columns.column(name).isNumeric()) {
        double[] numbers = columns.numbers(name);
        for (int row = 0; row < columns.rows(); row++) {
          setValue(name, row, numbers[row]);
        }
      } else {
        String[] texts = columns.texts(name);
        for (int row = 0; row < texts.length; row++) {
          setValue(name, row, Words.printable(texts[row]));
        }
      }
    }
  }

  /** Adds rows to any table. A cell that has no value is NaN, and never ImageJ's 0. */
  static void append(ResultsTable table, Table rows, List<String> labels) {
    table.setNaNEmptyCells(true);
    int first = table.size();
    for (int row = 0; row < rows.rows(); row++) {
      table.incrementCounter();
      for (int column = 0; column <= table.getLastColumn(); column++) {
        if (table.columnExists(column)) {
          table.setValue(column, first + row, Double.NaN);
        }
      }
      if (row < labels.size()) {
        table.setLabel(Words.printable(labels.get(row)), first + row);
      }
      for (Column column : rows.columns()) {
        if (column.name().equals("input") && !labels.isEmpty()) {
          continue;
        }
        if (column.isNumeric()) {
          table.setValue(column.name(), first + row, column.number(row));
        } else {
          table.setValue(column.name(), first + row, Words.printable(column.text(row)));
        }
      }
    }
  }

  /** Any table's content. */
  static Table columns(ResultsTable table) {
    Table columns = Table.empty();
    for (String name : table.getHeadings()) {
      int index = table.getColumnIndex(name);
      if (index == COLUMN_NOT_FOUND) {
        columns =
            columns.with(name, table.size(), row -> Objects.toString(table.getLabel(row), ""));
        continue;
      }
      double[] numbers = table.getColumnAsDoubles(index);
      if (IntStream.range(0, numbers.length)
          .anyMatch(
              row ->
                  Double.isNaN(numbers[row]) && !table.getStringValue(index, row).equals("NaN"))) {
        columns = columns.with(name, numbers.length, row -> table.getStringValue(index, row));
      } else {
        columns = columns.with(name, numbers);
      }
    }
    return columns;
  }

  @Override
  public void saveAs(String path) throws IOException {
    if (path == null || path.isEmpty()) {
      super.saveAs(path);
    } else {
      Disk.write(
          Disk.path(path).toAbsolutePath(),
          out ->
              columns(this)
                  .write(out, path.toLowerCase(Locale.ROOT).endsWith(".csv") ? ',' : '\t'));
    }
  }
}
