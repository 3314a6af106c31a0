package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg analyze}. */
@Command(
    name = "analyze",
    header = "Analyse recordings into a table of features and a report.",
    description = {
      "Writes features.csv, recordings.csv, settings.json and report.html. An interrupted run"
          + " resumes when it is started again.",
      "--order sets every chosen method that has an order, and --mfdfa.order only that method's.",
      ""
    })
final class AnalyzeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|FOLDER",
      description = "Recordings, or folders to search in depth.")
  private List<Path> inputs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Required, except with --dryRun.")
  private @Nullable Path folder;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "Repeat an earlier settings.json. Other flags override it.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--overwrite",
      description = "Replace earlier results in DIR, once the new ones are complete.")
  private boolean overwrite;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Analyse only share I of N, from 1. Then run merge.")
  private @Nullable String shard;

  @Override
  void declare() {
    flags(Collections.singletonList(Common.DRY_RUN));
    analysisFlags(Recipe.PARAMETERS);
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Object> given = new LinkedHashMap<>(given());
    List<Parameter<?>> dry = Collections.singletonList(Common.DRY_RUN);
    boolean dryRun = Options.of(dry).withAll(Options.take(given, dry)).get(Common.DRY_RUN);
    Recipe settings =
        settingsFile == null ? Recipe.of(given) : Recipe.read(settingsFile).with(given);
    BatchConsole console = new BatchConsole(err());
    Path out = folder;
    if (dryRun) {
      return console.preview(FolderAnalysis.preview(settings, inputs, console), out());
    } else if (out == null) {
      throw new CommandLine.ParameterException(
          spec().commandLine(), "Missing required option: '--out=DIR'");
    }
    if (shard == null) {
      return console.conclude(
          FolderAnalysis.run(settings, inputs, out, overwrite, console), out, out());
    }
    console.failed(FolderAnalysis.runShard(settings, inputs, out, overwrite, shard, console));
    console.say("Shard " + shard + " is done. When all are, run: fraceeg merge " + out);
    return console.status();
  }
}
