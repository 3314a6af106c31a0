package org.fraceeg.timecourse.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.batch.internal.Workplace;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.EventFacts;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.RecordingFacts;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.recording.Event;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.StateNames;

/** A time course from its recordings to its results. */
public final class CourseRun {
  private static final double ANALYSING = 0.9;

  private CourseRun() {}

  private static Settings settings(
      Inputs inputs, UserSettings asked, Memory memory, Progress progress) {
    Settings first = CourseOptions.settings(asked, false);
    if (asked.general().isGiven(Common.PRESET)) {
      return first;
    }
    List<EventFacts> events =
        Dataset.of(inputs, first, memory, progress).inventory().facts().values().stream()
            .map(RecordingFacts::events)
            .collect(Collectors.toList());
    return CourseOptions.settings(
        asked,
        2
                * events.stream()
                    .filter(
                        own ->
                            own.areStages() || own.labels().stream().anyMatch(StateNames::isSleep))
                    .count()
            > events.size());
  }

  /** What is understood of some inputs, without analysing them. */
  public static Findings preview(Inputs inputs, UserSettings asked, Progress progress) {
    return Understanding.ofAnalysis(
            inputs, settings(inputs, asked, Memory.NONE, progress), progress)
        .findings();
  }

  /**
   * Takes the settings of the analysis and {@link CourseOptions}, and writes the results if those
   * name a folder.
   */
  public static Findings run(Inputs inputs, UserSettings asked, Options own, Progress progress) {
    CourseOptions.rule(own);
    CourseOptions.window(own);
    CourseOptions.baselineSpan(own);
    try (Workplace place = new Workplace(ResultKind.TIMECOURSE, own, null)) {
      Settings settings = settings(inputs, asked, place.store(), progress);
      String feature =
          settings
              .columns()
              .get(Common.column(own.find(CourseOptions.FEATURE).orElse(""), settings.columns()));
      Dataset dataset = Dataset.of(inputs, settings, place.store(), progress);
      Understanding.ofAnalysis(dataset.design(), dataset.foreseen(settings), settings)
          .sayTo(progress);
      Map<String, RecordingMarks> marks =
          RecordingMarks.of(
              dataset, dataset.foreseen(settings).facts().keySet(), settings, place.store());
      checkLabels(own, marks);
      StoredFeatures features =
          new Batch(dataset, settings, place.store()).run(Listener.part(progress, 0, ANALYSING));
      Table table = features.table();
      Courses courses = new Courses(dataset, settings, own, table, feature);
      Course.each(
          table, course -> courses.add(course, Objects.requireNonNull(marks.get(course.file))));
      Findings findings = FindingsDraft.warned(courses.findings(), features.failures());
      return FindingsDraft.warned(
          findings,
          place.publish(
              ResultFiles.of(ResultKind.TIMECOURSE, findings)
                  .table(ResultKind.FEATURES, table)
                  .file(Provenance.FILE, Provenance.of(table.provenance())::write)
                  .recordings(ResultKind.TIMECOURSE, features.recordings())));
    }
  }

  /** A misspelt label fails before the long work. */
  private static void checkLabels(Options own, Map<String, RecordingMarks> marks) {
    Set<String> known =
        marks.values().stream()
            .flatMap(one -> one.events().stream())
            .map(Event::label)
            .collect(Collectors.toCollection(TreeSet::new));
    Stream.of(CourseOptions.AROUND, CourseOptions.BASELINE)
        .filter(
            parameter ->
                own.isGiven(parameter)
                    && !marks.isEmpty()
                    && !(parameter.equals(CourseOptions.BASELINE)
                        && CourseOptions.baselineSpan(own).isPresent()))
        .filter(
            parameter ->
                known.stream().noneMatch(label -> Words.matches(own.get(parameter), label)))
        .findFirst()
        .ifPresent(
            parameter -> {
              throw new FracEegException(
                  "badLabels",
                  parameter.name()
                      + ": "
                      + (known.isEmpty()
                          ? "the recordings have no marks, so none is "
                              + Words.quoted(own.get(parameter))
                              + ". Give labels"
                              + (parameter.equals(CourseOptions.BASELINE)
                                  ? ", or two times such as 0,120."
                                  : ".")
                          : Words.unknown("label", own.get(parameter), known)));
            });
  }
}
