package org.fraceeg.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code fraceeg completion}. */
@Command(
    name = "completion",
    header = "Print a script that completes commands and flags in bash and zsh.",
    description = "Put this line into .bashrc or .zshrc: source <(fraceeg completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("fraceeg", spec().root().commandLine()));
    return Main.DONE;
  }
}
