package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.host.command.Command;

/** The functions and menu lines by which MATLAB and EEGLAB reach a declared command. */
final class CommandStubs {
  private CommandStubs() {}

  /** fraceeg.NAME. */
  static String function(Command command) {
    String name = command.name();
    boolean speaks = command.has(Command.Trait.SPEAKS);
    String call = "fraceeg.internal.command('" + name + "', varargin);\n";
    return "function S = "
        + name
        + "(varargin)\n%FRACEEG."
        + name.toUpperCase(Locale.ROOT)
        + " "
        + command.label()
        + ".\n"
        + Help.paragraph(command.help())
        + Help.paragraph(
            "S = fraceeg."
                + name
                + "("
                + input(command)
                + (speaks
                    ? " Without S, the answer is printed."
                    : " fraceeg.plot(S) draws its figure."))
        + "%\n%   Options\n"
        + Help.parameters(
            Parameter.join(command.parameters(), Arrays.asList(Common.OUT, Common.OVERWRITE)))
        + Help.entry("plot", "true draws the figure.")
        + (command.further().isEmpty()
            ? ""
            : Help.paragraph("It takes the options of fraceeg.analyze too."))
        + "%\n"
        + Help.paragraph(
            (speaks
                    ? "S has "
                    : "S has notes, warnings, and these tables, each a struct of columns: ")
                + command.gives())
        + example(name)
        + "%\n%   See also fraceeg.analyze, fraceeg.plot.\n\n"
        + (speaks
            ? "answer = "
                + call
                + "if nargout > 0\n  S = answer;\nelse\n  fprintf('%s', answer.text);\nend\n"
            : "S = " + call)
        + "end\n";
  }

  private static String input(Command command) {
    switch (command.input()) {
      case NONE:
        return command.has(Command.Trait.ALONE)
            ? ")."
            : command.parameters().get(0).name().toUpperCase(Locale.ROOT) + ", NAME, VALUE, ...).";
      case SIGNAL:
        return "X, NAME, VALUE, ...). X is a vector, or anything that fraceeg.analyze takes.";
      case RECORDINGS:
        return "DATA, NAME, VALUE, ...). DATA is what fraceeg.analyze takes, a folder, or a cell"
            + " array of files.";
      default:
        return "T, NAME, VALUE, ...). T is a result of fraceeg.analyze, a cell array of them (whose"
            + " numbers fill the column file), or the name of a table or of its folder.";
    }
  }

  private static String example(String name) {
    Matcher found =
        Pattern.compile("(?m)^%% " + name + "\n((?:[^%].*\n)+)")
            .matcher(Build.resource("/org/fraceeg/matlab/examples.m"));
    return found.find()
        ? "%\n%   Example\n" + found.group(1).replaceAll("(?m)^(?=.)", "%     ")
        : "";
  }

  /** pop_fraceeg_NAME. */
  static String popFunction(Command command) {
    String name = "pop_fraceeg_" + command.name();
    boolean marks = command.has(Command.Trait.MARKS_EVENTS);
    if (command.has(Command.Trait.ALONE)) {
      return "function [com, S] = "
          + name
          + "(varargin)\n%"
          + name.toUpperCase(Locale.ROOT)
          + " "
          + command.label()
          + ".\n"
          + Help.paragraph(command.help())
          + "%\n%   See also fraceeg."
          + command.name()
          + ".\n\n[com, S] = fraceeg.eeglab.alone('"
          + command.name()
          + "');\nend\n";
    }
    boolean many = command.has(Command.Trait.MANY);
    String outputs = marks ? "[EEG, com, S]" : many ? "[com, S, EEG]" : "[com, S]";
    String usage = outputs.toUpperCase(Locale.ROOT) + " = " + name;
    return "function "
        + outputs
        + " = "
        + name
        + "(EEG, varargin)\n%"
        + name.toUpperCase(Locale.ROOT)
        + " "
        + command.label()
        + ".\n"
        + Help.paragraph(command.help())
        + Help.paragraph(usage + "(EEG) opens a dialog.")
        + Help.paragraph(usage + "(EEG, NAME, VALUE, ...) needs none.")
        + Help.paragraph(
            "S and the options are those of fraceeg."
                + command.name()
                + "."
                + (command.input() == Command.Input.TABLE
                    ? " STUDY and ALLEEG may stand for EEG. It uses each dataset's last analysis."
                    : "")
                + (many
                    ? " STUDY and ALLEEG may stand for EEG. Each dataset's subject, group,"
                        + " condition and session are the design. If the third output is asked"
                        + " for, it is EEG or ALLEEG with the features stored as each dataset's"
                        + " last analysis."
                    : "")
                + (marks
                    ? " Its events are added to the dataset, with types such as predicted_seizure"
                        + " or episode_change, in the place of earlier ones. Several datasets, or"
                        + " STUDY and ALLEEG, may stand for EEG; the first output is then all of"
                        + " them."
                    : " The menu leaves S in the variable FRACEEG."))
        + "%\n%   See also fraceeg."
        + command.name()
        + ", pop_fraceeg.\n\n"
        + "if nargin < 1\n  help('"
        + name
        + "');\n  com = '';\n  return\nend\n"
        + "[com, S"
        + (marks || many ? ", EEG" : "")
        + "] = fraceeg.eeglab.command('"
        + command.name()
        + "', EEG, varargin, "
        + (many ? "nargout > 2" : marks)
        + ");\nend\n";
  }

  /** The function that lists EEGLAB's menu entries, which are made before Java has started. */
  static String menu(List<Command> commands) {
    return commands.stream()
        .map(
            command ->
                "  '"
                    + command.name()
                    + "', '"
                    + command.label().replace("'", "''")
                    + "...', '"
                    + (command.has(Command.Trait.MARKS_EVENTS)
                        ? "events"
                        : command.has(Command.Trait.MANY)
                            ? "datasets"
                            : command.input().name().toLowerCase(Locale.ROOT))
                    + "'\n")
        .collect(
            Collectors.joining(
                "",
                "function rows = commands()\n"
                    + "%COMMANDS A row for each menu entry: its command, its label, and what it"
                    + " works on.\n\n"
                    + "rows = {\n",
                "};\nend\n"));
  }
}
