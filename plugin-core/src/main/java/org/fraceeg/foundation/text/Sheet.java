package org.fraceeg.foundation.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A small table with a header, as people and spreadsheets save one: an .xlsx workbook, or text in
 * any encoding, separator and quoting.
 */
public final class Sheet {
  private static final int MOST_JOINED = 20;
  private static final int LOOKED_AT = 200;
  private static final Pattern UNIT =
      Pattern.compile("(?i)|-|%|\\(.*\\)|\\[.*]|years?|yrs?|months?|[mk]g|cm");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(total|sum|mean|average|median|sd|std):?");
  private static final int ZIP = 0x504B0304;
  private static final int OLD_OFFICE = 0xD0CF11E0;
  private static final Pattern OPENING = Pattern.compile("(^|[,;\\t|]) *\"");

  private final List<String> header;
  private final List<List<String>> rows;

  private Sheet(List<String> header, List<List<String>> rows) {
    this.header = header;
    this.rows = rows;
  }

  /** The separator that parts a header into the most cells. */
  public static char separator(String header) {
    return Stream.of(',', ';', '\t', '|')
        .max(Comparator.comparingInt(mark -> Cells.split(header, mark).size()))
        .orElse(',');
  }

  /** A line, with those that a quoted cell runs on into. */
  public static @Nullable String next(TextLines lines) throws IOException {
    String line = lines.next();
    for (int joined = 0;
        line != null
            && joined < MOST_JOINED
            && line.chars().filter(c -> c == '"').count() % 2 == 1
            && OPENING.matcher(line).find();
        joined++) {
      String more = lines.next();
      line = more == null ? line + '"' : line + "\n" + more;
    }
    return line;
  }

  /**
   * Reads a table. A title, a comment or Excel's "sep=" may stand above its header, units below it,
   * and totals at its end.
   */
  public static Sheet read(Path file) {
    List<List<String>> all;
    try {
      all = isWorkbook(file) ? Workbook.read(file) : text(file);
    } catch (IOException e) {
      throw Disk.failure("read " + Words.printable(file.toString()), e);
    }
    all.removeIf(row -> filled(row) == 0);
    if (all.isEmpty()) {
      return new Sheet(Collections.emptyList(), Collections.emptyList());
    }
    int first = headerAmong(all);
    List<String> header = all.get(first);
    List<List<String>> rows =
        all.stream()
            .skip(first + 1L)
            .filter(row -> !row.equals(header))
            .collect(Collectors.toList());
    if (rows.size() > 1 && rows.get(0).stream().allMatch(cell -> UNIT.matcher(cell).matches())) {
      rows.remove(0);
    }
    // A summary leaves the columns of text empty, where a row that is only named so would not.
    while (rows.size() > 1
        && SUMMARY.matcher(rows.get(rows.size() - 1).get(0)).matches()
        && rows.get(rows.size() - 1).stream()
            .skip(1)
            .allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell))) {
      rows.remove(rows.size() - 1);
    }
    return new Sheet(header, rows);
  }

  /** Goes by the first bytes, since workbooks get saved under the names of text files. */
  private static boolean isWorkbook(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      int magic = in.read() << 24 | in.read() << 16 | in.read() << 8 | in.read();
      if (magic == OLD_OFFICE) {
        throw Workbook.unreadable(file);
      }
      return magic == ZIP;
    }
  }

  private static List<List<String>> text(Path file) throws IOException {
    List<String> all = new ArrayList<>();
    try (TextLines lines = new TextLines(file, TextLines.LONGEST)) {
      for (String line = next(lines); line != null; line = next(lines)) {
        if (!line.matches("[\\s,;|\"\\x1A]*|#.*|```.*|\"?sep=.\"?\\s*")) {
          all.add(line);
        }
      }
    }
    // A title may hold a comma, so the separator is the one that parts the most lines alike.
    List<String> head = all.subList(0, Math.min(all.size(), LOOKED_AT));
    char separator =
        Stream.of('\t', ';', '|', ',')
            .max(
                Comparator.<Character>comparingLong(mark -> alike(head, mark))
                    .thenComparingInt(
                        mark ->
                            head.stream().mapToInt(line -> Cells.split(line, mark).size()).sum()))
            .orElse(',');
    return all.stream().map(line -> Cells.split(line, separator)).collect(Collectors.toList());
  }

  private static long alike(List<String> lines, char separator) {
    return lines.stream()
        .map(line -> Cells.split(line, separator).size())
        .filter(width -> width > 1)
        .collect(Collectors.groupingBy(width -> width, Collectors.counting()))
        .values()
        .stream()
        .reduce(0L, Math::max);
  }

  private static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /**
   * The first row with several cells, and with over half as many as the rows below usually fill.
   */
  private static int headerAmong(List<List<String>> all) {
    long[] counts = all.stream().limit(LOOKED_AT).mapToLong(Sheet::filled).sorted().toArray();
    long usual = counts[counts.length / 2];
    return IntStream.range(0, all.size())
        .filter(i -> filled(all.get(i)) > Math.max(1, usual / 2))
        .findFirst()
        .orElse(0);
  }

  public List<String> header() {
    return header;
  }

  /** The cells of each row under the header. A row may have fewer or more. */
  public List<List<String>> rows() {
    return rows;
  }

  /** Each row's cells by their heading, in any letter case. */
  public List<Map<String, String>> records() {
    return rows.stream()
        .map(
            cells -> {
              Map<String, String> row = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
              IntStream.range(0, Math.min(cells.size(), header.size()))
                  .forEach(c -> row.put(header.get(c), cells.get(c)));
              return row;
            })
        .collect(Collectors.toList());
  }
}
