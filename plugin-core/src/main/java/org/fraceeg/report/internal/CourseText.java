package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.episode.internal.Change;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.EventLocked;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;

/** Puts a time course into sentences, and draws the mean about an event. */
public final class CourseText {
  private static final int MOST_NAMED = 8;
  private static final int MOST_UNITS_DRAWN = 40;

  private CourseText() {}

  /** What one recording's change from its baseline shows. */
  public static String of(Change change, String column) {
    String feature = FeatureNames.inSentence(column);
    String file = Words.quoted(change.course.file);
    String unseen =
        change.unseen() < 0.02
            ? ""
            : " "
                + Math.round(100 * change.unseen())
                + "% of its rows have no value, and no change can be seen there.";
    if (change.episodes.isEmpty()) {
      return "In "
          + file
          + ", "
          + feature
          + " has no episode of change from the baseline."
          + unseen;
    }
    EpisodeRule.Episode episode = strongest(change).get(0);
    double[] onsets = change.onsets(episode);
    List<String> lost = change.lostAt(episode);
    List<String> first =
        Arrays.stream(CourseFigures.order(onsets))
            .filter(c -> !Double.isNaN(onsets[c]))
            .limit(MOST_NAMED)
            .mapToObj(
                c ->
                    Electrodes.bare(change.course.channels.get(c))
                        + " ("
                        + String.format(Locale.ROOT, "%.1f", onsets[c])
                        + " s)")
            .collect(Collectors.toList());
    return "In "
        + file
        + ", "
        + feature
        + " has "
        + Words.count(change.episodes.size(), "episode")
        + " of change from the baseline. "
        + (change.episodes.size() == 1 ? "It" : "The strongest")
        + " lasts from "
        + Words.rounded(episode.onset, 7)
        + " to "
        + Words.rounded(episode.end, 7)
        + " s"
        + (onsets.length == 1 || first.isEmpty()
            ? "."
            : ", and reaches "
                + Statistics.finite(onsets).length
                + " of "
                + onsets.length
                + " channels, first "
                + Words.listed(first, MOST_NAMED)
                + ".")
        + (lost.isEmpty()
            ? ""
            : " The order may be wrong: about the onset, values are missing in "
                + Words.listed(lost, MOST_NAMED)
                + ". A seizure can clip the very channel that leads.")
        + unseen;
  }

  /** The episodes, by the sum of their change from the largest down. */
  public static List<EpisodeRule.Episode> strongest(Change change) {
    return change.episodes.stream()
        .sorted(
            Comparator.comparingDouble(
                episode ->
                    -Arrays.stream(change.pooled, episode.first, episode.next)
                        .filter(Double::isFinite)
                        .sum()))
        .collect(Collectors.toList());
  }

  public static String rule(EpisodeRule rule, double epoch) {
    return "z is each channel's distance from the mean of its baseline, in the baseline's standard"
        + " deviations. An episode lasts while "
        + rule.words("the size of z")
        + ". Times are known to about an epoch, "
        + Words.exact(epoch)
        + " s. An episode is any change: movement, muscle and falling asleep make one too."
        + " Look at the traces.";
  }

  /** What the mean about an event shows. */
  public static String of(EventLocked locked, Table table, String column, String label) {
    String feature = FeatureNames.inSentence(column);
    double[] p = table.numbers("cluster_p");
    double[] clusters = table.numbers("cluster");
    int peak = Vectors.argMax(Vectors.map(table.numbers("change"), Math::abs));
    String over =
        "Over "
            + Words.count(locked.events(), "event")
            + " of "
            + Words.quoted(label)
            + " in "
            + Words.people(locked.people())
            + ", ";
    String found =
        IntStream.range(0, p.length)
            .filter(i -> p[i] < Effect.LEVEL && (i == 0 || clusters[i] != clusters[i - 1]))
            .mapToObj(
                i -> {
                  double[] times = table.where(k -> clusters[k] == clusters[i]).numbers("time");
                  return (table.column("change").number(i) > 0 ? "higher" : "lower")
                      + " from about "
                      + Words.rounded(times[0], 4)
                      + " to "
                      + Words.rounded(times[times.length - 1], 4)
                      + " s (cluster p = "
                      + Words.rounded(p[i], 2)
                      + ")";
                })
            .collect(Collectors.joining(", and "));
    return over
        + (locked.units().size() < 6
            ? "the mean change of "
                + feature
                + " is furthest from zero at "
                + Words.rounded(table.column("time").number(peak), 4)
                + " s, with "
                + Words.rounded(table.column("change").number(peak), 3)
                + ". No test over time can pass: that takes 6 people, or 6 events of one person."
            : found.isEmpty()
                ? "there is no evidence that " + feature + " changes about the event."
                : feature
                    + " is "
                    + found
                    + " than in the first half of the time before the event. A cluster shows that"
                    + " there is a change, and not exactly when it begins.")
        + (locked.people() == 1 && locked.events() > 1
            ? " Each event counts once, so this holds for that person alone."
            : "")
        + (locked.dropped() == 0
            ? ""
            : " Left out, with no values before them: "
                + Words.count(locked.dropped(), "event")
                + ".");
  }

  public static Panel figure(EventLocked locked, Table table, String feature, String label) {
    double[] time = table.numbers("time");
    Panel panel =
        new Panel(
                FeatureNames.of(feature) + " about " + label,
                "Time from the event (s)",
                "Change, mean over the channels")
            .captioned(
                "The change of "
                    + FeatureNames.inSentence(feature)
                    + " about "
                    + Words.quoted(label)
                    + ", from its level in the first half of the time before the event ("
                    + Words.count(locked.events(), "event")
                    + " in "
                    + Words.people(locked.people())
                    + ").")
            .asStrip(new double[] {time[0], time[time.length - 1]}, 220);
    List<double[]> units = locked.units();
    for (int u = 0; units.size() > 1 && units.size() <= MOST_UNITS_DRAWN && u < units.size(); u++) {
      panel.add(
          Trace.Style.LINE,
          Trace.PALE,
          u > 0 ? "" : locked.people() > 1 ? "each person" : "each event",
          time,
          units.get(u));
    }
    panel
        .add(
            Trace.Style.DASHED,
            Trace.GREY,
            "",
            new double[] {time[0], time[time.length - 1]},
            new double[2])
        .addBand(0, "95% interval", time, table.numbers("low"), table.numbers("high"))
        .add(Trace.Style.LINE, 0, "mean", time, table.numbers("change"));
    double[] passing =
        Vectors.map(table.numbers("cluster_p"), p -> p < Effect.LEVEL ? 0 : Double.NaN);
    return Statistics.finite(passing).length == 0
        ? panel
        : panel.add(Trace.Style.BAR, 1, "cluster p < 0.05", time, passing);
  }
}
