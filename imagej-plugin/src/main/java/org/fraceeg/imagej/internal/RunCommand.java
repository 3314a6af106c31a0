package org.fraceeg.imagej.internal;

import ij.IJ;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.HostData;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;

/** The menu entry of a declared command. */
final class RunCommand implements MenuEntry {
  private static final Parameter<String> RECORDINGS =
      Parameter.text("file", "A recording, or a folder of them.").picks(Parameter.Pick.FILE);
  private static final Parameter<String> FOLDER = RECORDINGS.picks(Parameter.Pick.FOLDER);
  private static final Parameter<String> RESULTS =
      Parameter.text("file", "A table of features, or the folder that holds it.")
          .byDefault("the last Study or Analyze File")
          .picks(Parameter.Pick.FILE);

  /** A second name for file. */
  private static final Parameter<String> FOLDER_KEY = Parameter.text("folder", "");

  private static final String FEATURES = "features";
  private final Command command;

  RunCommand(Command command) {
    this.command = command;
  }

  /** The name in the menu and in macros. */
  String name() {
    return command.name().substring(0, 1).toUpperCase(Locale.ROOT)
        + command.name().substring(1)
        + (command.input() == Command.Input.SIGNAL ? " Signal" : "");
  }

  @Override
  public boolean ask(Form form) {
    if (command.has(Command.Trait.ALONE)) {
      return true;
    }
    form.suggest(command.suggested());
    boolean accepted =
        command.input() == Command.Input.SIGNAL ? askOfSignal(form) : askOfFiles(form);
    Estimates.recordPlot(form);
    return accepted
        && (!isOfFolder(form) || form.confirm(preview(Given.parse(form.options(), false))))
        && Replacement.settle(form, command);
  }

  /**
   * The signal is one series that is at hand, so there is no channel to pick and no file to read.
   */
  private boolean askOfSignal(Form form) {
    return Signal.ask(
        form,
        Parameter.join(command.fields(true), Collections.singletonList(Estimates.PLOT_BOX)).stream()
            .filter(
                p ->
                    p.pick() != Parameter.Pick.CHANNEL
                        && (p.equals(ReadOptions.SRATE) || !ReadOptions.PARAMETERS.contains(p)))
            .collect(Collectors.toList()));
  }

  private boolean askOfFiles(Form form) {
    CommandPages pages = new CommandPages(command, form);
    if (command.input() == Command.Input.TABLE) {
      Optional<LastFeatures> last =
          LastFeatures.find().filter(kept -> form.carried(RESULTS.name()).isEmpty());
      last.ifPresent(
          kept -> {
            form.carry(Collections.singletonMap(RESULTS.name(), ""));
            form.carry(kept.question());
          });
      boolean accepted =
          pages.ask(
              Collections.singletonList(
                  last.map(kept -> RESULTS.byDefault(kept.origin())).orElse(RESULTS)));
      last.filter(kept -> accepted && form.get(RESULTS.name()).isEmpty())
          .ifPresent(kept -> kept.asked(form));
      return accepted;
    } else if (command.input() == Command.Input.NONE) {
      return pages.ask(Collections.emptyList());
    }
    boolean accepted =
        pages.ask(Collections.singletonList(command.has(Command.Trait.MANY) ? FOLDER : RECORDINGS));
    Signal.require(
        !accepted || !form.get(RECORDINGS.name()).isEmpty(),
        "No file or folder is given. Choose one with Browse.");
    return accepted;
  }

  private boolean isOfFolder(Form form) {
    return command.input() == Command.Input.RECORDINGS
        && Files.isDirectory(Disk.path(form.get(RECORDINGS.name())));
  }

  private CommandOutput preview(Given given) {
    given.options(Estimates.PLOT);
    Source source = source(given, file(given));
    given.rest().put(Common.DRY_RUN.name(), true);
    return command.run(source, given.rest(), Host.progress());
  }

  @Override
  public void run(Given given) {
    boolean plots = given.options(Estimates.PLOT).get(Estimates.PLOT);
    Tables tables = new Tables(given);
    String file = file(given);
    Source source = source(given, file);
    if (command.has(Command.Trait.ALONE)) {
      given.rest().putIfAbsent(command.parameters().get(0).name(), "ImageJ " + IJ.getFullVersion());
    }
    given.rest().put(Common.OVERWRITE.name(), tables.overwrites());
    CommandOutput answer = command.run(source, given.rest(), Host.progress());
    IJ.showProgress(1.0);
    if (command.input() == Command.Input.RECORDINGS && answer.tables().containsKey(FEATURES)) {
      LastFeatures.keep(name(), Disk.path(file), answer, given.rest());
    }
    showTables(answer, tables, given);
    if (!given.isByHand()) {
      log(answer);
    }
    if (plots) {
      Figures.showOfCommand(
          answer.panels(),
          answer.title(),
          given.compact(),
          command.has(Command.Trait.MARKS_EVENTS));
    }
    new CommandFinding(command, answer, file, given.rest()).finding(name()).tell(given);
  }

  private void log(CommandOutput answer) {
    if (command.has(Command.Trait.SPEAKS)) {
      IJ.log(new Fields(answer.fields()).text("text"));
    } else {
      answer.notes().forEach(note -> IJ.log("FracEEG: " + note));
    }
  }

  private void showTables(CommandOutput answer, Tables tables, Given given) {
    // A study has a dozen tables, which its folder holds better than the screen.
    Map<String, Table> further = new LinkedHashMap<>();
    answer.tables().entrySet().stream()
        .skip(1)
        .filter(
            table ->
                !given.compact()
                    && (!command.has(Command.Trait.MANY)
                        || table.getKey().matches("features|classifier|excess|robustness")))
        .forEach(table -> further.put(table.getKey(), table.getValue()));
    if (!answer.tables().isEmpty() && !command.has(Command.Trait.ALONE)) {
      tables.showWith(answer.main(), further);
    }
    if (given.compact()
        && !given.isByHand()
        && answer.tables().size() > 1
        && !given.rest().containsKey(Common.OUT.name())) {
      IJ.log(
          "FracEEG: the tables "
              + String.join(", ", answer.tables().keySet())
              + " are written if a folder is given in out.");
    }
  }

  /** Takes out the file or folder that the command works on. It is empty if there is none. */
  private String file(Given given) {
    if (command.input() == Command.Input.RECORDINGS) {
      return given
          .options(FOLDER_KEY)
          .find(FOLDER_KEY)
          .orElseGet(() -> given.options(RECORDINGS).get(RECORDINGS));
    }
    return command.input() == Command.Input.TABLE
        ? given.options(RESULTS).find(RESULTS).orElse("")
        : "";
  }

  private Source source(Given given, String file) {
    if (!file.isEmpty()) {
      return Source.files(Collections.singletonList(Disk.path(file)));
    } else if (command.input() == Command.Input.TABLE) {
      if (Options.of(command.parameters()).parameter(LastFeatures.BY).isPresent()
          && given.rest().keySet().stream().noneMatch(LastFeatures.BY::equalsIgnoreCase)) {
        LastFeatures.find()
            .flatMap(LastFeatures::by)
            .ifPresent(column -> given.rest().put(LastFeatures.BY, column));
      }
      return Source.of(LastFeatures.table());
    } else if (command.input() == Command.Input.NONE) {
      return Source.files(Collections.emptyList());
    }
    List<Signal> signals = Signal.of(Signal.take(given));
    Signal.require(signals.size() == 1, name() + " takes one signal. Leave out rois.");
    Signal signal = signals.get(0);
    return Source.of(
        HostData.named(
            signal.name,
            given.options(ReadOptions.SRATE).find(ReadOptions.SRATE).orElse(signal.rate),
            signal.values));
  }
}
