package org.fraceeg.imagej.internal;

import ij.IJ;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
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
          .byDefault("the last Analyze File")
          .picks(Parameter.Pick.FILE);

  /** A second name for file. */
  private static final Parameter<String> FOLDER_KEY = Parameter.text("folder", "");

  private static final Parameter<Boolean> MORE =
      Parameter.flag("more", false, "Go on to further settings.");

  private static final int MOST_PLOTS = 8;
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
    List<Parameter<?>> fields =
        Parameter.join(command.fields(true), Collections.singletonList(Estimates.PLOT_BOX));
    if (command.has(Command.Trait.ALONE)) {
      return true;
    }
    form.suggest(command.suggested());
    boolean accepted;
    if (command.input() == Command.Input.SIGNAL) {
      // The signal is one series that is at hand, so there is no channel to pick and no file to
      // read.
      accepted =
          Signal.ask(
              form,
              fields.stream()
                  .filter(
                      p ->
                          p.pick() != Parameter.Pick.CHANNEL
                              && (p.equals(ReadOptions.SRATE)
                                  || !ReadOptions.PARAMETERS.contains(p)))
                  .collect(Collectors.toList()));
    } else {
      List<Parameter<?>> file =
          command.input() == Command.Input.NONE
              ? Collections.emptyList()
              : Collections.singletonList(
                  command.input() == Command.Input.TABLE
                      ? RESULTS
                      : command.has(Command.Trait.MANY) ? FOLDER : RECORDINGS);
      accepted =
          form.details(
                  command.help(),
                  Parameter.join(
                      file,
                      fields,
                      command.fields(false).isEmpty()
                          ? Collections.emptyList()
                          : Collections.singletonList(MORE)))
              && (form.take(MORE.name()).isEmpty()
                  || form.details("Further settings.", command.fields(false)));
      Signal.require(
          !accepted
              || command.input() != Command.Input.RECORDINGS
              || !form.get(RECORDINGS.name()).isEmpty(),
          "No file or folder is given. Choose one with Browse.");
    }
    Estimates.recordPlot(form);
    return accepted
        && (!isOfFolder(form) || form.confirm(preview(Given.parse(form.options(), false))));
  }

  private boolean isOfFolder(Form form) {
    return command.input() == Command.Input.RECORDINGS
        && Files.isDirectory(Disk.path(form.get(RECORDINGS.name())));
  }

  private CommandOutput preview(Given given) {
    given.options(Estimates.PLOT);
    Source source = source(given);
    given.rest().put(Common.DRY_RUN.name(), true);
    return command.run(source, given.rest(), Host.progress());
  }

  @Override
  public void run(Given given) {
    boolean plots = given.options(Estimates.PLOT).get(Estimates.PLOT);
    Tables tables = new Tables(given);
    Source source = source(given);
    if (command.has(Command.Trait.ALONE)) {
      given.rest().putIfAbsent(command.parameters().get(0).name(), "ImageJ " + IJ.getFullVersion());
    }
    given.rest().put(Common.OVERWRITE.name(), tables.overwrites());
    CommandOutput answer = command.run(source, given.rest(), Host.progress());
    IJ.showProgress(1.0);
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
    if (given.compact() && answer.tables().size() > 1) {
      IJ.log(
          "FracEEG: the tables "
              + String.join(", ", answer.tables().keySet())
              + " are written if a folder is given in out.");
    }
    Host.warn(answer.warnings());
    if (command.has(Command.Trait.SPEAKS)) {
      IJ.log(new Fields(answer.fields()).text("text"));
    } else {
      answer.notes().forEach(note -> IJ.log("FracEEG: " + note));
    }
    if (plots) {
      Figures.show(
          answer.panels().stream()
              .filter(panel -> given.compact() || !panel.grid().isPresent())
              .limit(MOST_PLOTS)
              .collect(Collectors.toList()),
          answer.title(),
          given.compact());
    }
  }

  private Source source(Given given) {
    switch (command.input()) {
      case NONE:
        return Source.files(Collections.emptyList());
      case SIGNAL:
        List<Signal> signals = Signal.of(Signal.take(given));
        Signal.require(signals.size() == 1, name() + " takes one signal. Leave out rois.");
        Signal signal = signals.get(0);
        return Source.of(
            HostData.named(
                signal.name,
                given.options(ReadOptions.SRATE).find(ReadOptions.SRATE).orElse(signal.rate),
                signal.values));
      case RECORDINGS:
        return files(
            given
                .options(FOLDER_KEY)
                .find(FOLDER_KEY)
                .orElseGet(() -> given.options(RECORDINGS).get(RECORDINGS)));
      default:
        return given
            .options(RESULTS)
            .find(RESULTS)
            .map(RunCommand::files)
            .orElseGet(AnalyzeFile::last);
    }
  }

  private static Source files(String name) {
    return Source.files(Collections.singletonList(Disk.path(name)));
  }
}
