package org.fraceeg.live;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.option.Preset;
import org.fraceeg.recording.Channel;
import org.fraceeg.settings.internal.UserSettings;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows of an analysis from samples as they arrive. It knows no network: you push the
 * samples. It is for research, and never an alarm for patients. Immutable.
 *
 * <pre>{@code
 * MonitorSession session = Monitor.withDefaults().withPreset(Preset.EEG).withStep(1).start("amplifier", channels);
 * for (Table epoch : session.push(samples).epochs()) {
 *   double[] width = epoch.numbers("mfdfa_width"); // one for each channel
 * }
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Monitor {
  private final UserSettings analysis;
  private final Options own;

  private Monitor(UserSettings analysis, Options own) {
    this.analysis = analysis;
    this.own = own;
  }

  /** The defaults of an analysis, in epochs of 4 s. */
  public static Monitor withDefaults() {
    return new Monitor(UserSettings.NONE, Options.of(MonitorOptions.PARAMETERS));
  }

  /** The methods, each with the settings that it holds. */
  public Monitor withMethods(Estimator<?> first, Estimator<?>... more) {
    return new Monitor(analysis.withEstimators(first, more), own);
  }

  /** The defaults of a preset, wherever no other value is given. */
  public Monitor withPreset(Preset preset) {
    return with(Common.PRESET.name(), preset);
  }

  /** The length of an epoch, in seconds. */
  public Monitor withEpoch(double seconds) {
    return with(Common.EPOCH.name(), seconds);
  }

  /** The seconds from the start of one epoch to that of the next. */
  public Monitor withStep(double seconds) {
    return with(Common.STEP.name(), seconds);
  }

  /**
   * How many seconds the filters look ahead. Fewer than they need give rows sooner, and less
   * exactly.
   */
  public Monitor withDelay(double seconds) {
    return with(MonitorOptions.DELAY.name(), seconds);
  }

  /**
   * The quiet seconds from which episodes of change are announced. The defaults are then those of a
   * time course.
   */
  public Monitor withBaseline(double from, double to) {
    return with(MonitorOptions.BASELINE.name(), Words.exact(from) + "," + Words.exact(to));
  }

  /** The file of a model whose episodes are announced. It sets the analysis. */
  public Monitor withModel(Path file) {
    return with(MonitorOptions.MODEL.name(), file);
  }

  /** A folder in which features.csv grows with each epoch, and which gets a report at the end. */
  public Monitor withOut(Path folder) {
    return with(Common.OUT.name(), folder);
  }

  /**
   * Any setting, by the name that all hosts share.
   *
   * @throws FracEegException if the value is not allowed
   */
  public Monitor with(String name, Object value) {
    return own.parameter(name).isPresent()
        ? new Monitor(analysis, own.with(name, value))
        : new Monitor(analysis.with(name, value), own);
  }

  /**
   * This monitor, once it is sure that its settings agree and that its folder is free. That needs
   * no stream.
   *
   * @throws FracEegException if a setting needs a whole recording
   */
  public Monitor checked() {
    StoredModel model = model();
    MonitorOptions.settings(analysis, own, model);
    new Announcer("", "", own, model);
    own.find(Common.OUT)
        .ifPresent(
            out ->
                ResultFolder.claim(Disk.path(out), ResultKind.MONITORING, own.get(Common.OVERWRITE))
                    .close());
    return this;
  }

  private @Nullable StoredModel model() {
    return own.find(MonitorOptions.MODEL)
        .map(file -> StoredModel.read(Disk.path(file)))
        .orElse(null);
  }

  /**
   * Begins to monitor some channels of one rate. Their numbers of samples are not used.
   *
   * @param name what goes into the column {@code file}
   * @throws FracEegException if a setting needs a whole recording, or does not suit the channels
   */
  public MonitorSession start(String name, List<Channel> channels) {
    StoredModel model = model();
    return new MonitorSession(
        name, channels, MonitorOptions.settings(analysis, own, model), own, model);
  }
}
