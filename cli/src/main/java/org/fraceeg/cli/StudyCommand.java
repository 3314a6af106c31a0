package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.study.internal.Findings;
import org.fraceeg.study.internal.Study;
import org.fraceeg.study.internal.Sweep;
import org.fraceeg.study.internal.Training;
import org.fraceeg.text.internal.Disk;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg compare}, {@code correlate}, {@code sweep}, {@code train} and {@code predict}. */
@Command
final class StudyCommand extends Subcommand {
  private final Study study;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Results of analyze, as folders or tables; for sweep and predict, recordings.")
  private List<Path> inputs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A folder for all tables and a page with the figure. Default: the main table on the"
              + " standard output.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace earlier results.")
  private boolean overwrite;

  StudyCommand(Study study) {
    this.study = study;
  }

  @Override
  void declare() {
    header(study.help());
    flags(study.parameters());
    if (study == Study.SWEEP) {
      flags(
          Settings.PARAMETERS.stream()
              .filter(p -> !p.name().matches("epoch|step|resample"))
              .map(p -> p.equals(Settings.METHODS) ? Settings.METHODS.orElse(Sweep.METHOD) : p)
              .collect(Collectors.toList()));
      methodFlags(Catalogue.methods());
    }
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Object> given = given();
    if (study == Study.TRAIN) {
      given.put(Training.OVERWRITE.name(), overwrite);
      if (out != null && inputs.stream().map(Study::settingsOf).allMatch(Files::exists)) {
        given.putIfAbsent(
            Training.MODEL.name(), Files.createDirectories(out).resolve("model.json").toString());
      } else if (out != null && !given.containsKey(Training.MODEL.name())) {
        err()
            .println(
                "No model is saved, since the table has no settings.json beside it. For a model,"
                    + " train on the folder that analyze wrote.");
      }
    }
    Path table = out == null ? null : out.resolve(study.word() + ".csv");
    return deliver(
        this,
        table,
        study.word() + ".html",
        overwrite,
        console -> study.run(Study.files(inputs), given, console));
  }

  /** Runs a study, and writes its tables and its page, or else prints its main table. */
  static int deliver(
      Subcommand command,
      @Nullable Path table,
      String page,
      boolean overwrite,
      Function<Progress, Findings> work)
      throws IOException {
    if (table != null) {
      Disk.checkVacant(table, overwrite);
      Disk.checkVacant(table.resolveSibling(page), overwrite);
    }
    BatchConsole console = new BatchConsole(command.err());
    Findings findings = work.apply(console);
    findings.notes().forEach(console::say);
    findings.warnings().forEach(warning -> console.say("Warning " + warning));
    if (table == null) {
      findings.main().write(command.out(), ',');
    } else {
      findings.write(table, table.resolveSibling(page));
      Columns brief = findings.tables().getOrDefault("summary", findings.main());
      List<List<String>> rows = new ArrayList<>(brief.rounded(40));
      rows.add(0, brief.names());
      Aligned.print(rows, command.out());
      command.out().println(table + "\n" + table.resolveSibling(page));
    }
    return Main.DONE;
  }
}
