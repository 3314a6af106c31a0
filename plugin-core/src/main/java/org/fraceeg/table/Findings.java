package org.fraceeg.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.Figure;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Words;

/**
 * What a stage after the analysis has found: sentences, warnings, tables and figures. Immutable.
 *
 * @since 0.2.0
 */
public class Findings {
  private final String title;
  private final List<String> notes;
  private final List<Warning> warnings;
  private final Map<String, Table> tables;
  private final List<Figure> figures;

  /** Findings of one's own, such as for a report. The first table is the main one. */
  public Findings(
      String title,
      List<String> notes,
      List<Warning> warnings,
      Map<String, Table> tables,
      List<? extends Figure> figures) {
    this.title = title;
    this.notes = Collections.unmodifiableList(new ArrayList<>(notes));
    this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
    this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    this.figures = Collections.unmodifiableList(new ArrayList<>(figures));
  }

  /** The same findings, for a result that adds typed access to them. */
  protected Findings(Findings other) {
    this(other.title, other.notes, other.warnings, other.tables, other.figures);
  }

  /** What was asked, in a few words. */
  public final String title() {
    return title;
  }

  /** The findings in sentences, whose wording may change. The first note is the short answer. */
  public final List<String> notes() {
    return notes;
  }

  /** Reasons to doubt them, the gravest first. */
  public final List<Warning> warnings() {
    return warnings;
  }

  /** All tables by name, the main one first. */
  public final Map<String, Table> tables() {
    return tables;
  }

  /**
   * A table by its name.
   *
   * @throws FracEegException if there is none
   */
  public final Table table(String name) {
    List<String> names = new ArrayList<>(tables.keySet());
    return Objects.requireNonNull(tables.get(names.get(Words.indexOf("table", name, names))));
  }

  /** The figures, which a report draws. */
  public final List<Figure> figures() {
    return figures;
  }
}
