package org.fraceeg.batch.internal;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.method.internal.Values;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.report.internal.Summary;
import org.fraceeg.text.internal.Build;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
import org.fraceeg.text.internal.TextLines;
import org.fraceeg.text.internal.Words;

/** settings.json, which repeats an analysis and states the values that were in force. */
public final class SettingsFile {
  private static final long LARGEST = 64 << 20;

  private SettingsFile() {}

  static Map<String, Object> content(Settings settings, List<Summary> summaries) {
    Map<Map<String, Object>, List<String>> files = new LinkedHashMap<>();
    for (Summary summary : summaries) {
      summary
          .inForce()
          .forEach(kind -> files.computeIfAbsent(kind, k -> new ArrayList<>()).add(summary.name()));
    }
    List<Map<String, Object>> inForce = new ArrayList<>();
    files.forEach(
        (kind, names) -> {
          Map<String, Object> entry = new LinkedHashMap<>(kind);
          entry.put("files", names);
          inForce.add(entry);
        });
    Map<String, Object> content = head(settings);
    content.put("inForce", inForce);
    return content;
  }

  /** The part of the file that {@link #read} uses. */
  static Map<String, Object> head(Settings settings) {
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

  public static Map<?, ?> parse(Path file) {
    StringBuilder text = new StringBuilder();
    try (TextLines lines = new TextLines(file, Limits.LINE)) {
      for (String line = lines.next();
          line != null && text.length() < LARGEST;
          line = lines.next()) {
        text.append(line).append('\n');
      }
      Object content = new Gson().fromJson(text.toString(), Object.class);
      if (content instanceof Map) {
        return (Map<?, ?>) content;
      }
      throw unusable(file, "It is not a JSON object");
    } catch (JsonParseException e) {
      Matcher place =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      throw unusable(file, "It is not valid JSON" + (place.find() ? " at " + place.group() : ""));
    } catch (IOException e) {
      throw Disk.failure("read the settings", e);
    }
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
        "Cannot use "
            + Words.quoted(Disk.name(file))
            + ". "
            + cause
            + ". Give a settings.json that analyze wrote.");
  }
}
