package org.fraceeg.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.PairEstimator;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.AnalysisRun;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.features.internal.SingleAnalysis;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.option.LabelBy;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Preset;
import org.fraceeg.option.Reject;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * Methods to run over channels × epochs. Immutable.
 *
 * <pre>{@code
 * FeatureTable table = Analysis.of(Mfdfa.withDefaults(), Dfa.withDefaults()).withEpoch(4).run(recording);
 * }</pre>
 *
 * @since 0.1.0
 */
public final class Analysis {
  private final UserSettings asked;

  private Analysis(UserSettings asked) {
    Settings.of(asked); // A setting that no method takes fails where it is given.
    this.asked = asked;
  }

  /** These methods at their defaults, on each channel whole. */
  public static Analysis of(String... methods) {
    return new Analysis(UserSettings.NONE.with(Common.METHODS, methods));
  }

  /**
   * These methods, each with the settings that it holds, on each channel whole.
   *
   * @throws FracEegException if one is given twice, or has no place in a table
   * @since 0.3.0
   */
  public static Analysis of(Estimator<?> first, Estimator<?>... more) {
    return new Analysis(UserSettings.NONE.withEstimators(first, more));
  }

  /**
   * Adds a method that runs on pairs of channels.
   *
   * @since 0.3.0
   */
  public Analysis and(PairEstimator<?> estimator) {
    return new Analysis(asked.plus(estimator));
  }

  private Analysis set(Parameter<?> parameter, Object value) {
    return new Analysis(asked.with(parameter, value));
  }

  /**
   * The length of an epoch, in seconds.
   *
   * @since 0.3.0
   */
  public Analysis withEpoch(double seconds) {
    return set(Common.EPOCH, seconds);
  }

  /**
   * The seconds from the start of one epoch to that of the next.
   *
   * @since 0.3.0
   */
  public Analysis withStep(double seconds) {
    return set(Common.STEP, seconds);
  }

  /**
   * The defaults of a preset, wherever no other value is given.
   *
   * @since 0.3.0
   */
  public Analysis withPreset(Preset preset) {
    return set(Common.PRESET, preset);
  }

  /**
   * The channels, by name, by pattern with * and ?, or by number from 1.
   *
   * @since 0.3.0
   */
  public Analysis withChannels(String... channels) {
    return set(Common.CHANNELS, channels);
  }

  /**
   * The types of channel to analyse.
   *
   * @since 0.3.0
   */
  public Analysis withTypes(ChannelType... types) {
    return set(Common.TYPES, Arrays.stream(types).map(Values::show).toArray(String[]::new));
  }

  /**
   * The part of each recording to analyse, in seconds.
   *
   * @since 0.3.0
   */
  public Analysis withTimeRange(double from, double to) {
    return set(Common.TIME_RANGE, new double[] {from, to});
  }

  /**
   * The smallest and largest scale in seconds, for methods whose scales are not given.
   *
   * @since 0.3.0
   */
  public Analysis withScaleRange(double from, double to) {
    return set(Common.SCALE_RANGE, new double[] {from, to});
  }

  /**
   * A new reference: average, bipolar, or the channels whose mean it is.
   *
   * @since 0.3.0
   */
  public Analysis withReference(String... channels) {
    return set(Preprocessing.REFERENCE, channels);
  }

  /**
   * Which artefacts to leave out.
   *
   * @since 0.3.0
   */
  public Analysis withReject(Reject rule) {
    return set(Common.REJECT, rule);
  }

  /**
   * The sampling rate in Hz of data that does not state one.
   *
   * @since 0.3.0
   */
  public Analysis withSamplingRate(double rate) {
    return set(ReadOptions.SRATE, rate);
  }

  /**
   * Where the labels of epochs come from.
   *
   * @since 0.3.0
   */
  public Analysis withLabels(LabelSource source) {
    return set(Common.LABELS, source);
  }

  /**
   * The file of labels. Its path may hold fields of the design, such as <code>{subject}</code>.
   *
   * @since 0.3.0
   */
  public Analysis withLabels(Path file) {
    return set(Common.LABELS, file);
  }

  /**
   * How an epoch gets its label from the events.
   *
   * @since 0.3.0
   */
  public Analysis withLabelBy(LabelBy rule) {
    return set(Common.LABEL_BY, rule);
  }

  /**
   * A pattern for the paths, whose fields in braces become columns.
   *
   * @since 0.3.0
   */
  public Analysis withNames(String pattern) {
    return set(Common.NAMES, pattern);
  }

  /**
   * A table of further columns, joined by file or by subject.
   *
   * @since 0.3.0
   */
  public Analysis withDesign(Path table) {
    return set(Common.DESIGN, table);
  }

  /**
   * The most threads to use. Results do not depend on it.
   *
   * @since 0.3.0
   */
  public Analysis withThreads(int threads) {
    return set(Common.THREADS, threads);
  }

  /**
   * This analysis with one more setting, such as {@code epoch}, {@code order} or {@code
   * mfdfa.order}. The value is a number, an array, a boolean, or text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Analysis with(String name, Object value) {
    return new Analysis(asked.with(name, value));
  }

  /** Runs on all cores. A bad channel or epoch gets NaN and a warning, and the rest goes on. */
  public FeatureTable run(Recording recording) {
    return run(recording, share -> true);
  }

  /** As {@link #run(Recording)}, with progress and a way to cancel. */
  public FeatureTable run(Recording recording, Progress progress) {
    return new FeatureTable(SingleAnalysis.of(recording, "data", Settings.of(asked), progress));
  }

  /**
   * Analyses a file, or all recordings in a folder and below it, into one table.
   *
   * @throws FracEegException with its name, if a recording cannot be analysed
   */
  public Table run(Path recordings) {
    return run(Inputs.of(recordings), share -> true);
  }

  /** As {@link #run(Path)} for several files and folders, with progress and a way to cancel. */
  public Table run(List<Path> recordings, Progress progress) {
    return run(Inputs.of(recordings), progress);
  }

  /**
   * As {@link #run(Path)} for any recordings, with progress and a way to cancel.
   *
   * @since 0.3.0
   */
  public Table run(Inputs inputs, Progress progress) {
    Settings settings = Settings.of(asked).checked();
    return Batch.table(Dataset.of(inputs, settings, Memory.NONE, progress), settings, progress);
  }

  /**
   * Analyses recordings into a folder, as {@code fraceeg analyze} does: it holds no table, resumes
   * after an interruption, and goes on after a recording that fails.
   *
   * @return the warnings, first those with the code {@code notAnalysed} for such recordings
   * @throws FracEegException if the folder holds results and they may not be replaced, or if no
   *     recording could be analysed
   * @since 0.3.0
   */
  public List<Warning> write(Inputs inputs, Path folder, boolean overwrite, Progress progress) {
    Settings settings = Settings.of(asked).checked();
    try (ResultFolder out = ResultFolder.claim(folder, ResultKind.ANALYSIS, overwrite)) {
      AnalysisRun run =
          AnalysisRun.into(
              out, AnalysisRun.dataset(inputs, settings, out, progress), settings, "", progress);
      run.checkSomeSucceeded();
      return Stream.of(run.failures(), run.doubts(), run.warnings())
          .flatMap(List::stream)
          .collect(Collectors.toList());
    }
  }

  /**
   * What is understood of some recordings, without analysing them: a few sentences, the warnings,
   * and the table {@code recordings}, which accounts for every file.
   *
   * @since 0.3.0
   */
  public Findings preview(Inputs inputs, Progress progress) {
    return Understanding.ofAnalysis(inputs, Settings.of(asked).checked(), progress).findings();
  }
}
