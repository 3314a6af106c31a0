package org.fraceeg.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.Source;
import org.fraceeg.host.commands.CheckCommand;
import org.fraceeg.host.commands.DoctorCommand;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Correlate;
import org.fraceeg.inference.internal.RateSweep;
import org.fraceeg.learning.internal.Predict;
import org.fraceeg.learning.internal.Train;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.reproduce.internal.Reproduction;
import org.fraceeg.study.internal.WholeStudy;

/** Every command that the hosts offer. A new one needs one line here. */
public final class Commands {
  private static final List<Command> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              WholeStudy.COMMAND,
              CheckCommand.COMMAND,
              Compare.COMMAND,
              Correlate.COMMAND,
              RateSweep.COMMAND,
              Train.COMMAND,
              Predict.COMMAND,
              Reproduction.COMMAND,
              DoctorCommand.COMMAND));

  private Commands() {}

  public static List<Command> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Command::name).collect(Collectors.toList());
  }

  public static Command find(String name) {
    return ALL.get(Words.indexOf("command", name, names()));
  }

  /** Runs a command and, if {@code out} is given, writes its tables and its page there. */
  public static Answer run(
      Command command, Source source, Map<String, ?> given, Progress progress) {
    List<Parameter<?>> where = Arrays.asList(Common.OUT, Common.OVERWRITE);
    Options options = Options.of(where).withAll(Options.take(new LinkedHashMap<>(given), where));
    Path out = options.find(Common.OUT).map(Disk::path).orElse(null);
    if (out != null) {
      command
          .files()
          .forEach(name -> Disk.checkVacant(out.resolve(name), options.get(Common.OVERWRITE)));
    }
    Answer answer = command.run(source, given, progress);
    if (out != null) {
      Map<String, Consumer<Path>> files = new LinkedHashMap<>(answer.files());
      if (files.isEmpty()) {
        answer
            .tables()
            .forEach(
                (name, table) ->
                    files.put(
                        table.equals(answer.main())
                            ? command.tableFile()
                            : command.tableFile().replace(".csv", "-" + name + ".csv"),
                        table::write));
      }
      String page =
          FindingsPage.of(
              answer.page().isEmpty()
                  ? Collections.singletonList(answer.findings())
                  : answer.page());
      files.put(command.pageFile(), file -> Disk.write(file, writer -> writer.write(page)));
      Disk.writeAll(Disk.makeFolder(out), files, command.files());
    }
    return answer;
  }

  /** The commands that have a menu entry. */
  public static List<Command> inMenus() {
    return ALL.stream()
        .filter(command -> !command.has(Command.Trait.NO_MENU))
        .collect(Collectors.toList());
  }
}
