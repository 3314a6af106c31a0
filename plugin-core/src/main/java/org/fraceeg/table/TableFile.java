package org.fraceeg.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.provenance.internal.Provenance;

/** Reads a table with a header, such as features.csv, also after a spreadsheet has saved it. */
final class TableFile {
  private static final List<String> ALWAYS_TEXT =
      Arrays.asList(
          "file", "subject", "group", "condition", "session", "channel", "label", "warnings");

  private final List<String> names;
  private final List<DoubleStream.Builder> numbers = new ArrayList<>();
  private final Map<Integer, List<String>> texts = new HashMap<>();
  private final Map<String, String> distinct = new HashMap<>();
  private int rows;

  private TableFile(List<String> header) {
    names =
        header.stream()
            .map(
                name ->
                    ALWAYS_TEXT.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name))
            .collect(Collectors.toList());
    names.forEach(name -> numbers.add(DoubleStream.builder()));
    IntStream.range(0, names.size())
        .filter(c -> ALWAYS_TEXT.contains(names.get(c)) || isDesign(c))
        .forEach(c -> texts.put(c, new ArrayList<>()));
    if (names.stream().filter(name -> !name.isEmpty()).distinct().count()
        < names.stream().filter(name -> !name.isEmpty()).count()) {
      throw bad("Two of its columns have the same name. Rename one.");
    }
  }

  /** Reads a file, or the features.csv of a folder. A column is of text if its first value is. */
  static Table read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve("features.csv") : path;
    try (TextLines lines = new TextLines(file, TextLines.LONGEST)) {
      TableFile table = null;
      char separator = ',';
      for (String line = Sheet.next(lines); line != null; line = Sheet.next(lines)) {
        if (table == null) {
          separator = Sheet.separator(line);
          List<String> cells = Cells.split(line, separator);
          table =
              cells.stream().filter(cell -> !cell.isEmpty()).count() > 1 && !line.startsWith("#")
                  ? new TableFile(cells)
                  : null;
        } else {
          table.add(Cells.split(line, separator));
        }
      }
      if (table == null || table.rows == 0) {
        throw bad("It has no rows under a header. Give a features.csv.");
      }
      return table.table(Provenance.beside(file));
    } catch (IOException e) {
      throw Disk.failure("read " + Words.printable(file.toString()), e);
    }
  }

  private void add(List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    } else if (cells.size() < names.size() - 1
        || cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw bad(
          "Row "
              + (rows + 1)
              + " has "
              + Words.count(cells.size(), "cell")
              + " under "
              + names.size()
              + " names. Mend it or delete it.");
    }
    if (isTotals(cells)) {
      throw bad(
          "Row "
              + (rows + 1)
              + " looks like one of totals or means, which would count as an epoch. Delete it.");
    }
    for (int c = 0; c < names.size(); c++) {
      String cell = c < cells.size() ? cells.get(c) : "";
      boolean number = Cells.isNumber(cell);
      if (rows == 0 && !number && !Cells.isMissing(cell) && !names.get(c).contains("_")) {
        texts.putIfAbsent(c, new ArrayList<>());
      }
      List<String> text = texts.get(c);
      if (text != null) {
        // Csv.text put the apostrophe there.
        text.add(distinct.computeIfAbsent(cell, key -> key.replaceFirst("^'(?=\\s*[-=+@])", "")));
      } else if (number || Cells.isMissing(cell)) {
        numbers.get(c).add(number ? Cells.number(cell) : Double.NaN);
      } else {
        throw bad(
            "Row "
                + (rows + 1)
                + " has "
                + Words.quoted(cell)
                + " in the column "
                + Words.quoted(names.get(c))
                + ", which holds numbers. Mend it, or leave the cell empty.");
      }
    }
    rows++;
  }

  /**
   * Whether a row lacks the channel that the first has, or only names a sum where the others say
   * whose they are.
   */
  private boolean isTotals(List<String> cells) {
    List<String> channels = texts.get(names.indexOf("channel"));
    List<String> said =
        texts.keySet().stream()
            .filter(c -> c < cells.size())
            .map(cells::get)
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.toList());
    return rows > 0
        && ((channels != null
                && !channels.get(0).isEmpty()
                && names.indexOf("channel") < cells.size()
                && cells.get(names.indexOf("channel")).isEmpty())
            || (said.size() == 1
                && said.get(0).matches("(?i)(grand )?(totals?|sum|mean|average):?")));
  }

  private Table table(Provenance provenance) {
    List<Fields> stated = provenance.columns();
    Table table = Table.empty().withProvenance(provenance.toJson());
    for (int c = 0; c < names.size(); c++) {
      List<String> text = texts.get(c);
      if (text != null || !names.get(c).isEmpty()) {
        Column column =
            text != null
                ? Column.of(names.get(c), Role.DESIGN, text.toArray(new String[0]))
                : Column.of(names.get(c), Role.ESTIMATE, numbers.get(c).build().toArray());
        boolean counts =
            isDesign(c)
                && text != null
                && text.stream().anyMatch(Cells::isNumber)
                && text.stream()
                    .allMatch(
                        cell ->
                            cell.isEmpty() || (Cells.isNumber(cell) && !cell.matches("0\\d.*")));
        table =
            table.with(
                counts
                    ? Column.of(
                        names.get(c),
                        Role.DESIGN,
                        Arrays.stream(column.texts())
                            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Cells.number(cell))
                            .toArray())
                    : Roles.described(column, stated));
      }
    }
    return table;
  }

  /** An analysis puts the columns of its design between file and channel. */
  private boolean isDesign(int column) {
    return names.get(0).equals("file")
        && column > 0
        && column < names.indexOf("channel")
        && !ALWAYS_TEXT.contains(names.get(column))
        && !names.get(column).matches("(?i)|(start|end)[_ ]s")
        && !Roles.isOfMethod(names.get(column));
  }

  private static FracEegException bad(String message) {
    return new FracEegException("badFile", "Cannot use the table. " + message);
  }
}
