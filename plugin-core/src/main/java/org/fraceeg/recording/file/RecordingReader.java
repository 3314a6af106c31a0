package org.fraceeg.recording.file;

import java.nio.file.Path;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;

/**
 * Opens files that do not say all that is needed to read them. Immutable.
 *
 * <pre>{@code
 * Recording signal = RecordingReader.withDefaults().withRate(256).open(Paths.get("signal.txt"));
 * }</pre>
 *
 * @since 0.3.0
 */
public final class RecordingReader {
  private final Options options;

  /**
   * What separates the whole part of a number in a text file from its fraction.
   *
   * @since 0.3.0
   */
  public enum DecimalMark {
    /** As in 1.5. */
    POINT,
    /** As in 1,5. */
    COMMA
  }

  private RecordingReader(Options options) {
    this.options = options;
  }

  /** A reader that takes everything from the file. */
  public static RecordingReader withDefaults() {
    return new RecordingReader(Options.of(ReadOptions.PARAMETERS));
  }

  /**
   * The sampling rate in Hz of a file that states none. One that does keeps its own, with a
   * warning.
   */
  public RecordingReader withRate(double rate) {
    return new RecordingReader(options.with(ReadOptions.SRATE, rate));
  }

  /** The decimal mark of a text file that can be read in two ways. */
  public RecordingReader withDecimalMark(DecimalMark mark) {
    return new RecordingReader(options.with(ReadOptions.DECIMAL, mark.name()));
  }

  /**
   * The variable of a MAT or .npz file that holds the signal, such as rec.data, or the stream of an
   * XDF file.
   */
  public RecordingReader withVariable(String name) {
    return new RecordingReader(options.with(ReadOptions.VARIABLE, name));
  }

  /** Whether the first row of a text table holds names, where the file leaves that in doubt. */
  public RecordingReader withHeader(boolean header) {
    return new RecordingReader(options.with(ReadOptions.HEADER, Boolean.toString(header)));
  }

  /**
   * The names of the channels, in order, for a file that has none. Their types follow from them.
   */
  public RecordingReader withChannelNames(String... names) {
    return new RecordingReader(options.with(ReadOptions.CHANNEL_NAMES, names.clone()));
  }

  /**
   * The number of channels that a text file or a vector holds one after another; 1 for a single
   * signal.
   */
  public RecordingReader withStacked(int channels) {
    return new RecordingReader(options.with(ReadOptions.STACKED, channels));
  }

  RecordingReader withAll(Map<String, ?> settings) {
    return new RecordingReader(options.withAll(settings));
  }

  /**
   * Opens a file by its extension. It stays open until the recording is closed.
   *
   * @throws FracEegException if the file is missing, damaged or ambiguous
   */
  public Recording open(Path file) {
    return Formats.open(file, new ReadOptions(options));
  }
}
