package org.fraceeg.matlab.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.Commands;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.command.Command;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;

/**
 * Completes the toolbox at build time: a function for each method and command, and the lists of
 * options in help texts, for which a source file holds a line such as {@code %<analyze>}. EEGLAB's
 * functions and menu lines go into a second folder.
 */
public final class ToolboxWriter {

  private ToolboxWriter() {}

  public static void main(String[] args) throws IOException {
    Path toolbox = Paths.get(args[0]);
    for (MethodSpec method : MethodSpec.ofAnalyses()) {
      Disk.write(
          toolbox.resolve("+fraceeg").resolve(method.name() + ".m"),
          out -> out.write(function(method)));
    }
    Path eeglab = Paths.get(args[1]);
    List<Command> inMenu = Commands.inMenus();
    Commands.all()
        .forEach(
            command ->
                Disk.write(
                    toolbox.resolve("+fraceeg/" + command.name() + ".m"),
                    out -> out.write(CommandStubs.function(command))));
    Disk.write(
        Disk.makeFolder(eeglab.resolve("+fraceeg/+eeglab")).resolve("commands.m"),
        out -> out.write(CommandStubs.menu(inMenu)));
    inMenu.forEach(
        command ->
            Disk.write(
                eeglab.resolve("pop_fraceeg_" + command.name() + ".m"),
                out -> out.write(CommandStubs.popFunction(command))));
    Map<String, String> lists = new HashMap<>();
    lists.put("%<analyze>\n", Help.parameters(Recipe.PARAMETERS));
    lists.put(
        "%<commands>\n",
        Commands.all().stream()
            .map(c -> Help.entry(c.name(), c.label()))
            .collect(Collectors.joining()));
    lists.put("%<monitor>\n", Help.parameters(LiveMonitor.PARAMETERS));
    lists.put("%<read>\n", Help.parameters(ReadOptions.PARAMETERS));
    lists.put("%<preprocess>\n", Help.parameters(Recipe.PREPROCESSING));
    lists.put(
        "%<models>\n",
        SignalModels.all().stream()
                .map(
                    m ->
                        Help.entry(
                            m.name(),
                            m.help()
                                + m.own().stream()
                                    .map(p -> " '" + p.name() + "': " + p.summary())
                                    .collect(Collectors.joining())))
                .collect(Collectors.joining())
            + Help.parameters(Collections.singletonList(SignalModel.SEED)));
    lists.put(
        "%<methods>\n",
        MethodSpec.ofAnalyses().stream()
            .map(m -> Help.entry(m.name(), m.title()))
            .collect(Collectors.joining()));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(toolbox.resolve("+fraceeg"), "*.m")) {
      for (Path file : files) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        for (Map.Entry<String, String> list : lists.entrySet()) {
          text = text.replace(list.getKey(), list.getValue());
        }
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private static String function(MethodSpec method) {
    String name = method.name();
    StringBuilder fields = new StringBuilder();
    method.outputs().forEach(output -> fields.append(Help.entry(output.name(), output.help())));
    return "function r = "
        + name
        + (method.takesPairs() ? "(x, y, varargin)\n" : "(x, varargin)\n")
        + "%FRACEEG."
        + name.toUpperCase(Locale.ROOT)
        + " "
        + method.title()
        + ".\n"
        + "%   R = fraceeg."
        + name
        + (method.takesPairs()
            ? "(X, Y, NAME, VALUE, ...) analyses the vectors X and Y.\n"
            : "(X, NAME, VALUE, ...) analyses the vector X.\n")
        + Help.paragraph(method.help())
        + "%\n%   Options\n"
        + Help.parameters(method.parameters())
        + "%\n%   Fields of R\n"
        + fields
        + Help.entry(
            "warnings",
            "Reasons for doubt, each with a code and a message. They are also raised, as"
                + " fraceeg:<code>.")
        + Help.entry("settings", "The values in force.")
        + "%\n"
        + Help.paragraph("See " + method.citation() + ".")
        + "%\n%   Example\n"
        + "%     r = fraceeg."
        + name
        + "("
        + sample(method)
        + ");\n"
        + "%     disp(r."
        + method.features().get(0).name()
        + ")\n"
        + "%     fraceeg.plot(r);\n"
        + "%\n%   See also fraceeg.analyze, fraceeg.plot.\n\n"
        + "if nargin < 1\n  x = [];\nend\n"
        + (method.takesPairs()
            ? "if nargin < 2\n  y = [];\nend\nr = fraceeg.internal.estimatePair('"
                + name
                + "', x, y"
            : "r = fraceeg.internal.estimate('" + name + "', x")
        + ", varargin);\nend\n";
  }

  /**
   * Arguments that suit a method: a walk unless it sums the signal itself, and a rate if it takes
   * one.
   */
  private static String sample(MethodSpec method) {
    if (Options.of(method.parameters()).parameter("srate").isPresent()) {
      return "randn(1, 8192), 'srate', 256";
    }
    if (method.takesPairs()) {
      return "randn(1, 8192), randn(1, 8192)";
    }
    boolean walks = method.features().get(0).name().matches("dimension|c1");
    return walks ? "cumsum(randn(1, 8192))" : "randn(1, 8192)";
  }
}
