package org.fraceeg.features.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;

/** settings.json, which repeats an analysis and states the values that were in force. */
public final class SettingsFile {
  public static final String NAME = "settings.json";

  private static final String REMEDY = "Give a settings.json that analyze wrote.";

  private SettingsFile() {}

  /** The whole file, from what was in force for each recording by its name. */
  public static Map<String, Object> content(
      Settings settings, List<String> design, Map<String, List<Map<String, Object>>> recordings) {
    Map<Map<String, Object>, List<String>> files = new LinkedHashMap<>();
    recordings.forEach(
        (name, kinds) ->
            kinds.forEach(kind -> files.computeIfAbsent(kind, k -> new ArrayList<>()).add(name)));
    List<Map<String, Object>> inForce = new ArrayList<>();
    files.forEach(
        (kind, names) -> {
          Map<String, Object> entry = new LinkedHashMap<>(kind);
          entry.put("files", names);
          inForce.add(entry);
        });
    Map<String, Object> content = head(settings);
    content.put("inForce", inForce);
    List<Map<String, Object>> columns = new ArrayList<>();
    design.forEach(
        name -> columns.add(Json.object("name", name, "role", "design", "unit", "", "method", "")));
    for (Method<?> method : settings.methods()) {
      method
          .columns(settings.options(method))
          .forEach(
              output ->
                  columns.add(
                      Json.object(
                          "name",
                          method.name() + "_" + output.name(),
                          "role",
                          output.role().name().toLowerCase(Locale.ROOT),
                          "unit",
                          output.unit(),
                          "method",
                          method.name())));
    }
    content.put("columns", columns);
    return content;
  }

  /** The part of the file that {@link #read} uses. */
  public static Map<String, Object> head(Settings settings) {
    return Json.object(
        "formatVersion",
        Settings.FORMAT_VERSION,
        "version",
        Build.version(),
        "settings",
        settings.replay());
  }

  public static Settings read(Path file) {
    return settings(parse(file), file);
  }

  public static Map<String, Object> parse(Path file) {
    return Json.read(file, REMEDY);
  }

  public static Settings settings(Map<?, ?> content, Path file) {
    Object version = content.get("formatVersion");
    Object settings = content.get("settings");
    if (version instanceof Number && ((Number) version).doubleValue() > Settings.FORMAT_VERSION) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          Words.quoted(Disk.name(file))
              + " has format "
              + Values.show(version)
              + ", and this release reads up to "
              + Settings.FORMAT_VERSION
              + ". Update FracEEG.");
    }
    if (!(version instanceof Number) || !(settings instanceof Map)) {
      throw unusable(file, "It lacks formatVersion or settings");
    }
    Map<String, Object> given = new LinkedHashMap<>();
    ((Map<?, ?>) settings).forEach((name, value) -> given.put(name.toString(), value));
    given.values().removeIf(Objects::isNull);
    return Settings.of(given);
  }

  private static FracEegException unusable(Path file, String cause) {
    return new FracEegException(
        FracEegException.BAD_SETTING,
        "Cannot use " + Words.quoted(Disk.name(file)) + ". " + cause + ". " + REMEDY);
  }
}
