package org.fraceeg.imagej.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Commands;
import org.fraceeg.host.command.Command;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** What a command found, with all that can be done next. */
final class Finding {
  final String title;
  final List<String> answer = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();
  final Map<String, Table> tables = new LinkedHashMap<>();
  final List<List<Panel>> figures = new ArrayList<>();

  /** What each button for a further question starts, by its label. */
  final Map<String, Runnable> questions = new LinkedHashMap<>();

  @Nullable Supplier<Path> report;

  Finding(String title) {
    this.title = title;
  }

  /** Offers a command, whose fields open on some values. */
  Finding then(String label, String command, Map<String, ?> values) {
    Map<String, String> carried = new LinkedHashMap<>();
    values.forEach((name, value) -> carried.put(name, Values.show(value)));
    questions.put(label + "...", () -> Plugin.ask(command, carried, false));
    return this;
  }

  Finding then(String label, String command) {
    return then(label, command, Collections.emptyMap());
  }

  /** Offers the commands that work on a table of features: that in a file, or else the last. */
  Finding thenAskOfTable(String file) {
    for (Command command : Commands.inMenus()) {
      if (command.input() == Command.Input.TABLE) {
        then(
            command.label(),
            new RunCommand(command).name(),
            Collections.singletonMap("file", file));
      }
    }
    return this;
  }

  /**
   * Offers a report that a command has written. A later run may put another in its place, which
   * would not be that of this finding.
   */
  void reportIn(Path page) {
    FileStamps written = new FileStamps(Collections.singletonList(page));
    report =
        () -> {
          if (written.changed().isPresent()) {
            throw new FracEegException(
                "dataChanged",
                Words.printable(page.toString())
                    + " has been replaced or removed since this finding was made. Run the command"
                    + " again.");
          }
          return page;
        };
  }

  /** Opens the window if a person is at the dialogs. For a macro, the warnings go to the Log. */
  void tell(Given given) {
    if (given.isByHand()) {
      Host.onScreenThread(() -> FindingWindow.show(this));
    } else {
      Host.warn(given.wording(), warnings);
    }
  }
}
