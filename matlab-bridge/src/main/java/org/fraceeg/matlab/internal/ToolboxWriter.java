package org.fraceeg.matlab.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.reproduce.internal.Reproduction;
import org.fraceeg.study.internal.Study;
import org.fraceeg.synthetic.internal.Model;
import org.fraceeg.synthetic.internal.Models;
import org.fraceeg.text.internal.Disk;

/**
 * Completes the toolbox folder at build time: a function for each method of the catalogue, and the
 * lists of options in help texts, for which a source file holds a line such as {@code %<analyze>}.
 */
public final class ToolboxWriter {
  private static final int WIDTH = 80;
  private static final int COLUMN = 20;

  private ToolboxWriter() {}

  public static void main(String[] args) throws IOException {
    Path toolbox = Paths.get(args[0]);
    for (Method<?> method : Catalogue.methods()) {
      Disk.write(
          toolbox.resolve("+fraceeg").resolve(method.name() + ".m"),
          out -> out.write(function(method)));
    }
    Map<String, String> lists = new HashMap<>();
    lists.put("%<analyze>\n", parameters(Settings.PARAMETERS));
    Arrays.stream(Study.values())
        .forEach(study -> lists.put("%<" + study.word() + ">\n", parameters(study.parameters())));
    lists.put("%<reproduce>\n", parameters(Reproduction.PARAMETERS));
    lists.put("%<read>\n", parameters(ReadOptions.PARAMETERS));
    lists.put("%<preprocess>\n", parameters(Preprocessing.PARAMETERS));
    lists.put(
        "%<models>\n",
        Models.all().stream()
                .map(
                    m ->
                        entry(
                            m.name(),
                            m.help()
                                + m.own().stream()
                                    .map(p -> " '" + p.name() + "': " + p.summary())
                                    .collect(Collectors.joining())))
                .collect(Collectors.joining())
            + parameters(Collections.singletonList(Model.SEED)));
    lists.put(
        "%<methods>\n",
        Catalogue.methods().stream()
            .map(m -> entry(m.name(), m.title()))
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

  private static String function(Method<?> method) {
    String name = method.name();
    StringBuilder fields = new StringBuilder();
    method.outputs().forEach(output -> fields.append(entry(output.name(), output.help())));
    return "function r = "
        + name
        + "(x, varargin)\n"
        + "%FRACEEG."
        + name.toUpperCase(Locale.ROOT)
        + " "
        + method.title()
        + ".\n"
        + "%   R = fraceeg."
        + name
        + "(X, NAME, VALUE, ...) analyses the vector X.\n"
        + paragraph("%   ", method.help())
        + "%\n%   Options\n"
        + parameters(method.parameters())
        + "%\n%   Fields of R\n"
        + fields
        + entry(
            "warnings",
            "Reasons for doubt, each with a code and a message. They are also raised, as"
                + " fraceeg:<code>.")
        + entry("settings", "The values in force.")
        + "%\n"
        + paragraph("%   ", "See " + method.citation() + ".")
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
        + "r = fraceeg.internal.estimate('"
        + name
        + "', x, varargin);\nend\n";
  }

  /**
   * Arguments that suit a method: a walk unless it sums the signal itself, and a rate if it takes
   * one.
   */
  private static String sample(Method<?> method) {
    if (method.defaults().parameter("srate").isPresent()) {
      return "randn(1, 8192), 'srate', 256";
    }
    boolean walks = method.features().get(0).name().matches("dimension|c1");
    return walks ? "cumsum(randn(1, 8192))" : "randn(1, 8192)";
  }

  private static String parameters(List<Parameter<?>> parameters) {
    return parameters.stream().map(p -> entry(p.name(), p.summary())).collect(Collectors.joining());
  }

  private static String entry(String name, String help) {
    return paragraph(String.format("%%     %-" + (COLUMN - 7) + "s ", name), help);
  }

  /** Wraps text as comment lines, in plain ASCII so that any code page shows it. */
  private static String paragraph(String lead, String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder(lead);
    for (String word : plain.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        lines.append(line, 0, line.length() - 1).append('\n');
        line = new StringBuilder(String.format("%-" + lead.length() + "s", "%"));
      }
      line.append(word).append(' ');
    }
    return lines.append(line, 0, line.length() - 1).append('\n').toString();
  }
}
