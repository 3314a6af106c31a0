package org.fraceeg.recording.internal.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/**
 * The time stamps of a stream, as a straight line for each segment between its pauses. Jitter is no
 * pause: it makes steps short as often as long, and the stream catches up.
 */
public final class StreamClock {
  /** As in pyxdf, a step of over so many seconds and so many samples is always a pause. */
  private static final double SURE_SECONDS = 1;

  private static final int SURE_SAMPLES = 500;

  /** The shortest pause that is told from jitter. */
  private static final double SHORTEST_PAUSE = 0.25;

  private static final int LONGEST_WINDOW = 4096;

  private final Samples stamps;
  private final long count;
  private final List<Segment> segments = new ArrayList<>();
  private final double rate;
  private final SampleTimes times;

  /**
   * Finds the rate and adds the gaps, from stamps in seconds and the rate that the stream states,
   * or 0.
   */
  public StreamClock(Samples stamps, long count, double stated, Contents contents) {
    this.stamps = stamps;
    this.count = count;
    boolean exact = segment(stated);
    double measured =
        segments.stream().mapToDouble(own -> own.count - 1).sum()
            / segments.stream().mapToDouble(own -> own.end() - own.start()).sum();
    rate =
        Limits.rate(
            stated > 0 && (!Double.isFinite(measured) || Math.abs(measured / stated - 1) < 0.02)
                ? stated
                : usual(measured));
    if (stated == 0) {
      contents.infer("The stream states no rate, which is taken from the trend of its times.");
    } else if (rate != stated) {
      contents.warn(
          "rateConflict",
          "The stream states "
              + Words.rounded(stated, 8)
              + " Hz, but its times give "
              + Words.rounded(rate, 8)
              + " Hz, which is used.");
    }
    times = new SampleTimes(rate);
    for (int s = 1; s < segments.size(); s++) {
      double pause = segments.get(s).start() - segments.get(s - 1).end();
      times.lose(segments.get(s).first, (exact ? Math.rint(pause * rate) : pause * rate) - 1);
      if (pause < 0) {
        contents.warn(
            "clockReset",
            "The stream's clock runs backward at sample "
                + (segments.get(s).first + 1)
                + ". That is taken for a cut, and markers near it may be misplaced.");
      }
    }
    times.settle(contents);
  }

  private static double usual(double measured) {
    double nominal = Arrivals.nominal(Limits.rate(measured));
    return Arrivals.isUsual(nominal) ? nominal : Double.parseDouble(Words.rounded(measured, 5));
  }

  /** Finds the segments, and returns whether the clock is exact. */
  private boolean segment(double stated) {
    double sure = Math.max(SURE_SECONDS, stated > 0 ? SURE_SAMPLES / stated : 0);
    DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
    eachStep(
        (step, at) -> {
          if (Math.abs(step) <= sure) {
            steps.accept(step);
          }
        });
    double[] first = stamps.first(LONGEST_WINDOW, count);
    double median = Statistics.median(Vectors.of(first.length - 1, i -> first[i + 1] - first[i]));
    // An exact clock has no short steps, and shows the loss of a single sample.
    boolean exact = median > 0 && steps.getMin() > 0.9 * median && isOnGrid(median, sure);
    TreeSet<Long> starts = new TreeSet<>(Collections.singleton(0L));
    eachStep(
        (step, at) -> {
          if (starts.size() <= Limits.EVENTS
              && (Math.abs(step) > sure
                  || (exact
                      ? step > 1.5 * median
                      : Math.abs(step) > SHORTEST_PAUSE && lasts(at, step, steps.getAverage())))) {
            starts.add(at);
          }
        });
    stamps.each(
        count,
        (stamp, at) -> {
          if (starts.contains(at)) {
            segments.add(new Segment(at));
          }
          segments.get(segments.size() - 1).add(stamp);
        });
    return exact;
  }

  /** Whether the long steps are whole numbers of samples, as losses are and delays are not. */
  private boolean isOnGrid(double period, double sure) {
    long[] votes = {0};
    eachStep(
        (step, at) ->
            votes[0] +=
                step < 1.1 * period || step > Math.min(sure, SHORTEST_PAUSE + period)
                    ? 0
                    : Math.abs(Math.IEEEremainder(step / period, 1)) < 0.1 ? 1 : -1);
    return votes[0] >= 0;
  }

  private void eachStep(Samples.Visitor visitor) {
    double[] before = {Double.NaN};
    stamps.each(
        count,
        (stamp, at) -> {
          if (Double.isFinite(stamp - before[0])) {
            visitor.take(stamp - before[0], at);
          }
          before[0] = stamp;
        });
  }

  /** Whether the samples after a step stay late or early by most of it. */
  private boolean lasts(long at, double step, double period) {
    int window = (int) Math.min(LONGEST_WINDOW, Math.max(2, 3 * Math.abs(step) / period));
    double shift =
        leastDelay(at, Math.min(count, at + window), period)
            - leastDelay(Math.max(0, at - window), at, period);
    return shift / step > 0.5 && Math.abs(shift) > SHORTEST_PAUSE;
  }

  private double leastDelay(long from, long to, double period) {
    double[] x = new double[(int) (to - from)];
    stamps.read(from, x, 0, x.length);
    return Vectors.min(Vectors.of(x.length, i -> x[i] - (from + i) * period));
  }

  public double rate() {
    return rate;
  }

  /**
   * The recording's time of a moment on the stream's clock. It keeps its place among the samples,
   * whose clock drifts against their nominal rate.
   */
  public double place(double moment) {
    int low = 0;
    for (int step = Integer.highestOneBit(segments.size()); step > 0; step /= 2) {
      low += low + step < segments.size() && segments.get(low + step).start() <= moment ? step : 0;
    }
    Segment own = segments.get(low);
    double within = Math.max(own.start(), Math.min(own.end(), moment));
    double share = own.end() > own.start() ? (within - own.start()) / (own.end() - own.start()) : 0;
    // To the nanosecond, so that the fit's rounding moves no marker across the edge of an epoch.
    return Math.rint(
            1e9 * (times.of(own.first) + share * (own.count - 1) / rate + (moment - within)))
        / 1e9;
  }

  /** The recording's time at its end. */
  public double end() {
    return times.of(count);
  }

  private static final class Segment {
    final long first;
    long count;
    private final SimpleRegression line = new SimpleRegression();
    private double origin = Double.NaN;

    Segment(long first) {
      this.first = first;
    }

    void add(double stamp) {
      if (Double.isFinite(stamp)) {
        origin = Double.isNaN(origin) ? stamp : origin;
        line.addData((double) count, stamp - origin);
      }
      count++;
    }

    double start() {
      return origin + (line.getN() > 1 ? line.predict(0) : 0);
    }

    double end() {
      return origin + (line.getN() > 1 ? line.predict(count - 1.0) : 0);
    }
  }
}
