package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.stream.Stream;
import org.fraceeg.reproduce.internal.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg reproduce}. */
@Command(
    name = "reproduce",
    header = "Repeat a paper's results, and set them beside the published ones.")
final class ReproduceCommand extends Subcommand {
  @Parameters(paramLabel = "PAPER", description = "One of those below.")
  private String paper;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for results.csv and report.html. Required.")
  private Path out = Paths.get("");

  @Option(names = "--overwrite", description = "Replace earlier results.")
  private boolean overwrite;

  @Override
  void declare() {
    flags(Reproduction.PARAMETERS);
    footer(Stream.of("Papers: " + String.join(", ", Reproduction.PAPERS) + "."));
  }

  @Override
  public Integer call() throws IOException {
    return StudyCommand.deliver(
        this,
        out.resolve("results.csv"),
        "report.html",
        overwrite,
        progress -> Reproduction.of(paper, given(), progress));
  }
}
