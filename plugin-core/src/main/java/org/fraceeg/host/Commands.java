package org.fraceeg.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.check.internal.ChannelCheck;
import org.fraceeg.classifier.internal.Predict;
import org.fraceeg.classifier.internal.Train;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.Source;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.text.Disk;
import org.fraceeg.host.text.Words;
import org.fraceeg.report.Report;
import org.fraceeg.reproduce.internal.Reproduction;
import org.fraceeg.statistics.internal.Compare;
import org.fraceeg.statistics.internal.Correlate;
import org.fraceeg.statistics.internal.RateSweep;

/** Every command that the hosts offer. A new one needs one line here. */
public final class Commands {
  private static final List<Command> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              ChannelCheck.COMMAND,
              Compare.COMMAND,
              Correlate.COMMAND,
              RateSweep.COMMAND,
              Train.COMMAND,
              Predict.COMMAND,
              Reproduction.COMMAND));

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
      Disk.checkVacant(out.resolve(command.tableFile()), options.get(Common.OVERWRITE));
      Disk.checkVacant(out.resolve(command.pageFile()), options.get(Common.OVERWRITE));
    }
    Answer answer = command.run(source, given, progress);
    if (out != null) {
      Report.of(answer.findings()).write(Disk.makeFolder(out).resolve(command.pageFile()));
      Path main = out.resolve(command.tableFile());
      answer
          .tables()
          .forEach(
              (name, table) ->
                  table.write(
                      table.equals(answer.main())
                          ? main
                          : out.resolve(Disk.stem(main) + "-" + name + ".csv")));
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
