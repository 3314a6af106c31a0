package org.fraceeg.recording.internal.delimited;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.clock.TimeText;

/** Finds the separator of delimited text from its first lines, or says why it cannot be told. */
final class Dialect {
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};
  private static final Pattern LEADING_ZERO = Pattern.compile(",0\\d");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Dialect() {}

  /** The separator under which most lines are rows of numbers, with the least text left over. */
  static char separator(List<String> lines, Optional<String> decimal) {
    // Titles and headers stand at the top, and say little about the rows.
    List<String> lower = lines.subList(lines.size() / 2, lines.size());
    char best = SEPARATORS[0];
    long bestScore = Long.MIN_VALUE;
    for (char separator : SEPARATORS) {
      long score = score(lower, separator);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    List<String> rows =
        lines.stream().filter(line -> Cells.isNumber(line.trim())).collect(Collectors.toList());

    boolean eitherWay =
        2 * lower.stream().filter(line -> Cells.isNumber(line.trim())).count() > lower.size()
            && rows.stream().anyMatch(row -> row.contains(","));
    if (eitherWay) {
      return lines.stream().noneMatch(Dialect::needsCommaAsSeparator)
              && decimalComma(lines, rows, decimal)
          ? '\t'
          : ',';
    }
    return best;
  }

  /** Whether a line such as "12,-5" or "8,NaN" is a row of cells, and cannot be one number. */
  private static boolean needsCommaAsSeparator(String line) {
    List<String> cells = Cells.split(line, ',');
    return !Cells.isNumber(line.trim())
        && cells.size() > 1
        && cells.stream().anyMatch(Cells::isNumber)
        && cells.stream().allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell));
  }

  private static long score(List<String> lines, char separator) {
    long score = 0;
    for (String line : lines) {
      List<String> cells = Cells.split(line, separator);
      long numbers = cells.stream().filter(Cells::isNumber).count();
      long torn = cells.stream().filter(Dialect::holdsSeveralValues).count();
      score += (numbers > 0 ? 1000 : 0) - Math.min(torn, 900);
    }
    return score;
  }

  /** Whether a cell looks like the leftover of a split at the wrong character. */
  private static boolean holdsSeveralValues(String cell) {
    return !Cells.isNumber(cell)
        && !cell.startsWith("#")
        && !TimeText.isClock(cell)
        && cell.chars().anyMatch(Character::isDigit)
        && cell.chars().anyMatch(c -> "\t;|, ".indexOf(c) >= 0);
  }

  /** Whether lines such as "12,5" are one number each rather than two. */
  private static boolean decimalComma(
      List<String> lines, List<String> rows, Optional<String> given) {
    if (given.isPresent()) {
      return given.get().equals("comma");
    }
    if (rows.stream().anyMatch(row -> !row.contains(",") || LEADING_ZERO.matcher(row).find())) {
      return true;
    }
    int first = lines.indexOf(rows.get(0));
    if (first > 0 && Cells.split(lines.get(first - 1), ',').size() == 2) {
      return false;
    }
    if (first > 0 && !lines.get(first - 1).trim().contains(" ")) {
      return true;
    }
    throw ambiguous(
        "Rows such as "
            + Words.quoted(rows.get(0))
            + " may be two whole numbers, or one with a decimal comma.");
  }

  /** Refuses rows in which a comma may be something other than it was taken for. */
  static void checkCommas(List<List<String>> rows, char separator, int headerCells) {
    List<String> numbers =
        rows.stream().flatMap(List::stream).filter(Cells::isNumber).collect(Collectors.toList());
    List<String> marked =
        numbers.stream()
            .filter(n -> n.contains(",") || n.contains("."))
            .collect(Collectors.toList());
    if (separator == ',' && marked.isEmpty()) {
      boolean halved = 2 * headerCells == rows.get(0).size() && headerCells > 1;
      if (halved || numbers.stream().anyMatch(n -> n.matches("0\\d+"))) {
        throw new FracEegException(
            "ambiguousText",
            "Commas seem to both separate the columns and mark the decimals. Save the file with"
                + " semicolons or tabs, or set decimal to point if the numbers are whole.");
      }
    } else if (!marked.isEmpty()
        && marked.size() < 0.9 * numbers.size() / rows.get(0).size()
        && marked.stream().allMatch(n -> GROUPED.matcher(n).matches())) {
      throw ambiguous(
          "The comma in " + Words.quoted(marked.get(0)) + " may mark decimals or thousands.");
    }
  }

  private static FracEegException ambiguous(String cause) {
    return new FracEegException("ambiguousText", cause + " Set decimal to comma or to point.");
  }
}
