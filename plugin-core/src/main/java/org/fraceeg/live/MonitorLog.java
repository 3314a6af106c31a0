package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EventFiles;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.report.internal.CourseFigures;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/**
 * What is kept of a session for its figures and its report, in memory that does not grow with its
 * length.
 */
final class MonitorLog {
  /** Of markers, gaps and episodes, so many each are kept. */
  static final int MOST_EVENTS = 20_000;

  private final String name;
  private final List<String> channels;
  private final String feature;
  private final FeatureTrail all = new FeatureTrail(true);
  private final FeatureTrail recent = new FeatureTrail(false);
  private final Map<String, WarningCount> counts = new TreeMap<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private final List<Event> markers = new ArrayList<>();
  private final List<Event> gaps = new ArrayList<>();
  private final List<Event> episodes = new ArrayList<>();
  private final List<Event> underWay = new ArrayList<>();
  private long epochs;
  private long skipped;
  private double reached;

  MonitorLog(String name, List<String> channels, String feature) {
    this.name = name;
    this.channels = channels;
    this.feature = feature;
  }

  void add(Table epoch) {
    epochs++;
    reached = epoch.column("end_s").number(0);
    Stream.of(all, recent)
        .forEach(
            trail -> trail.add(epoch.column("start_s").number(0), reached, epoch.numbers(feature)));
  }

  /** Counts a warning of a row, and says whether its kind was known. */
  boolean count(Warning warning) {
    return counts.computeIfPresent(
            warning.code(), (code, known) -> known.plus(new WarningCount(warning, "", 1)))
        != null;
  }

  /** Notes the first warning of a kind, with its place. */
  void first(Warning warning, String where) {
    counts.put(warning.code(), new WarningCount(warning, where, 1));
  }

  /** Notes a warning of the stream, and says whether it is the first of its kind. */
  boolean warn(Warning warning) {
    return warnings.putIfAbsent(warning.code(), warning) == null;
  }

  void skip() {
    skipped++;
  }

  void mark(Event marker) {
    keep(markers, marker);
  }

  void gap(Event gap) {
    keep(gaps, gap);
  }

  void episodes(MonitorUpdate update) {
    underWay.addAll(update.begun);
    for (Event episode : update.ended) {
      underWay.removeIf(
          open -> open.label().equals(episode.label()) && open.onset() <= episode.onset());
      keep(episodes, episode);
    }
  }

  private void keep(List<Event> list, Event event) {
    if (list.size() < MOST_EVENTS) {
      list.add(event);
    } else {
      warn(
          new Warning(
              "tooManyEvents",
              "The report lists only the first "
                  + MOST_EVENTS
                  + " markers, gaps and episodes. features.csv is whole."));
    }
  }

  /**
   * The feature through the latest epochs, or through all, under the markers, gaps and episodes.
   */
  List<Panel> panels(boolean latest) {
    List<Panel> panels = new ArrayList<>();
    Table table = (latest ? recent : all).table(name, channels, feature);
    Course.each(
        table,
        course -> {
          CourseFigures figures = new CourseFigures(course);
          Stream<Event> lasting =
              underWay.stream()
                  .map(open -> new Event(open.onset(), reached - open.onset(), open.label()));
          figures
              .marks(
                  Stream.of(episodes.stream(), lasting, gaps.stream(), markers.stream())
                      .flatMap(events -> events)
                      .filter(
                          event ->
                              event.onset() + event.duration() >= course.starts[0]
                                  && event.onset() <= reached)
                      .collect(Collectors.toList()))
              .ifPresent(panels::add);
          panels.add(figures.mean(feature, course.mean(table.column(feature)::number)));
          if (channels.size() > 1) {
            panels.add(figures.image(feature, course.values(table.column(feature)::number)));
          }
          figures.join(panels, feature);
        });
    return panels;
  }

  /** The findings of a session that has lasted so many seconds. */
  Findings findings(double seconds, Announcer announcer, List<String> notes) {
    FindingsDraft draft =
        new FindingsDraft("Monitoring of " + name)
            .note(
                "In "
                    + Words.rounded(seconds, 6)
                    + " s, "
                    + Words.count(epochs, "epoch")
                    + " of "
                    + Words.count(channels.size(), "channel")
                    + (epochs == 1 ? " was" : " were")
                    + " analysed."
                    + (Double.isNaN(all.mean())
                        ? ""
                        : " On average, "
                            + FeatureNames.inSentence(feature)
                            + " is "
                            + Words.rounded(all.mean(), 3)
                            + ".")
                    + (!announcer.isOn()
                        ? ""
                        : announcer.hasWatched()
                            ? " It found " + Words.count(episodes.size(), "episode") + "."
                            : " It never had a baseline, so it looked for no episode."))
            .put("course", course());
    notes.forEach(draft::note);
    if (announcer.isOn()) {
      draft.put("episodes", EventFiles.table(episodes, row -> name));
    }
    Map<String, Warning> said = new LinkedHashMap<>(warnings);
    if (!gaps.isEmpty()) {
      draft.put("gaps", EventFiles.table(gaps, row -> name));
      said.put(
          MonitorSession.GAP,
          new Warning(
              MonitorSession.GAP,
              "The stream had "
                  + Words.count(gaps.size(), "gap")
                  + ", of "
                  + Words.rounded(gaps.stream().mapToDouble(Event::duration).sum(), 4)
                  + " s in all. No epoch reaches across one."));
    }
    if (skipped > 0) {
      said.put(
          MonitorSession.SKIPPED,
          MonitorSession.skipping(
              Words.count(skipped, "epoch") + (skipped == 1 ? " was" : " were") + " skipped"));
    }
    if (!markers.isEmpty()) {
      draft.put("markers", EventFiles.table(markers, row -> name));
    }
    counts.forEach((code, count) -> said.put(code, count.summary(epochs * channels.size())));
    panels(false).forEach(draft::draw);
    return draft.warn(new ArrayList<>(said.values())).findings();
  }

  /** The feature's mean over the channels in each bin of time. */
  private Table course() {
    Table table = all.table(name, channels, feature);
    List<Table> means = new ArrayList<>(Collections.singleton(table));
    Course.each(
        table,
        course ->
            means.add(
                Table.empty()
                    .with("start_s", course.starts)
                    .with("end_s", course.ends)
                    .with(feature, course.mean(table.column(feature)::number))));
    return means.get(means.size() - 1);
  }
}
