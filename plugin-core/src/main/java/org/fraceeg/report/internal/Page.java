package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/**
 * One self-contained page, which runs no script and fetches nothing. Its first screen has the
 * answer, what qualifies it and one figure. The contents and the sections follow.
 */
public final class Page {
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 50;

  /** A figure of more pixels than this gets the page's width, below the answer. */
  private static final int WIDEST_BESIDE = 1000;

  private final String title;
  private final Html strap = new Html();
  private final Html answer = new Html();
  private final Html qualifiers = new Html();
  private final Html lead = new Html();
  private final Html contents = new Html();
  private final Html body = new Html();
  private final List<Drawing> figures = new ArrayList<>();
  private int sections;
  private boolean wide;

  Page(String title) {
    this.title = Words.capitalised(title);
  }

  /** Adds a line under the title on what the data are. */
  Page about(String line) {
    strap.markup("<p class='about'>%s</p>\n", Words.escaped(line));
    return this;
  }

  Page answer(String sentences) {
    answer.markup("<p class='answer'>%s</p>\n", Words.escaped(sentences));
    return this;
  }

  /** Adds something that limits the answer. */
  Page qualifier(String sentences) {
    qualifiers.element("li", sentences);
    return this;
  }

  Page qualifier(Warning warning) {
    qualifiers.markup(
        "<li>%s <code>%s</code></li>\n",
        Words.escaped(warning.message()), Words.escaped(warning.code()));
    return this;
  }

  /** Shows the first figure of some panels beside the answer, and returns the others' panels. */
  List<Panel> lead(List<Panel> panels) {

    if (panels.isEmpty() || !figures.isEmpty()) {
      return panels;
    }
    int count = Drawing.of(panels).get(0).size();
    draw(panels.subList(0, count), lead);
    wide = figures.get(0).width() > WIDEST_BESIDE;
    return panels.subList(count, panels.size());
  }

  /** Begins a section, which the contents list. */
  Page section(String heading) {
    sections++;
    contents.markup("<li><a href='#part%s'>%s</a></li>\n", sections, Words.escaped(heading));
    body.markup("<h2 id='part%s'>%s</h2>\n", sections, Words.escaped(heading));
    return this;
  }

  /** Adds findings as a section. */
  Page section(Findings part) {
    section(part.title());
    part.warnings()
        .forEach(
            warning ->
                body.markup(
                    "<p class='note'>%s <code>%s</code></p>\n",
                    Words.escaped(warning.message()), Words.escaped(warning.code())));
    part.notes().forEach(this::paragraph);
    figures(Panel.of(part.figures()));
    part.tables().forEach(this::table);
    return this;
  }

  Page heading(String text) {
    body.element("h3", text);
    return this;
  }

  Page paragraph(String text) {
    body.element("p", text);
    return this;
  }

  Page figures(List<Panel> panels) {
    draw(panels, body);
    return this;
  }

  private void draw(List<Panel> panels, Html place) {
    for (Drawing figure : Drawing.of(panels)) {
      figures.add(figure);
      place.markup(
          "<figure>%s<figcaption><b>Figure %s.</b> %s</figcaption></figure>\n",
          figure.svg(), figures.size(), Words.escaped(figure.caption()));
    }
  }

  Page table(List<String> header, List<List<String>> rows) {
    body.table(header, rows);
    return this;
  }

  /** Adds the start of a table, with the names that people use for its columns and features. */
  Page table(String name, Table table) {
    heading(
        Words.capitalised(name)
            + (table.rows() > MOST_ROWS
                ? ": the first " + MOST_ROWS + " of " + table.rows() + " rows"
                : "")
            + (table.columns().size() > MOST_COLUMNS
                ? " (" + MOST_COLUMNS + " of " + table.columns().size() + " columns)"
                : ""));
    List<List<String>> lines =
        Rows.rounded(table, MOST_ROWS).stream()
            .<List<String>>map(
                line -> new ArrayList<>(line.subList(0, Math.min(MOST_COLUMNS, line.size()))))
            .collect(Collectors.toList());
    List<String> header = lines.remove(0);
    for (int c = 0; c < header.size(); c++) {
      for (int row = 0; header.get(c).matches("feature|other") && row < lines.size(); row++) {
        lines.get(row).set(c, FeatureNames.of(table.column(header.get(c)).text(row)));
      }
    }
    header.replaceAll(FeatureNames::ofColumn);
    return table(header, lines);
  }

  /** Its figures, in the order of their numbers. */
  public List<Drawing> figures() {
    return Collections.unmodifiableList(figures);
  }

  public String html() {
    String limits = qualifiers.toString();
    return new Html()
        .markup(
            "<!DOCTYPE html>\n"
                + "<html lang='en'><head><meta charset='utf-8'><meta name='viewport'"
                + " content='width=device-width, initial-scale=1'>\n")
        .element("title", "FracEEG: " + title)
        .markup("<style>%s</style></head><body>\n", Build.resource("/org/fraceeg/report.css"))
        .element("h1", title)
        .markup(
            "%s<div class='opening%s'>%s%s",
            strap, wide || lead.toString().isEmpty() ? "" : " beside", answer, lead)
        .markup(
            "%s</div>\n",
            limits.isEmpty()
                ? ""
                : "<div class='limits'><h3>Keep in mind</h3><ul>" + limits + "</ul></div>")
        .markup(
            "%s%s",
            sections > 1 ? "<nav><h3>Contents</h3><ol>" + contents + "</ol></nav>\n" : "", body)
        .element(
            "footer",
            "Made by FracEEG " + Build.version() + ", which is for research, not for diagnosis.")
        .markup("</body></html>\n")
        .toString();
  }
}
