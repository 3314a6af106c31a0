package org.fraceeg.imagej.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.ResultFolders;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;

/** Turns what a declared command gave into a finding, and decides what can be asked next. */
final class CommandFinding {
  private static final String MODEL = "model";

  private final Command command;
  private final CommandOutput output;
  private final String file;
  private final Map<String, Object> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The file is that which the command worked on, or empty. */
  CommandFinding(Command command, CommandOutput output, String file, Map<String, Object> settings) {
    this.command = command;
    this.output = output;
    this.file = file;
    this.settings.putAll(settings);
  }

  /** Takes the command's name in the menu. */
  Finding finding(String name) {
    Finding finding = new Finding(output.title());
    finding.warnings.addAll(output.warnings());
    finding.figures.addAll(Figures.split(output.panels()));
    if (command.has(Command.Trait.SPEAKS)) {
      addSpeech(finding);
    } else {
      finding.answer.add(output.headline());
      output.notes().stream()
          .filter(note -> !output.headline().contains(note))
          .forEach(finding.notes::add);
      finding.tables.putAll(output.tables());
    }
    if (!command.has(Command.Trait.ALONE)) {
      offerReport(finding);
      offerQuestions(finding, name);
    }
    return finding;
  }

  /** A verdict with each of its grounds, or else the lines of the page. */
  private void addSpeech(Finding finding) {
    Fields fields = new Fields(output.fields());
    if (fields.text("verdict").isEmpty()) {
      List<String> lines = Arrays.asList(fields.text("text").trim().split("\n", -1));
      finding.answer.add(lines.get(lines.size() - 1));
      lines
          .subList(1, lines.size() - 1)
          .forEach(line -> finding.notes.add(line.trim().replaceFirst(" {2,}", ": ")));
      return;
    }
    finding.answer.add(fields.text("verdict"));
    fields.parts("findings").stream()
        .map(one -> one.text("text"))
        .filter(
            text -> finding.warnings.stream().noneMatch(warning -> warning.cause().equals(text)))
        .forEach(finding.notes::add);
  }

  private Optional<Path> path(String key) {
    return Optional.ofNullable(settings.get(key)).map(value -> Disk.path(value.toString()));
  }

  private void offerReport(Finding finding) {
    Optional<Path> out = path(Common.OUT.name());
    if (out.isPresent()) {
      finding.reportIn(out.get().resolve(command.pageFile()));
      return;
    }
    finding.report =
        () -> {
          try {
            return ResultFolders.write(
                output, command, Files.createTempDirectory("fraceeg-" + command.name() + "-"));
          } catch (IOException e) {
            throw new FracEegException(
                "io",
                "No temporary folder can be made for the report. Run the command with a folder for"
                    + " its results.",
                e);
          }
        };
  }

  private void offerQuestions(Finding finding, String name) {
    if (command.input() == Command.Input.TABLE) {
      finding.thenAskOfTable(file);
    } else if (output.tables().containsKey("features")) {
      finding.thenAskOfTable("");
    } else if (output.tables().containsKey("course")) {
      path(Common.OUT.name()).ifPresent(out -> finding.thenAskOfTable(out.toString()));
    }
    model()
        .ifPresent(
            model ->
                finding.then(
                    "Predict with the model", "Predict", Json.object(MODEL, model.toString())));
    new Fields(output.fields())
        .part("settings")
        .ifPresent(
            advised -> {
              Map<String, Object> values = Json.object("method", "mfdfa");
              values.putAll(advised.values());
              finding.then("Analyze as advised", "Analyze Signal", values);
            });
    if (output.tables().containsKey("best")) {
      double seconds = output.table("best").numbers("seconds")[0];
      finding.then(
          "Analyze with that epoch",
          "Analyze File",
          Json.object("file", file, "epoch", Words.rounded(seconds, 3)));
    }
    if (command.input() != Command.Input.TABLE) {
      finding.then(name + " again", name);
    }
  }

  /** The model that this run has saved, where its own setting or its folder says. */
  private Optional<Path> model() {
    if (command.input() == Command.Input.TABLE && settings.containsKey(MODEL)) {
      return path(MODEL);
    }
    boolean trains = output.tables().containsKey("classifier") || command.name().equals("train");
    return path(Common.OUT.name())
        .map(out -> out.resolve(ResultFolders.MODEL))
        .filter(model -> trains && Files.exists(model));
  }
}
