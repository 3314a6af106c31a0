package org.fraceeg.dataset.internal;

import java.util.function.BiFunction;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;

/** Keeps what was asked of recordings, so that a later run need not open them again. */
public interface Memory {
  /** Keeps nothing. */
  Memory NONE =
      new Memory() {
        @Override
        public <T> T remembered(
            RecordingSource source,
            Settings settings,
            String question,
            Class<T> type,
            BiFunction<Recording, Settings, T> work) {
          return source.read(settings, work);
        }
      };

  /**
   * Asks something of a recording, unless the answer is kept and its files have not changed.
   *
   * @param question a text that holds all that the answer depends on, besides the files
   */
  <T> T remembered(
      RecordingSource source,
      Settings settings,
      String question,
      Class<T> type,
      BiFunction<Recording, Settings, T> work);
}
