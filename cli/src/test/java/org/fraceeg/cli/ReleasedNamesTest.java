package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.ReleasedNames;
import org.fraceeg.testing.ScalpStudy;
import org.fraceeg.testing.StoredStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, flags, words and outputs of each release are still there. */
class ReleasedNamesTest {
  private static final String UNKNOWN = "--zzUnknown";

  @TempDir Path folder;

  /** The parser names the first flag that it does not know, and then nothing runs. */
  private static String firstUnknown(String command, List<String> flags) {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(
        switch (command) {
          case "demo", "doctor", "completion" -> List.of();
          case "estimate" -> List.of("dfa", "absent");
          default -> List.of("absent");
        });
    flags.forEach(flag -> words.add(flag.endsWith("=") ? flag + "1" : flag));
    words.add(UNKNOWN);
    Outcome outcome = Console.run(words.toArray());
    assertThat(outcome.status()).isEqualTo(2);
    Matcher flag = Pattern.compile("--[\\w.]+").matcher(outcome.err());
    return flag.find() ? flag.group() : outcome.err();
  }

  @Test
  void everyCommandTakesItsFlags() throws IOException {
    assertThat(firstUnknown("analyze", List.of("--out=", "--dfa.gone=", "--step=")))
        .isEqualTo("--dfa.gone");
    ReleasedNames.read("flags.txt")
        .forEach(
            (command, flags) ->
                assertThat(firstUnknown(command, flags))
                    .as("the first flag that %s does not take", command)
                    .isEqualTo(UNKNOWN));
  }

  @Test
  void everyChoiceOffersItsWords() throws IOException {
    Map<String, List<String>> today = new HashMap<>();
    String command = "";
    for (String line : Console.run("completion").succeeded().out().lines().toList()) {
      Matcher function = Pattern.compile("function _picocli_fraceeg_(\\w+)").matcher(line);
      Matcher choice = Pattern.compile("=\\(\"(.*)\"\\) # (--\\S+) values").matcher(line);
      if (function.find()) {
        command = function.group(1);
      } else if (choice.find()) {
        today.put(command + " " + choice.group(2), List.of(choice.group(1).split("\" \"")));
      }
    }
    ReleasedNames.assertKept(ReleasedNames.read("choices.txt"), today);
  }

  /**
   * These settings also take a name, a number or a path, so only a run shows a word to be known.
   */
  @Test
  void everyWordOfAnOpenSettingIsUnderstood() throws IOException {
    Path people = ScalpStudy.write(folder.resolve("people"), 3);
    Path one = people.resolve("s1_rest.edf");
    Files.writeString(people.resolve("s1_rest_labels.csv"), "onset,duration,label\n0,12,rest\n");
    Path table = folder.resolve("table");
    Console.run(
            "analyze",
            people,
            "--names",
            StoredStudy.NAMES,
            "--methods",
            "katz,classic",
            "--epoch",
            4,
            "--out",
            table)
        .succeeded();
    int runs = 0;
    for (Map.Entry<String, List<String>> setting : ReleasedNames.read("words.txt").entrySet()) {
      for (String word : setting.getValue()) {
        List<Object> line = new ArrayList<>(List.of(setting.getKey().split(" ")));
        line.add(1, line.get(0).equals("analyze") ? one : table);
        line.addAll(List.of(word, "--out", folder.resolve("run" + runs++)));
        Outcome outcome = Console.run(line.toArray());
        assertThat(outcome.status())
            .as("%s %s: %s", setting.getKey(), word, outcome.err())
            .isZero();
      }
    }
  }

  @Test
  void everyKindOfSignalTakesItsParameters() throws IOException {
    ReleasedNames.read("signals.txt")
        .forEach(
            (kind, flags) -> {
              Stream<String> words = Stream.of("generate", kind, "--length=256");
              Outcome outcome = Console.run(Stream.concat(words, flags.stream()).toArray());
              assertThat(outcome.succeeded().out().lines()).as(kind).hasSize(256);
            });
  }

  @Test
  void everyMethodGivesItsOutputsAndColumns() throws IOException {
    Map<String, List<String>> released = ReleasedNames.read("outputs.txt");
    ReleasedNames.assertKept(released, outputs(released.keySet(), folder));
  }

  /** The names in the results of "estimate METHOD", and the columns of "analyze METHOD". */
  static Map<String, List<String>> outputs(Iterable<String> calls, Path folder) throws IOException {
    Path file = new EdfFile(32).noise("C3", 128).noise("C4", 128).write(folder.resolve("a.edf"));
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (String call : calls) {
      String[] words = call.split(" ");
      String method = words[1];
      List<Object> line = new ArrayList<>(List.of(words[0]));
      List<String> found = new ArrayList<>();
      if (words[0].equals("estimate")) {
        line.addAll(List.of(method, file, "--channel", method.endsWith("dcca") ? "C3,C4" : "C3"));
        line.addAll(Arrays.asList(words).subList(2, words.length));
        collect("", Console.json(line.toArray()), found);
      } else {
        Path out = folder.resolve("out" + names.size());
        line.addAll(List.of(file, "--methods", method, "--out", out));
        line.addAll(Arrays.asList(words).subList(2, words.length));
        Console.run(line.toArray()).succeeded();
        found.addAll(Checks.rows(out.resolve("features.csv")).get(0).toMap().keySet());
      }
      names.put(call, found);
    }
    return names;
  }

  private static void collect(String prefix, JsonObject result, List<String> names) {
    for (String name : result.keySet()) {
      if (result.get(name).isJsonObject()) {
        collect(prefix + name + ".", result.getAsJsonObject(name), names);
      } else {
        names.add(prefix + name);
      }
    }
  }
}
