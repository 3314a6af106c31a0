package org.fraceeg.timecourse.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.episode.internal.Baseline;
import org.fraceeg.episode.internal.Change;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.episode.internal.EventFiles;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.EventLocked;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.report.internal.CourseFigures;
import org.fraceeg.report.internal.CourseText;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/** Gathers the results of a time course, one recording at a time. */
final class Courses {
  private static final int MOST_DRAWN = 4;
  private static final int MOST_SAID = 12;
  private static final int MOST_FEATURES_DRAWN = 4;
  private static final int MOST_MOMENTS = 3;

  private final Dataset dataset;
  private final Settings settings;
  private final Options own;
  private final Table table;
  private final String feature;
  private final EpisodeRule rule;
  private final @Nullable EventLocked locked;
  private final List<Table> means = new ArrayList<>();
  private final List<Event> episodes = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();
  private final List<Double> peaks = new ArrayList<>();
  private final Rows onsets = new Rows();
  private final List<String> sentences = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<FracEegException> withoutBaseline = new ArrayList<>();

  Courses(Dataset dataset, Settings settings, Options own, Table table, String feature) {
    this.dataset = dataset;
    this.settings = settings;
    this.own = own;
    this.table = table;
    this.feature = feature;
    rule = CourseOptions.rule(own);
    locked =
        own.isGiven(CourseOptions.AROUND)
            ? new EventLocked(
                CourseOptions.window(own),
                settings.find(Common.STEP).orElse(settings.general().get(Common.EPOCH)))
            : null;
  }

  private double[] mean(Course course, String name) {
    return course.mean(table.column(name)::number);
  }

  private String label(Course course, int epoch) {
    return course.rows(epoch).mapToObj(table.column("label")::text).findFirst().orElse("");
  }

  void add(Course course, RecordingMarks marks) {
    Table rows =
        Table.empty()
            .with("file", course.starts.length, e -> course.file)
            .with(Column.of("start_s", Role.IDENTIFIER, course.starts))
            .with(Column.of("end_s", Role.IDENTIFIER, course.ends))
            .with("label", course.starts.length, e -> label(course, e));
    Set<String> names = new LinkedHashSet<>(Collections.singleton(feature));
    names.addAll(table.names(Role.ESTIMATE));
    for (String name : names) {
      rows = rows.with(name, mean(course, name));
    }
    Optional<Change> change = change(course);
    change.ifPresent(this::addEpisodes);
    if (means.size() < (locked == null ? MOST_DRAWN : 1)) {
      draw(course, marks, rows, change);
    }
    means.add(
        own.isGiven(CourseOptions.BASELINE)
            ? rows.with(
                "change",
                change
                    .map(one -> one.pooled)
                    .orElseGet(() -> Vectors.of(course.starts.length, e -> Double.NaN)))
            : rows);
    if (locked != null) {
      String person =
          dataset.design().row(course.file).getOrDefault("subject", "").isEmpty()
              ? course.file
              : personOf(course);
      double[][] values = course.values(table.column(feature)::number);
      onsetsOf(marks).forEach(onset -> locked.add(person, course, values, onset));
    }
  }

  /** Ids that restart in each group are different people. */
  private String personOf(Course course) {
    Table files = dataset.design().table();
    return new Layout(files, Options.of(Arrays.asList(Layout.SUBJECT, Layout.PAIRED)))
        .subjects()
        .map(people -> people[Arrays.asList(files.texts("file")).indexOf(course.file)])
        .orElse(course.file);
  }

  /** Events of the label that touch each other, as the epochs of one stage do, are one. */
  private List<Double> onsetsOf(RecordingMarks marks) {
    List<Double> times = new ArrayList<>();
    double reached = Double.NEGATIVE_INFINITY;
    for (Event event :
        marks.events().stream()
            .filter(one -> Words.matches(own.get(CourseOptions.AROUND), one.label()))
            .sorted(Comparator.comparingDouble(Event::onset))
            .collect(Collectors.toList())) {
      if (event.onset() > reached + 1e-3) {
        times.add(event.onset());
      }
      reached = Math.max(reached, event.onset() + event.duration());
    }
    return times;
  }

  private Optional<Change> change(Course course) {
    if (!own.isGiven(CourseOptions.BASELINE)) {
      return Optional.empty();
    }
    IntPredicate inBaseline =
        CourseOptions.baselineSpan(own)
            .<IntPredicate>map(
                span -> e -> course.starts[e] >= span[0] - 1e-6 && course.ends[e] <= span[1] + 1e-6)
            .orElse(e -> Words.matches(own.get(CourseOptions.BASELINE), label(course, e)));
    Column column = table.column(feature);
    try {
      return Optional.of(
          new Change(
              course,
              course.values(row -> Baseline.value(column, row)),
              inBaseline,
              Baseline.isComparable(column),
              rule));
    } catch (FracEegException e) {
      withoutBaseline.add(e);
      return Optional.empty();
    }
  }

  private void addEpisodes(Change change) {
    Course course = change.course;
    for (EpisodeRule.Episode episode : change.episodes) {
      episodes.add(new Event(episode.onset, episode.end - episode.onset, "change"));
      owners.add(course.file);
      peaks.add(Vectors.max(Arrays.copyOfRange(change.pooled, episode.first, episode.next)));
      double[] times = change.onsets(episode);
      int rank = 0;
      for (int c : CourseFigures.order(times)) {
        if (!Double.isNaN(times[c])) {
          onsets.add(
              "file",
              course.file,
              "episode",
              1 + change.episodes.indexOf(episode),
              "channel",
              course.channels.get(c),
              "onset",
              times[c],
              "rank",
              ++rank,
              "peak",
              change.peak(c, episode));
        }
      }
    }
    sentences.add(CourseText.of(change, feature));
    if (!change.blind().isEmpty()) {
      warnings.add(
          Advice.ANOTHER_BASELINE.after(
              "In "
                  + Words.quoted(course.file)
                  + ", these channels have too few values in the baseline, and take no part: "
                  + Words.listed(change.blind(), 8)
                  + ". Unless they are dead throughout, the baseline is to blame."));
    }
    double watched = course.ends[course.ends.length - 1] - course.starts[0];
    if (change.baselineSeconds > 0.8 * watched) {
      warnings.add(
          Advice.ANOTHER_BASELINE.after(
              "The baseline is nearly all of "
                  + Words.quoted(course.file)
                  + ", so it holds whatever it should show up, and hides that."));
    } else if (change.episodes.stream().mapToDouble(episode -> episode.end - episode.onset).sum()
            > 0.5 * watched
        && watched > 600) {
      warnings.add(
          Advice.ANOTHER_BASELINE.after(
              "Over half of "
                  + Words.quoted(course.file)
                  + " differs from its baseline, which is therefore not typical of it. It may be"
                  + " too short, or in another state of waking."));
    }
  }

  private void draw(Course course, RecordingMarks marks, Table rows, Optional<Change> change) {
    CourseFigures figures = new CourseFigures(course);
    int first = panels.size();
    figures.marks(marks.events()).ifPresent(panels::add);
    Set<String> methods = new HashSet<>();
    rows.names(Role.ESTIMATE).stream()
        .filter(name -> methods.add(table.column(name).method()))
        .limit(MOST_FEATURES_DRAWN)
        .forEach(name -> panels.add(figures.mean(name, rows.numbers(name))));
    if (change.isPresent()) {
      panels.addAll(figures.change(change.get(), rule));
    } else if (course.channels.size() > 1) {
      panels.add(figures.image(feature, course.values(table.column(feature)::number)));
    }
    figures.join(panels.subList(first, panels.size()), feature);
    RecordingSource source =
        dataset.sources().stream()
            .filter(one -> one.name().equals(course.file))
            .findFirst()
            .orElseThrow(IllegalStateException::new);
    panels.addAll(
        source
            .read(
                settings,
                (recording, unused) ->
                    change
                        .filter(one -> !one.episodes.isEmpty())
                        .map(one -> atEpisodes(figures, recording, one))
                        .orElseGet(
                            () -> atExtremes(figures, recording, course, rows.numbers(feature))))
            .stream()
            .filter(panel -> !panel.isStrip() || !panel.rows().isEmpty())
            .collect(Collectors.toList()));
  }

  private List<Panel> atEpisodes(CourseFigures figures, Recording recording, Change change) {
    List<EpisodeRule.Episode> strongest = CourseText.strongest(change);
    List<Panel> drawn = new ArrayList<>();
    for (EpisodeRule.Episode episode :
        strongest.subList(0, Math.min(MOST_MOMENTS, strongest.size()))) {
      double[] times = change.onsets(episode);
      drawn.add(
          figures.traces(
              "As recorded, about the episode at "
                  + Words.rounded(episode.onset, 7)
                  + " s, in the order of onset",
              recording,
              CourseFigures.order(times),
              times,
              episode.onset - 5,
              episode.onset + 15));
    }
    String places = Provenance.of(table.provenance()).locations();
    figures
        .onsetMap(
            change.onsets(strongest.get(0)),
            places.isEmpty() ? new String[0] : Common.LOCATIONS.read(places))
        .ifPresent(drawn::add);
    return drawn;
  }

  private List<Panel> atExtremes(
      CourseFigures figures, Recording recording, Course course, double[] values) {
    if (Statistics.finite(values).length < 2) {
      return Collections.emptyList();
    }
    int count = course.channels.size();
    int[] spread =
        IntStream.range(0, Math.min(4, count)).map(i -> i * count / Math.min(4, count)).toArray();
    double half = Math.min(15, Math.max(5, (course.ends[0] - course.starts[0]) / 2));
    return Stream.of("lowest", "highest")
        .map(
            word -> {
              int e = word.equals("lowest") ? Vectors.argMin(values) : Vectors.argMax(values);
              double middle = (course.starts[e] + course.ends[e]) / 2;
              return figures.traces(
                  "As recorded, where " + FeatureNames.inSentence(feature) + " is " + word,
                  recording,
                  spread,
                  Vectors.of(count, c -> Double.NaN),
                  middle - half,
                  middle + half);
            })
        .collect(Collectors.toList());
  }

  Findings findings() {
    if (withoutBaseline.size() == means.size()) {
      throw withoutBaseline.get(0);
    }
    FindingsDraft draft =
        new FindingsDraft("Time course of " + FeatureNames.inSentence(feature))
            .put("course", Table.concat(means))
            .warn(warnings)
            .warn(table.warnings());
    withoutBaseline.forEach(
        e ->
            draft.warn(
                Collections.singletonList(
                    new Warning(Codes.NOT_ANALYSED, String.valueOf(e.getMessage())))));
    if (locked != null) {
      String label = own.get(CourseOptions.AROUND);
      if (locked.events() == 0) {
        throw new FracEegException(
            "badLabels",
            "No event of "
                + Words.quoted(label)
                + " has values in the first half of the window before it. Give a shorter window.");
      }
      Table around = locked.table(1);
      draft
          .note(CourseText.of(locked, around, feature, label))
          .put("around", around)
          .draw(CourseText.figure(locked, around, feature, label));
    }
    if (own.isGiven(CourseOptions.BASELINE)) {
      sentences.stream().limit(MOST_SAID).forEach(draft::note);
      draft
          .note(CourseText.rule(rule, settings.general().get(Common.EPOCH)))
          .put(
              "episodes",
              EventFiles.table(episodes, owners::get)
                  .with(
                      Rows.column(
                          "peak", peaks.stream().mapToDouble(Double::doubleValue).toArray())))
          .put("onsets", onsetTable());
    }
    panels.forEach(draft::draw);
    int drawn = locked == null ? MOST_DRAWN : 1;
    return draft
        .note(
            "The table course (timecourse.csv) has each epoch's mean over the channels, and"
                + " features.csv each channel."
                + (means.size() > drawn
                    ? " The figures show " + drawn + " of the " + means.size() + " recordings."
                    : "")
                + " This is for research, not for diagnosis.")
        .findings();
  }

  /** It has its columns even where no channel has an onset. */
  private Table onsetTable() {
    Table found = onsets.table();
    Rows blank = new Rows();
    blank.add("file", "", "episode", 0, "channel", "", "onset", 0, "rank", 0, "peak", 0);
    return found.rows() > 0 ? found : blank.table().where(row -> false);
  }
}
