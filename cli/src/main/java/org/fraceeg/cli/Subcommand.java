package org.fraceeg.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.host.MethodSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** A command whose flags may come from declared parameters. */
abstract class Subcommand implements Callable<Integer> {
  private final Map<String, Object> given = new LinkedHashMap<>();
  private CommandSpec spec = CommandSpec.create();

  private Predicate<String> wanted = name -> true;

  /** Of the flags that come from declarations, only those with a wanted name are added. */
  final void attach(CommandSpec command, Predicate<String> names) {
    spec = command;
    wanted = names;
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    declare();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  /** Adds the flags that come from declarations. */
  void declare() {}

  final void flags(List<Parameter<?>> parameters) {
    parameters.forEach(parameter -> flag(parameter.name(), parameter, parameter.summary()));
  }

  /** Adds one flag for each name among several owners' parameters, with each owner's help. */
  final void sharedFlags(Map<String, List<Parameter<?>>> owners) {
    Map<String, Parameter<?>> first = new LinkedHashMap<>();
    Map<String, Map<String, StringJoiner>> helps = new HashMap<>();
    owners.forEach(
        (owner, parameters) -> {
          for (Parameter<?> parameter : parameters) {
            if (!wanted.test(parameter.name())) {
              continue;
            }
            first.putIfAbsent(parameter.name(), parameter);
            helps
                .computeIfAbsent(parameter.name(), name -> new LinkedHashMap<>())
                .computeIfAbsent(parameter.summary(), help -> new StringJoiner(", "))
                .add(owner);
          }
        });
    first.forEach(
        (name, parameter) ->
            flag(
                name,
                parameter,
                helps.getOrDefault(name, Collections.emptyMap()).entrySet().stream()
                    .map(help -> help.getValue() + ": " + help.getKey())
                    .toArray(String[]::new)));
  }

  final CommandSpec spec() {
    return spec;
  }

  /** Adds these settings of an analysis and those of all methods, plain and as in mfdfa.order. */
  final void analysisFlags(List<Parameter<?>> settings) {
    for (Parameter<?> setting : settings) {
      String methods =
          "Any of "
              + String.join(", ", MethodSpec.names(MethodSpec.ofAnalyses()))
              + ", with commas; or all. Default: "
              + setting.defaultText()
              + ".";
      flag(
          setting.name(),
          setting,
          setting.name().equals(Common.METHODS.name()) ? methods : setting.summary());
    }
    methodFlags(MethodSpec.ofAnalyses());
    for (MethodSpec method : MethodSpec.ofAnalyses()) {
      method
          .parameters()
          .forEach(parameter -> flag(method.name() + "." + parameter.name(), parameter));
    }
  }

  /** Sets the lines at the end of the help. */
  final void footer(Stream<String> lines) {
    spec.usageMessage().footerHeading("%n").footer(lines.toArray(String[]::new));
  }

  final void methodFlags(List<MethodSpec> methods) {
    Map<String, List<Parameter<?>>> owners = new LinkedHashMap<>();
    methods.forEach(method -> owners.put(method.name(), method.parameters()));
    sharedFlags(owners);
  }

  /** Adds a flag unless there is one of its name. One without help is hidden. */
  final void flag(String name, Parameter<?> parameter, String... help) {
    if (!wanted.test(name) || spec.findOption("--" + name) != null) {
      return;
    }
    boolean yesOrNo = parameter.type().equals(Boolean.class);
    spec.addOption(
        OptionSpec.builder("--" + name)
            .type(String.class)
            .arity(yesOrNo ? "0..1" : "1")
            .paramLabel(
                yesOrNo
                    ? "true|false"
                    : parameter.unit().matches("s|Hz")
                        ? parameter.unit().toUpperCase(Locale.ROOT)
                        : parameter.choices().isEmpty()
                            ? "VALUE"
                            : parameter.name().toUpperCase(Locale.ROOT))
            .hidden(help.length == 0)
            .completionCandidates(parameter.choices().isEmpty() ? null : parameter.choices())
            .description(
                Arrays.stream(help).map(text -> text.replace("%", "%%")).toArray(String[]::new))
            .parameterConsumer(
                (args, option, command) -> {
                  boolean valued =
                      !args.isEmpty()
                          && (yesOrNo
                              ? Values.flag(args.peek()) != null
                              : !args.peek().startsWith("--"));
                  if (!valued && !yesOrNo) {
                    throw new ParameterException(
                        command.commandLine(), "--" + name + " needs " + parameter.allowed() + ".");
                  }
                  if (given.put(name, valued ? args.pop() : "true") != null) {
                    throw new ParameterException(
                        command.commandLine(),
                        "--" + name + " is given twice. Give a list with commas.");
                  }
                })
            .build());
  }

  /** The values of the declared flags that were typed. */
  final Map<String, Object> given() {
    return given;
  }

  /** Takes the values of some parameters out of those that were typed. */
  final Map<String, Object> take(List<Parameter<?>> parameters) {
    return Options.take(given, parameters);
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
