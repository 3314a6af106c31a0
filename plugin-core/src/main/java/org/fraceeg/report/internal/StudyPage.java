package org.fraceeg.report.internal;

import java.util.List;
import java.util.Map;
import org.fraceeg.Warning;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.plot.internal.Panel;
import org.fraceeg.text.internal.Build;

/** One self-contained page on a study. */
public final class StudyPage {
  private static final int MOST_ROWS = 300;

  private StudyPage() {}

  public static String of(
      String title,
      List<String> notes,
      List<Warning> warnings,
      List<Panel> panels,
      Map<String, Columns> tables) {
    Html html = Html.page(title);
    notes.forEach(note -> html.element("p", note));
    warnings.forEach(
        warning -> html.markup("<p class='note'>%s</p>", Html.escape(warning.toString())));
    panels.forEach(panel -> PanelSvg.draw(panel, html));
    tables.forEach(
        (name, table) -> {
          html.element(
              "h2",
              name
                  + (table.rows() > MOST_ROWS
                      ? ": the first " + MOST_ROWS + " of " + table.rows() + " rows"
                      : ""));
          html.table(table.names(), table.rounded(MOST_ROWS));
        });
    return html.element(
            "p",
            "Made by FracEEG " + Build.version() + ", which is for research, not for diagnosis.")
        .markup("</body></html>\n")
        .toString();
  }
}
