package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.Commands;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Runs a declared command for MATLAB, and shapes its answer as a struct. */
final class HostCommands {
  private HostCommands() {}

  /** What the toolbox must know to gather a command's input. */
  static Map<String, Object> about(Command command) {
    return Json.object(
        "input",
        command.input().name().toLowerCase(Locale.ROOT),
        "first",
        command.parameters().isEmpty() ? "" : command.parameters().get(0).name(),
        "speaks",
        command.has(Command.Trait.SPEAKS),
        "alone",
        command.has(Command.Trait.ALONE),
        "many",
        command.has(Command.Trait.MANY),
        "marks",
        command.has(Command.Trait.MARKS_EVENTS),
        "suggested",
        command.suggested().entrySet().stream()
            .flatMap(one -> Stream.of(one.getKey(), one.getValue()))
            .toArray(),
        "takes",
        Parameter.join(command.parameters(), command.further()).stream()
            .map(Parameter::name)
            .toArray(),
        "label",
        command.label(),
        "help",
        command.help(),
        "page",
        command.pageFile(),
        "model",
        CommandOutput.MODEL_FILE,
        "paths",
        Parameter.join(command.parameters(), Collections.singletonList(Common.OUT)).stream()
            .filter(Parameter::isPath)
            .map(Parameter::name)
            .toArray());
  }

  static Map<String, Object> run(Request request, Job job) {
    Command command = Commands.find(request.text("name"));
    Map<String, Object> options = request.options();
    Source source = source(new Request(request.get("source")), options, job);
    CommandOutput answer = command.run(source, options, job);
    Map<String, Object> struct = struct(answer, job);
    if (command.has(Command.Trait.SPEAKS)) {
      struct.put("fields", answer.fields());
    }
    if (new Request(request.get("source")).has("datasets")
        && answer.tables().containsKey("features")) {
      struct.put("analysis", Analyses.shared(answer.table("features")));
    }
    return struct;
  }

  private static Source source(Request source, Map<String, Object> options, Job job) {
    if (source.has("rows")) {
      return Source.of(HostRecording.of(source, options, job));
    } else if (source.has("datasets")) {
      return datasets(source.list("datasets"), job);
    } else if (source.has("analyses")) {
      List<Map<String, Object>> each =
          source.list("analyses").stream()
              .map(Request::new)
              .map(HostTables::provenance)
              .collect(Collectors.toList());
      Table table = Table.read(Disk.path(source.text("file"))).withProvenance(Recipe.merged(each));
      // The labels are those of a field of the events, and go by its name.
      return Source.of(
          !source.has("field") || source.text("field").isEmpty()
              ? table
              : table.with(Column.of(source.text("field"), Role.DESIGN, table.texts("label"))));
    }
    List<String> files =
        source.has("file") ? Collections.singletonList(source.text("file")) : source.texts("files");
    return Source.files(files.stream().map(Disk::path).collect(Collectors.toList()));
  }

  /** Text goes as its distinct values and an index into them, as an analysis' labels do. */
  static Map<String, Object> struct(CommandOutput answer, Job job) {
    Map<String, Object> tables = new LinkedHashMap<>();
    answer
        .tables()
        .forEach(
            (name, table) -> {
              Map<String, Object> columns = new LinkedHashMap<>();
              table
                  .columns()
                  .forEach(
                      column ->
                          columns.put(
                              column
                                  .name()
                                  .replaceAll("\\W", "_")
                                  .replaceFirst("^(?![A-Za-z])", "x"),
                              column.isNumeric()
                                  ? job.send(column.size(), 1, false, column::number)
                                  : Analyses.labels(Arrays.asList(column.texts()))));
              tables.put(name, columns);
            });
    return Json.object(
        "tables",
        tables,
        "title",
        answer.title(),
        "headline",
        answer.headline(),
        "notes",
        answer.notes(),
        "warnings",
        Warnings.records(answer.warnings()),
        "panels",
        Figures.panels(answer.panels()));
  }

  /**
   * Several datasets. The host is asked for their channels by numbers that run through all of them.
   */
  private static Source datasets(List<?> datasets, Job job) {
    Inputs inputs = Inputs.of();
    HostRecording.Chunks chunks = new HostRecording.Chunks();
    int before = 0;
    for (Object item : datasets) {
      Request dataset = new Request(item);
      Map<String, String> fields = new LinkedHashMap<>();
      new Request(dataset.get("design"))
          .fields()
          .forEach((name, value) -> fields.put(name, Values.show(value)));
      fields.values().removeIf(String::isEmpty);
      String name = Objects.requireNonNull(fields.remove("file"));
      inputs =
          inputs.with(
              name, HostRecording.of(dataset, new HashMap<>(), job, chunks, before), fields);
      before += dataset.whole("rows");
    }
    return Source.of(inputs);
  }
}
