package org.fraceeg.cli;

import java.nio.file.Path;
import org.fraceeg.host.LiveMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fraceeg replay}. */
@Command(
    name = "replay",
    header = "Play a recording as a Lab Streaming Layer stream.",
    description = {
      "Its events become the markers of a second stream. Any program on the network can receive"
          + " both.",
      ""
    })
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A recording.")
  private Path file;

  @Override
  void declare() {
    flags(LiveMonitor.OF_REPLAY);
  }

  @Override
  public Integer call() {
    BatchConsole console = new BatchConsole(err());
    LiveMonitor.replay(file, given(), console);
    console.say("The recording has been played.");
    return Main.DONE;
  }
}
