package org.fraceeg.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Commands;
import org.fraceeg.host.HostData;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The command line. Exit status: 0 done, 1 some input failed, 2 wrong usage. */
@Command(
    name = "fraceeg",
    description = "Fractal and multifractal analysis of EEG.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Each command has --help. Exit status: 0 done, 1 some input failed, 2 wrong usage."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int USAGE = 2;

  private Main() {}

  public static void main(String[] args) {
    // Figures are drawn into files, which needs no screen.
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Terminal.arguments(args), Terminal.out(), Terminal.err()));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length == 1 && args[0].equals("--version")) {
      // Setting up the parser would take longer than all the rest.
      for (String text : version()) {
        out.println(text);
      }
      out.flush();
      return DONE;
    }
    // Help and a hint at a misspelt flag need all flags; a run needs only those that are typed.
    List<String> typed =
        Arrays.stream(args)
            .filter(word -> word.matches("-[^\\d.].*"))
            .map(word -> word.replaceFirst("=.*", "").toLowerCase(Locale.ROOT))
            .collect(Collectors.toList());
    CommandLine line = parser(args, name -> typed.contains("--" + name.toLowerCase(Locale.ROOT)));
    if (!suffices(line, typed)) {
      line = parser(args, name -> true);
    }
    line.setOut(out)
        .setErr(err)
        .setSubcommandsCaseInsensitive(true)
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler((fault, given) -> misused(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
    try {
      int status = line.execute(args);
      if (out.checkError()) {
        err.println("fraceeg: Cannot write to the standard output.");
        return FAILED;
      }
      return status;
    } catch (OutOfMemoryError e) {
      return failed(e, err);
    }
  }

  private static CommandLine parser(String[] args, Predicate<String> flags) {
    CommandLine line = new CommandLine(new Main());
    subcommands(args.length == 0 ? "" : args[0].toLowerCase(Locale.ROOT))
        .forEach((name, maker) -> line.addSubcommand(name, maker.get()));
    line.getCommandSpec().versionProvider(Main::version).mixinStandardHelpOptions(true);
    for (CommandLine command : line.getSubcommands().values()) {
      Subcommand subcommand = command.getCommand();
      subcommand.attach(command.getCommandSpec(), flags);
    }
    return line.setOptionsCaseInsensitive(true);
  }

  private static boolean suffices(CommandLine line, List<String> typed) {
    Collection<CommandLine> commands = line.getSubcommands().values();
    return commands.size() == 1
        && typed.stream()
            .map(commands.iterator().next().getCommandSpec().optionsMap()::get)
            .allMatch(option -> option != null && !option.usageHelp());
  }

  private static String[] version() {
    return new String[] {"FracEEG " + Build.version(), "Kernel: " + HostData.kernel()};
  }

  /**
   * The one subcommand that is asked for, since each has hundreds of flags to declare; or else all.
   */
  private static Map<String, Supplier<Object>> subcommands(String asked) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("demo", DemoCommand::new);
    all.put("analyze", AnalyzeCommand::new);
    all.put("estimate", EstimateCommand::new);
    all.put("info", InfoCommand::new);
    all.put("generate", GenerateCommand::new);
    all.put("merge", MergeCommand::new);
    all.put("monitor", MonitorCommand::new);
    all.put("replay", ReplayCommand::new);
    if (!all.containsKey(asked)) {
      Commands.all()
          .forEach(
              command ->
                  all.put(
                      command.name(),
                      () -> CommandSpec.wrapWithoutInspection(new DeclaredCommand(command))));
    }
    if (all.containsKey(asked)) {
      all.keySet().retainAll(Collections.singleton(asked));
    } else {
      all.put("completion", CompletionCommand::new);
    }
    return all;
  }

  private static int misused(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    CommandSpec spec = command.getCommandSpec();
    String message = Words.printable(String.valueOf(fault.getMessage()));
    if (fault instanceof CommandLine.UnmatchedArgumentException) {
      String word = ((CommandLine.UnmatchedArgumentException) fault).getUnmatched().get(0);
      if (word.startsWith("-")) {
        List<String> known =
            spec.options().stream()
                .filter(o -> !o.hidden())
                .map(OptionSpec::longestName)
                .collect(Collectors.toList());
        message = Words.nearest("option", word.replaceFirst("=.*", ""), known);
      } else if (spec.parent() == null) {
        message = Words.unknown("command", word, spec.subcommands().keySet());
      }
    } else if (spec.parent() == null) {
      command.usage(command.getErr());
      return USAGE;
    }
    command
        .getErr()
        .println("fraceeg: " + message + "\nSee '" + spec.qualifiedName() + " --help'.");
    return USAGE;
  }

  private static int failed(Throwable thrown, PrintWriter err) {
    FracEegException fault = Faults.explained(thrown);
    boolean occupied = fault.code().equals("outputExists");
    err.println(
        "fraceeg: "
            + String.valueOf(fault.getMessage()).replace("ask to overwrite", "add --overwrite"));
    return occupied || fault.code().equals(FracEegException.BAD_SETTING) ? USAGE : FAILED;
  }
}
