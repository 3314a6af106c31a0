package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.fraceeg.analysis.internal.ChannelCheck;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.text.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg check}. */
@Command(
    name = "check",
    header = "Say whether one channel's numbers can be trusted, and which settings to use.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A recording or a series.")
  private Path file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  void declare() {
    flags(ChannelCheck.PARAMETERS);
    flags(ReadOptions.PARAMETERS);
  }

  @Override
  public Integer call() throws IOException {
    try (Recording recording = Recordings.open(file, take(ReadOptions.PARAMETERS))) {
      recording.warnings().forEach(warning -> err().println("Warning " + warning));
      Map<String, Object> result = new ChannelCheck(recording, given()).describe();
      if (json) {
        Json.write(result, out());
      } else {
        out().print(result.get("text"));
      }
    }
    return Main.DONE;
  }
}
