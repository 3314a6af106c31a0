package org.fraceeg.recording.file;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;

/** Opens a recording by the extension of its file. */
public final class Recordings {
  private Recordings() {}

  /**
   * Opens a file, which stays open until the recording is closed.
   *
   * @throws FracEegException if the file is missing, damaged or ambiguous
   */
  public static Recording open(Path file) {
    return open(file, Collections.emptyMap());
  }

  /** Opens a file that needs help, such as {@code srate} for text without a time column. */
  public static Recording open(Path file, Map<String, ?> options) {
    return Formats.open(file, ReadOptions.of(options));
  }
}
