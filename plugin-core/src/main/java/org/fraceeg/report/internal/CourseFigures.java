package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.episode.internal.Change;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.table.internal.StateNames;

/** The figures of a feature through one recording, and of the moments at which it changes. */
public final class CourseFigures {
  private static final int MOST_TRACES = 8;

  private final Course course;
  private final Strips strips;

  public CourseFigures(Course course) {
    this.course = course;
    strips = new Strips(course.starts[0], course.ends[course.ends.length - 1]);
  }

  /** Makes some of its strips one figure. */
  public void join(List<Panel> panels, String feature) {
    Panel.figure(
        FeatureNames.of(feature)
            + " through "
            + Words.quoted(course.file)
            + "."
            + (panels.stream().anyMatch(panel -> panel.raster().isPresent())
                ? " In the image, grey is a gap or a missing value."
                : ""),
        panels);
  }

  /** The hypnogram or the marks, if there are any. */
  public Optional<Panel> marks(List<Event> events) {
    return events.isEmpty()
        ? Optional.empty()
        : Optional.of(
            strips.events(
                "Marks", events, StateNames.fromTheTop(events.stream().map(Event::label))));
  }

  /** A feature's mean over the channels. */
  public Panel mean(String feature, double[] values) {
    return strips.line(
        strips.panel(
            FeatureNames.of(feature)
                + (course.channels.size() > 1 ? ", mean over the channels" : ""),
            FeatureNames.withUnit(feature, ""),
            120),
        0,
        "",
        course,
        values);
  }

  /** A feature by channel and time. */
  public Panel image(String feature, double[][] values) {
    return strips.image("By channel", FeatureNames.withUnit(feature, ""), course, values, 0);
  }

  /** The change from the baseline with its episodes, and then by channel. */
  public List<Panel> change(Change change, EpisodeRule rule) {
    Panel panel =
        strips.level(
            strips.panel("Change from the baseline, with the channels pooled", "Size of z", 120),
            "threshold",
            rule.threshold);
    strips.line(panel, 0, "", course, change.pooled);
    double[] within = Vectors.of(change.pooled.length, e -> Double.NaN);
    change.episodes.forEach(
        episode ->
            System.arraycopy(
                change.pooled, episode.first, within, episode.first, episode.next - episode.first));
    if (!change.episodes.isEmpty()) {
      strips.line(panel, 1, "episode", course, within);
    }
    return course.channels.size() == 1
        ? Collections.singletonList(panel)
        : Arrays.asList(
            panel,
            strips.image(
                "Change from the baseline, by channel",
                "z (SD of the baseline)",
                course,
                change.z,
                3 * rule.threshold));
  }

  /** The channels in the order of their onset, and then those that have none. */
  public static int[] order(double[] onsets) {
    return IntStream.range(0, onsets.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> onsets[c]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each channel's lead over the last, on the scalp if the channels have places there. */
  public Optional<Panel> onsetMap(double[] onsets, String[] locations) {
    double first = Vectors.min(onsets);
    double last = Math.max(1, Vectors.max(onsets) - first);
    double[] lead = Vectors.map(onsets, onset -> Double.isNaN(onset) ? 0 : first + last - onset);
    return ScalpMaps.of(course.channels, locations)
        .filter(maps -> !Double.isNaN(first))
        .map(
            maps ->
                new Panel(
                        "Onset at " + Words.rounded(first, 5) + " s",
                        "Lead over the last channel (s)",
                        maps.map(lead, c -> onsets[c] <= first + 1, new double[] {0, last}, false)
                            .saying("Rings: within 1 s of the first"))
                    .captioned(
                        "Where the strongest episode of "
                            + Words.quoted(course.file)
                            + " begins, nose up. A channel that it never reaches has a lead of"
                            + " 0."));
  }

  /**
   * The stored samples of some channels about a moment.
   *
   * @param onsets a time to mark in each channel, or NaN
   */
  public Panel traces(
      String title, Recording recording, int[] channels, double[] onsets, double from, double to) {
    Timeline timeline = new Timeline(recording);
    List<String> stored = ChannelChoice.uniqueNames(recording.channels());
    int[] shown =
        Arrays.stream(channels)
            .filter(c -> stored.contains(course.channels.get(c)))
            .limit(MOST_TRACES)
            .toArray();
    List<double[][]> traces =
        Arrays.stream(shown)
            .mapToObj(
                c ->
                    samples(
                        timeline, timeline.track(stored.indexOf(course.channels.get(c))), from, to))
            .collect(Collectors.toList());
    Panel panel =
        new Panel(title, "Time (s)", "")
            .captioned(
                "The EEG of "
                    + Words.quoted(course.file)
                    + ", before any filter. Each channel is on its own scale.")
            .asStrip(new double[] {from, to}, Math.max(90, 34 * shown.length))
            .namingRows(
                Arrays.stream(shown)
                    .mapToObj(course.channels::get)
                    .map(Electrodes::bare)
                    .collect(Collectors.toList()));
    for (int row = 0; row < shown.length; row++) {
      double place = -1.0 - row;
      double limit = shown.length - 0.5;
      double[] sizes = Statistics.finite(Vectors.map(traces.get(row)[1], Math::abs));
      double apart =
          sizes.length == 0
              ? 1
              : Math.max(Double.MIN_NORMAL, 2.4 * Statistics.quantile(sizes, 0.995));
      panel.add(
          Trace.Style.LINE,
          0,
          "",
          traces.get(row)[0],
          Vectors.map(
              traces.get(row)[1],
              value -> Math.max(-1 - limit, Math.min(-0.5, place + value / apart))));
    }
    double[] marked =
        Vectors.of(
            shown.length,
            row ->
                onsets[shown[row]] >= from && onsets[shown[row]] <= to
                    ? onsets[shown[row]]
                    : Double.NaN);
    return Statistics.finite(marked).length == 0
        ? panel
        : panel.add(
            Trace.Style.POINTS, 1, "onset", marked, Vectors.of(shown.length, row -> -1.0 - row));
  }

  /**
   * The times and the values less their median, within the stretch that holds the middle of a span.
   */
  private static double[][] samples(Timeline timeline, Track track, double from, double to) {
    int stretch =
        IntStream.range(0, track.stretches())
            .filter(s -> timeline.onset(s) <= (from + to) / 2)
            .max()
            .orElse(0);
    long first = Math.max(0, (long) Math.ceil((from - timeline.onset(stretch)) * track.rate()));
    long next =
        Math.min(track.length(stretch), (long) ((to - timeline.onset(stretch)) * track.rate()));
    double[] values =
        next > first ? track.read(stretch, first, (int) (next - first)) : new double[0];
    double level = Statistics.median(values);
    return new double[][] {
      Vectors.of(values.length, i -> timeline.onset(stretch) + (first + i) / track.rate()),
      Vectors.map(values, value -> value - level)
    };
  }
}
