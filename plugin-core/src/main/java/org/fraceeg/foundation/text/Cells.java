package org.fraceeg.foundation.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of delimited text, and the numbers in them. */
public final class Cells {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern MISSING =
      Pattern.compile(
          "[+-]?(nan|inf(inity)?)|n/?a|#(n/a|div/0!|value!|num!|ref!)|null|none|",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern GROUPED =
      Pattern.compile(
          "[+\u2212-]?[1-9]\\d{0,2}(?:(?:[,' \u2019\u202F]\\d{3}){1,5}\\.\\d+|(?:[.'"
              + " \u2019\u202F]\\d{3}){1,5},\\d+)");

  private static final Pattern NEGATIVE = Pattern.compile("\\((\\d[\\d.,' ]*)\\)|(\\d[\\d.,' ]*)-");

  private Cells() {}

  /**
   * A number without its marks between thousands, if its decimal mark leaves no doubt of them, and
   * with a minus in front for the (1.5) or 1.5- of accounts; any other cell as it is.
   */
  public static String ungrouped(String cell) {
    Matcher negative = NEGATIVE.matcher(cell);
    if (negative.matches()) {
      String plain = ungrouped(negative.group(negative.group(1) == null ? 2 : 1));
      return isNumber(plain) ? "-" + plain : cell;
    }
    return GROUPED.matcher(cell).matches()
        ? cell.replaceAll("[.,' \u2019\u202F](?=.*[.,])", "")
        : cell;
  }

  /** Splits a line, minding double quotes. A space as the separator stands for any run of them. */
  public static List<String> split(String line, char separator) {
    if (line.indexOf('"') >= 0) {
      return splitQuoted(line, separator);
    }
    if (separator == ' ') {
      return Arrays.asList(SPACES.split(line.trim(), -1));
    }
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
      cells.add(line.substring(start, end).trim());
      start = end + 1;
    }
    cells.add(line.substring(start).trim());
    return cells;
  }

  /** A stray quote is kept as text, where a CSV library would reject the line. */
  private static List<String> splitQuoted(String whole, char separator) {
    String line = separator == ' ' ? whole.trim() : whole;
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quoted && line.startsWith("\"\"", i)) {
        cell.append(line.charAt(++i));
      } else if (c == '"' && (quoted || cell.length() == 0)) {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        if (separator != ' ' || line.charAt(i - 1) != ' ') {
          cells.add(cell.toString().trim());
          cell.setLength(0);
        }
      } else if (c != ' ' || cell.length() > 0) {
        cell.append(c);
      }
    }
    cells.add(cell.toString().trim());
    return cells;
  }

  /** Whether a cell is a decimal number, with a point or a comma and perhaps an exponent. */
  public static boolean isNumber(String cell) {
    int start = afterSign(cell, 0);
    int end = afterDigits(cell, start);
    if (end < cell.length() && (cell.charAt(end) == '.' || cell.charAt(end) == ',')) {
      int mark = end;
      end = afterDigits(cell, mark + 1);
      if (end == mark + 1 && (mark == start || cell.charAt(mark) == ',')) {
        return false;
      }
    }
    if (end == start || end == cell.length()) {
      return end > start;
    }
    int exponent = afterSign(cell, end + 1);
    return (cell.charAt(end) == 'e' || cell.charAt(end) == 'E')
        && exponent < cell.length()
        && afterDigits(cell, exponent) == cell.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && "+-\u2212".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Whether a cell is empty or holds one of the usual words for "no valid value". */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** The value of a cell that {@link #isNumber} accepts. */
  public static double number(String cell) {
    return Double.parseDouble(cell.replace(',', '.').replace('\u2212', '-'));
  }
}
