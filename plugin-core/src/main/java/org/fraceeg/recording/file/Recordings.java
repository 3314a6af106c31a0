package org.fraceeg.recording.file;

import java.nio.file.Path;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.Recording;

/**
 * Opens a recording by the extension of its file.
 *
 * @since 0.1.0
 */
public final class Recordings {
  private Recordings() {}

  /**
   * Opens a file, which stays open until the recording is closed.
   *
   * @throws FracEegException if the file is missing, damaged or ambiguous
   */
  public static Recording open(Path file) {
    return RecordingReader.withDefaults().open(file);
  }

  /**
   * Opens a file that needs help, such as {@code srate} for text without a time column. {@link
   * RecordingReader} takes the same settings with their types.
   */
  public static Recording open(Path file, Map<String, ?> options) {
    return RecordingReader.withDefaults().withAll(options).open(file);
  }
}
