package org.fraceeg.recording.internal.xdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.Limits;

/**
 * How far a stream's clock is from the recorder's. As in pyxdf, each run of measurements between
 * resets of the clock gives a line that a bad one does not move.
 */
final class ClockOffsets {
  /** At a reset the offset leaps by more seconds than this, and the time by more than the other. */
  private static final double OFFSET_LEAP = 1;

  private static final double TIME_LEAP = 5;

  /** Samples go on so long after the last measurement of their run. */
  private static final double OVERHANG = 15;

  private static final int MOST_FITTED = 200;

  private final List<double[]> measured = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private int current;
  private double before = Double.NaN;

  void add(double time, double offset) {
    if (Double.isFinite(time + offset) && measured.size() < Limits.EVENTS) {
      measured.add(new double[] {time, offset});
    }
  }

  /**
   * The recorder's time of a stamp. The stamps must come in the order of the file, after all
   * offsets.
   */
  double shared(double stamp) {
    if (measured.isEmpty()) {
      return stamp;
    } else if (lines.isEmpty()) {
      fit();
    }
    // One run further is tried too, since a single corrupt measurement makes a run of its own.
    for (int next = current + 1; next < Math.min(lines.size(), current + 3); next++) {
      Line own = lines.get(current);
      Line other = lines.get(next);
      double gain = own.distance(stamp) - other.distance(stamp);
      if (other.first > own.last
          ? gain > 0
          : gain > OVERHANG || (stamp < before - OFFSET_LEAP && other.distance(stamp) < OVERHANG)) {
        current = next;
        before = stamp;
      }
    }
    before = stamp;
    return stamp + lines.get(current).at(stamp);
  }

  private void fit() {
    double usual =
        Statistics.median(
            Vectors.of(measured.size() - 1, i -> measured.get(i + 1)[0] - measured.get(i)[0]));
    int first = 0;
    for (int i = 1; i <= measured.size(); i++) {
      if (i == measured.size()
          || isReset(measured.get(i - 1), measured.get(i), measured.size() > 3 ? usual : 0)) {
        lines.add(new Line(measured.subList(first, i)));
        first = i;
      }
    }
  }

  private static boolean isReset(double[] from, double[] to, double usualStep) {
    return to[0] < from[0]
        || (Math.abs(to[1] - from[1]) > OFFSET_LEAP
            && Math.abs(to[0] - from[0] - usualStep) > TIME_LEAP);
  }

  /** Siegel's line of repeated medians. */
  private static final class Line {
    final double first;
    final double last;
    private final double slope;
    private final double offset;

    Line(List<double[]> run) {
      first = run.get(0)[0];
      last = run.get(run.size() - 1)[0];
      int count = Math.min(run.size(), MOST_FITTED);
      List<double[]> some =
          IntStream.range(0, count)
              .mapToObj(i -> run.get(i * run.size() / count))
              .collect(Collectors.toList());
      double median =
          Statistics.median(
              some.stream()
                  .mapToDouble(
                      a ->
                          Statistics.median(
                              some.stream()
                                  .mapToDouble(b -> (b[1] - a[1]) / (b[0] - a[0]))
                                  .toArray()))
                  .toArray());
      // Three measurements cannot outvote a bad one on the slope, and no clock drifts by 0.1%.
      slope = Math.abs(median) < 1e-3 || (count > 3 && Double.isFinite(median)) ? median : 0;
      offset =
          Statistics.median(
              run.stream().mapToDouble(point -> point[1] - slope * (point[0] - first)).toArray());
    }

    double at(double time) {
      return offset + slope * (time - first);
    }

    double distance(double time) {
      return Math.max(0, Math.max(first - time, time - last));
    }
  }
}
