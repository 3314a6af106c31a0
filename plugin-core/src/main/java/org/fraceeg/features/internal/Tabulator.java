package org.fraceeg.features.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Runs a plan into a table in memory. A row's index is its channel + channels × its epoch. */
public final class Tabulator {
  private final Plan plan;
  private final double[][] columns;
  private final String[] codes;
  private final Map<String, String> distinct = new HashMap<>();
  private final Summariser summariser;

  private Tabulator(Plan plan) {
    this.plan = plan;
    summariser = new Summariser(plan);
    long rows = (long) plan.channels().size() * plan.epochs().count();
    int width = plan.settings().width();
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
    summariser.accept(row);
    codes[cell] = distinct.computeIfAbsent(row.codes(), text -> text);
  }

  /**
   * The columns of features.csv, from its first five, each feature's values and each row's codes.
   */
  public static Table withFeatures(
      Table leading, Settings settings, double[][] columns, String[] codes) {
    Table table = leading;
    int c = 0;
    for (Method<?> method : settings.methods()) {
      for (Output<?> output : method.columns(settings.options(method))) {
        table =
            table.with(
                Column.of(method.name() + "_" + output.name(), output.role(), columns[c])
                    .in(output.unit())
                    .from(method.name()));
        columns[c++] = new double[0]; // The column has its own copy.
      }
    }
    table = table.with("warnings", codes);
    for (String count : settings.countColumns()) {
      table = table.with(Column.of(count, Role.DIAGNOSTIC, columns[c++]));
    }
    return table;
  }

  private Table table(String file) {
    int channels = plan.channels().size();
    int rows = codes.length;
    Table leading =
        Table.empty()
            .with("file", rows, row -> file)
            .with("channel", rows, row -> plan.channels().get(row % channels))
            .with("start_s", Vectors.of(rows, row -> plan.epochs().start(row / channels)))
            .with("end_s", Vectors.of(rows, row -> plan.epochs().end(row / channels)))
            .with("label", rows, row -> plan.labels().get(row / channels));
    Table table = withFeatures(leading, plan.settings(), columns, codes);
    return Table.concat(
        Collections.singletonList(
            table
                .withWarnings(
                    RecordingSummary.warnings(Collections.singletonList(summariser.summary(file))))
                .withProvenance(
                    SettingsFile.provenance(
                            plan.settings(),
                            Collections.emptyList(),
                            Collections.singletonMap(file, plan.inForce()))
                        .toJson())));
  }
}
