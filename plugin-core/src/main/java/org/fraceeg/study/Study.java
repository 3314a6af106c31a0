package org.fraceeg.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.Job;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.Shard;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Preset;
import org.fraceeg.option.Reject;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.report.Report;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.study.internal.StudyOptions;
import org.fraceeg.study.internal.StudyRun;
import org.fraceeg.study.internal.StudyStages;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * From recordings to a finding: analyses with preset eeg, compares over subjects, controls for band
 * power, and validates a classifier. Immutable.
 *
 * <pre>{@code
 * Study.withDefaults().withNames("Subject{subject}_{condition}.edf").by("condition").run(folder);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Study {
  private final UserSettings analysis;
  private final Options own;

  private Study(UserSettings analysis, Options own) {
    this.analysis = analysis;
    this.own = own;
  }

  /** All settings at their defaults. */
  public static Study withDefaults() {
    return new Study(UserSettings.NONE, Options.of(StudyOptions.PARAMETERS));
  }

  private Study set(Parameter<?> parameter, Object value) {
    return own.parameters().contains(parameter)
        ? new Study(analysis, own.with(parameter, value))
        : new Study(analysis.with(parameter, value), own);
  }

  /**
   * The methods, each with the settings that it holds.
   *
   * @since 0.3.0
   */
  public Study withMethods(Estimator<?> first, Estimator<?>... more) {
    return new Study(analysis.withEstimators(first, more), own);
  }

  /** A pattern for the paths, whose fields in braces become columns. */
  public Study withNames(String pattern) {
    return set(Common.NAMES, pattern);
  }

  /** The column whose states are compared. */
  public Study by(String column) {
    return set(StudyOptions.BY, column);
  }

  /**
   * A table of further columns, joined by file or by subject.
   *
   * @since 0.3.0
   */
  public Study withDesign(Path table) {
    return set(Common.DESIGN, table);
  }

  /**
   * The states, by name or pattern, the reference first.
   *
   * @since 0.3.0
   */
  public Study withStates(String... states) {
    return set(Layout.STATES, states);
  }

  /**
   * The columns to use, by name or pattern, in place of all estimates.
   *
   * @since 0.3.0
   */
  public Study withFeatures(String... features) {
    return set(Layout.FEATURES, features);
  }

  /**
   * The feature that was chosen beforehand. It is tested on its mean over channels, and gives the
   * finding.
   *
   * @since 0.3.0
   */
  public Study withPrimary(String feature) {
    return set(ComparisonOptions.PRIMARY, feature);
  }

  /**
   * Columns of the design to allow for, such as age.
   *
   * @since 0.3.0
   */
  public Study withCovariates(String... columns) {
    return set(ComparisonOptions.COVARIATES, columns);
  }

  /**
   * A column of groups. It also tests whether the change between states differs between them.
   *
   * @since 0.3.0
   */
  public Study withBetween(String column) {
    return set(ComparisonOptions.BETWEEN, column);
  }

  /**
   * The length of an epoch, in seconds.
   *
   * @since 0.3.0
   */
  public Study withEpoch(double seconds) {
    return set(Common.EPOCH, seconds);
  }

  /**
   * The defaults of a preset, wherever no other value is given.
   *
   * @since 0.3.0
   */
  public Study withPreset(Preset preset) {
    return set(Common.PRESET, preset);
  }

  /**
   * The channels, by name, by pattern with * and ?, or by number from 1.
   *
   * @since 0.3.0
   */
  public Study withChannels(String... channels) {
    return set(Common.CHANNELS, channels);
  }

  /**
   * The sampling rate in Hz of data that does not state one.
   *
   * @since 0.3.0
   */
  public Study withSamplingRate(double rate) {
    return set(ReadOptions.SRATE, rate);
  }

  /**
   * Where the labels of epochs come from.
   *
   * @since 0.3.0
   */
  public Study withLabels(LabelSource source) {
    return set(Common.LABELS, source);
  }

  /**
   * Which artefacts to leave out.
   *
   * @since 0.3.0
   */
  public Study withReject(Reject rule) {
    return set(Common.REJECT, rule);
  }

  /**
   * A new reference: average, bipolar, or the channels whose mean it is.
   *
   * @since 0.3.0
   */
  public Study withReference(String... channels) {
    return set(Preprocessing.REFERENCE, channels);
  }

  /**
   * The smallest and largest scale in seconds, for methods whose scales are not given.
   *
   * @since 0.3.0
   */
  public Study withScaleRange(double from, double to) {
    return set(Common.SCALE_RANGE, new double[] {from, to});
  }

  /**
   * Whether a classifier is validated too.
   *
   * @since 0.3.0
   */
  public Study withClassifier(boolean classify) {
    return set(StudyOptions.CLASSIFY, classify);
  }

  /**
   * Whether to repeat the leading finding over nearby settings.
   *
   * @since 0.3.0
   */
  public Study withRobustness(boolean repeat) {
    return set(StudyOptions.ROBUSTNESS, repeat);
  }

  /**
   * The kind of classifier.
   *
   * @since 0.3.0
   */
  public Study withLearner(Learner learner) {
    return set(TrainingOptions.LEARNER, learner);
  }

  /**
   * The same seed gives the same permutations, folds and trees.
   *
   * @since 0.3.0
   */
  public Study withSeed(int seed) {
    return set(Layout.SEED, seed);
  }

  /**
   * The most threads to use. Results do not depend on it.
   *
   * @since 0.3.0
   */
  public Study withThreads(int threads) {
    return set(Common.THREADS, threads);
  }

  /**
   * A folder for the results. The features are stored there too, so that an interrupted run resumes
   * and a further question reads no recording again.
   *
   * @since 0.3.0
   */
  public Study withOut(Path folder) {
    return set(Common.OUT, folder);
  }

  /**
   * Whether earlier results in that folder may be replaced.
   *
   * @since 0.3.0
   */
  public Study withOverwrite(boolean overwrite) {
    return set(Common.OVERWRITE, overwrite);
  }

  /** Any setting of an analysis, a comparison or a training, by the name that all hosts share. */
  public Study with(String name, Object value) {
    return own.parameter(name).isPresent()
        ? new Study(analysis, own.with(name, value))
        : new Study(analysis.with(name, value), own);
  }

  /** Studies all recordings in a folder and below it. */
  public Result run(Path folder) {
    return run(Inputs.of(folder), share -> true);
  }

  /** As {@link #run(Path)} for several files and folders, with progress and a way to cancel. */
  public Result run(List<Path> recordings, Progress progress) {
    return run(Inputs.of(recordings), progress);
  }

  /**
   * Studies any recordings. One that cannot be analysed is left out, and is among the {@link
   * Result#failures}.
   *
   * @since 0.3.0
   */
  public Result run(Inputs inputs, Progress progress) {
    return new Result(StudyRun.of(inputs, analysis, own, progress));
  }

  /**
   * Analyses every {@code count}th recording from number {@code shard} on, into the folder of
   * {@link #withOut}. {@link #merge} then finishes the study.
   *
   * @return a warning for each recording that could not be analysed
   * @since 0.3.0
   */
  public List<Warning> runShard(Inputs inputs, int shard, int count, Progress progress) {
    return StudyRun.shard(inputs, analysis, own, new Shard(shard, count), progress);
  }

  /**
   * Finishes a study whose shards lie in some folders, and writes its results. It needs no
   * recording.
   *
   * @throws FracEegException if a shard is missing, or the shards differ
   * @since 0.3.0
   */
  public static Result merge(List<Path> shards, Path out, boolean overwrite, Progress progress) {
    Job job = Job.ofShards(shards);
    if (job.kind() != ResultKind.STUDY) {
      throw new FracEegException(
          "badShards",
          "These are the shards of " + job.kind().command() + ". Give those of a study.");
    }
    try (ResultFolder folder = ResultFolder.claim(out, ResultKind.STUDY, overwrite)) {
      return new Result(StudyRun.merge(job, shards, folder, progress));
    }
  }

  /**
   * What is understood of some recordings, without analysing them: a few sentences, the warnings,
   * and the table {@code recordings}, which accounts for every file.
   *
   * @since 0.3.0
   */
  public Findings preview(Inputs inputs, Progress progress) {
    return StudyRun.preview(inputs, analysis, own, progress);
  }

  /** The findings of a study. Its notes state them in sentences. */
  public static final class Result extends Findings {
    private final StudyStages stages;

    private Result(StudyRun run) {
      super(run.findings());
      stages = run.stages();
    }

    /** A row for each feature, channel and state, as compare.csv has them. */
    public Table tests() {
      return table("tests");
    }

    /** A row for each channel and epoch, with the columns of the design. */
    public Table features() {
      return table("features");
    }

    /**
     * A row for each feature and state, at its strongest channel.
     *
     * @since 0.3.0
     */
    public Table overview() {
      return stages.report().overview();
    }

    /**
     * A warning for each recording that could not be analysed, with its name and the reason.
     *
     * @since 0.3.0
     */
    public List<Warning> failures() {
      return Collections.unmodifiableList(stages.failures());
    }

    /** The study's page. */
    public Report report() {
      return Report.of(FindingsPage.ready(stages.report().page()));
    }

    /**
     * Writes all tables and a page into a folder, in the place of earlier results of this kind.
     *
     * @return a warning if other files in the folder are now out of date
     * @since 0.3.0
     */
    public List<Warning> write(Path folder) {
      return ResultFolder.write(folder, ResultKind.STUDY, stages.files());
    }
  }
}
