package org.fraceeg.analysis;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.features.internal.Corpus;
import org.fraceeg.features.internal.Inputs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;

/**
 * Methods to run over channels × epochs, set by the names that all hosts share. Immutable.
 *
 * <pre>{@code
 * FeatureTable table = Analysis.of("mfdfa", "dfa").with("epoch", 4).run(recording);
 * }</pre>
 */
public final class Analysis {
  private final Map<String, Object> given;

  private Analysis(Map<String, Object> given) {
    this.given = given;
  }

  /** These methods at their defaults, on each channel whole. */
  public static Analysis of(String... methods) {
    return new Analysis(Collections.emptyMap()).with(Common.METHODS.name(), methods);
  }

  /**
   * This analysis with one more setting, such as {@code epoch}, {@code order} or {@code
   * mfdfa.order}. The value is a number, an array, a boolean, or text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Analysis with(String name, Object value) {
    Map<String, Object> next = new LinkedHashMap<>(given);
    next.keySet().removeIf(name::equalsIgnoreCase);
    next.put(name, Values.copy(value));
    Settings.of(next);
    return new Analysis(next);
  }

  /** Runs on all cores. A bad channel or epoch gets NaN and a warning, and the rest goes on. */
  public FeatureTable run(Recording recording) {
    return run(recording, share -> true);
  }

  /** As {@link #run(Recording)}, with progress and a way to cancel. */
  public FeatureTable run(Recording recording, Progress progress) {
    return new FeatureTable(new Plan(recording, Settings.of(given)), progress);
  }

  /**
   * Analyses a file, or all recordings in a folder and below it, into one table.
   *
   * @throws FracEegException with its name, if a recording cannot be analysed
   */
  public Table run(Path recordings) {
    return run(Collections.singletonList(recordings), share -> true);
  }

  /** As {@link #run(Path)} for several files and folders, with progress and a way to cancel. */
  public Table run(List<Path> recordings, Progress progress) {
    Settings settings = Settings.of(given).checked();
    return Corpus.of(Inputs.find(recordings, settings, message -> {}))
        .analyse(settings, plan -> {}, progress);
  }
}
