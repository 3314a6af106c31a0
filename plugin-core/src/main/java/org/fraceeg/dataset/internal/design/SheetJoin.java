package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.internal.Identities;

/** Adds the columns of a design table to the recordings that it has a row for. */
final class SheetJoin {
  private static final int MOST_NAMED = 5;

  /** The recordings that the table has no row for. */
  final List<String> unlisted = new ArrayList<>();

  /** How the rows were found, and which were not used. */
  final List<String> notes = new ArrayList<>();

  /** The columns that tell people apart who have been given one row. */
  final Set<String> shared = new TreeSet<>();

  private final Map<Map<String, String>, Map<String, String>> takers = new HashMap<>();
  private final SheetIndex index;
  private final Map<Map<String, String>, String> owners = new HashMap<>();

  /** Fills in the rows, which go by the names of the recordings, as the paths do. */
  SheetJoin(DesignSheet sheet, Map<String, String> paths, Map<String, Map<String, String>> rows) {
    index = new SheetIndex(sheet);
    boolean byFile = sheet.has("file");
    List<String> nameless =
        rows.keySet().stream()
            .filter(name -> !byFile && subject(rows, name).isEmpty())
            .collect(Collectors.toList());
    Map<String, String> found = IdSearch.in(nameless, index);
    rows.forEach(
        (name, row) -> {
          String id = found.getOrDefault(name, subject(rows, name));
          Optional<Map<String, String>> cells =
              index.choose(
                  byFile ? index.byPath(paths.getOrDefault(name, name)) : index.byLooseId(id),
                  name,
                  row);
          if (cells.isPresent()) {
            claim(cells.get(), byFile ? "" : id);
            if (!byFile) {
              noteSharing(cells.get(), row);
            }
            cells
                .get()
                .forEach(
                    (column, cell) -> {
                      if (!row.containsKey(column)
                          || (!cell.isEmpty() && (byFile || !column.equals("subject")))) {
                        row.put(column, cell);
                      }
                    });
          } else {
            unlisted.add(name);
          }
        });
    nameless.stream()
        .filter(found::containsKey)
        .min(NaturalOrder.OF_NAMES)
        .ifPresent(
            name ->
                notes.add(
                    "The subjects of "
                        + sheet.name()
                        + " were found in the paths, as "
                        + Words.quoted(found.getOrDefault(name, ""))
                        + " in "
                        + Words.quoted(name)
                        + "."));
    Set<String> unused = new LinkedHashSet<>();

    sheet.rows().stream()
        .filter(row -> !owners.containsKey(row))
        .forEach(row -> unused.add(row.getOrDefault(byFile ? "file" : "subject", "")));
    unused.remove("");
    if (!unused.isEmpty()) {
      notes.add(
          "There is no recording for "
              + Words.listed(unused, MOST_NAMED)
              + " of "
              + sheet.name()
              + ".");
    }
  }

  /**
   * Ids that restart in each group are different people, whom a row for the id cannot tell apart.
   */
  private void noteSharing(Map<String, String> cells, Map<String, String> known) {
    Map<String, String> first = takers.computeIfAbsent(cells, key -> new HashMap<>(known));
    known.forEach(
        (column, value) -> {
          String other = first.getOrDefault(column, value);
          if (!index.sheet.has(column)
              && !Levels.isSame(value, other)
              && Identities.tellsApart(column, value, other)) {
            shared.add(column);
          }
        });
  }

  private static String subject(Map<String, Map<String, String>> rows, String name) {
    return rows.getOrDefault(name, Collections.emptyMap()).getOrDefault("subject", "");
  }

  /** A row for subject 7 cannot belong to both P7 and C7. */
  private void claim(Map<String, String> row, String id) {
    String other = owners.putIfAbsent(row, id);
    if (other != null && !Ids.mayBeOne(other, id)) {
      throw index.sheet.bad(
          "Its subject "
              + Words.quoted(row.getOrDefault("subject", ""))
              + " could be "
              + Words.quoted(other)
              + " or "
              + Words.quoted(id)
              + ". Write the ids in full, as the paths have them.");
    }
  }
}
