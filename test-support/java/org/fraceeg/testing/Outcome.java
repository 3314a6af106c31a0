package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What a program left behind. */
public record Outcome(int status, String out, String err) {
  private static final int MINUTES = 5;
  private static final AtomicInteger DISPLAYS = new AtomicInteger(100);

  /** Runs a program to its end, with no input. */
  public static Outcome of(ProcessBuilder program) throws IOException, InterruptedException {
    Path out = Files.createTempFile("fraceeg", ".out");
    Path err = Files.createTempFile("fraceeg", ".err");
    try {
      Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        fail("%s did not end:%n%s%s", program.command(), text(out), text(err));
      }
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /** The command that starts the Java that runs the tests. */
  public static ProcessBuilder java(Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return new ProcessBuilder(
        Stream.of(Stream.of(java), coverageAgent().stream(), Stream.of(arguments))
            .flatMap(words -> words.map(Object::toString))
            .toList());
  }

  /** The option with which Java records the lines that it runs, if this build measures them. */
  static Optional<String> coverageAgent() {
    return Optional.of(System.getProperty("fraceeg.agent", "")).filter(agent -> !agent.isEmpty());
  }

  /** The command that starts the built command line, with so much heap. */
  public static ProcessBuilder fraceeg(String heap, Object... arguments) {
    ProcessBuilder command =
        java("-Xmx" + heap, "-jar", Shared.ROOT.resolve("cli/target/fraceeg.jar"));
    List<String> words = new ArrayList<>(command.command());
    Stream.of(arguments).map(Object::toString).forEach(words::add);
    return command.command(words);
  }

  /**
   * The start of a command that runs on a display of its own. Tests that run at once must not try
   * the same number.
   */
  public static List<String> onDisplay() {
    Shared.require(installed("xvfb-run"), "Xvfb is not installed");
    return List.of(
        "xvfb-run",
        "-n",
        Integer.toString(DISPLAYS.addAndGet(10)),
        "-a",
        "-s",
        "-screen 0 1600x1000x24");
  }

  /** Whether a program is on the path. */
  public static boolean installed(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  /** This outcome, which must be a success. */
  public Outcome succeeded() {
    assertThat(status).as("%s%s", out, err).isZero();
    return this;
  }
}
