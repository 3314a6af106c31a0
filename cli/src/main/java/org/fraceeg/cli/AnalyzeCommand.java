package org.fraceeg.cli;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg analyze}. */
@Command(
    name = "analyze",
    header = "Analyse recordings into a table of features and a report.",
    description = {
      "Writes features.csv, settings.json and report.html. An interrupted run resumes when it is"
          + " started again.",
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
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. Required.")
  private Path out = Paths.get("");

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
    analysisFlags(Recipe.PARAMETERS);
  }

  @Override
  public Integer call() {
    Recipe settings =
        settingsFile == null ? Recipe.of(given()) : Recipe.read(settingsFile).with(given());
    BatchConsole console = new BatchConsole(err());
    if (shard == null) {
      return console.conclude(
          FolderAnalysis.run(settings, inputs, out, overwrite, console), out, out());
    }
    console.failed(FolderAnalysis.runShard(settings, inputs, out, overwrite, shard, console));
    console.say("Shard " + shard + " is done. When all are, run: fraceeg merge " + out);
    return console.status();
  }
}
