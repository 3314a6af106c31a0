package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.table.internal.Losses;
import org.jspecify.annotations.Nullable;

/** What is known of one analysed recording besides its rows. It is stored with them, as JSON. */
public final class RecordingSummary {
  private final String name;
  private final String errorCode;
  private final String error;
  List<String> channels = new ArrayList<>();
  int epochs;
  String label = "";
  double[] means = {};

  /**
   * Blinks a minute and the share of the time with muscle. JSON has no NaN, so null stands for it.
   */
  @Nullable Double blinks;

  @Nullable Double muscle;

  Map<String, long[]> losses = new TreeMap<>();
  List<WarningCount> counts = new ArrayList<>();
  List<InForce> inForce = new ArrayList<>();

  /** The settings that a remedy for several recordings can name; releases up to 0.2 stored none. */
  @Nullable Map<String, String> taken;

  RecordingSummary(String name, String errorCode, String error) {
    this.name = name;
    this.errorCode = errorCode;
    this.error = error;
  }

  /** The summary of a recording that could not be analysed. */
  public static RecordingSummary failed(String name, FracEegException fault) {
    return new RecordingSummary(name, fault.code(), String.valueOf(fault.getMessage()));
  }

  public String name() {
    return name;
  }

  public boolean hasFailed() {
    return !errorCode.isEmpty();
  }

  /** Why there are no rows; nothing if there are. */
  public String error() {
    return error;
  }

  /** The error of a recording that failed, with its name before the message. */
  public FracEegException fault() {
    return new FracEegException(errorCode, Words.printable(name) + ": " + error);
  }

  public List<String> channels() {
    return channels;
  }

  public int epochs() {
    return epochs;
  }

  public long rows() {
    return (long) channels.size() * epochs;
  }

  /** The label that all its epochs have, or nothing. */
  public String label() {
    return label;
  }

  /** The mean of each method's first feature. */
  public double[] means() {
    return means;
  }

  /** For each state, its rows and then those that each channel lost to artefacts. */
  public Map<String, long[]> losses() {
    return losses;
  }

  /** Its blinks a minute, and the share of its time with muscle activity; NaN if not counted. */
  public double[] artefacts() {
    return new double[] {
      blinks == null ? Double.NaN : blinks, muscle == null ? Double.NaN : muscle
    };
  }

  public List<InForce> inForce() {
    return inForce;
  }

  /** The different kinds of epoch that some recordings have. */
  public static List<InForce> kinds(List<RecordingSummary> summaries) {
    return summaries.stream()
        .flatMap(one -> one.inForce.stream())
        .distinct()
        .collect(Collectors.toList());
  }

  /** Each kind of warning over all recordings, the gravest first, with its first case. */
  public static List<WarningCount> counts(List<RecordingSummary> summaries) {
    Map<String, WarningCount> all = new LinkedHashMap<>();
    Losses losses = new Losses();
    for (RecordingSummary summary : summaries) {
      summary.counts.forEach(
          count ->
              all.merge(
                  count.code(),
                  summaries.size() > 1 ? count.in(summary.name) : count,
                  WarningCount::plus));
      summary.losses.forEach(
          (state, counts) -> losses.add(state, counts[0], Arrays.stream(counts).skip(1).sum()));
    }
    Map<String, String> taken =
        summaries.stream()
            .map(one -> one.taken)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Collections.emptyMap());
    losses
        .warning()
        .map(warning -> Advice.under(taken, warning))
        .ifPresent(
            warning -> all.put(warning.code(), new WarningCount(warning, "", summaries.size())));
    for (Warning warning : Comparability.of(kinds(summaries), taken)) {
      all.put(warning.code(), new WarningCount(warning, "", rows(summaries)));
    }
    return all.values().stream()
        .sorted(Codes.byGravity(WarningCount::code))
        .collect(Collectors.toList());
  }

  public static long rows(List<RecordingSummary> summaries) {
    return summaries.stream().mapToLong(RecordingSummary::rows).sum();
  }

  /** The warnings of a table of these recordings: those of the recordings, then those of rows. */
  public static List<Warning> warnings(List<RecordingSummary> summaries) {
    List<Warning> warnings = new ArrayList<>();
    if (summaries.size() == 1) {
      summaries.get(0).counts.stream()
          .filter(count -> !count.ofRows())
          .forEach(count -> warnings.add(count.first()));
    }
    Set<String> listed = warnings.stream().map(Warning::code).collect(Collectors.toSet());
    long rows = rows(summaries);
    counts(summaries).stream()
        .filter(count -> !listed.contains(count.code()))
        .sorted(Comparator.comparing(WarningCount::ofRows))
        .forEach(
            count ->
                warnings.add(
                    count.code().equals(Codes.UNEQUAL_LOSS) ? count.first() : count.summary(rows)));
    return warnings;
  }
}
