package org.fraceeg.timecourse;

import java.nio.file.Path;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.timecourse.internal.CourseOptions;
import org.fraceeg.timecourse.internal.CourseRun;

/**
 * Follows features through recordings. With a baseline it finds episodes of change and each
 * channel's onset, and with an event the mean course about it. It takes the settings of an analysis
 * too. Immutable.
 *
 * @since 0.3.0
 */
public final class Timecourse {
  private final UserSettings analysis;
  private final Options own;

  private Timecourse(UserSettings analysis, Options own) {
    this.analysis = analysis;
    this.own = own;
  }

  /** Higuchi's dimension, under preset sleep for a hypnogram and else under preset seizure. */
  public static Timecourse withDefaults() {
    return new Timecourse(
        UserSettings.NONE,
        Options.of(Parameter.join(CourseOptions.PARAMETERS, OutputOptions.PARAMETERS)));
  }

  /** The methods, each with the settings that it holds. */
  public Timecourse withMethods(Estimator<?> first, Estimator<?>... more) {
    return new Timecourse(analysis.withEstimators(first, more), own);
  }

  /** The quiet part that each channel is set against, in seconds. */
  public Timecourse withBaseline(double from, double to) {
    return with(CourseOptions.BASELINE.name(), new double[] {from, to});
  }

  /**
   * The label of the events about which the mean course is taken, and the seconds about each, such
   * as −60 and 60.
   */
  public Timecourse around(String label, double from, double to) {
    return with(CourseOptions.AROUND.name(), label)
        .with(CourseOptions.WINDOW.name(), new double[] {from, to});
  }

  /**
   * A folder for the results. The features are stored there too, so that an interrupted run
   * resumes.
   */
  public Timecourse withOut(Path folder) {
    return with(Common.OUT.name(), folder);
  }

  /**
   * Any setting, by the name that all hosts share.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Timecourse with(String name, Object value) {
    return own.parameter(name).isPresent()
        ? new Timecourse(analysis, own.with(name, value))
        : new Timecourse(analysis.with(name, value), own);
  }

  /** The course of one recording. */
  public Result run(Recording recording) {
    return run(Inputs.of(recording), share -> true);
  }

  /**
   * The courses of any recordings. One that cannot be analysed is left out, with the warning {@code
   * notAnalysed}.
   */
  public Result run(Inputs inputs, Progress progress) {
    return new Result(CourseRun.run(inputs, analysis, own, progress));
  }

  /** What is understood of some recordings, without analysing them. */
  public Findings preview(Inputs inputs, Progress progress) {
    return CourseRun.preview(inputs, analysis, progress);
  }

  /**
   * The tables {@code course}; with a baseline {@code episodes} and {@code onsets}; and with an
   * event {@code around}.
   *
   * @since 0.3.0
   */
  public static final class Result extends Findings {
    private Result(Findings findings) {
      super(findings);
    }

    /** A row for each epoch, with each feature's mean over the channels. */
    public Table course() {
      return table("course");
    }
  }
}
