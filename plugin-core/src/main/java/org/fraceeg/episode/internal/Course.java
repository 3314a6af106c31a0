package org.fraceeg.episode.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** One number for each channel and epoch of one recording. */
public final class Course {
  public final String file;
  public final List<String> channels;
  public final double[] starts;
  public final double[] ends;

  /** By channel and epoch, the row of the table; or −1. */
  private final int[][] rows;

  private Course(Table table, int from, int to) {
    file = table.column("file").text(from);
    Column names = table.column("channel");
    Column start = table.column("start_s");
    Column end = table.column("end_s");
    Map<String, Integer> index = new LinkedHashMap<>();
    IntStream.range(from, to).forEach(row -> index.putIfAbsent(names.text(row), index.size()));
    channels = new ArrayList<>(index.keySet());
    starts =
        IntStream.range(from, to)
            .filter(row -> row == from || start.number(row) != start.number(row - 1))
            .mapToDouble(start::number)
            .sorted()
            .distinct()
            .toArray();
    ends = new double[starts.length];
    rows = new int[channels.size()][starts.length];
    Arrays.stream(rows).forEach(own -> Arrays.fill(own, -1));
    for (int row = from; row < to; row++) {
      int epoch = Arrays.binarySearch(starts, start.number(row));
      ends[epoch] = end.number(row);
      rows[index.getOrDefault(names.text(row), 0)][epoch] = row;
    }
  }

  /** Gives each recording of a table of features in turn, so that only one is held at a time. */
  public static void each(Table table, Consumer<Course> work) {
    Column files = table.column("file");
    for (int from = 0, to; from < table.rows(); from = to) {
      to = from + 1;
      while (to < table.rows() && files.text(to).equals(files.text(from))) {
        to++;
      }
      work.accept(new Course(table, from, to));
    }
  }

  /** By channel and epoch, the number of its row; NaN where there is none. */
  public double[][] values(IntToDoubleFunction ofRow) {
    return Arrays.stream(rows)
        .map(
            own ->
                Vectors.of(own.length, e -> own[e] < 0 ? Double.NaN : ofRow.applyAsDouble(own[e])))
        .toArray(double[][]::new);
  }

  /**
   * For each epoch the mean over the channels. One that lacks a value does not move it, however far
   * its level lies from the others'.
   */
  public double[] mean(IntToDoubleFunction ofRow) {
    double[][] all = values(ofRow);
    double[] levels = Vectors.of(all.length, c -> Vectors.mean(Statistics.finite(all[c])));
    double level = Vectors.mean(Statistics.finite(levels));
    return Vectors.of(
        starts.length,
        e ->
            level
                + Vectors.mean(
                    Statistics.finite(Vectors.of(all.length, c -> all[c][e] - levels[c]))));
  }

  /** The rows of one epoch. */
  public IntStream rows(int epoch) {
    return Arrays.stream(rows).mapToInt(own -> own[epoch]).filter(row -> row >= 0);
  }

  /** Whether an epoch follows the one before it with no time between them. */
  public boolean continues(int epoch) {
    return epoch > 0 && starts[epoch] <= ends[epoch - 1] + 1e-6;
  }

  /** The end of the time that an epoch stands for: where the next begins, if they overlap. */
  public double until(int epoch) {
    return epoch + 1 < starts.length ? Math.min(ends[epoch], starts[epoch + 1]) : ends[epoch];
  }
}
