package org.fraceeg.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.host.Commands;
import org.fraceeg.host.HostData;
import org.fraceeg.host.text.Build;
import org.fraceeg.host.text.Faults;
import org.fraceeg.host.text.Words;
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
    subcommands = {
      DemoCommand.class,
      AnalyzeCommand.class,
      EstimateCommand.class,
      InfoCommand.class,
      GenerateCommand.class,
      MergeCommand.class
    },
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
    // Results are UTF-8 everywhere, since programs read them; messages suit the terminal.
    PrintWriter out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(
                    new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8)));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, Charset.defaultCharset()), true);
    System.exit(run(args, out, err));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main());
    Commands.all()
        .forEach(
            command ->
                line.addSubcommand(
                    command.name(),
                    CommandSpec.wrapWithoutInspection(new DeclaredCommand(command))));
    line.getCommandSpec()
        .versionProvider(
            () -> new String[] {"FracEEG " + Build.version(), "Kernel: " + HostData.kernel()})
        .mixinStandardHelpOptions(true);
    for (CommandLine command : line.getSubcommands().values()) {
      Subcommand subcommand = command.getCommand();
      subcommand.attach(command.getCommandSpec());
    }
    line.setOut(out)
        .setErr(err)
        .setOptionsCaseInsensitive(true)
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
