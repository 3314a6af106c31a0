package org.fraceeg.report.internal;

import java.util.List;
import org.fraceeg.host.figure.Panel;
import org.fraceeg.host.text.Build;
import org.fraceeg.table.Findings;
import org.fraceeg.table.internal.Rows;

/** One self-contained page on the findings of commands. */
public final class FindingsPage {
  private static final int MOST_ROWS = 300;

  private FindingsPage() {}

  public static String of(List<Findings> parts) {
    Html html = Html.page(parts.size() == 1 ? parts.get(0).title() : "findings");
    for (Findings part : parts) {
      if (parts.size() > 1) {
        html.element("h2", part.title());
      }
      part.warnings()
          .forEach(
              warning -> html.markup("<p class='note'>%s</p>", Html.escape(warning.toString())));
      part.notes().forEach(note -> html.element("p", note));
      Panel.of(part.figures()).forEach(panel -> PanelSvg.draw(panel, html));
      part.tables()
          .forEach(
              (name, table) -> {
                html.element(
                    parts.size() > 1 ? "h3" : "h2",
                    name
                        + (table.rows() > MOST_ROWS
                            ? ": the first " + MOST_ROWS + " of " + table.rows() + " rows"
                            : ""));
                List<List<String>> lines = Rows.rounded(table, MOST_ROWS);
                html.table(lines.get(0), lines.subList(1, lines.size()));
              });
    }
    return html.element(
            "p",
            "Made by FracEEG " + Build.version() + ", which is for research, not for diagnosis.")
        .markup("</body></html>\n")
        .toString();
  }
}
