package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.episode.internal.EventFiles;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.report.internal.Page;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** The files of one result by name, each with what writes it. */
public final class ResultFiles {
  private final Map<String, Consumer<Path>> writers = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> kept = new HashSet<>();
  private @Nullable Provenance source;

  /** The tables of some findings under the names of their kind, and a page that shows them. */
  public static ResultFiles of(ResultKind kind, Findings findings) {
    ResultFiles files =
        new ResultFiles()
            .tables(kind, findings)
            .page(kind, FindingsPage.of(Collections.singletonList(findings)));
    return findings.tables().containsKey("episodes")
        ? files.episodes(
            kind,
            findings.table("episodes"),
            findings
                .table(findings.tables().containsKey("course") ? "course" : "rows")
                .column("file"))
        : files;
  }

  /**
   * Adds the episodes of each of some recordings, even if it has none, as events of BIDS and as
   * annotations of EDF+.
   */
  public ResultFiles episodes(ResultKind kind, Table all, Column recordings) {
    Column names = all.column("file");
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String file :
        IntStream.range(0, recordings.size())
            .mapToObj(recordings::text)
            .distinct()
            .collect(Collectors.toList())) {
      Table own = all.where(row -> names.text(row).equals(file));
      String plain =
          file.replaceFirst("(_(i?eeg|meg))?\\.[^./]*$", "").replaceAll("[^\\p{L}\\d_-]+", "-");
      String stem = kind.command() + "-" + plain;
      for (int copy = 2; !taken.add(stem); copy++) {
        stem = kind.command() + "-" + plain + "-" + copy;
      }
      text(stem + "_events.tsv", out -> EventFiles.bids(own, out));
      file(
          stem + "_annotations.edf",
          path -> Disk.writeBytes(path, true, out -> out.write(EventFiles.edf(own))));
    }
    return this;
  }

  /** Adds the tables of some findings, of which the first is the main one. */
  public ResultFiles tables(ResultKind kind, Findings findings) {
    boolean main = true;
    for (Map.Entry<String, Table> entry : findings.tables().entrySet()) {
      table(main ? kind.tableFile() : kind.tableFile(entry.getKey()), entry.getValue());
      main = false;
    }
    return this;
  }

  /** Adds the account of the files that a command read, under a name that says which command. */
  public ResultFiles recordings(ResultKind kind, Table recordings) {
    return table(
        kind.owns(ResultKind.RECORDINGS) ? ResultKind.RECORDINGS : kind.tableFile("recordings"),
        recordings);
  }

  /** Adds a page, and each of its figures as files of their own. */
  public ResultFiles page(ResultKind kind, Page page) {
    warnings.addAll(FigureFiles.add(kind, page.figures(), this));
    return text(kind.pageFile(), out -> out.write(page.html()));
  }

  /** Names a file of this result that is in the folder already, and stays. */
  public ResultFiles keeping(String name) {
    kept.add(name);
    return this;
  }

  boolean keeps(String name) {
    return kept.contains(name);
  }

  /** What could not be made. */
  List<Warning> warnings() {
    return warnings;
  }

  public ResultFiles table(String name, Table table) {
    return text(name, out -> table.write(out, ','));
  }

  public ResultFiles text(String name, Disk.Content content) {
    return file(name, file -> Disk.write(file, content));
  }

  public ResultFiles file(String name, Consumer<Path> writer) {
    writers.put(name, writer);
    return this;
  }

  /** Notes the table of features that the result was made from. */
  public ResultFiles madeFrom(Table features) {
    source = Provenance.of(features.provenance());
    return this;
  }

  Optional<Provenance> source() {
    return Optional.ofNullable(source);
  }

  Map<String, Consumer<Path>> writers() {
    return new LinkedHashMap<>(writers);
  }
}
