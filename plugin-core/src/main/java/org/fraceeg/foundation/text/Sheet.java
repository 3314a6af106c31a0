package org.fraceeg.foundation.text;

import java.io.IOException;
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
 * A small table with a header, as people and spreadsheets save one: any encoding, separator and
 * quoting.
 */
public final class Sheet {
  private static final int MOST_JOINED = 20;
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
   * The header is the first line with several cells: a title, a comment or Excel's "sep=" may stand
   * above it.
   */
  public static Sheet read(Path file) {
    List<String> all = new ArrayList<>();
    try (TextLines lines = new TextLines(file, TextLines.LONGEST)) {
      for (String line = next(lines); line != null; line = next(lines)) {
        if (!line.matches("[\\s,;|\"]*|#.*|\"?sep=.\"?\\s*")) {
          all.add(line);
        }
      }
    } catch (IOException e) {
      throw Disk.failure("read " + Words.printable(file.toString()), e);
    }
    int first =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    Cells.split(all.get(i), separator(all.get(i))).stream()
                            .filter(cell -> !cell.isEmpty())
                            .count()
                        > 1)
            .findFirst()
            .orElse(0);
    if (all.isEmpty()) {
      return new Sheet(Collections.emptyList(), Collections.emptyList());
    }
    char separator = separator(all.get(first));
    List<List<String>> rows =
        all.stream()
            .skip(first + 1L)
            .filter(line -> !line.equals(all.get(first)))
            .map(line -> Cells.split(line, separator))
            .collect(Collectors.toList());
    return new Sheet(Cells.split(all.get(first), separator), rows);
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
