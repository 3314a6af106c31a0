package org.fraceeg.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Csv;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.Provenance;

/**
 * Named columns: the features of an analysis, as features.csv holds them, or the results of a later
 * stage. Immutable.
 *
 * <pre>{@code
 * Table table = Table.read(Paths.get("results"));
 * double[] width = table.numbers("mfdfa_width");
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Table {
  private static final Table EMPTY =
      new Table(
          Collections.emptyMap(), Provenance.of(Collections.emptyMap()), Collections.emptyList());

  private final Map<String, Column> columns;
  private final Provenance provenance;
  private final List<Warning> warnings;

  private Table(Map<String, Column> columns, Provenance provenance, List<Warning> warnings) {
    this.columns = columns;
    this.provenance = provenance;
    this.warnings = warnings;
  }

  /** A table with no columns, to add some to. */
  public static Table empty() {
    return EMPTY;
  }

  /**
   * Reads a CSV file, or the features.csv of a folder, also after a spreadsheet has saved it. Its
   * provenance comes from the file that {@link #write(Path)} put beside it, or else from the
   * folder's settings.json.
   *
   * @throws FracEegException if the file is missing or is no table
   */
  public static Table read(Path path) {
    return TableFile.read(path);
  }

  /**
   * Tables one below the other. Where their rates, lengths, scales or units differ, each row gets a
   * warning.
   *
   * @throws FracEegException if their columns differ
   */
  public static Table concat(List<Table> tables) {
    Table first = tables.get(0);
    if (tables.stream().anyMatch(table -> !table.columns.keySet().equals(first.columns.keySet()))) {
      throw new FracEegException(
          "settingsDiffer",
          "The tables have different columns. Analyse the recordings with the same methods.");
    } else if (tables.size() == 1) {
      return first.judged();
    }
    Table all = EMPTY;
    for (String name : first.names()) {
      all =
          all.with(
              Column.concat(
                  tables.stream().map(table -> table.column(name)).collect(Collectors.toList())));
    }
    Map<String, Warning> kinds = new LinkedHashMap<>();
    tables.forEach(
        table -> table.warnings.forEach(warning -> kinds.putIfAbsent(warning.code(), warning)));
    return all.withProvenance(
            Provenance.merged(
                    tables.stream().map(table -> table.provenance).collect(Collectors.toList()))
                .toJson())
        .withWarnings(kinds.values().stream().map(all::recounted).collect(Collectors.toList()))
        .judged();
  }

  /** A warning of one part, with its count over all rows. */
  private Warning recounted(Warning first) {
    long count =
        has("warnings")
            ? Arrays.stream(texts("warnings")).filter(cell -> Codes.has(cell, first.code())).count()
            : 0;
    return new Warning(
        first.code(),
        first
            .cause()
            .replaceFirst("^\\d+ of \\d+ rows?", count + " of " + Words.count(rows(), "row")),
        first.remedies());
  }

  /**
   * This table with a warning on each row if its provenance shows that they do not mean the same.
   */
  private Table judged() {
    List<Warning> found = Comparability.of(provenance);
    if (found.isEmpty()) {
      return this;
    }
    Map<String, String> cells = new HashMap<>();
    Table marked =
        has("warnings")
            ? with(
                "warnings",
                rows(),
                row ->
                    cells.computeIfAbsent(
                        column("warnings").text(row), cell -> Codes.with(cell, found)))
            : this;
    warnings.stream()
        .filter(old -> found.stream().noneMatch(one -> one.code().equals(old.code())))
        .forEach(found::add);
    return marked.withWarnings(found);
  }

  /**
   * This table with one more column, or with this one in the place of its namesake.
   *
   * @throws FracEegException if its length is not that of the other columns
   */
  public Table with(Column column) {
    if (column.size() != rows() && columns.size() > (has(column.name()) ? 1 : 0)) {
      throw new FracEegException(
          "badInput",
          "The column "
              + Words.quoted(column.name())
              + " has "
              + Words.count(column.size(), "cell")
              + ", and the table has "
              + Words.count(rows(), "row")
              + ". Give a cell for each row, with NaN or empty text where a value is missing.");
    }
    Map<String, Column> next = new LinkedHashMap<>(columns);
    next.put(column.name(), column);
    return new Table(next, provenance, warnings);
  }

  /** Adds numbers, in the role that {@link #read} gives a column of that name. */
  public Table with(String name, double[] numbers) {
    return with(Roles.described(Column.of(name, Role.ESTIMATE, numbers)));
  }

  /** Adds text, in the role that {@link #read} gives a column of that name. */
  public Table with(String name, String[] texts) {
    return with(Roles.described(Column.of(name, Role.DESIGN, texts)));
  }

  /** Adds so many rows of text, each made from its index. */
  public Table with(String name, int rows, IntFunction<String> text) {
    return with(name, IntStream.range(0, rows).mapToObj(text).toArray(String[]::new));
  }

  /** The rows whose index passes a test. */
  public Table where(IntPredicate test) {
    int[] rows = IntStream.range(0, rows()).filter(test).toArray();
    if (rows.length == rows()) {
      return this;
    }
    Map<String, Column> next = new LinkedHashMap<>(columns);
    next.replaceAll((name, column) -> column.at(rows));
    return new Table(next, provenance, warnings);
  }

  /** This table as made by the analysis that a settings.json with this content describes. */
  public Table withProvenance(Map<String, ?> content) {
    return new Table(columns, Provenance.of(content), warnings);
  }

  /** This table with these warnings in place of its own. */
  public Table withWarnings(List<Warning> others) {
    return new Table(columns, provenance, Collections.unmodifiableList(new ArrayList<>(others)));
  }

  /** How the features were computed, as settings.json says it; empty if that is not known. */
  public Map<String, Object> provenance() {
    return Collections.unmodifiableMap(provenance.toJson());
  }

  /** What the analysis warned of, once for each kind. A file keeps only each row's codes. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The number of rows. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.values().iterator().next().size();
  }

  /** The columns, in their order. */
  public List<Column> columns() {
    return new ArrayList<>(columns.values());
  }

  /** The headings, in their order. */
  public List<String> names() {
    return new ArrayList<>(columns.keySet());
  }

  /** The headings of the columns that have a role. */
  public List<String> names(Role role) {
    return columns.values().stream()
        .filter(column -> column.role() == role)
        .map(Column::name)
        .collect(Collectors.toList());
  }

  /** Whether a column has exactly this name. */
  public boolean has(String name) {
    return columns.containsKey(name);
  }

  /**
   * A column by its name in any letter case.
   *
   * @throws FracEegException if there is none
   */
  public Column column(String name) {
    return Objects.requireNonNull(
        columns.get(has(name) ? name : names().get(Words.indexOf("column", name, names()))));
  }

  /** A copy of a column's numbers. */
  public double[] numbers(String name) {
    return column(name).numbers();
  }

  /** A column as text, whatever it holds. */
  public String[] texts(String name) {
    return column(name).texts();
  }

  /**
   * Writes CSV at full precision, with text that no spreadsheet will run: the whole file or none.
   * The provenance, if there is any, goes beside it into a file that {@link #read} finds: for
   * night.csv, night.settings.json.
   */
  public void write(Path file) {
    Path target = file.toAbsolutePath();
    Path settings = Provenance.ownFile(target);
    Disk.write(target, out -> write(out, ','));
    if (!provenance.isEmpty()) {
      provenance.write(settings);
    } else if (Files.isRegularFile(settings)) {
      settings.toFile().delete(); // It describes the table that has just been replaced.
    }
  }

  /** As {@link #write(Path)}, with any separator. */
  public void write(Writer out, char separator) throws IOException {
    String between = String.valueOf(separator);
    out.write(names().stream().map(Csv::text).collect(Collectors.joining(between, "", "\n")));
    for (int row = 0, rows = rows(); row < rows; row++) {
      StringJoiner line = new StringJoiner(between, "", "\n");
      for (Column column : columns.values()) {
        line.add(column.isNumeric() ? column.text(row) : Csv.text(column.text(row)));
      }
      out.write(line.toString());
    }
  }
}
