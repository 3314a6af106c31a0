package org.fraceeg.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The arguments and the streams of the process, in the encodings that the system really uses. */
final class Terminal {
  private Terminal() {}

  private static boolean onWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  /** Results are UTF-8 in a file or a pipe, since programs read them. */
  static PrintWriter out() {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out),
                onWindows()
                    ? ofConsole("stdout", StandardCharsets.UTF_8)
                    : StandardCharsets.UTF_8)));
  }

  static PrintWriter err() {
    return new PrintWriter(
        new OutputStreamWriter(
            new FileOutputStream(FileDescriptor.err),
            ofConsole("stderr", Charset.defaultCharset())),
        true);
  }

  /** A Windows console has a code page of its own, which is not the system's. */
  private static Charset ofConsole(String stream, Charset otherwise) {
    String name =
        System.getProperty(
            "sun." + stream + ".encoding",
            isInteractive() ? System.getProperty(stream + ".encoding", "") : "");
    try {
      return name.isEmpty()
          ? otherwise
          : name.matches("(cp|ms)65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return otherwise;
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  static boolean isInteractive() {
    Object console = System.console();
    try {
      // Java 22 to 24 have a console even when the output goes to a file.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  static String[] arguments(String[] given) {
    return onWindows() ? mended(given, System.getenv("FRACEEG_ARGUMENTS")) : given;
  }

  /**
   * Windows' arguments with all their letters, from the line that fraceeg.cmd has kept, and without
   * the single quotes that cmd leaves on.
   */
  static String[] mended(String[] given, @Nullable String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word =
            Pattern.compile("(?:\"[^\"]*\"?|[^\\s\"])+").matcher(line == null ? "" : line);
        word.find(); ) {
      words.add(word.group().replace("\"", ""));
    }
    String[] mended = given.clone();
    for (int i = 0; i < given.length; i++) {
      // Java has expanded any wildcards, so only words that may have lost letters are taken.
      if (words.size() == given.length && words.get(i).matches("[^*?]*[^\\p{ASCII}][^*?]*")) {
        mended[i] = words.get(i);
      }
      mended[i] = mended[i].replaceFirst("^'(.*)'$", "$1");
    }
    return mended;
  }
}
