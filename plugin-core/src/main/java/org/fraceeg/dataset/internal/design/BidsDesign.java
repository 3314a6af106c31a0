package org.fraceeg.dataset.internal.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.internal.bids.Bids;

/**
 * What a BIDS dataset says of its recordings: the entities in their names, and its tables of scans,
 * sessions and participants.
 */
public final class BidsDesign {
  private final Map<Path, Optional<SheetIndex>> tables = new HashMap<>();

  /**
   * The fields of a recording; none if it is not named by BIDS. Derivatives take the tables of
   * their raw dataset too.
   */
  public Map<String, String> fields(Path file) {
    Map<String, String> entities = Bids.entities(file);
    Map<String, String> row = new LinkedHashMap<>();
    entities.forEach(
        (entity, value) ->
            row.put(entity.equals("ses") ? "session" : Design.heading(entity), value));
    Map<String, String> known = new LinkedHashMap<>(row);
    String subject = "sub-" + entities.get("sub");
    String session = entities.containsKey("ses") ? "ses-" + entities.get("ses") : "";
    for (Path root : entities.isEmpty() ? Collections.<Path>emptyList() : Bids.roots(file)) {
      Path own = root.resolve(subject);
      List<Optional<Map<String, String>>> found =
          Arrays.asList(
              table(root.resolve("participants.tsv"), "subject")
                  .flatMap(table -> table.choose(table.byLooseId(subject), Disk.name(file), known)),
              table(root.resolve("sessions.tsv"), "session")
                  .flatMap(table -> sessionOf(table.byId(subject), session)),
              table(own.resolve(subject + "_sessions.tsv"), "session")
                  .flatMap(table -> sessionOf(table.sheet.rows(), session)),
              table(
                      own.resolve(session)
                          .resolve(
                              subject + (session.isEmpty() ? "" : "_" + session) + "_scans.tsv"),
                      "file")
                  .flatMap(table -> scanOf(table, entities)));
      // The table that is nearest to the recording wins, and its name wins over all.
      Map<String, String> stated = new LinkedHashMap<>();
      found.forEach(
          cells ->
              cells.ifPresent(
                  some ->
                      some.forEach(
                          (column, cell) ->
                              stated.merge(
                                  column, cell, (far, near) -> near.isEmpty() ? far : near))));
      stated.forEach(row::putIfAbsent);
    }
    return row;
  }

  private Optional<SheetIndex> table(Path file, String key) {
    return tables.computeIfAbsent(
        file,
        path ->
            Files.isRegularFile(path)
                ? Optional.of(new SheetIndex(new DesignSheet(path, key)))
                : Optional.empty());
  }

  private static Optional<Map<String, String>> sessionOf(
      List<Map<String, String>> rows, String session) {
    return rows.stream()
        .filter(
            row ->
                !session.isEmpty()
                    && Ids.plain(row.getOrDefault("session", "")).equals(Ids.plain(session)))
        .findFirst();
  }

  /** A derivative has the entities of its scan, and more. */
  private static Optional<Map<String, String>> scanOf(
      SheetIndex table, Map<String, String> entities) {
    Function<Map<String, String>, Map<String, String>> of =
        row -> Bids.entities(Disk.path(row.getOrDefault("file", "").replaceFirst(".*[/\\\\]", "")));
    return table.sheet.rows().stream()
        .filter(
            row ->
                !of.apply(row).isEmpty()
                    && entities.entrySet().containsAll(of.apply(row).entrySet()))
        .max(Comparator.comparingInt(row -> of.apply(row).size()));
  }
}
