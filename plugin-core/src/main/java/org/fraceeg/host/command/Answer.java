package org.fraceeg.host.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/** What a command gives every host, gathered as it works. The first table is the main one. */
public final class Answer {
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, Consumer<Path>> files = new LinkedHashMap<>();
  private final List<Findings> page = new ArrayList<>();
  private @Nullable Table brief;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  public Answer(String title) {
    this.title = title;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void put(String name, Table table) {
    tables.put(name, table);
  }

  public void draw(Panel panel) {
    panels.add(panel);
  }

  public void warn(String code, String message) {
    warnings.add(new Warning(code, message));
  }

  public String title() {
    return title;
  }

  public List<String> notes() {
    return notes;
  }

  public Map<String, Table> tables() {
    return tables;
  }

  public Table table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  public Table main() {
    return tables.values().iterator().next();
  }

  public List<Panel> panels() {
    return panels;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Plain values by name, for a command that speaks. "text" is its page. */
  public Map<String, Object> fields() {
    return fields;
  }

  /** The heading and the first rows of the summary, or else of the main table, rounded. */
  public List<List<String>> brief() {
    return tables.isEmpty()
        ? Collections.emptyList()
        : Rows.rounded(brief != null ? brief : tables.getOrDefault("summary", main()), 40);
  }

  /** Sets the table that sums the answer up, in place of the summary. */
  public void brief(Table table) {
    brief = table;
  }

  /** The answer as the Java API gives it. */
  public Findings findings() {
    return new Findings(title, notes, warnings, tables, panels);
  }

  /**
   * The files to write and how, by name, for a command that does not name them after its tables.
   */
  public Map<String, Consumer<Path>> files() {
    return files;
  }

  /** The parts of its page, for a command that lays that out itself. */
  public List<Findings> page() {
    return page;
  }
}
