package org.fraceeg.settings.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Kernel;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;

/** settings.json, which repeats an analysis and states the values that were in force. */
public final class SettingsFile {
  public static final String NAME = "settings.json";

  private static final String REMEDY = "Give a settings.json that analyze wrote.";

  private SettingsFile() {}

  /** The whole file, from the design's columns and what was in force for each recording's name. */
  public static Provenance provenance(
      Settings settings, List<String> design, Map<String, List<InForce>> recordings) {
    Map<String, Object> content = head(settings);
    content.put("setBy", origins(settings));
    content.put("inForce", Provenance.listing(recordings));
    List<Map<String, Object>> columns = new ArrayList<>();
    design.forEach(
        name -> columns.add(Json.object("name", name, "role", "design", "unit", "", "method", "")));
    for (Method<?> method : settings.methods()) {
      for (Output<?> output : method.columns(settings.options(method))) {
        columns.add(
            Json.object(
                "name", method.name() + "_" + output.name(),
                "role", Values.plain(output.role()),
                "unit", output.unit(),
                "method", method.name()));
      }
    }
    for (String count : settings.countColumns()) {
      columns.add(
          Json.object(
              "name", count, "role", Values.plain(Role.DIAGNOSTIC), "unit", "", "method", ""));
    }
    content.put("columns", columns);
    return Provenance.of(content);
  }

  /**
   * What {@link Settings#of(Map)} needs to give the same numbers again. Fixed defaults are spelled
   * out, so that a later release may change them.
   */
  public static Map<String, Object> replay(Settings settings) {
    Map<String, Object> values = settings.general().values();
    values.remove(Common.THREADS.name());
    values.put(
        Common.METHODS.name(),
        Catalogue.names(
            settings.methods().stream()
                .filter(Catalogue.methods()::contains)
                .collect(Collectors.toList())));
    for (Method<?> method : settings.methods()) {
      settings
          .options(method)
          .values()
          .forEach((name, v) -> values.put(method.name() + "." + name, v));
    }
    return values;
  }

  /** {@link #replay} with the kernel that runs, for a result. */
  public static Map<String, Object> stated(Settings settings) {
    Map<String, Object> values = replay(settings);
    values.put(Kernel.SETTING, Kernels.name());
    return values;
  }

  /** Where each value of {@link #replay} came from, unless it is a default. */
  public static Map<String, String> origins(Settings settings) {
    Map<String, String> origins = new LinkedHashMap<>();
    BiConsumer<String, Options> add =
        (prefix, options) ->
            options.parameters().stream()
                .filter(p -> options.origin(p) != SetBy.DEFAULT && !p.equals(Common.THREADS))
                .forEach(p -> origins.put(prefix + p.name(), Values.show(options.origin(p))));
    add.accept("", settings.general());
    settings.methods().forEach(method -> add.accept(method.name() + ".", settings.options(method)));
    return origins;
  }

  /** The settings that {@link #replay} and {@link #origins} describe, as they were resolved. */
  public static Settings restored(Fields values, Fields origins) {
    Parameter<SetBy> origin = Parameter.choice("setBy", SetBy.class, "");
    UserSettings all = UserSettings.NONE;
    for (Map.Entry<String, ?> entry : values.values().entrySet()) {
      String word = origins.text(entry.getKey());
      all =
          all.with(
              entry.getKey(), entry.getValue(), word.isEmpty() ? SetBy.DEFAULT : origin.read(word));
    }
    return Settings.of(all);
  }

  /** The part of the file that {@link #read} uses. */
  private static Map<String, Object> head(Settings settings) {
    return Json.object(
        "formatVersion",
        Settings.FORMAT_VERSION,
        "version",
        Build.version(),
        "settings",
        replay(settings));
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
