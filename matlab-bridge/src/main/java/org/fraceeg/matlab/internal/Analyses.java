package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.ChannelCheck;
import org.fraceeg.analysis.internal.Epochs;
import org.fraceeg.analysis.internal.MethodsText;
import org.fraceeg.analysis.internal.Plan;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.Table;
import org.fraceeg.analysis.internal.Tally;
import org.fraceeg.batch.internal.SettingsFile;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Output;
import org.fraceeg.method.internal.Values;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.text.internal.Build;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
import org.fraceeg.text.internal.Words;

/** Runs an analysis for MATLAB, and shapes its table as the struct T. */
final class Analyses {
  private Analyses() {}

  static Map<String, Object> analyze(Request request, Job job) {
    Map<String, Object> options = withSettingsFile(request.options());
    Request source = new Request(request.get("source"));
    Recording inHost = source.has("file") ? null : HostRecording.of(source, options, job);
    Settings settings = Settings.of(options);
    try (Recording recording =
        inHost != null
            ? inHost
            : Formats.open(Disk.path(source.text("file")), new ReadOptions(settings.general()))) {
      return struct(new Table(new Plan(recording, settings), job), job);
    }
  }

  static Map<String, Object> checkup(Request request, Job job) {
    Map<String, Object> options = request.options();
    Request source = new Request(request.get("source"));
    Recording inHost = source.has("file") ? null : HostRecording.of(source, options, job);
    Map<String, Object> reading = new LinkedHashMap<>();
    ReadOptions.PARAMETERS.forEach(
        parameter ->
            Request.take(options, parameter.name())
                .ifPresent(value -> reading.put(parameter.name(), value)));
    try (Recording recording =
        inHost != null ? inHost : Recordings.open(Disk.path(source.text("file")), reading)) {
      ChannelCheck check = new ChannelCheck(recording, options);
      Map<String, Object> result = check.describe();
      result.put("panels", Figures.panels(check.panels()));
      return result;
    }
  }

  /** The figure of one method on one channel and epoch of an analysis, each counted from 1. */
  static Wire.Records fit(Request request, Job job) {
    Map<String, Object> options = request.options();
    Recording recording = HostRecording.of(new Request(request.get("source")), options, job);
    Plan plan = new Plan(recording, Settings.of(options));
    int channel = Words.indexOf("channel", request.text("channel"), plan.channels());
    if (request.whole("epoch") > plan.epochs().count()) {
      throw new FracEegException(
          "dataChanged", "The data no longer has that epoch. Analyse it again.");
    }
    return Figures.panels(
        plan.plot(
            Catalogue.find(request.text("method"), plan.settings().methods()),
            channel,
            request.whole("epoch") - 1));
  }

  /** The options on top of those of the settings.json that {@code settings} may name. */
  private static Map<String, Object> withSettingsFile(Map<String, Object> options) {
    Optional<Object> file = Request.take(options, "settings");
    if (!file.isPresent()) {
      return options;
    }
    Settings settings = SettingsFile.read(Disk.path(Values.show(file.get()))).with(options);
    Map<String, Object> all = settings.replay();
    settings.find(Settings.THREADS).ifPresent(threads -> all.put(Settings.THREADS.name(), threads));
    return all;
  }

  private static Map<String, Object> struct(Table table, Job job) {
    Plan plan = table.plan();
    Epochs epochs = plan.epochs();
    int channels = plan.channels().size();
    Map<String, Object> struct =
        Json.object(
            "formatVersion", Settings.FORMAT_VERSION,
            "version", Build.version(),
            "methods", Catalogue.names(plan.settings().methods()),
            "channels", plan.channels(),
            "start", Vectors.of(epochs.count(), epochs::start),
            "stop", Vectors.of(epochs.count(), epochs::end),
            "label", labels(plan.labels()));
    int column = 0;
    for (Method<?> method : plan.settings().methods()) {
      Map<String, Object> features = new LinkedHashMap<>();
      for (Output<?> feature : method.columns(plan.settings().options(method))) {
        double[] cells = table.column(column++);
        features.put(feature.name(), job.send(channels, epochs.count(), false, i -> cells[i]));
      }
      struct.put(method.name(), features);
    }
    struct.put("warnings", warnings(table, job));
    struct.put("settings", nested(plan.settings().stated()));
    struct.put("inForce", plan.inForce());
    struct.put("paragraph", MethodsText.of(plan.settings(), plan.inForce()));
    return struct;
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

  private static Wire.Records warnings(Table table, Job job) {
    int channels = table.plan().channels().size();
    int epochs = table.plan().epochs().count();
    Wire.Records records = new Wire.Records("code", "method", "message", "where");
    table.plan().warnings().forEach(w -> records.add(w.code(), "", w.message(), new double[0][]));
    for (Tally tally : table.tallies()) {
      String[] parts = tally.code().split(":", -1);
      BitSet cells = table.cells(tally);
      records.add(
          parts[1],
          parts[0],
          tally.summary((long) channels * epochs),
          job.send(channels, epochs, true, i -> cells.get(i) ? 1 : 0));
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
