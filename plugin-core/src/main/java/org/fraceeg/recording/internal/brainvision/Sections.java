package org.fraceeg.recording.internal.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Limits;

/** The name=value lines of a BrainVision header or marker file, by section, in any letter case. */
final class Sections {
  private final Map<String, Map<String, String>> sections = new HashMap<>();

  Sections(Path file) throws IOException {
    try (TextLines lines = new TextLines(file, TextLines.LONGEST)) {
      String first = lines.next();
      if (first == null || !first.matches("(?i)\\W*(Brain ?Vision|.*Data Exchange).*")) {
        throw Limits.damaged(
            Words.quoted(Disk.name(file)) + " does not begin as a BrainVision file does.");
      }
      Map<String, String> section = new LinkedHashMap<>();
      for (String line = lines.next();
          line != null && lines.number() < 2L * Limits.EVENTS;
          line = lines.next()) {
        String text = line.trim();
        int equals = text.indexOf('=');
        if (text.startsWith("[")) {
          section =
              sections.computeIfAbsent(
                  text.toLowerCase(Locale.ROOT), name -> new LinkedHashMap<>());
        } else if (equals > 0 && !text.startsWith(";")) {
          section.put(
              text.substring(0, equals).trim().toLowerCase(Locale.ROOT),
              text.substring(equals + 1).trim());
        }
      }
    }
  }

  /** The values of a section such as "Marker", in the order of the file. */
  Collection<String> values(String section) {
    return section(section).values();
  }

  private Map<String, String> section(String name) {
    return sections.getOrDefault(
        "[" + name.toLowerCase(Locale.ROOT) + (name.equals("Coordinates") ? "]" : " infos]"),
        Collections.emptyMap());
  }

  String get(String section, String name, String otherwise) {
    return section(section).getOrDefault(name.toLowerCase(Locale.ROOT), otherwise);
  }

  /** The place of a value among those that are read, of which the first is the default. */
  int choice(String section, String name, String... known) {
    String value = get(section, name, known[0]);
    return IntStream.range(0, known.length)
        .filter(i -> known[i].equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                new FracEegException(
                    "badFile",
                    name
                        + " is "
                        + Words.quoted(value)
                        + ". Export the data as "
                        + String.join(" or ", known)
                        + "."));
  }

  /** So many fields of a value, in which \1 stands for a comma. */
  static String[] fields(String value, int count) {
    String[] parts = value.split(",", -1);
    return IntStream.range(0, count)
        .mapToObj(i -> i < parts.length ? parts[i].replace("\\1", ",").trim() : "")
        .toArray(String[]::new);
  }
}
