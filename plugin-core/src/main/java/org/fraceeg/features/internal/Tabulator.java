package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Losses;

/** Runs a plan into a table in memory. A row's index is its channel + channels × its epoch. */
public final class Tabulator {
  private final Plan plan;
  private final double[][] columns;
  private final String[] codes;
  private final Map<String, String> distinct = new HashMap<>();
  private final Map<String, WarningCount> tallies = new TreeMap<>();

  private Tabulator(Plan plan) {
    this.plan = plan;
    long rows = (long) plan.channels().size() * plan.epochs().count();
    int width = plan.settings().columns().size();
    if (rows > Integer.MAX_VALUE - 8
        || rows * (width + 4) * 3 * Double.BYTES / 2 > Runtime.getRuntime().maxMemory()) {
      throw new FracEegException(
          "outOfMemory",
          "A table of "
              + rows
              + " rows and "
              + width
              + " features does not fit in Java's memory. Use a longer step, fewer channels, more"
              + " memory, or the command line.");
    }
    columns = new double[width][(int) rows];
    codes = new String[(int) rows];
  }

  /** The rows as features.csv has them, with the recording's name in the column file. */
  public static Table run(Plan plan, String file, Progress progress) {
    Tabulator rows = new Tabulator(plan);
    new EpochRunner(plan).run(rows::add, progress);
    return rows.table(file);
  }

  private void add(Row row) {
    int cell = row.channel() + plan.channels().size() * row.epoch();
    for (int c = 0; c < columns.length; c++) {
      columns[c][cell] = row.values()[c];
    }
    row.warnings().forEach(warning -> WarningCount.count(tallies, warning, plan, row));
    codes[cell] =
        row.warnings().isEmpty()
            ? ""
            : distinct.computeIfAbsent(
                row.warnings().stream()
                    .map(Warning::code)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" ")),
                text -> text);
  }

  private Table table(String file) {
    int channels = plan.channels().size();
    int rows = codes.length;
    Table table =
        Table.empty()
            .with("file", rows, row -> file)
            .with("channel", rows, row -> plan.channels().get(row % channels))
            .with("start_s", Vectors.of(rows, row -> plan.epochs().start(row / channels)))
            .with("end_s", Vectors.of(rows, row -> plan.epochs().end(row / channels)))
            .with("label", rows, row -> plan.labels().get(row / channels));
    int c = 0;
    for (Method<?> method : plan.settings().methods()) {
      for (Output<?> output : method.columns(plan.settings().options(method))) {
        table =
            table.with(
                Column.of(method.name() + "_" + output.name(), output.role(), columns[c])
                    .in(output.unit())
                    .from(method.name()));
        columns[c++] = new double[0]; // The column has its own copy.
      }
    }
    List<Warning> warnings = new ArrayList<>(plan.warnings());
    Losses losses = new Losses();
    IntStream.range(0, rows)
        .forEach(
            row ->
                losses.add(
                    plan.labels().get(row / channels), Codes.has(codes[row], Codes.ARTEFACT)));
    losses.warning().ifPresent(warnings::add);
    tallies.values().stream()
        .sorted(Codes.byGravity(WarningCount::code))
        .forEach(tally -> warnings.add(new Warning(tally.code(), tally.summary(rows))));
    return Table.concat(
        Collections.singletonList(
            table
                .with("warnings", codes)
                .withWarnings(warnings)
                .withProvenance(
                    SettingsFile.content(
                        plan.settings(),
                        Collections.emptyList(),
                        Collections.singletonMap(file, plan.inForce())))));
  }
}
