package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.labels.Labels;

/** The state of the files that something was computed from, to tell whether it still holds. */
final class Stamps {
  private final Map<String, String> files = new TreeMap<>();

  /**
   * The label file and the sidecar that lay beside the recording. One may have been added since.
   */
  private final String beside;

  Stamps(RecordingSource source, Recording opened) {
    if (!source.isHeld()) {
      ((Contents.FileRecording) opened)
          .files()
          .forEach(file -> files.put(file.toString(), of(file)));
      files.put(source.file().toString(), of(source.file()));
    }
    beside = source.isHeld() ? "" : beside(source.file()) + source.parts();
  }

  private static String of(Path file) {
    return file.toFile().length() + " bytes at " + file.toFile().lastModified();
  }

  private static String beside(Path file) {
    try {
      return Labels.beside(file).map(Disk::name).orElse("")
          + "|"
          + Bids.sidecar(file, "channels.tsv").map(Path::toString).orElse("");
    } catch (FracEegException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Whether no file has changed. Nothing shows that of a recording that a host holds. */
  boolean holdFor(RecordingSource source) {
    return !source.isHeld()
        && files.containsKey(source.file().toString())
        && files.entrySet().stream()
            .allMatch(file -> of(Disk.path(file.getKey())).equals(file.getValue()))
        && beside.equals(beside(source.file()) + source.parts());
  }
}
