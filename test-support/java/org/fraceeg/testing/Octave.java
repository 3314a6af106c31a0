package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.numerics.internal.Kernels;

/** Runs the test scripts of a module's src/test/matlab in a real Octave. */
public final class Octave {
  private static final String END = "The script ran to its end.";

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<Path> path = new ArrayList<>();
  private boolean display;
  private String besideLsl = "";

  /** An Octave whose current and home folder is this one, with these folders on its path. */
  public Octave(Path folder, Path... path) {
    Shared.require(Outcome.installed("octave"), "Octave is not installed");
    this.folder = folder;
    this.path.add(Shared.ROOT.resolve("test-support/matlab"));
    this.path.add(Path.of("src/test/matlab").toAbsolutePath());
    Collections.addAll(this.path, path);
    environment.put("HOME", folder.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("EXPECTED_KERNEL", Kernels.name());
  }

  /** Sets a variable that the script reads with getenv. */
  public Octave with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  public Octave withHeap(String size) {
    return with("JAVA_TOOL_OPTIONS", "-Xmx" + size);
  }

  public Octave withDisplay() {

    display = true;
    return this;
  }

  /** Runs Octave, as "$@", from a script of {@link LslNamespace}. */
  public Octave besideLsl(String script) {
    besideLsl = script;
    return this;
  }

  /** Runs a script, which fails by an error. */
  public Outcome run(String script) throws IOException, InterruptedException {
    Outcome outcome = attempt(script).succeeded();
    assertThat(outcome.out()).as(outcome.err()).contains(END);
    return outcome;
  }

  /** Runs a script, which need not come to its end. */
  public Outcome attempt(String script) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (display) {
      command.addAll(Outcome.onDisplay());
    }
    command.addAll(
        List.of("octave", display ? "--no-gui" : "--no-window-system", "--norc", "--quiet"));
    path.forEach(entry -> command.addAll(List.of("--path", entry.toString())));
    Optional<String> agent = Outcome.coverageAgent();
    String save = agent.isPresent() ? "; save_coverage" : "";
    command.addAll(List.of("--eval", script + save + "; disp('" + END + "')"));
    ProcessBuilder program = new ProcessBuilder(command).directory(folder.toFile());
    if (!besideLsl.isEmpty()) {
      program = LslNamespace.around(folder, besideLsl);
      program.command().add("bash");
      program.command().addAll(command);
    }
    Map<String, String> variables = program.environment();
    variables.putAll(environment);
    agent.ifPresent(
        option -> variables.merge("JAVA_TOOL_OPTIONS", '"' + option + '"', (a, b) -> a + " " + b));
    return Outcome.of(program);
  }
}
