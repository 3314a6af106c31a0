package org.fraceeg.imagej.internal;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.text.Disk;
import org.fraceeg.host.text.Words;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the user's tables, and shows ours. */
final class Tables {
  static final String RESULTS = "Results";
  static final Parameter<String> TITLE =
      Parameter.text("title", "The title of the table that is made.")
          .byDefault("the command's own");
  static final Parameter<String> SAVE = Parameter.text("save", "A CSV file for the table.");
  static final Parameter<Boolean> OVERWRITE = Common.OVERWRITE;

  /**
   * What was last shown under each title, and its rows then. Without a display, only this keeps it.
   */
  private static final Map<String, ResultsTable> MADE = new ConcurrentHashMap<>();

  private static final Map<String, Integer> ROWS = new ConcurrentHashMap<>();

  private final Options options;
  private final boolean inMacro;

  /** Takes the options that say where a command's table goes. */
  Tables(Given given) {
    options = given.options(TITLE, SAVE, OVERWRITE);
    inMacro = given.inMacro();
    options.find(SAVE).ifPresent(file -> Disk.checkVacant(Disk.path(file), overwrites()));
  }

  boolean overwrites() {
    return options.get(OVERWRITE);
  }

  static List<String> titles() {
    return Stream.concat(
            Stream.of(RESULTS),
            Host.headless()
                ? MADE.keySet().stream().sorted()
                : Arrays.stream(WindowManager.getNonImageTitles()))
        .distinct()
        .filter(title -> open(title) != null)
        .collect(Collectors.toList());
  }

  private static @Nullable ResultsTable open(String title) {
    ResultsTable table =
        title.equals(RESULTS)
            ? ResultsTable.getResultsTable()
            : Host.headless() ? MADE.get(title) : ResultsTable.getResultsTable(title);
    return table == null || table.size() == 0 ? null : table;
  }

  static Table find(String title) {
    List<String> titles = titles();
    return FullTable.columns(
        Objects.requireNonNull(
            open(
                titles.contains(title)
                    ? title
                    : titles.get(Words.indexOf("table", title, titles)))));
  }

  /** Shows, and if asked saves, the command's main table. */
  void show(String usualTitle, Table columns) {
    options
        .find(SAVE)
        .ifPresent(
            file -> Disk.write(Disk.path(file).toAbsolutePath(), out -> columns.write(out, ',')));
    showBeside(options.find(TITLE).orElse(usualTitle), columns);
  }

  /**
   * A table of that title moves aside, unless a macro is replacing one of ours that is unchanged.
   */
  void showBeside(String title, Table columns) {
    ResultsTable old = open(title);
    if (old != null
        && !(inMacro && old.equals(MADE.get(title)) && old.size() == ROWS.getOrDefault(title, 0))) {
      int number = 1;
      while (open(title + "-" + number) != null) {
        number++;
      }
      display(
          title + "-" + number,
          old instanceof FullTable
              ? new FullTable(FullTable.columns(old))
              : (ResultsTable) old.clone());
    }
    display(title, new FullTable(columns));
  }

  private static void display(String title, ResultsTable table) {
    MADE.keySet().removeIf(known -> open(known) == null);
    MADE.put(title, table);
    ROWS.put(title, table.size());
    if (title.equals(RESULTS)) {
      Analyzer.setResultsTable(table);
    }
    if (!Host.headless()) {
      table.show(title);
      // saveAs("Results") takes the front table, whatever its title.
      WindowManager.setWindow(WindowManager.getFrame(title));
    }
  }
}
