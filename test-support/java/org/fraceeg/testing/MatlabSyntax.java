package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds code that Octave runs but MATLAB R2018b does not, and the other way round. */
public final class MatlabSyntax {
  private static final Pattern TEXT_OR_COMMENT =
      Pattern.compile("(?<![\\w)\\]}.'])'(?:[^']|'')*'|%.*|\\.\\.\\..*");
  private static final Pattern SLIP =
      Pattern.compile(
          "[#\"!]|[-+*/^|&]=|\\+\\+|\\*\\*|\\)\\(|[\\])]\\{|^\\s*arguments\\b"
              + "|\\b(end(if|for|while|function|switch|_try_catch)|unwind_protect|until|javaaddpath|javaclasspath)\\b"
              + "|(?<![\\w.])(?<!^function\\sresult\\s=\\s)"
              + "(printf|puts|fputs|fflush|table|rows|columns|isargout|print_usage|ifelse|merge|contains|string)\\(");

  /** What may be empty, as an operand of && or ||: an error in MATLAB, and false in Octave. */
  private static final Pattern MAY_BE_EMPTY =
      Pattern.compile(
          "(?<![\\w.(,] ?)(?<!isempty.{1,60})\\b(max|min|find|strfind|regexp)\\([\\w.]+\\)"
              + " *([<>=~]=? *[\\w.]+ *)?(&&|\\|\\|)|^\\s*(else)?if"
              + " (max|min|find)\\([\\w.]+\\).*(&&|\\|\\|)");

  /** A figure that would follow the dark theme, and an error that is caught and dropped. */
  private static final Pattern CARELESS =
      Pattern.compile("(?<![\\w.])figure\\((?!fig\\))(?!\\s*_, \\[_ name\\])|^\\s*catch\\s*$");

  /** Rows of empty text, of which MATLAB's cellstr makes one cell and Octave's makes one each. */
  private static final Pattern EMPTY_ROWS = Pattern.compile("cellstr\\((char|strvcat)\\(");

  /** A theme that is set outside try. R2024b has the property, and refuses every value. */
  private static final Pattern UNGUARDED_THEME =
      Pattern.compile("(?m)(?<!try\\R)^[^%\\n]*('Theme'|\\.Theme\\b|\\btheme\\()");

  private MatlabSyntax() {}

  /** The slips that only the whole text of a file shows, each by its name. */
  public static List<String> slipsOfFile(String text) {
    List<String> found = new ArrayList<>();
    if (UNGUARDED_THEME.matcher(text).find()) {
      found.add("a theme outside try");
    }
    if (text.contains("iscellstr(") && !text.contains("internal.plain(")) {
      found.add("a test for a cell array of text that a string array would fail");
    }
    return found;
  }

  public static boolean slips(String line) {
    String code =
        TEXT_OR_COMMENT
            .matcher(line)
            .replaceAll("_")
            .replaceAll("\\.\\((\\w|\\{\\w+}|\\.)+\\)|@\\([^)]*\\)", ".x");
    return SLIP.matcher(code).find()
        || MAY_BE_EMPTY.matcher(code).find()
        || EMPTY_ROWS.matcher(code).find()
        || CARELESS.matcher(code).find()
        || !line.chars().allMatch(c -> c < 128);
  }

  /** Each line with a slip in the .m files of a folder, with its file. */
  public static List<String> slipsIn(Path folder) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".m")).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        Stream.concat(
                Files.readAllLines(file).stream().filter(MatlabSyntax::slips),
                slipsOfFile(Files.readString(file)).stream())
            .forEach(line -> found.add(file.getFileName() + ": " + line));
      }
    }
    return found;
  }
}
