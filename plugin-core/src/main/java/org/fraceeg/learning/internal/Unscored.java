package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** The time that a prediction says nothing of, or has from only some of the channels. */
public final class Unscored {
  private static final String AT_THE_END = "less than an epoch is left at the end";

  private final Rows rows = new Rows();
  private final Map<String, Double> shares = new HashMap<>();
  private final Map<String, Double> unwatched = new HashMap<>();
  private final Map<String, Double> byReason = new TreeMap<>();
  private double total;
  private double lost;
  private double partly;
  private boolean rejected;

  /** Takes the table of features, and whether each of its rows has values. */
  Unscored(
      List<Predicted> all,
      Map<String, RecordingMarks> recordings,
      Table table,
      IntPredicate hasValues) {
    for (Predicted one : all) {
      RecordingMarks marks = Objects.requireNonNull(recordings.get(one.course.file));
      double own = 0;
      for (double[] span : one.unscored(marks.start(), marks.end())) {
        String reason = reason(one.course, span, marks.end(), table);
        add(one.course, span, one.course.channels.size(), reason);
        byReason.merge(reason, span[1] - span[0], Double::sum);
        own += span[1] - span[0];
        unwatched.merge(
            one.course.file, reason.equals(AT_THE_END) ? 0 : span[1] - span[0], Double::sum);
      }
      int[] missing =
          IntStream.range(0, one.course.starts.length)
              .map(
                  e ->
                      (int)
                          one.course
                              .rows(e)
                              .filter(
                                  row ->
                                      !hasValues.test(row)
                                          && Codes.has(
                                              table.column("warnings").text(row), Codes.ARTEFACT))
                              .count())
              .toArray();
      for (EpisodeRule.Episode run :
          EpisodeRule.runs(one.course, e -> missing[e] > 0 && one.likeliest(e) >= 0)) {
        add(
            one.course,
            new double[] {run.onset, run.end},
            Arrays.stream(missing, run.first, run.next).max().orElse(0),
            "some channels are rejected as artefacts");
        partly += run.end - run.onset;
        rejected = true;
      }
      shares.put(one.course.file, own / (marks.end() - marks.start()));
      total += marks.end() - marks.start();
      lost += own;
    }
  }

  private void add(Course course, double[] span, int channels, String reason) {
    rows.add(
        "file",
        course.file,
        "onset",
        span[0],
        "duration",
        span[1] - span[0],
        "channels",
        channels,
        "of",
        course.channels.size(),
        "reason",
        reason);
  }

  private String reason(Course course, double[] span, double end, Table table) {
    int found = Arrays.binarySearch(course.starts, span[1] - 1e-6);
    int before = (found < 0 ? -found - 1 : found) - 1;
    if (before < 0 || course.ends[before] <= span[0] + 1e-6) {
      return span[1] < end - 1e-6 ? "a gap in the recording" : AT_THE_END;
    }
    boolean artefact =
        course
            .rows(before)
            .anyMatch(row -> Codes.has(table.column("warnings").text(row), Codes.ARTEFACT));
    rejected |= artefact;
    return artefact ? "rejected as an artefact" : "no feature has a value";
  }

  /** A row for each span, with the most channels that it lacks. */
  public Table table() {
    return rows.table();
  }

  /** The share of a recording's time that has no prediction. */
  public double share(String file) {
    return shares.getOrDefault(file, Double.NaN);
  }

  /** The seconds of a recording that lie in gaps or have no values. */
  double unwatched(String file) {
    return unwatched.getOrDefault(file, 0.0);
  }

  public double share() {
    return lost / total;
  }

  /**
   * The rule is the value of reject. The rest of an epoch at the end alone calls for no warning.
   */
  Optional<Warning> warning(String rule) {
    if (partly == 0 && byReason.keySet().stream().allMatch(AT_THE_END::equals)) {
      return Optional.empty();
    }
    boolean strict = rejected && !rule.matches("(?i)marked|technical");
    return Optional.of(
        new Warning(
            Codes.UNSCORED,
            Words.rounded(100 * share(), 2)
                + "% of the time has no prediction"
                + (byReason.isEmpty()
                    ? ""
                    : byReason.entrySet().stream()
                        .map(
                            part -> part.getKey() + ": " + Words.rounded(part.getValue(), 4) + " s")
                        .collect(Collectors.joining("; ", " (", ")")))
                + (partly == 0
                    ? ""
                    : ", and "
                        + Words.rounded(100 * partly / total, 2)
                        + "% lacks some channels, which were rejected")
                + ". The table unscored has each span."
                + (strict
                    ? " The rejection takes a seizure or deep sleep for an artefact, so those may"
                        + " be just what is missing."
                    : ""),
            strict
                ? Collections.singletonList(Advice.SCORE_LARGE_WAVES.remedy())
                : Collections.emptyList()));
  }
}
