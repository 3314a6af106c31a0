package org.fraceeg.host;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.commands.AnalyzeManyCommand;
import org.fraceeg.host.commands.CheckCommand;
import org.fraceeg.host.commands.DoctorCommand;
import org.fraceeg.host.commands.RecordingCommands;
import org.fraceeg.host.commands.StudyCommand;
import org.fraceeg.host.commands.TableCommands;

/** Every command that the hosts offer. A new one needs one line here. */
public final class Commands {
  private static final List<Command> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              StudyCommand.COMMAND,
              CheckCommand.COMMAND,
              TableCommands.COMPARE,
              TableCommands.CORRELATE,
              RecordingCommands.TIMECOURSE,
              RecordingCommands.SWEEP,
              TableCommands.TRAIN,
              RecordingCommands.PREDICT,
              RecordingCommands.REPRODUCE,
              DoctorCommand.COMMAND));

  private Commands() {}

  public static List<Command> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Command::name).collect(Collectors.toList());
  }

  /**
   * A command by its name. Each host has an analyze of its own, which may turn to the one for
   * several recordings.
   */
  public static Command find(String name) {
    return name.equals(AnalyzeManyCommand.COMMAND.name())
        ? AnalyzeManyCommand.COMMAND
        : ALL.get(Words.indexOf("command", name, names()));
  }

  /** The commands that have a menu entry. */
  public static List<Command> inMenus() {
    return ALL.stream()
        .filter(command -> !command.has(Command.Trait.NO_MENU))
        .collect(Collectors.toList());
  }
}
