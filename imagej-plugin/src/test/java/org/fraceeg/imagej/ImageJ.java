package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.testing.Outcome;

/** A real ImageJ with only the built jar in a fresh plugins folder. */
record ImageJ(Path folder) {
  static final String END = "The macro ran to its end.";

  /** Puts every cell of Results into the variable all. */
  static final String RESULTS =
      "all = ''; h = split(String.getResultsHeadings, '\\t'); for (r = 0; r < nResults; r++) { all"
          + " += getResultLabel(r); for (c = 1; c < h.length; c++) if (h[c] != 'Label') all += ','"
          + " + getResultString(h[c], r); }";

  /** Starts a class with ImageJ on its class path, under Xvfb or with no display. */
  Outcome start(boolean display, Object... arguments) throws Exception {
    return Outcome.of(
            new ProcessBuilder(command(display, List.of(), arguments)).directory(folder.toFile()))
        .succeeded();
  }

  /** The command that does so, with some jars before ImageJ on the class path. */
  List<String> command(boolean display, List<Path> first, Object... arguments) throws Exception {
    Path jar = Files.createDirectories(folder.resolve("plugins")).resolve("FracEEG_.jar");
    Files.copy(Path.of("target/FracEEG_.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    Path ij = Path.of(IJ.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command = new ArrayList<>();
    if (display) {
      command.addAll(Outcome.onDisplay());
    }
    command.addAll(
        Outcome.java(
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=" + !display,
                "-Duser.home=" + folder,
                "-Dplugins.dir=" + folder,
                "-cp",
                Stream.concat(first.stream(), Stream.of(ij, Path.of("target/test-classes")))
                    .map(entry -> entry.toAbsolutePath().toString())
                    .collect(Collectors.joining(File.pathSeparator)))
            .command());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  /** What a macro prints in batch mode. It ends in {@link #END} unless it was stopped. */
  String print(boolean display, String macro) throws Exception {
    Path file = Files.writeString(folder.resolve("macro.ijm"), macro + "\nprint('" + END + "');\n");
    Outcome outcome = start(display, "ij.ImageJ", "-batch", file);
    assertThat(outcome.out() + outcome.err()).doesNotContain("Exception", "FAILED");
    return outcome.out();
  }

  String run(boolean display, String macro) throws Exception {
    String printed = print(display, macro);
    assertThat(printed).contains(END);
    return printed;
  }
}
