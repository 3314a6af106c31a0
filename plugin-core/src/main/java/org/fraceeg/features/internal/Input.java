package org.fraceeg.features.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.internal.design.Design;
import org.jspecify.annotations.Nullable;

/** One recording of a batch or a study: a file, or data that a host holds. */
public final class Input {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable Recording held;
  private final Map<String, String> design;

  Input(String name, @Nullable Path file, @Nullable Recording held, Map<String, String> design) {
    this.name = name;
    this.file = file;
    this.held = held;
    this.design = design;
  }

  public String name() {
    return name;
  }

  public Path file() {
    return Objects.requireNonNull(file);
  }

  boolean isHeld() {
    return held != null;
  }

  /**
   * The common settings with what the design says of this recording alone. A path of labels may
   * hold its fields.
   */
  public Settings settings(Settings common) {
    Map<String, String> own = new HashMap<>();
    common
        .find(Common.LABELS)
        .filter(source -> source.contains("{"))
        .ifPresent(
            source -> {
              own.put(Common.LABELS.name(), source);
              design.forEach(
                  (field, value) ->
                      own.replaceAll((key, path) -> path.replace("{" + field + "}", value)));
            });
    Design.SETTINGS.stream()
        .filter(key -> !design.getOrDefault(key, "").isEmpty())
        .forEach(key -> own.put(key, design.getOrDefault(key, "")));
    own.computeIfPresent(
        "srate", (key, rate) -> rate.replace(',', '.').replaceFirst("(?i)\\s*hz$", ""));
    return own.isEmpty() ? common : common.forOne(own);
  }

  /** Opens the recording for some work. */
  public <T> T read(Settings common, BiFunction<Recording, Settings, T> work) {
    Settings own = settings(common);
    if (held != null) {
      return work.apply(held, own);
    }
    try (Recording recording = Formats.open(file(), new ReadOptions(own.general()))) {
      return work.apply(recording, own);
    }
  }
}
