package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The subcommand of a declared command. */
final class DeclaredCommand extends Subcommand {
  private static final String JSON = "--json";
  private final Command command;
  private final PositionalParamSpec input;

  DeclaredCommand(Command command) {
    this.command = command;
    this.input = input(command);
  }

  private static PositionalParamSpec input(Command command) {
    PositionalParamSpec.Builder one =
        PositionalParamSpec.builder().required(true).type(String[].class).arity("1").index("0");
    switch (command.input()) {
      case NONE:
        Parameter<?> first = command.parameters().get(0);
        return one.paramLabel(first.name().toUpperCase(Locale.ROOT))
            .hideParamSyntax(true)
            .description(first.help())
            .build();
      case SIGNAL:
        return one.paramLabel("FILE")
            .hideParamSyntax(true)
            .description("A recording or a series.")
            .build();
      case RECORDINGS:
        return one.arity("1..*")
            .index("*")
            .paramLabel("FILE|FOLDER")
            .description("Recordings, or folders to search in depth.")
            .build();
      default:
        return one.arity("1..*")
            .index("*")
            .paramLabel("INPUT")
            .description("Results of analyze, as folders or tables.")
            .build();
    }
  }

  @Override
  void declare() {
    spec().usageMessage().header(command.help());
    if (!command.has(Command.Trait.ALONE)) {
      spec().addPositional(input);
    }
    flags(Arrays.asList(Common.OUT.byDefault("print the main result"), Common.OVERWRITE));
    if (command.has(Command.Trait.SPEAKS)) {
      spec().addOption(OptionSpec.builder(JSON).description("Print JSON.").build());
    }
    List<Parameter<?>> own = command.parameters();
    flags(
        own.subList(
            command.input() == Command.Input.NONE && !command.has(Command.Trait.ALONE) ? 1 : 0,
            own.size()));
    if (!command.further().isEmpty()) {
      analysisFlags(command.further());
    }
  }

  @Override
  public Integer call() throws IOException {
    String[] words =
        command.has(Command.Trait.ALONE) ? new String[] {"command line"} : input.getValue();
    List<Path> paths = new ArrayList<>();
    if (command.input() == Command.Input.NONE) {
      given().putIfAbsent(command.parameters().get(0).name(), words[0]);
    } else {
      Arrays.stream(words).map(Disk::path).forEach(paths::add);
    }
    BatchConsole console = new BatchConsole(err());
    CommandOutput answer = command.run(Source.files(paths), given(), console);
    if (Boolean.TRUE.equals(Values.flag(given().getOrDefault(Common.DRY_RUN.name(), false)))) {
      return console.preview(answer, out());
    }
    answer.warnings().forEach(warning -> console.sayOnce(BatchConsole.line(warning)));

    Object folder = given().get(Common.OUT.name());
    if (spec().commandLine().getParseResult().hasMatchedOption(JSON)) {
      Json.write(answer.fields(), out());
    } else if (command.has(Command.Trait.SPEAKS)) {
      out().print(answer.fields().get("text"));
    } else if (folder == null) {
      answer.notes().forEach(console::say);
      answer.main().write(out(), ',');
    } else {
      console.conclude(command, answer, Disk.path(folder.toString()), out());
    }
    return answer.hasFailures() ? Main.FAILED : Main.DONE;
  }
}
