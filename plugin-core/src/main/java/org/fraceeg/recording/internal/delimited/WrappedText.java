package org.fraceeg.recording.internal.delimited;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.spi.ReadOptions;

/** Text whose values run on from line to line, so that its columns mean nothing. */
final class WrappedText {
  private static final int FEWEST_ROWS = 8;
  private static final int LOOKED_AT = 4096;

  private final char separator;

  /** The index of the first line of numbers. */
  private final int top;

  private final List<List<String>> cells;
  private final List<String> lines;

  WrappedText(List<String> lines, ReadOptions options) {
    this.lines = lines;
    separator =
        Dialect.separator(
            lines.stream().filter(line -> !TextLayout.isComment(line)).collect(Collectors.toList()),
            options.decimal());
    cells = lines.stream().map(this::split).collect(Collectors.toList());
    int first =
        IntStream.range(0, lines.size())
            .filter(i -> isValues(cells.get(i)))
            .findFirst()
            .orElse(lines.size());
    top = first == 0 && options.header().orElse(false) ? 1 : first;
  }

  /** The cells of a line, without the empty ones with which a spreadsheet fills it up. */
  private List<String> split(String line) {
    List<String> all =
        Cells.split(line, separator).stream()
            .map(cell -> Cells.isNumber(cell) ? cell : Cells.ungrouped(cell))
            .collect(Collectors.toList());
    int end = all.size();
    while (end > 1 && all.get(end - 1).isEmpty()) {
      end--;
    }
    return all.subList(0, end);
  }

  private static boolean isValues(List<String> row) {
    return row.stream().anyMatch(Cells::isNumber);
  }

  /**
   * Whether the lines are a table after all: one column, or columns that a header names, or a clock
   * beside the signal, or one smooth column for each of the channels.
   */
  boolean isTable(int channels, ReadOptions options) {
    List<List<String>> rows = cells.subList(start(), cells.size());
    if (rows.stream().allMatch(row -> row.size() == 1)) {
      return true;
    }
    int width = rows.get(0).size();
    if (rows.stream().anyMatch(row -> row.size() != width)) {
      return false;
    }
    boolean named =
        (start() > 0
                && cells.get(start() - 1).size() == width
                && !TextLayout.isComment(lines.get(start() - 1)))
            || (rows.size() > 1 && TextLayout.counted(rows.get(0)) > 2);
    return (named && options.header().orElse(true))
        || (rows.size() >= FEWEST_ROWS && runsDown(rows, width == channels));
  }

  /** The first line that holds only values. A title may hold a number among its words. */
  private int start() {
    return IntStream.range(top, cells.size())
        .filter(
            i ->
                isValues(cells.get(i))
                    && cells.get(i).stream()
                        .allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell)))
        .findFirst()
        .orElse(cells.size());
  }

  private static boolean runsDown(List<List<String>> rows, boolean columnEach) {
    double[][] x =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    double[] first = Arrays.stream(x).mapToDouble(row -> row[0]).toArray();
    double[] last = Arrays.stream(x).mapToDouble(row -> row[row.length - 1]).toArray();
    // A clock may start again with each channel.
    boolean clock =
        IntStream.range(1, x.length)
                .filter(r -> Math.abs((first[r] - first[r - 1]) / (first[1] - first[0]) - 1) < 0.05)
                .count()
            > 0.9 * x.length - 1;
    return clock
        || (columnEach && step(last, first) > 1.5 * Math.max(step(first, first), step(last, last)));
  }

  /** The mean distance from a value of one column to that of another in the next row. */
  private static double step(double[] from, double[] to) {
    return IntStream.range(1, from.length)
        .mapToDouble(r -> Math.abs(to[r] - from[r - 1]))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /**
   * Warns of a table in which each row goes on where the one above ends. Between real channels,
   * that step is one in time and one across the head, and so no smaller than the step down a
   * column.
   */
  static void doubt(SampleGrid grid, int width, long rows, Contents contents) {
    double[] first = grid.interleaved(0, width).first(LOOKED_AT, rows);
    double[] last = grid.interleaved(width - 1, width).first(LOOKED_AT, rows);
    double margin = Math.max(0.15, 5 / Math.sqrt(first.length));
    if (step(last, first) < (1 - margin) * Math.min(step(first, first), step(last, last))) {
      contents.warn(
          Advice.SPLIT_WRAPPED.after(
              "The "
                  + width
                  + " columns are read as channels, but the values seem to run on from line to"
                  + " line.",
              Advice.SINGLE_SIGNAL));
    }
  }

  /**
   * Adds all values in the order of reading as one channel, from the first lines and then the rest.
   */
  void read(List<Long> numbers, TextLines rest, Contents contents) throws IOException {
    Decimals decimals = new Decimals(contents.options().decimal());
    Spool spool = contents.spool();
    int start = start();
    if (start > top
        && 2 * cells.get(start - 1).stream().filter(Cells::isNumber).count()
            >= cells.get(start - 1).size()
        && !TextLayout.isComment(lines.get(start - 1))
        && Cells.isNumber(cells.get(start - 1).get(0))) {
      // A damaged first line must not pass for a title. Parsing it names the cell.
      start--;
    }
    for (int i = start; i < lines.size(); i++) {
      add(lines.get(i), numbers.get(i), decimals, spool);
    }
    for (String line = TextReader.nextFilled(rest);
        line != null;
        line = TextReader.nextFilled(rest)) {
      add(line, rest.number(), decimals, spool);
    }
    Preamble preamble = new Preamble(lines.subList(0, start), separator);
    contents.channel(
        "", preamble.rate(), spool.count(), preamble.unit(), spool.finish().contiguous(0));
  }

  private void add(String line, long number, Decimals decimals, Spool spool) throws IOException {
    if (!TextLayout.isComment(line)) {
      List<String> row = split(line);
      for (int c = 0; c < row.size(); c++) {
        spool.add(decimals.value(row.get(c), number, c));
      }
    }
  }
}
