package org.fraceeg.matlab.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Parameter;

/** The parts of a MATLAB function's help text. */
final class Help {
  private static final int WIDTH = 80;
  private static final int COLUMN = 20;

  private Help() {}

  static String parameters(List<Parameter<?>> parameters) {
    return parameters.stream().map(p -> entry(p.name(), p.summary())).collect(Collectors.joining());
  }

  static String entry(String name, String help) {
    return wrapped(String.format("%%     %-" + (COLUMN - 7) + "s ", name), help);
  }

  static String paragraph(String text) {
    return wrapped("%   ", text);
  }

  /** Wraps text as comment lines, in plain ASCII so that any code page shows it. */
  private static String wrapped(String lead, String text) {
    String plain =
        Normalizer.normalize(text.replace("µ", "u"), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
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
