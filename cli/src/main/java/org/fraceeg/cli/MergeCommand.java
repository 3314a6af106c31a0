package org.fraceeg.cli;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.commands.StudyCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg merge}. */
@Command(name = "merge", header = "Join the shards of an analysis or a study into its results.")
final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The output folder of the shards, or one for each.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: the first DIR.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace earlier results.")
  private boolean overwrite;

  @Override
  public Integer call() {
    Path folder = out == null ? folders.get(0) : out;
    BatchConsole console = new BatchConsole(err());
    if (!StudyCommand.hasShardsIn(folders)) {
      return console.conclude(FolderAnalysis.merge(folders, folder, overwrite), folder, out());
    }
    CommandOutput study = StudyCommand.merge(folders, folder, overwrite, console);
    study.warnings().forEach(warning -> console.say(BatchConsole.line(warning)));
    console.conclude(StudyCommand.COMMAND, study, folder, out());
    return study.hasFailures() ? Main.FAILED : Main.DONE;
  }
}
