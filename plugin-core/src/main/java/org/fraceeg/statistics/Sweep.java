package org.fraceeg.statistics;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.option.LabelSource;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.statistics.internal.RateSweep;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * Finds the sampling rate and epoch length at which two states differ most (França et al. 2018). It
 * takes the settings of an analysis too. Immutable.
 *
 * @since 0.2.0
 */
public final class Sweep {
  private final UserSettings analysis;
  private final Options own;

  private Sweep(UserSettings analysis, Options own) {
    this.analysis = analysis;
    this.own = own;
  }

  /** All settings at their defaults. */
  public static Sweep withDefaults() {
    return new Sweep(
        UserSettings.NONE,
        Options.of(Parameter.join(RateSweep.PARAMETERS, OutputOptions.PARAMETERS)));
  }

  private Sweep set(Parameter<?> parameter, Object value) {
    return own.parameters().contains(parameter)
        ? new Sweep(analysis, own.with(parameter, value))
        : new Sweep(analysis.with(parameter, value), own);
  }

  /**
   * The methods, each with the settings that it holds.
   *
   * @since 0.3.0
   */
  public Sweep withMethods(Estimator<?> first, Estimator<?>... more) {
    return new Sweep(analysis.withEstimators(first, more), own);
  }

  /** The sampling rates to try, in Hz. */
  public Sweep withRates(double... rates) {
    return set(RateSweep.RATES, rates);
  }

  /** The lengths of epoch to try, in samples. */
  public Sweep withLengths(int... lengths) {
    return set(RateSweep.LENGTHS, lengths);
  }

  /** The states, by name or pattern, the reference first. */
  public Sweep withStates(String... states) {
    return set(Layout.STATES, states);
  }

  /**
   * The column that holds the states, in place of label.
   *
   * @since 0.3.0
   */
  public Sweep by(String column) {
    return set(Layout.BY, column);
  }

  /**
   * Where the labels of epochs come from.
   *
   * @since 0.3.0
   */
  public Sweep withLabels(LabelSource source) {
    return set(Common.LABELS, source);
  }

  /**
   * A folder for the results. The features are stored there too, so that an interrupted run resumes
   * and a further question reads no recording again.
   *
   * @since 0.3.0
   */
  public Sweep withOut(Path folder) {
    return set(Common.OUT, folder);
  }

  /**
   * Whether earlier results in that folder may be replaced.
   *
   * @since 0.3.0
   */
  public Sweep withOverwrite(boolean overwrite) {
    return set(Common.OVERWRITE, overwrite);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Sweep with(String name, Object value) {
    return own.parameter(name).isPresent()
        ? new Sweep(analysis, own.with(name, value))
        : new Sweep(analysis.with(name, value), own);
  }

  /** Sweeps over one labelled recording. */
  public Result run(Recording recording) {
    return run(Inputs.of(recording), share -> true);
  }

  /** Sweeps over files and folders, with progress and a way to cancel. */
  public Result run(List<Path> recordings, Progress progress) {
    return run(Inputs.of(recordings), progress);
  }

  /**
   * Sweeps over any recordings. One that cannot be read is left out, with the warning {@code
   * notAnalysed}.
   *
   * @since 0.3.0
   */
  public Result run(Inputs inputs, Progress progress) {
    return new Result(RateSweep.run(inputs, analysis, own, progress));
  }

  /**
   * What is understood of some recordings, without analysing them: a few sentences, the warnings,
   * and the table {@code recordings}, which accounts for every file.
   *
   * @since 0.3.0
   */
  public Findings preview(Inputs inputs, Progress progress) {
    return RateSweep.preview(inputs, analysis, progress);
  }

  /** The effect sizes of a sweep. */
  public static final class Result extends Findings {
    private Result(Findings findings) {
      super(findings);
    }

    /** A row for each rate and length. */
    public Table effects() {
      return table("effects");
    }

    /** The length of epoch, in seconds, with the largest effect. The best of many is optimistic. */
    public double bestSeconds() {
      return table("best").column("seconds").number(0);
    }

    /**
     * Writes all tables and a page into a folder, in the place of earlier results of this kind.
     *
     * @return a warning if other files in the folder are now out of date
     * @since 0.3.0
     */
    public List<Warning> write(Path folder) {
      return ResultFolder.write(folder, ResultKind.SWEEP, ResultFiles.of(ResultKind.SWEEP, this));
    }
  }
}
