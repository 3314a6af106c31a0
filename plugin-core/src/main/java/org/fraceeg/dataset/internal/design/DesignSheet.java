package org.fraceeg.dataset.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;

/** A table of people or of files, and the row of it that belongs to a recording. */
final class DesignSheet {
  private final String name;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final boolean byFile;

  DesignSheet(Path file) {
    name = Words.quoted(Disk.name(file));
    Sheet sheet = Sheet.read(file);
    List<String> header = sheet.header().stream().map(Design::heading).collect(Collectors.toList());
    if (!header.contains("subject")) {
      header.replaceAll(heading -> heading.matches("(?i)id|patient|person") ? "subject" : heading);
    }
    byFile = header.contains("file");
    if (!byFile && !header.contains("subject")) {
      throw bad(
          "It has no column file or subject, but "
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
          (key, source) ->
              source.contains(".")
                  ? file.toAbsolutePath().resolveSibling(Disk.path(source)).toString()
                  : source);
      rows.add(row);
    }
  }

  private FracEegException bad(String message) {
    return new FracEegException("badDesign", "Cannot use the design " + name + ". " + message);
  }

  /**
   * The row of a path, of which some fields may be known. Where a person has several, the other
   * known fields choose among them.
   */
  Optional<Map<String, String>> row(String path, Map<String, String> known) {
    String subject = known.getOrDefault("subject", "");
    List<Map<String, String>> found =
        byFile
            ? where("file", cell -> isPath(cell, path))
            : subject.isEmpty()
                ? where(
                    "subject",
                    cell ->
                        Pattern.compile("(?i)(?<![a-z\\d])" + Pattern.quote(cell) + "(?![a-z\\d])")
                            .matcher(path)
                            .find())
                : where("subject", subject::equalsIgnoreCase);
    if (found.isEmpty() && !byFile && !subject.isEmpty()) {
      found = where("subject", cell -> isSamePerson(cell, subject));
    }
    List<Map<String, String>> fitting = found.stream().distinct().collect(Collectors.toList());
    if (fitting.size() > 1) {
      fitting.removeIf(
          row ->
              known.keySet().stream()
                  .anyMatch(
                      key ->
                          !key.equals("subject")
                              && row.containsKey(key)
                              && !isSamePerson(
                                  row.getOrDefault(key, ""), known.getOrDefault(key, ""))));
    }
    if (fitting.size() > 1) {
      throw bad(
          fitting.size()
              + " of its rows fit "
              + Words.quoted(path.replaceFirst(".*/", ""))
              + ". Keep one, or add a column file with the path.");
    }
    return fitting.stream().findFirst();
  }

  private List<Map<String, String>> where(String column, Predicate<String> test) {
    return rows.stream()
        .filter(
            row ->
                !row.getOrDefault(column, "").isEmpty() && test.test(row.getOrDefault(column, "")))
        .collect(Collectors.toList());
  }

  private static boolean isPath(String cell, String path) {
    String wanted =
        "/" + cell.replace('\\', '/').replaceFirst("^\\.?/", "").toLowerCase(Locale.ROOT);
    String whole = "/" + path.toLowerCase(Locale.ROOT);
    return whole.endsWith(wanted)
        || whole.replaceFirst("\\.[^./]*$", "").endsWith(wanted)
        || wanted.endsWith(whole);
  }

  /**
   * A spreadsheet drops leading zeros, and a pattern the word before them: 7, 007 and Subject07 are
   * one, but P7 and C7 are two.
   */
  private static boolean isSamePerson(String a, String b) {
    UnaryOperator<String> plain =
        id ->
            id.toLowerCase(Locale.ROOT)
                .replaceFirst("^sub-", "")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    String first = plain.apply(a);
    String second = plain.apply(b);
    return first.equals(second)
        || (first.matches("\\d+") && second.matches("\\D+" + first))
        || (second.matches("\\d+") && first.matches("\\D+" + second));
  }
}
