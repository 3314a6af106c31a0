package org.fraceeg.foundation.parameter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;

/**
 * The setting rename: old names, or patterns for them, each with its new one. An empty new name
 * drops the label.
 */
public final class Renaming {
  private final Map<String, String> rules = new LinkedHashMap<>();

  public Renaming(Options options) {
    for (String rule : options.find(Common.RENAME).orElse(new String[0])) {
      int equals = rule.lastIndexOf('=');
      if (equals < 1) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "rename takes pairs such as 5=wake,1=N3, but got " + Words.quoted(rule) + ".");
      }
      rules.putIfAbsent(rule.substring(0, equals).trim(), rule.substring(equals + 1).trim());
    }
  }

  public String apply(String name) {
    return name.isEmpty() || rules.containsKey(name)
        ? rules.getOrDefault(name, name)
        : rules.entrySet().stream()
            .filter(rule -> Words.matches(rule.getKey(), name))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(name);
  }

  public String[] apply(String[] names) {
    Map<String, String> known = new HashMap<>();
    return Arrays.stream(names)
        .map(name -> known.computeIfAbsent(name, this::apply))
        .toArray(String[]::new);
  }
}
