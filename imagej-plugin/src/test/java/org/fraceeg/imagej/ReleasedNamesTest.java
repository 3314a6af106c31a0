package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.ReleasedNames;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The menu commands, macro keys and words of each release are still understood. */
class ReleasedNamesTest {
  /** A last key that no command has, so that none starts its work. */
  private static final String BRAKE = " zzBrake=1";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void openSources() throws IOException {
    file = new EdfFile(4).noise("Cz", 128).write(folder.resolve("a.edf"));
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    results.setValues("x", Signals.noise(512, 1));
    Interpreter.batchMode = true;
    WindowManager.setTempCurrentImage(IJ.createImage("stack", "8-bit random", 64, 64, 2));
  }

  @AfterEach
  void closeSources() {
    ResultsTable.getResultsTable().reset();
    WindowManager.setTempCurrentImage(null);
    Interpreter.batchMode = false;
  }

  /** A call is a command's name, and after a comma the options that it needs in any case. */
  private String refusal(String call, String option) {
    String[] parts = (call + ", ").split(", ", -1);
    String key = option.replaceFirst("=.*", "");
    String needed =
        parts[1].replaceFirst("\\b" + key + "=\\S*", "").replace("FILE", "[" + file + "]");
    try {
      Macro.run(parts[0], needed + " " + option + BRAKE);
    } catch (FracEegException e) {
      return e.getMessage();
    }
    throw new AssertionError(call + " took a key that it does not have.");
  }

  /** A name is unknown if it is refused in the same words as one that is made up. */
  private boolean knows(String call, String option, String name) {
    String madeUp = refusal(call, option.formatted("aaMadeUp"));
    assertThat(madeUp).as("%s refuses %s", call, option).contains("aaMadeUp");
    String opening = madeUp.substring(0, madeUp.indexOf("aaMadeUp") + "aaMadeUp".length() + 1);
    return !refusal(call, option.formatted(name)).startsWith(opening.replace("aaMadeUp", name));
  }

  /** An entry is a key, or a key with one of its words. */
  private boolean knows(String call, String entry) {
    String[] parts = entry.split("=");
    return parts.length == 1 ? knows(call, "%s=1", entry) : knows(call, parts[0] + "=%s", parts[1]);
  }

  @Test
  void everyCommandTakesItsKeysAndWords() throws IOException {
    Map<String, List<String>> released = ReleasedNames.read("macro-keys.txt");
    Map<String, List<String>> today = new HashMap<>();
    released.forEach(
        (call, entries) -> {
          assertThat(knows(call, "gone")).as(call).isFalse();
          today.put(call, entries.stream().filter(entry -> knows(call, entry)).toList());
        });
    ReleasedNames.assertKept(released, today);
  }

  @Test
  void everyMethodOfImagesGivesItsColumns() throws IOException {
    Map<String, List<String>> released = ReleasedNames.read("image-outputs.txt");
    Map<String, List<String>> today = new HashMap<>();
    for (String method : released.keySet()) {
      Macro.run("Analyze Image", "overwrite method=" + method);
      today.put(method, List.of(ResultsTable.getResultsTable().getHeadings()));
    }
    ReleasedNames.assertKept(released, today);
  }

  @Test
  void theMenuHasItsCommands() throws IOException {
    Map<String, List<String>> today = new HashMap<>();
    Pattern.compile("(?m)^(\\S+), \"(.+?)\",")
        .matcher(Files.readString(Path.of("target/classes/plugins.config")))
        .results()
        .forEach(entry -> today.put(entry.group(1) + ">" + entry.group(2), List.of()));
    ReleasedNames.assertKept(ReleasedNames.read("menu.txt"), today);
  }
}
