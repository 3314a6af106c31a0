package org.fraceeg.dataset.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;

/** A table of people or of files, with its headings in one spelling. */
final class DesignSheet {
  private final String name;
  private final List<Map<String, String>> rows = new ArrayList<>();

  DesignSheet(Path file) {
    this(file, "subject");
  }

  /** A table whose rows are told apart by a column file, or else by the key. */
  DesignSheet(Path file, String key) {
    name = Words.quoted(Disk.name(file));
    Sheet sheet = Sheet.read(file);
    List<String> header = sheet.header().stream().map(Design::heading).collect(Collectors.toList());
    if (!header.contains("subject")) {
      header.replaceAll(
          heading -> heading.matches("(?i)id|(patient|person)([ _.-]?id)?") ? "subject" : heading);
    }
    if (!header.contains("file") && !header.contains(key)) {
      throw bad(
          "It has no column file or "
              + key
              + ", but "
              + Words.quoted(String.join(", ", header))
              + ". Name one so.");
    } else if (header.stream()
        .filter(heading -> !heading.isEmpty())
        .anyMatch(heading -> Collections.frequency(header, heading) > 1)) {
      throw bad("Two of its columns have the same name. Rename one.");
    }
    for (List<String> cells : sheet.rows()) {
      if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw bad(
            "The row of "
                + Words.quoted(cells.get(0))
                + " has more cells than the header. Put quotes around a cell that holds the"
                + " separator.");
      }
      Map<String, String> row = new LinkedHashMap<>();
      IntStream.range(0, header.size())
          .filter(c -> !header.get(c).isEmpty())
          .forEach(
              c ->
                  row.put(
                      header.get(c),
                      c >= cells.size() || cells.get(c).matches("(?i)#?n/?a|nan")
                          ? ""
                          : cells.get(c)));
      row.computeIfPresent(
          "labels",
          (column, source) ->
              source.contains(".")
                  ? file.toAbsolutePath().resolveSibling(Disk.path(source)).toString()
                  : source);
      rows.add(row);
    }
  }

  FracEegException bad(String message) {
    return new FracEegException("badDesign", "Cannot use the design " + name + ". " + message);
  }

  List<Map<String, String>> rows() {
    return rows;
  }

  boolean has(String column) {
    return !rows.isEmpty() && rows.get(0).containsKey(column);
  }

  String name() {
    return name;
  }
}
