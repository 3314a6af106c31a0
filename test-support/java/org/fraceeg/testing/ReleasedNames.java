package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lists in test-support/stored/names, of the names that users' scripts hold and no compiler
 * checks. A line has an owner, such as a command, then a colon and the owner's names.
 */
public final class ReleasedNames {
  private ReleasedNames() {}

  /** The names in one list, by owner. An owner may have several lines. */
  public static Map<String, List<String>> read(String list) throws IOException {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(Shared.ROOT.resolve("test-support/stored/names/" + list))) {
      if (!line.startsWith("#")) {
        String[] parts = line.split(":", 2);
        List<String> own = names.computeIfAbsent(parts[0], owner -> new ArrayList<>());
        if (!parts[1].isBlank()) {
          own.addAll(List.of(parts[1].trim().split(" ")));
        }
      }
    }
    assertThat(names).as(list).isNotEmpty();
    return names;
  }

  /** Asserts that each released owner is still there with all its names. More may have come. */
  public static void assertKept(
      Map<String, List<String>> released, Map<String, ? extends Collection<String>> today) {
    List<String> lost = new ArrayList<>();
    released.forEach(
        (owner, names) -> {
          if (today.containsKey(owner)) {
            names.stream()
                .filter(name -> !today.get(owner).contains(name))
                .forEach(name -> lost.add(owner + ": " + name));
          } else {
            lost.add(owner);
          }
        });
    assertThat(lost).as("released names that are gone").isEmpty();
  }
}
