package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/**
 * What the recordings were like that a model was trained on: their channels, and the range of each
 * feature.
 */
final class Suitability {
  /** The share of the training rows that lies beyond each end of a range. */
  private static final double TAIL = 0.005;

  private static final int MOST_CHANNELS = 512;
  private static final int MOST_NAMED = 4;

  private final List<String> channels;
  private final Map<String, double[]> ranges = new LinkedHashMap<>();

  private Suitability(List<String> channels) {
    this.channels = channels;
  }

  static Suitability of(Table table, List<String> features) {
    Suitability suits =
        new Suitability(table.has("channel") ? electrodes(table) : Collections.emptyList());
    for (String feature : features.stream().filter(table::has).collect(Collectors.toList())) {
      double[] values = Statistics.finite(table.numbers(feature));
      if (values.length > 0) {
        suits.ranges.put(
            feature,
            new double[] {
              Statistics.quantile(values, TAIL), Statistics.quantile(values, 1 - TAIL)
            });
      }
    }
    return suits;
  }

  /** The channels that have names, and not only numbers. */
  private static List<String> electrodes(Table table) {
    Column names = table.column("channel");
    return IntStream.range(0, names.size())
        .mapToObj(names::text)
        .distinct()
        .flatMap(name -> Arrays.stream(name.split(" or ", -1)))
        .filter(name -> !name.matches("(ch)?\\d*"))
        .map(Electrodes::plain)
        .distinct()
        .sorted()
        .limit(MOST_CHANNELS)
        .collect(Collectors.toList());
  }

  /** From a model's file. One of release 0.2.0 says nothing of this. */
  static Suitability read(Fields model) {
    Fields suits = model.part("suits").orElse(new Fields(Collections.emptyMap()));
    Object names = suits.values().get("channels");
    Suitability read =
        new Suitability(
            names instanceof List
                ? ((List<?>) names).stream().map(String::valueOf).collect(Collectors.toList())
                : Collections.emptyList());
    suits
        .part("ranges")
        .ifPresent(
            part ->
                part.values()
                    .keySet()
                    .forEach(feature -> read.ranges.put(feature, part.vector(feature))));
    read.ranges.values().removeIf(range -> range.length != 2);
    return read;
  }

  Map<String, ?> toJson() {
    return Json.object("channels", channels, "ranges", ranges);
  }

  /**
   * The warnings for a table that is unlike that of training. Features that are z-scored may lie
   * anywhere.
   */
  List<Warning> doubts(Table table, boolean normalized) {
    List<Warning> doubts = new ArrayList<>();
    List<String> own = electrodes(table);
    if (!channels.isEmpty() && !own.isEmpty() && Collections.disjoint(own, channels)) {
      doubts.add(
          new Warning(
              "modelMismatch",
              "The model was trained on "
                  + Words.listed(channels, MOST_NAMED)
                  + ", and the recording has none of them. Its validation says nothing of other"
                  + " electrodes."));
    }
    Map<String, String> odd = new LinkedHashMap<>();
    Course.each(
        table,
        course ->
            ranges.forEach(
                (feature, range) -> {
                  double[] values =
                      IntStream.range(0, course.starts.length)
                          .flatMap(course::rows)
                          .mapToDouble(table.column(feature)::number)
                          .toArray();
                  double median = Statistics.median(values);
                  if (!normalized && liesApart(median, range)) {
                    odd.putIfAbsent(
                        course.file,
                        feature
                            + " is "
                            + Words.rounded(median, 3)
                            + " in "
                            + Words.quoted(course.file)
                            + ", and was "
                            + Words.rounded(range[0], 3)
                            + " to "
                            + Words.rounded(range[1], 3)
                            + " in training");
                  }
                }));
    odd.values().stream()
        .findFirst()
        .ifPresent(
            example ->
                doubts.add(
                    new Warning(
                        "modelMismatch",
                        Words.count(odd.size(), "recording")
                            + (odd.size() == 1 ? " is" : " are")
                            + " unlike all that the model was trained on: the median of "
                            + example
                            + ". Check the unit, the filters and the kind of electrode. The"
                            + " prediction may mean nothing.")));
    return doubts;
  }

  /**
   * Whether a median lies far outside the range of training. A new person's may lie a little
   * outside. A power is judged by its ratio too, since it cannot fall far below a range near zero.
   */
  private static boolean liesApart(double value, double[] range) {
    double margin = (range[1] - range[0]) / 2;
    return value < range[0] - margin
        || value > range[1] + margin
        || (range[0] > 0 && value < range[0] / 3);
  }
}
