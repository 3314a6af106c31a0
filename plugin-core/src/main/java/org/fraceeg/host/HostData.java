package org.fraceeg.host;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Description;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;

/** What the adapters need to know of signals: those in files, generated ones and their own. */
public final class HostData {
  private HostData() {}

  /**
   * A file's channels, events, gaps and warnings as plain values; with statistics, it is read
   * through.
   */
  public static Map<String, Object> describe(
      Path file, Map<String, ?> reading, boolean statistics) {
    try (Contents.FileRecording recording = Formats.open(file, ReadOptions.of(reading))) {
      return Description.of(recording, statistics);
    }
  }

  /** One series as a recording whose channel has a name. The rate may be NaN. */
  public static Recording named(String name, double rate, double[] values) {
    return new Recording(
        Collections.singletonList(new Channel(name, rate, values.length, "")),
        Collections.emptyList(),
        Collections.emptyList(),
        Collections.emptyList()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(values, (int) from, into, offset, count);
      }
    };
  }

  /** The kernel that runs, and why. */
  public static String kernel() {
    return Kernels.describe();
  }

  /** The one label that events give each of some epochs, or nothing. */
  public static List<String> labels(List<Event> events, double[] starts, double[] ends) {
    return Labeller.single(events, starts, ends);
  }
}
