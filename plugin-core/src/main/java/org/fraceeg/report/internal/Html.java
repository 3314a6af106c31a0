package org.fraceeg.report.internal;

import java.util.List;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;

/** Builds markup in which all that comes from users or files stays text. */
final class Html {
  private static final int LONGEST_UNBROKEN = 45;

  private final StringBuilder out = new StringBuilder();

  /** Adds markup of our own making, with a value in the place of each %s. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency at run time.
  Html markup(String format, Object... values) {
    int from = 0;
    for (Object value : values) {
      int at = format.indexOf("%s", from);
      out.append(format, from, at).append(value);
      from = at + 2;
    }
    out.append(format, from, format.length());
    return this;
  }

  /** Adds an element that holds text. */
  Html element(String tag, String text) {
    return markup("<%s>%s</%s>\n", tag, Words.escaped(text), tag);
  }

  Html table(List<String> header, List<List<String>> rows) {
    markup("<div class='scroll'><table><tr>");
    header.forEach(
        cell -> element("th", cell.matches("[a-z]{3,}( .*)?") ? Words.capitalised(cell) : cell));
    for (List<String> row : rows) {
      markup("<tr>");
      row.forEach(
          cell ->
              markup(
                  Cells.isNumber(cell)
                      ? "<td class='n'>%s"
                      : cell.length() > LONGEST_UNBROKEN ? "<td class='long'>%s" : "<td>%s",
                  cell.equals("NaN") ? "–" : Words.escaped(cell)));
    }
    return markup("</table></div>\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
