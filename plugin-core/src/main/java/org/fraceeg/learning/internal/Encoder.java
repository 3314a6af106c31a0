package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Examples;
import org.fraceeg.option.Normalize;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** How the rows of a feature table become examples. It uses no label, and a model keeps it. */
final class Encoder {

  /** The ending of a feature that is a band's share of the power, which no table holds. */
  static final String SHARE = "_share";

  final List<String> features;
  final boolean bySubject;

  /** The electrodes that lie side by side; none if each row is an example. */
  private final List<String> channels;

  /** Whether powers enter as their logarithms. */
  private final boolean logs;

  /** The widths in seconds of the running means that join each feature. */
  private final double[] context;

  private Encoder(
      List<String> features,
      List<String> channels,
      boolean logs,
      boolean bySubject,
      double[] context) {
    this.context = context;
    this.features = features;
    this.channels = channels;
    this.logs = logs;
    this.bySubject = bySubject;
  }

  /**
   * Side by side go the channels that at least half the files have. Files of one channel each need
   * not agree on its name.
   */
  static Encoder of(Table table, List<String> features, Options options, boolean linear) {
    List<String> shared = new ArrayList<>();
    if (options.get(TrainingOptions.EXAMPLES) == Examples.EPOCH) {
      String[] files = table.texts("file");
      String[] names = electrodes(table);
      Map<String, Set<String>> owners = new LinkedHashMap<>();
      IntStream.range(0, files.length)
          .forEach(
              row -> owners.computeIfAbsent(names[row], name -> new HashSet<>()).add(files[row]));
      long count = Arrays.stream(files).distinct().count();
      if (owners.values().stream().mapToInt(Set::size).sum() > count) {
        owners.keySet().stream()
            .filter(name -> 2L * owners.getOrDefault(name, Collections.emptySet()).size() >= count)
            .forEach(shared::add);
        if (shared.isEmpty()) {
          throw new FracEegException(
              "badInput",
              "The recordings share no channel, so none can lie side by side. Set examples to"
                  + " channel.");
        }
      }
    }
    boolean bySubject = options.get(TrainingOptions.NORMALIZE) == Normalize.SUBJECT;
    double[] context = options.find(TrainingOptions.CONTEXT).orElse(new double[0]);
    return new Encoder(
        withShares(table, features, options),
        shared,
        linear || bySubject || context.length > 0,
        bySubject,
        context);
  }

  /**
   * Some features, and after them the shares of those that are band powers, if the options want
   * them.
   */
  static List<String> withShares(Table table, List<String> features, Options options) {
    String preset =
        Provenance.of(table.provenance())
            .settings()
            .map(settings -> settings.text(Common.PRESET.name()))
            .orElse("");
    List<String> bands = Layout.bands(table);
    if (bands.size() < 2 && options.find(TrainingOptions.SHARES).orElse(false)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "bandShares needs the band powers. Analyse with the method classic too.");
    }
    List<String> all = new ArrayList<>(features);
    if (bands.size() > 1
        && options.find(TrainingOptions.SHARES).orElse(preset.matches("sleep|seizure"))) {
      bands.stream().filter(features::contains).forEach(band -> all.add(band + SHARE));
    }
    return all;
  }

  private static boolean isShare(String feature) {
    return feature.startsWith("classic_") && feature.endsWith(SHARE);
  }

  /** The column of a table that a feature is made from. */
  static String source(String feature) {
    return isShare(feature) ? feature.substring(0, feature.length() - SHARE.length()) : feature;
  }

  private double[] column(Table table, String feature) {
    if (!isShare(feature)) {
      return logs ? Layout.linear(table, feature) : table.numbers(feature);
    }
    List<Column> bands =
        Layout.bands(table).stream().map(table::column).collect(Collectors.toList());
    Column own = table.column(source(feature));
    return Vectors.of(
        table.rows(),
        row ->
            own.number(row) > 0
                ? Math.log10(
                    own.number(row)
                        / bands.stream()
                            .mapToDouble(band -> band.number(row))
                            .filter(Double::isFinite)
                            .sum())
                : Double.NaN);
  }

  static Encoder read(List<String> features, Fields model) {
    Object channels = model.values().get("channels");
    return new Encoder(
        features,
        channels instanceof List
            ? ((List<?>) channels).stream().map(String::valueOf).collect(Collectors.toList())
            : Collections.emptyList(),
        model.text("logs").equals("true"),
        model.text(TrainingOptions.NORMALIZE.name()).equals("subject"),
        Optional.ofNullable(model.values().get(TrainingOptions.CONTEXT.name()))
            .map(Values::numbers)
            .orElse(new double[0]));
  }

  /** The fields that a model's file of a format has of it. */
  Map<String, Object> toJson(int format) {
    Map<String, Object> json =
        format < 2
            ? Json.object()
            : Json.object(
                "channels",
                channels,
                "logs",
                logs,
                TrainingOptions.NORMALIZE.name(),
                bySubject ? "subject" : "none");
    if (format > 2) {
      json.put(TrainingOptions.CONTEXT.name(), context);
    }
    return json;
  }

  /** The first format of a model's file that can hold it. */
  int format() {
    return context.length > 0 || features.stream().anyMatch(Encoder::isShare)
        ? 3
        : channels.isEmpty() && !logs ? 1 : 2;
  }

  boolean hasContext() {
    return context.length > 0;
  }

  /** Whether an example holds several channels. */
  boolean takesEpochs() {
    return !channels.isEmpty();
  }

  /** The same examples, of other features. */
  Encoder with(List<String> others) {
    return new Encoder(others, channels, logs, bySubject, context);
  }

  /**
   * The inputs of an example: feature by feature, each with its running means, and within those
   * channel by channel.
   */
  int inputs() {
    return features.size() * (1 + context.length) * Math.max(1, channels.size());
  }

  /** Each row's electrode, or its channel's own name where two of the table would be one. */
  private static String[] electrodes(Table table) {
    String[] names = new Layout(table, Options.of(Collections.emptyList())).optional("channel");
    Map<String, String> plain =
        Arrays.stream(names)
            .distinct()
            .collect(
                Collectors.toMap(
                    name -> name, name -> name.contains("#") ? name : Electrodes.plain(name)));
    boolean apart = new HashSet<>(plain.values()).size() == plain.size();
    return apart ? Arrays.stream(names).map(plain::get).toArray(String[]::new) : names;
  }

  /** The channels of the model that a table lacks. */
  List<String> missingFrom(Table table) {
    List<String> missing = new ArrayList<>(channels);
    missing.removeAll(new HashSet<>(Arrays.asList(electrodes(table))));
    return missing;
  }

  /** For each example, its rows. */
  List<List<Integer>> members(Table table) {
    if (channels.isEmpty()) {
      return IntStream.range(0, table.rows())
          .mapToObj(Collections::singletonList)
          .collect(Collectors.toList());
    }
    List<Column> parts =
        Stream.of("file", "start_s", "label")
            .filter(table::has)
            .map(table::column)
            .collect(Collectors.toList());
    return new ArrayList<>(
        Layout.grouped(
                IntStream.range(0, table.rows()),
                row -> parts.stream().map(part -> part.text(row)).collect(Collectors.joining("@")))
            .values());
  }

  /** The inputs of each example; NaN where one is missing, or its row is to be left out. */
  Matrix encode(Table table, String[] subjects, IntPredicate leftOut) {
    List<int[]> sequences = hasContext() ? Sequences.of(table) : Collections.emptyList();
    double[] starts = hasContext() ? table.numbers("start_s") : new double[0];
    String[] names = electrodes(table);
    Collection<List<Integer>> alike =
        bySubject
            ? Layout.grouped(
                    IntStream.range(0, names.length), row -> subjects[row] + "\n" + names[row])
                .values()
            : Collections.emptyList();
    int width = Math.max(1, channels.size());
    int[] places =
        Arrays.stream(names)
            .mapToInt(name -> channels.isEmpty() ? 0 : channels.indexOf(name))
            .toArray();
    List<List<Integer>> members = members(table);
    Matrix inputs = new Matrix(members.size(), inputs());
    double[] missing = Vectors.of(inputs(), i -> Double.NaN);
    IntStream.range(0, inputs.rows()).forEach(e -> inputs.setRow(e, missing));
    // One column at a time, since a large study has no room for a copy of all.
    for (int f = 0; f < features.size(); f++) {
      double[] column = column(table, features.get(f));
      IntStream.range(0, column.length).filter(leftOut).forEach(row -> column[row] = Double.NaN);
      alike.forEach(rows -> score(column, rows));
      for (int k = 0; k <= context.length; k++) {
        double[] values =
            k == 0 ? column : Sequences.runningMean(sequences, starts, column, context[k - 1]);
        for (int e = 0; e < inputs.rows(); e++) {
          for (int row : members.get(e)) {
            if (places[row] >= 0) {
              inputs.set(e, (f * (1 + context.length) + k) * width + places[row], values[row]);
            }
          }
        }
      }
    }
    return inputs;
  }

  private static void score(double[] column, List<Integer> rows) {
    double[] own = Statistics.finite(rows.stream().mapToDouble(row -> column[row]).toArray());
    double mean = Vectors.mean(own);
    double deviation = Statistics.deviation(own);
    rows.forEach(row -> column[row] = (column[row] - mean) / deviation);
  }
}
