package org.fraceeg.foundation.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that other toolboxes have for our settings and methods. */
final class ForeignNames {
  /** Each row has our name, and then theirs. */
  private static final List<List<String>> ROWS =
      Arrays.stream(Build.resource("/org/fraceeg/foreign-names.txt").split("\\R"))
          .filter(line -> !line.startsWith("#"))
          .map(line -> Arrays.asList(line.split(":? ", -1)))
          .collect(Collectors.toList());

  private ForeignNames() {}

  /** The known name that stands for a foreign one. Either may have the dashes of a flag. */
  static Optional<String> among(String name, Collection<String> known) {
    return ours(name)
        .flatMap(ours -> known.stream().filter(one -> plain(one).equals(plain(ours))))
        .findFirst();
  }

  /** Whether a name is one of those for the sampling rate. */
  static boolean isRate(String name) {
    return ours(name).anyMatch("srate"::equals);
  }

  private static Stream<String> ours(String name) {
    return ROWS.stream()
        .filter(row -> row.stream().anyMatch(one -> plain(one).equals(plain(name))))
        .map(row -> row.get(0));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }
}
