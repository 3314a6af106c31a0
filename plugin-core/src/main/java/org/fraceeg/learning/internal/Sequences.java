package org.fraceeg.learning.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** The rows of a table that follow each other in time: those of one channel of one recording. */
final class Sequences {
  private Sequences() {}

  /** Each sequence's rows, in the order of time. */
  static List<int[]> of(Table table) {
    if (!table.has("start_s") || !table.column("start_s").isNumeric()) {
      throw new FracEegException(
          "badInput",
          "context and smooth need the time of each row, and the table has no column start_s. Add"
              + " one, in seconds.");
    }
    Layout layout = new Layout(table, Options.of(Collections.emptyList()));
    String[] files = layout.optional(table.has("file") ? "file" : "subject");
    String[] channels = layout.optional("channel");
    Column starts = table.column("start_s");
    List<int[]> all =
        Layout.grouped(IntStream.range(0, table.rows()), row -> files[row] + "\n" + channels[row])
            .values()
            .stream()
            .map(
                rows ->
                    rows.stream()
                        .sorted(Comparator.comparingDouble(starts::number))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .collect(Collectors.toList());
    if (all.stream()
        .anyMatch(
            rows ->
                IntStream.range(1, rows.length)
                    .anyMatch(i -> starts.number(rows[i]) == starts.number(rows[i - 1])))) {
      throw new FracEegException(
          "badInput",
          "context and smooth need to know which rows follow each other, and some have the same"
              + " start_s. Tell the recordings and channels apart in the columns file and"
              + " channel.");
    }
    return all;
  }

  /**
   * For each row, the mean of its sequence under a centred triangle of this width. Missing values
   * are passed over.
   */
  static double[] runningMean(
      List<int[]> sequences, double[] starts, double[] values, double width) {
    double[] means = new double[values.length];
    for (int[] rows : sequences) {
      for (int i = 0, from = 0; i < rows.length; i++) {
        double time = starts[rows[i]];
        while (starts[rows[from]] <= time - width / 2) {
          from++;
        }
        double sum = 0;
        double weights = 0;
        for (int k = from; k < rows.length && starts[rows[k]] < time + width / 2; k++) {
          double weight = 1 - Math.abs(starts[rows[k]] - time) / (width / 2);
          if (Double.isFinite(values[rows[k]])) {
            sum += weight * values[rows[k]];
            weights += weight;
          }
        }
        // A row that has no value of its own stays without one, and so unscored.
        means[rows[i]] = Double.isFinite(values[rows[i]]) ? sum / weights : Double.NaN;
      }
    }
    return means;
  }
}
