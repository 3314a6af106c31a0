package org.fraceeg.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;

/** Resting EEG on eight channels, with a large rhythm that begins in some of them. */
public final class SimulatedSeizures {
  public static final List<String> CHANNELS =
      List.of("F3", "F4", "C3", "C4", "T7", "T8", "O1", "O2");
  public static final int RATE = SimulatedEeg.RATE;

  private SimulatedSeizures() {}

  /**
   * So many minutes. Each onset is the second at which a channel's seizure begins, which lasts 30
   * s; NaN for none.
   */
  public static double[][] signals(int minutes, long seed, double... onsets) {
    Random random = new Random(seed);
    SimulatedEeg.Person person = SimulatedEeg.Person.draw(random);
    double[][] data = new double[CHANNELS.size()][];
    for (int c = 0; c < data.length; c++) {
      data[c] =
          Stream.generate(() -> SimulatedEeg.channel(person, SimulatedEeg.Change.NOTHING, random))
              .limit(minutes)
              .flatMapToDouble(Arrays::stream)
              .toArray();
      for (int i = 0; c < onsets.length && onsets[c] >= 0 && i < 30 * RATE; i++) {
        data[c][(int) (onsets[c] * RATE) + i] += 250 * Math.sin(2 * Math.PI * 4 * i / RATE);
      }
    }
    return data;
  }

  /** The same as a recording, with the earliest seizure marked. */
  public static Recording recording(int minutes, long seed, double... onsets) {
    return Recording.of(
        RATE,
        CHANNELS,
        signals(minutes, seed, onsets),
        Arrays.stream(onsets)
            .filter(Double::isFinite)
            .sorted()
            .limit(1)
            .mapToObj(onset -> new Event(onset, 30, "seizure"))
            .toList());
  }
}
