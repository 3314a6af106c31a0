package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.recording.Recording;
import org.fraceeg.reproduce.internal.Reproduction;
import org.fraceeg.study.internal.Corpus;
import org.fraceeg.study.internal.Findings;
import org.fraceeg.study.internal.Study;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;

/** Runs a study for MATLAB, and shapes its findings as a struct. */
final class HostStudies {
  private HostStudies() {}

  static Map<String, Object> run(Request request, Job job) {
    Map<String, Object> options = request.options();
    if (request.has("paper")) {
      return struct(Reproduction.of(request.text("paper"), options, job), job);
    }
    Request source = new Request(request.get("source"));
    Study.Input files =
        Study.files(
            source.has("file")
                ? Collections.singletonList(Disk.path(source.text("file")))
                : source.has("files")
                    ? source.texts("files").stream().map(Disk::path).collect(Collectors.toList())
                    : Collections.emptyList());
    Recording inHost = source.has("rows") ? HostRecording.of(source, options, job) : null;
    Study.Input input =
        new Study.Input(
            files::table,
            () ->
                source.has("options")
                    ? Json.object(
                        "formatVersion",
                        Settings.FORMAT_VERSION,
                        "settings",
                        Settings.of(source.options()).replay(),
                        "inForce",
                        source.get("inForce"))
                    : files.analysis(),
            () -> inHost == null ? files.corpus() : Corpus.of(inHost));
    return struct(Study.named(request.text("study")).run(input, options, job), job);
  }

  /** Text goes as its distinct values and an index into them, as an analysis' labels do. */
  private static Map<String, Object> struct(Findings findings, Job job) {
    Map<String, Object> tables = new LinkedHashMap<>();
    findings
        .tables()
        .forEach(
            (name, table) -> {
              Map<String, Object> columns = new LinkedHashMap<>();
              for (String column : table.names()) {
                double[] numbers = table.isNumeric(column) ? table.numbers(column) : null;
                columns.put(
                    column,
                    numbers == null
                        ? Analyses.labels(Arrays.asList(table.texts(column)))
                        : job.send(numbers.length, 1, false, i -> numbers[i]));
              }
              tables.put(name, columns);
            });
    return Json.object(
        "tables",
        tables,
        "title",
        findings.title(),
        "notes",
        findings.notes(),
        "warnings",
        Bridge.warnings(findings.warnings()),
        "panels",
        Figures.panels(findings.panels()));
  }
}
