package org.fraceeg.analysis.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;

/** All rows of one analysis in memory. A cell's index is its channel + channels × its epoch. */
public final class Table {
  private final Plan plan;
  private final int channels;
  private final double[][] columns;
  private final Map<String, Tally> tallies = new TreeMap<>();
  private final Map<String, BitSet> cells = new HashMap<>();

  /** Runs a plan. */
  public Table(Plan plan, Progress progress) {
    this.plan = plan;
    this.channels = plan.channels().size();
    long rows = (long) channels * plan.epochs().count();
    int width = plan.settings().columns().size();
    if (rows > Integer.MAX_VALUE - 8
        || rows * width * 2 * Double.BYTES > Runtime.getRuntime().maxMemory()) {
      throw new FracEegException(
          "outOfMemory",
          "A table of "
              + rows
              + " rows and "
              + width
              + " features does not fit in Java's memory."
              + " Use a longer step, fewer channels, more memory, or the command line.");
    }
    this.columns = new double[width][(int) rows];
    new Runner(plan).run(this::add, progress);
  }

  private void add(Row row) {
    int cell = row.channel() + channels * row.epoch();
    for (int c = 0; c < columns.length; c++) {
      columns[c][cell] = row.values()[c];
    }
    for (Warning warning : row.warnings()) {
      Tally.count(tallies, warning, plan, row);
      cells.computeIfAbsent(warning.code(), code -> new BitSet()).set(cell);
    }
  }

  public Plan plan() {
    return plan;
  }

  /** The cells of one of the settings' columns, for reading only. */
  public double[] column(int index) {
    return columns[index];
  }

  /** Each kind of warning that some row has. */
  public List<Tally> tallies() {
    return new ArrayList<>(tallies.values());
  }

  /** The cells that have a kind of warning. */
  public BitSet cells(Tally tally) {
    return Objects.requireNonNull(cells.get(tally.code()));
  }

  /** Those of the recording, then one for each kind that the rows have, with its count. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(plan.warnings());
    tallies.forEach(
        (code, tally) -> warnings.add(new Warning(code, tally.summary(columns[0].length))));
    return warnings;
  }
}
