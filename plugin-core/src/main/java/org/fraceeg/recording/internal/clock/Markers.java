package org.fraceeg.recording.internal.clock;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/** The events in a channel of codes, which rests at zero. */
public final class Markers {
  /** With more codes than this share of its samples, the channel holds a signal. */
  private static final double MOST = 0.05;

  private Markers() {}

  public static void read(Samples codes, long length, SampleTimes times, Contents contents) {
    double most = Math.min(Limits.EVENTS / 4.0, 2 + MOST * length);
    Map<Long, Double> found = new LinkedHashMap<>();
    double[] before = {0};
    codes.each(
        length,
        (value, at) -> {
          double code = Double.isFinite(value) ? value : 0;
          if (code != before[0] && code != 0 && found.size() <= most) {
            found.put(at, code);
          }
          before[0] = code;
        });
    if (found.size() <= most) {
      found.forEach((at, code) -> contents.event(times.of(at), 0, Words.exact(code)));
    }
  }
}
