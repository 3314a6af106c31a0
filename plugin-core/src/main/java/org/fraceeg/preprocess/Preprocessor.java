package org.fraceeg.preprocess;

import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.option.Preset;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Processed;
import org.fraceeg.recording.Recording;

/**
 * The steps that an analysis can take before its methods, on their own. Filters shift no phase and
 * run across no gap. Immutable.
 *
 * <pre>{@code
 * double[] x = Preprocessor.withDefaults().withLowpass(40).withResample(128).apply(recording).read(0);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Preprocessor {
  private final Options options;

  private Preprocessor(Options options) {
    this.options = options;
  }

  /** No step at all. */
  public static Preprocessor withDefaults() {
    return new Preprocessor(Options.of(Preprocessing.PARAMETERS));
  }

  /**
   * The steps of a preset, wherever no other is given.
   *
   * @since 0.3.0
   */
  public Preprocessor withPreset(Preset preset) {
    return new Preprocessor(options.with(Common.PRESET, preset));
  }

  /** A Butterworth high-pass with its edge in Hz. */
  public Preprocessor withHighpass(double edge) {
    return new Preprocessor(options.with(Preprocessing.HIGHPASS, edge));
  }

  /** A Butterworth low-pass with its edge in Hz. */
  public Preprocessor withLowpass(double edge) {
    return new Preprocessor(options.with(Preprocessing.LOWPASS, edge));
  }

  /** Notches 2 Hz wide, with their centres in Hz. */
  public Preprocessor withNotch(double... centres) {
    return new Preprocessor(options.with(Preprocessing.NOTCH, centres));
  }

  /** A new sampling rate in Hz, reached without aliasing. */
  public Preprocessor withResample(double rate) {
    return new Preprocessor(options.with(Preprocessing.RESAMPLE, rate));
  }

  /**
   * Any step, by the name that all hosts share, such as {@code envelope} or {@code preset}.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Preprocessor with(String name, Object value) {
    return new Preprocessor(options.with(name, value));
  }

  /**
   * A view of the recording after the steps. Samples are computed as they are read, so the
   * recording must stay open. For {@code zscore} epoch, each stretch between gaps is an epoch.
   *
   * @throws FracEegException if a step does not suit the sampling rate
   */
  public Recording apply(Recording recording) {
    return Processed.of(recording, new Preprocessing(options));
  }
}
