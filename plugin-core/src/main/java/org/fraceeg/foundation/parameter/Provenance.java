package org.fraceeg.foundation.parameter;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Json;

/** The settings.json behind a table. */
public final class Provenance {
  /**
   * In place of the settings of tables that were put together: the names of those that differ in a
   * way that matters.
   */
  public static final String DIFFERING = "differing";

  /** Settings that only find, choose or label the data. */
  private static final Pattern CHOOSING =
      Pattern.compile(
          "channels|types|timeRange|labels|stageLength|events|rename|names|design|srate|decimal|variable|methods|kernel");

  private Provenance() {}

  /**
   * The content of the file beside a table. Statistics need none, so a damaged one counts as none.
   */
  public static Map<String, Object> beside(Path table) {
    Path file = table.resolveSibling("settings.json");
    try {
      return Files.isRegularFile(file) ? Json.read(file, "") : Collections.emptyMap();
    } catch (FracEegException e) {
      return Collections.emptyMap();
    }
  }

  /**
   * That of several tables together. It has no settings if theirs differ, and always all that was
   * in force.
   */
  public static Map<String, Object> merged(List<Map<String, Object>> all) {
    Map<String, Object> merged = new LinkedHashMap<>(all.get(0));
    if (all.stream().map(one -> Json.of(one.getOrDefault("settings", ""))).distinct().count() > 1) {
      merged.remove("settings");
      List<Fields> each =
          all.stream()
              .map(one -> new Fields(one).part("settings"))
              .filter(Optional::isPresent)
              .map(Optional::get)
              .collect(Collectors.toList());
      String differing =
          each.stream()
              .flatMap(one -> one.values().keySet().stream())
              .distinct()
              .filter(
                  name ->
                      !CHOOSING.matcher(name).matches()
                          && each.stream().map(one -> one.text(name)).distinct().count() > 1)
              .collect(Collectors.joining(", "));
      if (!differing.isEmpty()) {
        merged.put(DIFFERING, differing);
      }
    }
    Map<String, Map<String, Object>> kinds = new LinkedHashMap<>();
    Map<String, List<Object>> files = new HashMap<>();
    for (Map<String, Object> one : all) {
      for (Fields entry : new Fields(one).parts("inForce")) {
        Map<String, Object> kind = new LinkedHashMap<>(entry.values());
        Object names = kind.remove("files");
        String key = Json.of(kind);
        List<Object> known = files.computeIfAbsent(key, k -> new ArrayList<>());
        known.addAll(names instanceof List ? (List<?>) names : Collections.emptyList());
        kind.put("files", known);
        kinds.putIfAbsent(key, kind);
      }
    }
    if (!kinds.isEmpty()) {
      merged.put("inForce", new ArrayList<>(kinds.values()));
    }
    return merged;
  }
}
