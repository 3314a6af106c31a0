package org.fraceeg.host.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/** What a command gives every host: its findings, and what else a host needs to show them. */
public final class CommandOutput {
  /** The name of the model in a folder of results. */
  public static final String MODEL_FILE = ResultKind.MODEL;

  private final Findings findings;
  private Map<String, Object> fields = Collections.emptyMap();
  private @Nullable Table overview;
  private @Nullable Table source;
  private @Nullable Consumer<Path> model;

  public CommandOutput(Findings findings) {
    this.findings = findings;
  }

  /** Sets the plain values of a command that speaks. "text" is its page. */
  public CommandOutput speaking(Map<String, Object> values) {
    fields = values;
    return this;
  }

  /** Sets the table that sums the findings up, in place of the summary. */
  public CommandOutput summedUpBy(Table table) {
    overview = table;
    return this;
  }

  /** Notes the table of features that the findings were made from. */
  public CommandOutput madeFrom(Table features) {
    source = features;
    return this;
  }

  /** Sets what writes the model into the folder of results. */
  public CommandOutput withModel(Consumer<Path> writer) {
    model = writer;
    return this;
  }

  /** Puts the tables and the page into a folder, and returns this with the warnings of that. */
  public CommandOutput publishedIn(ResultFolder folder, ResultKind kind) {
    ResultFiles files = ResultFiles.of(kind, findings);
    if (source != null) {
      files.madeFrom(source);
    }
    if (model != null) {
      files.file(ResultKind.MODEL, model);
    }
    return new CommandOutput(FindingsDraft.warned(findings, folder.publish(files)))
        .speaking(fields);
  }

  public String title() {
    return findings.title();
  }

  /** The answer in a few sentences, or nothing. */
  public String headline() {
    return notes().isEmpty() ? "" : notes().get(0);
  }

  public List<String> notes() {
    return findings.notes();
  }

  /** All tables, the main one first. A shard has none. */
  public Map<String, Table> tables() {
    return findings.tables();
  }

  public Table table(String name) {
    return findings.table(name);
  }

  public Table main() {
    return tables().values().iterator().next();
  }

  public List<Panel> panels() {
    return Panel.of(findings.figures());
  }

  public List<Warning> warnings() {
    return findings.warnings();
  }

  public Map<String, Object> fields() {
    return fields;
  }

  /** Whether some recording could not be analysed, or some check has failed. */
  public boolean hasFailures() {
    return Boolean.FALSE.equals(fields.get("ok"))
        || warnings().stream().anyMatch(warning -> warning.code().equals(Codes.NOT_ANALYSED));
  }

  /** The heading and the first rows of the summary, or else of the main table, rounded. */
  public List<List<String>> brief() {
    return tables().isEmpty()
        ? Collections.emptyList()
        : Rows.rounded(overview != null ? overview : tables().getOrDefault("summary", main()), 40);
  }
}
