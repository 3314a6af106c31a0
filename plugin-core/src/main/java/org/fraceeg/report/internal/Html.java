package org.fraceeg.report.internal;

import java.util.List;
import java.util.Locale;
import org.fraceeg.foundation.figure.Axis;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;

/** Builds markup in which all that comes from users or files stays text. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** The start of a page that runs no script and fetches nothing. */
  static Html page(String subject) {
    Html html = new Html();
    html.markup(
        "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
            + "<meta name='viewport' content='width=device-width, initial-scale=1'>\n");
    html.element("title", "FracEEG: " + subject);
    html.markup("<style>%s</style></head><body>\n", Build.resource("/org/fraceeg/report.css"));
    html.element("h1", "FracEEG: " + subject);
    return html;
  }

  static String escape(String text) {
    return Words.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Adds markup of our own making, formatted as by printf. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency at run time.
  Html markup(String format, Object... values) {
    int from = 0;
    for (Object value : values) {
      int at = format.indexOf('%', from);
      out.append(format, from, at);
      // Nearly all of a page is these, which String.format takes many times as long for.
      if (format.startsWith("%s", at) || format.startsWith("%d", at)) {
        out.append(value);
        from = at + 2;
      } else if (format.startsWith("%.1f", at)
          && value instanceof Double
          && Math.abs((Double) value) < 1e9) {
        long tenths = Math.round(10 * Math.abs((Double) value));
        out.append((Double) value < 0 ? "-" : "")
            .append(tenths / 10)
            .append('.')
            .append(tenths % 10);
        from = at + 4;
      } else {
        from = at + 1;
        while (!Character.isLetter(format.charAt(from - 1))) {
          from++;
        }
        out.append(String.format(Locale.ROOT, format.substring(at, from), value));
      }
    }
    out.append(format, from, format.length());
    return this;
  }

  /** Adds an element that holds text. */
  Html element(String tag, String text) {
    return markup("<%s>%s</%s>\n", tag, escape(text), tag);
  }

  /** Adds SVG text, anchored at its start, middle or end. */
  Html label(double x, double y, String anchor, String text) {
    return markup("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
  }

  /** Adds the ticks of an axis, and their numbers, below a horizontal line. */
  Html ticks(Axis axis, double y, int most) {
    for (double tick : axis.ticks(most)) {
      markup("<path d='M%.1f %.1fv4' class='axis'/>", axis.pixel(tick), y)
          .label(axis.pixel(tick), y + 16, "middle", Axis.number(tick));
    }
    return this;
  }

  Html table(List<String> header, List<List<String>> rows) {
    markup("<div class='scroll'><table><tr>");
    header.forEach(cell -> element("th", cell));
    for (List<String> row : rows) {
      markup("<tr>");
      row.forEach(
          cell ->
              markup(
                  Cells.isNumber(cell) || cell.equals("NaN") ? "<td class='n'>%s" : "<td>%s",
                  escape(cell)));
    }
    return markup("</table></div>\n");
  }

  int length() {
    return out.length();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
