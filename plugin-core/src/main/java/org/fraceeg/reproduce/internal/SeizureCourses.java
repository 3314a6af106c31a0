package org.fraceeg.reproduce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.report.internal.CourseFigures;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Features through the recordings that hold a seizure, as the papers draw them. */
final class SeizureCourses {
  private static final int MOST_DRAWN = 2;

  private SeizureCourses() {}

  /**
   * Draws each feature's mean over the channels, under the labels, for the first such recordings.
   */
  static void draw(Reproduction work, Table table, String suffix, String... features) {
    Column labels = table.column("label");
    List<String> drawn = new ArrayList<>();
    Course.each(
        table,
        course -> {
          IntFunction<String> label =
              e -> course.rows(e).mapToObj(labels::text).findFirst().orElse("");
          List<Event> seizures =
              EpisodeRule.runs(course, e -> label.apply(e).equals("seizure")).stream()
                  .map(run -> new Event(run.onset, run.end - run.onset, "seizure"))
                  .collect(Collectors.toList());
          if (!seizures.isEmpty() && drawn.size() < MOST_DRAWN && drawn.add(course.file)) {
            CourseFigures figures = new CourseFigures(course);
            List<Panel> panels = new ArrayList<>();
            figures.marks(seizures).ifPresent(panels::add);
            for (String feature : features) {
              panels.add(figures.mean(feature, course.mean(table.column(feature)::number)));
            }
            Panel.figure(
                    "Features through the seizure of " + Words.quoted(course.file) + suffix + ".",
                    panels)
                .forEach(work.findings::draw);
          }
        });
  }
}
