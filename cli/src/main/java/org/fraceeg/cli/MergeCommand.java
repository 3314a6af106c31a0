package org.fraceeg.cli;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.host.batch.BatchSummary;
import org.fraceeg.host.batch.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg merge}. */
@Command(name = "merge", header = "Join the shards of an analysis into its results.")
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
    BatchSummary summary = Results.merge(folders, folder, overwrite);
    summary.failures().forEach(console::failed);
    return console.conclude(summary, folder, out());
  }
}
