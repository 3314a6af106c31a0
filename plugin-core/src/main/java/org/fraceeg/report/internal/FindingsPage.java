package org.fraceeg.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.table.Findings;
import org.fraceeg.table.internal.Rows;

/** One self-contained page on the findings of commands. */
public final class FindingsPage {
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 50;

  private FindingsPage() {}

  /** The page takes its title from the first part. */
  public static String of(List<Findings> parts) {
    Html html = Html.page(parts.get(0).title());
    for (Findings part : parts) {
      if (!part.equals(parts.get(0))) {
        html.element("h2", part.title());
      }
      part.warnings()
          .forEach(
              warning -> html.markup("<p class='note'>%s</p>", Html.escape(warning.toString())));
      part.notes().forEach(note -> html.element("p", note));
      Panel.of(part.figures()).forEach(panel -> figure(panel, html));
      part.tables()
          .forEach(
              (name, table) -> {
                html.element(
                    parts.size() > 1 ? "h3" : "h2",
                    name
                        + (table.rows() > MOST_ROWS
                            ? ": the first " + MOST_ROWS + " of " + table.rows() + " rows"
                            : "")
                        + (table.columns().size() > MOST_COLUMNS
                            ? " (" + MOST_COLUMNS + " of " + table.columns().size() + " columns)"
                            : ""));
                List<List<String>> lines =
                    Rows.rounded(table, MOST_ROWS).stream()
                        .map(line -> line.subList(0, Math.min(MOST_COLUMNS, line.size())))
                        .collect(Collectors.toList());
                html.table(lines.get(0), lines.subList(1, lines.size()));
              });
    }
    return html.element(
            "p",
            "Made by FracEEG " + Build.version() + ", which is for research, not for diagnosis.")
        .markup("</body></html>\n")
        .toString();
  }

  /** A figure, with a link that holds it again as a file of its own. */
  private static void figure(Panel panel, Html html) {
    Html svg = new Html();
    PanelSvg.draw(panel, svg);
    String file =
        svg.toString()
            .replaceFirst(
                "<svg ([^>]*)>",
                "<svg xmlns='http://www.w3.org/2000/svg' $1><style>svg{font-family:sans-serif}"
                    + Build.resource("/org/fraceeg/report.css")
                        .replaceFirst("(?s).*?\nsvg ", "svg ")
                    + "</style>");
    html.markup(
        "<figure>%s<figcaption><a download='%s.svg' href='data:image/svg+xml;base64,%s'>Save as"
            + " SVG</a></figcaption></figure>\n",
        svg.toString(),
        panel.title().replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", ""),
        Base64.getEncoder().encodeToString(file.getBytes(StandardCharsets.UTF_8)));
  }
}
