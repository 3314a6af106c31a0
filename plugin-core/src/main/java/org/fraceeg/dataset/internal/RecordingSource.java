package org.fraceeg.dataset.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

/** One recording of a dataset: a file, or data that a host holds. */
public final class RecordingSource {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable Recording held;
  private final Map<String, String> design;

  /** The file of each channel, if the recording is spread over several; else nothing. */
  private final Map<String, Path> parts;

  public RecordingSource(
      String name, @Nullable Path file, @Nullable Recording held, Map<String, String> design) {
    this(name, file, held, design, Collections.emptyMap());
  }

  private RecordingSource(
      String name,
      @Nullable Path file,
      @Nullable Recording held,
      Map<String, String> design,
      Map<String, Path> parts) {
    this.parts = parts;
    this.name = name;
    this.file = file;
    this.held = held;
    this.design = design;
  }

  /** A recording that has a file for each channel, by the channel's name. */
  static RecordingSource ofChannels(String name, Map<String, Path> parts) {
    return new RecordingSource(
        name, parts.values().iterator().next(), null, Collections.emptyMap(), parts);
  }

  RecordingSource with(Map<String, String> fields) {
    return new RecordingSource(name, file, held, fields, parts);
  }

  /** The file of each channel, if the recording is spread over several; else nothing. */
  public Map<String, Path> parts() {
    return parts;
  }

  public String name() {
    return name;
  }

  public Path file() {
    return Objects.requireNonNull(file);
  }

  public boolean isHeld() {
    return held != null;
  }

  /** How much work it is beside other recordings: the bytes of its file. */
  public double size() {
    return file == null ? 1 : (file.toFile().length() + 1.0) * Math.max(1, parts.size());
  }

  /**
   * The common settings with what the design says of this recording alone. A path of labels may
   * hold its fields.
   */
  public Settings settings(Settings common) {
    String labels = design.getOrDefault(Common.LABELS.name(), "");
    if (labels.isEmpty() && common.find(Common.LABELS).orElse("").contains("{")) {
      labels = common.general().get(Common.LABELS);
      for (Map.Entry<String, String> field : design.entrySet()) {
        labels = labels.replace("{" + field.getKey() + "}", field.getValue());
      }
    }
    Settings own = labels.isEmpty() ? common : common.with(Common.LABELS, labels, SetBy.DESIGN);
    for (Parameter<?> layout :
        Arrays.<Parameter<?>>asList(ReadOptions.HEADER, ReadOptions.CHANNEL_NAMES)) {
      String value = design.getOrDefault(layout.name(), "");
      own = value.isEmpty() ? own : own.with(layout, value, SetBy.DESIGN);
    }
    String rate = design.getOrDefault(ReadOptions.SRATE.name(), "");
    return rate.isEmpty()
        ? own
        : own.with(
            ReadOptions.SRATE,
            rate.replace(',', '.').replaceFirst("(?i)\\s*hz$", ""),
            SetBy.DESIGN);
  }

  /** Opens the recording for some work. */
  public <T> T read(Settings common, BiFunction<Recording, Settings, T> work) {
    Settings own = settings(common);
    if (held != null) {
      return work.apply(held, own);
    }
    ReadOptions reading = new ReadOptions(own.general());
    try (Recording recording =
        parts.isEmpty() ? Formats.open(file(), reading) : Formats.open(parts, reading)) {
      return work.apply(recording, own);
    }
  }
}
