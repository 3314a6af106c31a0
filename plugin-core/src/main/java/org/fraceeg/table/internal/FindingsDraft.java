package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.Figure;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/** Gathers findings as they are put into words. The first table is the main one. */
public final class FindingsDraft {
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<Figure> figures = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  public FindingsDraft(String title) {
    this.title = title;
  }

  public FindingsDraft note(String sentence) {
    notes.add(sentence);
    return this;
  }

  public FindingsDraft put(String name, Table table) {
    tables.put(name, table);
    return this;
  }

  public FindingsDraft draw(Figure figure) {
    figures.add(figure);
    return this;
  }

  /** Adds warnings, unless they are there already. */
  public FindingsDraft warn(List<Warning> more) {
    for (Warning warning : more) {
      if (warnings.stream().noneMatch(known -> known.toString().equals(warning.toString()))) {
        warnings.add(warning);
      }
    }
    return this;
  }

  /** The findings, with the gravest warning first. */
  public Findings findings() {
    warnings.sort(Codes.byGravity(Warning::code));
    return new Findings(title, notes, warnings, tables, figures);
  }

  /** A draft that starts from finished findings. */
  public static FindingsDraft from(Findings findings) {
    FindingsDraft draft = new FindingsDraft(findings.title()).warn(findings.warnings());
    findings.notes().forEach(draft::note);
    findings.tables().forEach(draft::put);
    findings.figures().forEach(draft::draw);
    return draft;
  }

  /** Findings with more warnings. */
  public static Findings warned(Findings findings, List<Warning> more) {
    return from(findings).warn(more).findings();
  }
}
