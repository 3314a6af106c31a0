package org.fraceeg.foundation.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Cells of a CSV file that a spreadsheet will not run. */
public final class Csv {

  private Csv() {}

  /** Text as a cell. Text that would start a formula gets an apostrophe before it. */
  public static String text(String text) {
    if (text.isEmpty()) {
      return "";
    }
    String start = text.trim();
    boolean formula =
        !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Cells.isNumber(start);
    String safe = formula ? "'" + text : text;
    return needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /**
   * RFC 4180 asks for quotes around commas, quotes and line breaks. A spreadsheet may also split at
   * a semicolon or a tab, and some readers trim blanks or take a leading # for a comment.
   */
  private static boolean needsQuotes(String cell) {
    return cell.charAt(0) <= '#'
        || cell.charAt(cell.length() - 1) <= ' '
        || cell.chars().anyMatch(c -> ",\"\r\n;\t".indexOf(c) >= 0);
  }

  /**
   * Writes signals as columns under their names, after a column of times unless the rate is NaN.
   */
  public static void writeSignals(Writer out, List<String> names, double[][] signals, double rate)
      throws IOException {
    boolean timed = !Double.isNaN(rate);
    out.write(
        names.stream()
            .map(Csv::text)
            .collect(Collectors.joining(",", timed ? "time (s)," : "", "\n")));
    for (int i = 0; i < signals[0].length; i++) {
      StringJoiner row = new StringJoiner(",", timed ? Words.exact(i / rate) + "," : "", "\n");
      for (double[] signal : signals) {
        row.add(Double.toString(signal[i]));
      }
      out.write(row.toString());
    }
  }
}
