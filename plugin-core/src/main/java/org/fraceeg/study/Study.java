package org.fraceeg.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.Progress;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Source;
import org.fraceeg.report.Report;
import org.fraceeg.study.internal.WholeStudy;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * From recordings to a finding: analyses with preset eeg, compares over subjects, controls for band
 * power, and validates a classifier. Immutable.
 *
 * <pre>{@code
 * Study.withDefaults().withNames("Subject{subject}_{condition}.edf").by("condition").run(folder);
 * }</pre>
 */
public final class Study {
  private final Map<String, Object> given;

  private Study(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Study withDefaults() {
    return new Study(Collections.emptyMap());
  }

  /** A pattern for the paths, whose fields in braces become columns. */
  public Study withNames(String pattern) {
    return with("names", pattern);
  }

  /** The column whose states are compared. */
  public Study by(String column) {
    return with("by", column);
  }

  /** Any setting of an analysis, a comparison or a training, by the name that all hosts share. */
  public Study with(String name, Object value) {
    return new Study(WholeStudy.COMMAND.checked(given, name, value));
  }

  /** Studies all recordings in a folder and below it. */
  public Result run(Path folder) {
    return run(Collections.singletonList(folder), share -> true);
  }

  /** As {@link #run(Path)} for several files and folders, with progress and a way to cancel. */
  public Result run(List<Path> recordings, Progress progress) {
    return new Result(WholeStudy.COMMAND.run(Source.files(recordings), given, progress));
  }

  /** The findings of a study. Its notes state them in sentences. */
  public static final class Result extends Findings {
    private final List<Findings> page;

    private Result(Answer answer) {
      super(answer.findings());
      page = answer.page();
    }

    /** A row for each feature, channel and state, as compare.csv has them. */
    public Table tests() {
      return table("tests");
    }

    /** A row for each channel and epoch, with the columns of the design. */
    public Table features() {
      return table("features");
    }

    /** The study's page. */
    public Report report() {
      return Report.of(page.get(0), page.subList(1, page.size()).toArray(new Findings[0]));
    }
  }
}
