package org.fraceeg.recording.internal;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.spi.Latencies;

/** Events that say where a recording was cut or joined. */
final class Boundaries {
  private Boundaries() {}

  /** Adds a gap at each such event, unless there is one already. */
  static void cut(Contents contents, List<Event> events, List<Gap> gaps) {
    Channel fastest =
        contents.channels().stream().max(Comparator.comparingDouble(Channel::rate)).orElse(null);
    if (fastest == null) {
      return;
    }
    double tick = 1.01 / fastest.rate();
    double end =
        fastest.samples() / fastest.rate() + gaps.stream().mapToDouble(Gap::duration).sum();
    TreeSet<Double> known =
        gaps.stream()
            .flatMap(gap -> Stream.of(gap.onset(), gap.onset() + gap.duration()))
            .collect(Collectors.toCollection(TreeSet::new));
    for (Event event : events) {
      double onset = event.onset();
      if (Latencies.isBoundary(event.label())
          && onset > tick
          && onset < end - tick
          && known.subSet(onset - tick, onset + tick).isEmpty()) {
        // Annotations are written with few digits, so one a hair past a sample means that sample.
        contents.gap(Math.ceil(onset * fastest.rate() - 0.25) / fastest.rate(), 0);
        known.add(onset);
      }
    }
  }
}
