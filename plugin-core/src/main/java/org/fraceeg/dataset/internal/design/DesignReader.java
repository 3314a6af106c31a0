package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.internal.NumericColumn;

/**
 * Makes a design from the settings names, design, missing, rename and where, for all recordings
 * together.
 */
final class DesignReader {
  private static final List<String> TAKEN =
      Arrays.asList("file", "channel", "start_s", "end_s", "warnings");
  private static final int MOST_NAMED = 20;

  private final Options options;
  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private DesignReader(Options options) {
    this.options = options;
  }

  static Design read(
      Map<String, String> paths, Function<String, Map<String, String>> known, Options options) {
    DesignReader reader = new DesignReader(options);
    reader.readNames(paths, known);
    options
        .find(Common.DESIGN)
        .ifPresent(file -> reader.join(new DesignSheet(Disk.path(file)), paths));
    reader.rows.values().forEach(row -> row.keySet().removeAll(TAKEN));
    reader.respell();
    reader.select();
    reader.nameOddCells();
    return reader.design();
  }

  private Design design() {
    return new Design(rows, leftOut, warnings, notes);
  }

  private void readNames(Map<String, String> paths, Function<String, Map<String, String>> known) {
    Optional<PathPattern> pattern = options.find(Common.NAMES).map(PathPattern::new);
    List<String> unfit = new ArrayList<>();
    paths.forEach(
        (name, path) -> {
          Optional<Map<String, String>> fields =
              pattern.isPresent() ? pattern.get().read(path) : Optional.of(Collections.emptyMap());
          if (fields.isPresent()) {
            Map<String, String> row = new LinkedHashMap<>(known.apply(name));
            row.putAll(fields.get());
            rows.put(name, row);
          } else {
            unfit.add(name);
          }
        });
    if (rows.isEmpty()) {
      throw new FracEegException(
          "badDesign",
          "No file fits the pattern "
              + Words.quoted(options.find(Common.NAMES).orElse(""))
              + ". The first is "
              + Words.quoted(paths.keySet().stream().findFirst().orElse(""))
              + ". Check the spelling."
              + PatternOffer.sentence(unfit));
    }
    unfit.forEach(name -> leftOut.put(name, "It does not fit the pattern of names."));
    warn(unfit, "Left out, as not fitting the pattern of names: ");
  }

  private void join(DesignSheet sheet, Map<String, String> paths) {
    SheetJoin join = new SheetJoin(sheet, paths, rows);
    if (join.unlisted.size() == rows.size()) {
      throw new FracEegException(
          "badDesign",
          "The design has a row for no file. The first is "
              + Words.quoted(join.unlisted.get(0))
              + ". Check the spelling, or give names with a field {subject}."
              + (options.isGiven(Common.NAMES) ? "" : PatternOffer.sentence(join.unlisted)));
    }
    notes.addAll(join.notes);
    for (String column : join.shared) {
      warnings.add(
          new Warning(
              "sharedRows",
              "The same ids occur under several values of "
                  + Words.quoted(column)
                  + ", and "
                  + sheet.name()
                  + " has one row for them all. If they are different people, some have got the"
                  + " values of another: add a column "
                  + Words.quoted(column)
                  + " to it."));
    }
    // A file with no row stays if something else says whose it is.
    Map<Boolean, List<String>> stay =
        join.unlisted.stream()
            .collect(
                Collectors.partitioningBy(
                    name ->
                        rows.getOrDefault(name, Collections.emptyMap()).containsKey("subject")));
    for (String name : stay.getOrDefault(false, Collections.emptyList())) {
      rows.remove(name);
      leftOut.put(name, "The design has no row for it.");
    }
    warn(stay.getOrDefault(false, Collections.emptyList()), "Left out, as not in the design: ");
    warn(
        stay.getOrDefault(true, Collections.emptyList()),
        "Not in the design, so its columns are empty for: ");
  }

  private void warn(List<String> names, String lead) {
    if (!names.isEmpty()) {
      warnings.add(
          new Warning(
              "notInDesign",
              lead
                  + Words.printable(
                      names.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")))
                  + (names.size() > MOST_NAMED
                      ? " and " + (names.size() - MOST_NAMED) + " more."
                      : ".")));
    }
  }

  private String[] cells(String column) {
    return rows.values().stream().map(row -> row.getOrDefault(column, "")).toArray(String[]::new);
  }

  private void respell() {
    Renaming renaming = new Renaming(options);
    for (String column : design().columns()) {
      boolean ids = column.equals("subject");
      rows.values()
          .forEach(
              row ->
                  row.computeIfPresent(
                      column,
                      (key, cell) ->
                          !ids && Levels.isMissing(cell, options)
                              ? ""
                              : column.equals("condition") ? renaming.apply(cell) : cell));
      if (!ids || differOnlyInSpelling()) {
        Map<String, String> usual =
            Levels.spellings(
                column, Arrays.stream(cells(column)), ids ? Ids::plain : Levels::key, warnings);
        rows.values().forEach(row -> row.computeIfPresent(column, (key, cell) -> usual.get(cell)));
      }
    }
  }

  /** S1 and s01 are two people if both have the same recording. */
  private boolean differOnlyInSpelling() {
    Map<Map<String, String>, String> spelled = new HashMap<>();
    return rows.values().stream()
        .allMatch(
            row -> {
              String id = row.getOrDefault("subject", "");
              Map<String, String> plain = new HashMap<>(row);
              plain.put("subject", Ids.plain(id));
              return spelled.computeIfAbsent(plain, key -> id).equals(id);
            });
  }

  private void select() {
    Where where = Where.of(options).ofRecordings();
    if (!where.keepsAll()) {
      Set<String> kept = new HashSet<>(Arrays.asList(where.apply(design().table()).texts("file")));
      rows.keySet().stream()
          .filter(name -> !kept.contains(name))
          .forEach(name -> leftOut.put(name, "It does not have the values that where asks for."));
      rows.keySet().retainAll(kept);
    }
  }

  private void nameOddCells() {
    String[] owners =
        rows.entrySet().stream()
            .map(row -> row.getValue().getOrDefault("subject", row.getKey()))
            .toArray(String[]::new);
    for (String column : design().columns()) {
      if (!column.matches("subject|session|run|task|condition")) {
        new NumericColumn(column, cells(column), owners, options)
            .warning()
            .ifPresent(warnings::add);
      }
    }
  }
}
