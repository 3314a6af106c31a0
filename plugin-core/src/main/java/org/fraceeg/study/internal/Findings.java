package org.fraceeg.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.Warning;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.plot.internal.Panel;
import org.fraceeg.report.internal.StudyPage;
import org.fraceeg.text.internal.Disk;

/**
 * What a study gives every host: sentences, tables and a figure. The first table is the main one.
 */
public final class Findings {
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Columns> tables = new LinkedHashMap<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  public Findings(String title) {
    this.title = title;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void put(String name, Columns table) {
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

  public Map<String, Columns> tables() {
    return tables;
  }

  public Columns table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  public Columns main() {
    return tables.values().iterator().next();
  }

  public List<Panel> panels() {
    return panels;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Writes the main table, each other one with its name added, and the page. */
  public void write(Path table, Path page) {
    try {
      Files.createDirectories(table.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw Disk.failure("make the folder for the results", e);
    }
    Disk.write(page, out -> out.write(StudyPage.of(title, notes, warnings, panels, tables)));
    tables.forEach(
        (name, columns) ->
            Disk.write(
                columns.equals(main())
                    ? table
                    : table.resolveSibling(Disk.stem(table) + "-" + name + ".csv"),
                out -> columns.write(out, ',')));
  }
}
