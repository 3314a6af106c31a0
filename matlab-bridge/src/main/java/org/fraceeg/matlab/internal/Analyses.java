package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Wording;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Runs an analysis for MATLAB, and shapes its table as the struct T. */
final class Analyses {
  private Analyses() {}

  static Map<String, Object> analyze(Request request, Job job) {
    Map<String, Object> options = withSettingsFile(request.options());
    Request source = new Request(request.get("source"));
    Recording inHost = source.has("file") ? null : HostRecording.of(source, options, job);
    Recipe recipe = Recipe.of(options);
    try (Recording recording =
        inHost != null ? inHost : recipe.open(Disk.path(source.text("file")))) {
      return struct(recipe.run(recording, "data", job), recipe, job);
    }
  }

  /** The figure of one method on one channel and epoch of an analysis, each counted from 1. */
  static Wire.Records fit(Request request, Job job) {
    Map<String, Object> options = request.options();
    Recording recording = HostRecording.of(new Request(request.get("source")), options, job);
    return Figures.panels(
        Recipe.of(options)
            .plot(
                recording,
                request.text("method"),
                request.text("channel"),
                request.whole("epoch") - 1));
  }

  /** The options on top of those of the settings.json that {@code settings} may name. */
  private static Map<String, Object> withSettingsFile(Map<String, Object> options) {
    Optional<Object> file = Request.take(options, "settings");
    if (!file.isPresent()) {
      return options;
    }
    Recipe recipe = Recipe.read(Disk.path(Values.show(file.get()))).with(options);
    Map<String, Object> all = recipe.stated();
    recipe.find(Common.THREADS).ifPresent(threads -> all.put(Common.THREADS.name(), threads));
    return all;
  }

  /**
   * The table's rows go epoch by epoch, so each column is a matrix of channels by epochs as it is.
   */
  private static Map<String, Object> struct(Table table, Recipe recipe, Job job) {
    List<String> channels =
        Arrays.stream(table.texts("channel")).distinct().collect(Collectors.toList());
    int epochs = table.rows() / channels.size();
    Table firsts = table.where(row -> row % channels.size() == 0);
    Map<String, Object> struct =
        Json.object(
            "formatVersion",
            Recipe.FORMAT_VERSION,
            "version",
            Build.version(),
            "methods",
            MethodSpec.names(recipe.methods()),
            "channels",
            channels,
            "start",
            firsts.numbers("start_s"),
            "stop",
            firsts.numbers("end_s"),
            "label",
            labels(Arrays.asList(firsts.texts("label"))));
    Map<String, Object> features = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      if (!column.method().isEmpty()) {
        features.put(
            column.name().replaceFirst("_", "."),
            job.send(channels.size(), epochs, false, column::number));
      }
    }
    struct.putAll(nested(features));
    for (String count : FeatureCsv.COUNTS) {
      if (table.has(count) && table.column(count).role() == Role.DIAGNOSTIC) {
        // A variant may have the name already.
        struct.computeIfAbsent(
            count, name -> job.send(channels.size(), epochs, false, table.column(name)::number));
      }
    }
    struct.put("warnings", warnings(table, channels.size(), job));
    struct.put("settings", nested(recipe.stated()));
    struct.put("inForce", Recipe.inForce(table));
    struct.put("paragraph", recipe.paragraph(table));
    return struct;
  }

  /**
   * What the host needs to cut a table of several recordings into one struct T for each: the fields
   * that they share, the columns of the features, and the kinds of warning.
   */
  static Map<String, Object> shared(Table table) {
    Recipe recipe = Recipe.of(table);
    Wire.Records warnings = new Wire.Records("code", "message", "parts", "ofRows");
    table
        .warnings()
        .forEach(
            w ->
                warnings.add(
                    w.code(), Warnings.message(w), Wording.stored(w), Codes.isOfRows(w.code())));
    return Json.object(
        "formatVersion",
        Recipe.FORMAT_VERSION,
        "version",
        Build.version(),
        "methods",
        MethodSpec.names(recipe.methods()),
        "features",
        table.columns().stream().filter(one -> !one.method().isEmpty()).map(Column::name).toArray(),
        "counts",
        FeatureCsv.COUNTS.stream().filter(table::has).toArray(),
        "warnings",
        warnings,
        "settings",
        nested(recipe.stated()),
        "inForce",
        withVectors(Recipe.inForce(table)),
        "paragraph",
        recipe.paragraph(table));
  }

  /** A value that was read from JSON, with its lists of numbers as the vectors that they were. */
  private static Object withVectors(Object value) {
    if (value instanceof Map) {
      Map<Object, Object> fields = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((name, field) -> fields.put(name, withVectors(field)));
      return fields;
    } else if (!(value instanceof List)) {
      return value;
    }
    List<?> items = (List<?>) value;
    return !items.isEmpty() && items.stream().allMatch(Number.class::isInstance)
        ? items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray()
        : items.stream().map(Analyses::withVectors).toArray();
  }

  /** The distinct labels and an index into them, which the host expands far sooner than a list. */
  static List<Object> labels(List<String> labels) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] index =
        labels.stream()
            .mapToInt(label -> numbers.computeIfAbsent(label, l -> numbers.size() + 1))
            .toArray();
    return Arrays.asList(new ArrayList<>(numbers.keySet()), index);
  }

  private static Wire.Records warnings(Table table, int channels, Job job) {
    Wire.Records records = new Wire.Records("code", "method", "message", "where", "parts");
    Column codes = table.column("warnings");
    for (Warning warning : table.warnings()) {
      int colon = warning.code().indexOf(':');
      records.add(
          warning.code().substring(colon + 1),
          warning.code().substring(0, Math.max(0, colon)),
          Warnings.message(warning),
          Codes.isOfRows(warning.code())
              ? job.send(
                  channels,
                  table.rows() / channels,
                  true,
                  row -> Codes.has(codes.text(row), warning.code()) ? 1 : 0)
              : new double[0][],
          Wording.stored(warning));
    }
    return records;
  }

  /** mfdfa.order as the field order of a struct mfdfa. */
  static Map<String, Object> nested(Map<String, Object> flat) {
    Map<String, Object> top = new LinkedHashMap<>();
    Map<String, Map<String, Object>> inner = new LinkedHashMap<>();
    flat.forEach(
        (name, value) -> {
          int dot = name.indexOf('.');
          (dot < 0
                  ? top
                  : inner.computeIfAbsent(name.substring(0, dot), method -> new LinkedHashMap<>()))
              .put(name.substring(dot + 1), value);
        });
    top.putAll(inner);
    return top;
  }
}
