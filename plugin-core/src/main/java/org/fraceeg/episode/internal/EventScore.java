package org.fraceeg.episode.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.table.internal.Rows;

/**
 * Detected events against marked ones, by the rules of SzCORE (Dan et al. 2024): any overlap is a
 * hit, with 30 s of grace before a mark and 60 s after it. Events under 90 s apart are merged
 * first, and those over 5 min are split.
 */
public final class EventScore {
  private static final double BEFORE = 30;
  private static final double AFTER = 60;
  private static final double APART = 90;
  private static final double LONGEST = 300;

  /** Times are compared in tenths of a second. */
  private static final double RATE = 10;

  private int marked;
  private int hits;
  private int falseAlarms;
  private double seconds;
  private final List<Double> latencies = new ArrayList<>();

  /**
   * Adds one recording. Each event is its onset and its end, in seconds. The seconds that were not
   * watched could give no false alarm, and do not count for their rate.
   */
  public EventScore add(
      List<double[]> marks, List<double[]> detections, double duration, double unwatched) {
    int length = tick(duration);
    List<double[]> found = tidied(detections);
    BitSet detected = new BitSet();
    found.forEach(
        event -> detected.set(Math.min(length, tick(event[0])), Math.min(length, tick(event[1]))));
    BitSet caught = new BitSet();
    for (double[] mark : tidied(marks)) {
      int from = Math.min(length, tick(mark[0] - BEFORE));
      int to = Math.min(length, tick(mark[1] + AFTER));
      int first = detected.nextSetBit(from);
      marked++;
      if (first >= 0 && first < to) {
        hits++;
        caught.set(from, to);
        detections.stream()
            .filter(event -> tick(event[1]) > from && tick(event[0]) < to)
            .mapToDouble(event -> event[0] - mark[0])
            .min()
            .ifPresent(latencies::add);
      }
    }
    falseAlarms +=
        (int)
            found.stream()
                .filter(event -> caught.get(tick(event[0]), tick(event[1])).isEmpty())
                .count();
    seconds += length / RATE - unwatched;
    return this;
  }

  private static int tick(double time) {
    return (int) Math.max(0, Math.rint(time * RATE));
  }

  private static List<double[]> tidied(List<double[]> events) {
    List<double[]> merged = new ArrayList<>();
    events.stream()
        .sorted(Comparator.comparingDouble(event -> event[0]))
        .forEachOrdered(
            event -> {
              double[] last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
              if (last != null && event[0] - last[1] < APART) {
                last[1] = Math.max(last[1], event[1]);
              } else {
                merged.add(event.clone());
              }
            });
    List<double[]> pieces = new ArrayList<>();
    for (double[] event : merged) {
      double from = event[0];
      for (; event[1] - from > LONGEST; from += LONGEST) {
        pieces.add(new double[] {from, from + LONGEST});
      }
      pieces.add(new double[] {from, event[1]});
    }
    return pieces;
  }

  /** Puts the counts and the rates into a row. The latency is the median over the hits. */
  public void addTo(Rows.Row row) {
    row.put("marked", marked)
        .put("hits", hits)
        .put("false_alarms", falseAlarms)
        .put("sensitivity", hits / (double) marked)
        .put("precision", hits / (double) (hits + falseAlarms))
        .put("f1", 2.0 * hits / (hits + falseAlarms + marked))
        .put("false_alarms_per_day", falseAlarms * 86_400 / seconds)
        .put(
            "latency",
            Statistics.median(latencies.stream().mapToDouble(Double::doubleValue).toArray()));
  }
}
