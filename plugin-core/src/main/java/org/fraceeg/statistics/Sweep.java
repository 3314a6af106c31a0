package org.fraceeg.statistics;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Source;
import org.fraceeg.inference.internal.RateSweep;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * Finds the sampling rate and epoch length at which two states differ most (França et al. 2018). It
 * takes the settings of an analysis too. Immutable.
 */
public final class Sweep {
  private final Map<String, Object> given;

  private Sweep(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Sweep withDefaults() {
    return new Sweep(Collections.emptyMap());
  }

  /** The sampling rates to try, in Hz. */
  public Sweep withRates(double... rates) {
    return with("rates", rates);
  }

  /** The lengths of epoch to try, in samples. */
  public Sweep withLengths(int... lengths) {
    return with("lengths", lengths);
  }

  /** The states, by name or pattern, the reference first. */
  public Sweep withStates(String... states) {
    return with("states", states);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Sweep with(String name, Object value) {
    return new Sweep(RateSweep.COMMAND.checked(given, name, value));
  }

  /** Sweeps over one labelled recording. */
  public Result run(Recording recording) {
    return new Result(RateSweep.COMMAND.run(Source.of(recording), given, share -> true));
  }

  /** Sweeps over files and folders, with progress and a way to cancel. */
  public Result run(List<Path> recordings, Progress progress) {
    return new Result(RateSweep.COMMAND.run(Source.files(recordings), given, progress));
  }

  /** The effect sizes of a sweep. */
  public static final class Result extends Findings {

    private Result(Answer answer) {
      super(answer.findings());
    }

    /** A row for each rate and length. */
    public Table effects() {
      return table("effects");
    }

    /** The length of epoch, in seconds, with the largest effect. The best of many is optimistic. */
    public double bestSeconds() {
      return table("best").column("seconds").number(0);
    }
  }
}
