package org.fraceeg.imagej.internal;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the user's tables, and shows ours. */
final class Tables {
  static final String RESULTS = "Results";
  static final String SHARED = "FracEEG Table";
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
  private final boolean replaces;
  private final boolean appends;
  private final boolean compact;

  /** Takes the options that say where a command's table goes. */
  Tables(Given given) {
    options = given.options(TITLE, SAVE, OVERWRITE);
    appends = given.appends();
    compact = given.compact();
    replaces = given.inMacro() || compact;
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

  /** Those that hold none of our results. */
  static List<String> ofTheUser() {
    return titles().stream()
        .filter(
            title ->
                !title.startsWith("FracEEG ")
                    && Optional.ofNullable(open(title))
                        .filter(table -> table.columnExists("warnings"))
                        .map(table -> false)
                        .orElse(true))
        .collect(Collectors.toList());
  }

  static boolean isInFront(String title) {
    return WindowManager.getActiveWindow() != null
        && WindowManager.getActiveWindow().equals(WindowManager.getWindow(title));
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

  /** Shows, and if asked saves, a table under a title of its own. */
  void show(String usualTitle, Table columns) {
    save(columns);
    replace(options.find(TITLE).orElse(usualTitle), columns);
  }

  private void save(Table columns) {
    options
        .find(SAVE)
        .ifPresent(
            file -> Disk.write(Disk.path(file).toAbsolutePath(), out -> columns.write(out, ',')));
  }

  /**
   * Shows measurements in Results, each row with the label of its source if they are added to it.
   */
  void showRows(Table rows, List<String> labels) {
    if (!appends) {
      show(RESULTS, rows);
      return;
    }
    save(rows);
    String title = options.find(TITLE).orElse(RESULTS);
    ResultsTable old = open(title);
    ResultsTable table = old != null ? old : new FullTable(Table.empty());
    FullTable.append(table, rows, labels);
    display(title, table);
    // It now holds more than one command's work, so no later one may replace it.
    ROWS.remove(title);
  }

  /** Shows further tables: each in its window, or all side by side in the shared one. */
  void showDetails(Map<String, Table> details) {
    if (!compact) {
      details.forEach((name, table) -> replace("FracEEG " + name, table));
    } else if (!details.isEmpty()) {
      List<Table> parts = new ArrayList<>(details.values());
      Collections.rotate(parts, 1);
      replace(SHARED, beside(parts));
    } else {
      closeShared();
    }
  }

  /** The shared table of an earlier command would pass for this one's. A changed one stays. */
  private static void closeShared() {
    Object window = Host.headless() ? null : WindowManager.getFrame(SHARED);
    if (window instanceof TextWindow
        && isUnchanged(SHARED, ((TextWindow) window).getResultsTable())) {
      Host.onScreenThread(() -> ((TextWindow) window).close(false));
    }
  }

  private static boolean isUnchanged(String title, @Nullable ResultsTable table) {
    return table != null
        && table.equals(MADE.get(title))
        && table.size() == ROWS.getOrDefault(title, 0);
  }

  /** Shows a table in the shared window. */
  static void showShared(Table table) {
    new Tables(Given.parse(Given.COMPACT.name(), false).forCommand()).replace(SHARED, table);
  }

  /** Shows a main table that holds no measurements, with the columns or tables that go with it. */
  void showWith(Table main, Map<String, Table> details) {
    if (appends) {
      showDetails(details);
      showRows(main, Collections.emptyList());
    } else if (compact) {
      save(main);
      replace(
          options.find(TITLE).orElse(SHARED),
          beside(
              Stream.concat(Stream.of(main), details.values().stream())
                  .collect(Collectors.toList())));
    } else {
      showDetails(details);
      show(RESULTS, main);
    }
  }

  private static Table beside(List<Table> parts) {
    return padded(
        parts.stream().flatMap(part -> part.columns().stream()).collect(Collectors.toList()));
  }

  /** Columns side by side, the shorter ones filled up with NaN or with empty text. */
  static Table padded(List<Column> columns) {
    Map<String, Column> named = new LinkedHashMap<>();
    columns.forEach(column -> named.put(column.name(), column));
    int rows = named.values().stream().mapToInt(Column::size).max().orElse(0);
    Table all = Table.empty();
    for (Column column : named.values()) {
      all =
          column.isNumeric()
              ? all.with(
                  column.name(),
                  IntStream.range(0, rows)
                      .mapToDouble(row -> row < column.size() ? column.number(row) : Double.NaN)
                      .toArray())
              : all.with(column.name(), rows, row -> row < column.size() ? column.text(row) : "");
    }
    return all;
  }

  /**
   * A table of that title moves aside, unless it is one of ours that is unchanged and may be
   * replaced.
   */
  private void replace(String title, Table columns) {
    ResultsTable old = open(title);
    if (old != null && !(replaces && isUnchanged(title, old))) {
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
      // ImageJ measures the columns at the next paint. One that came amid the change would print
      // the headings over each other.
      Host.onScreenThread(() -> table.show(title));
      // A new window holds a copy, which would be taken for a table of the user and moved aside.
      Optional.ofNullable(open(title)).ifPresent(shown -> MADE.put(title, shown));
      // saveAs("Results") takes the front table, whatever its title.
      WindowManager.setWindow(WindowManager.getFrame(title));
    }
  }
}
