package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.Rows;

/**
 * Applies the settings names, design, missing and where to a table of features that is there
 * already.
 */
public final class TableDesign {
  private TableDesign() {}

  /**
   * The table with the columns that these options give its files, and without the rows that they
   * leave out.
   */
  public static Table applied(Table table, Options options, List<Warning> warnings) {
    boolean joins =
        options.find(Common.NAMES).isPresent() || options.find(Common.DESIGN).isPresent();
    Table designed = joins ? joined(table, options, warnings) : table;
    for (Column column : designed.columns()) {
      if (column.method().isEmpty()
          && column.role() != Role.IDENTIFIER
          && !column.name().matches("label|subject|warnings")) {
        designed = respelled(designed, column, options, warnings);
      }
    }
    return Where.of(options).apply(designed);
  }

  /** Who is in which state of a table, in sentences and as a table of states. */
  public static Findings preview(Table given, Options options) {
    List<Warning> warnings = new ArrayList<>();
    Table table = applied(given, options, warnings);
    Layout layout = new Layout(table, options);
    List<String> states = layout.states();
    int[] state = layout.stateOfRows(states);
    People people = new People(table, options, states, state);
    boolean named = layout.subjects().isPresent();
    FindingsDraft draft =
        new FindingsDraft("What was understood")
            .warn(warnings)
            .warn(Confounds.of(table, layout.features(), states, state))
            .note(
                (named ? people.description() : "There are no subjects")
                    + ". The reference is "
                    + Words.quoted(states.get(0))
                    + ".")
            .note(
                Words.count(layout.features().size(), "feature")
                    + " in "
                    + Words.count(table.rows(), "row")
                    + ".");
    people.inference().ifPresent(draft::note);
    Rows rows = new Rows();
    IntStream.range(0, states.size())
        .forEach(
            s ->
                rows.add(
                    "state",
                    states.get(s),
                    named ? "subjects" : "files",
                    people.in(s).size(),
                    "rows",
                    Arrays.stream(state).filter(own -> own == s).count()));
    return draft
        .warn(named ? people.check() : Collections.emptyList())
        .put("states", rows.table())
        .findings();
  }

  private static Table joined(Table table, Options options, List<Warning> warnings) {
    List<Column> described =
        table.columns().stream()
            .filter(column -> column.role() == Role.DESIGN || column.name().equals("subject"))
            .filter(column -> !column.name().equals("label"))
            .collect(Collectors.toList());
    Map<String, String> paths = new LinkedHashMap<>();
    Map<String, Map<String, String>> known = new HashMap<>();
    Column files = table.column("file");
    for (int row = 0; row < table.rows(); row++) {
      paths.put(files.text(row), files.text(row));
      Map<String, String> own =
          known.computeIfAbsent(files.text(row), file -> new LinkedHashMap<>());
      for (Column column : described) {
        // What differs within a file is no field of it, and stays as it is in the table.
        own.merge(
            column.name(), column.text(row), (before, cell) -> before.equals(cell) ? before : "");
      }
    }
    for (Column column : described) {
      if (known.values().stream()
              .anyMatch(
                  own ->
                      own.getOrDefault(column.name(), "").isEmpty()
                          && !column.name().equals("subject"))
          || column.isNumeric()) {
        known
            .values()
            .forEach(
                own ->
                    own.keySet()
                        .removeIf(name -> name.equals(column.name()) && !name.equals("subject")));
      }
    }
    known.values().forEach(own -> own.values().removeIf(String::isEmpty));
    Design design =
        Design.of(
            paths,
            name -> known.getOrDefault(name, Collections.emptyMap()),
            Options.of(Arrays.asList(Common.NAMES, Common.DESIGN, Common.MISSING))
                .withAll(options));
    warnings.addAll(design.warnings());
    return design.addTo(table);
  }

  private static Table respelled(
      Table table, Column column, Options options, List<Warning> warnings) {
    if (column.isNumeric() && !options.isGiven(Common.MISSING)) {
      return table;
    }
    String[] cells = column.texts();
    Map<String, String> usual =
        Levels.spellings(column.name(), Arrays.stream(cells), Levels::key, warnings);
    usual.replaceAll((cell, spelled) -> Levels.isMissing(cell, options) ? "" : spelled);
    if (usual.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()))) {
      return table;
    }
    Arrays.setAll(cells, row -> usual.get(cells[row]));
    return table.with(
        column.isNumeric()
            ? Column.of(
                column.name(),
                column.role(),
                Vectors.of(
                    cells.length, row -> cells[row].isEmpty() ? Double.NaN : column.number(row)))
            : Column.of(column.name(), column.role(), cells));
  }
}
