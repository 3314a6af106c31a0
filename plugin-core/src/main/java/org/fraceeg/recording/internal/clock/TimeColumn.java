package org.fraceeg.recording.internal.clock;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/** A column of times, which gives the sampling rate and the gaps. */
public final class TimeColumn {
  /** Times without a unit that give a lower rate are more likely milliseconds or row numbers. */
  private static final double LOWEST_PLAUSIBLE = 10;

  private static final int PIECE = 4096;

  private final Samples times;
  private final long count;
  private final double[] first;

  /** The first steps, in rising order. */
  private final double[] steps;

  private final Map<Long, Double> jumps = new LinkedHashMap<>();
  private final DoubleSummaryStatistics even = new DoubleSummaryStatistics();
  private boolean repeats;

  /** Whether the jumps are pauses of a stream, in seconds. */
  private boolean streamed;

  public TimeColumn(Samples times, long count) {
    this.times = times;
    this.count = count;
    first = times.first(PIECE, count);
    steps =
        Statistics.finite(Vectors.of(Math.max(0, first.length - 1), i -> first[i + 1] - first[i]));
    Arrays.sort(steps);
  }

  /** Whether the first values rise in steps that are even but for rounding. */
  public boolean isEven() {
    return steps.length > 2 && steps[0] > 0 && steps[steps.length * 9 / 10] <= 1.6 * steps[0];
  }

  /** If the values are dates counted from 1970, the seconds in their unit; else NaN. */
  public double dateUnit() {
    double[] known = Statistics.finite(first);
    boolean advances =
        known.length > 2
            && known[known.length - 1] > known[0]
            && steps.length > 0
            && steps[steps.length / 4] >= 0;
    return DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
        .filter(
            unit ->
                advances
                    && Arrays.stream(known)
                        .allMatch(
                            time ->
                                time * unit > 6e8
                                    && time * unit < 4.2e9
                                    && (time - known[0]) * unit < 1e6))
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * The sampling rate, or NaN if the times cannot give it. Takes the seconds in their unit and the
   * rate that the file states, each NaN if unknown.
   */
  public double rate(double statedUnit, double stated, Contents contents) {
    double unit = Double.isNaN(dateUnit()) ? statedUnit : dateUnit();
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    double usual = Arrays.stream(steps).filter(s -> s >= 0 && s < 2.5 * median).average().orElse(0);
    survey(usual);
    if (repeats
        || even.getCount() == 0
        || (jumps.size() > 8 && jumps.size() > 0.02 * count && !isOnAGrid())) {
      return ofStream(unit, stated, contents);
    }
    double rate = round(Double.isNaN(unit) ? 1 : unit);
    if (!Double.isNaN(dateUnit()) && even.getMax() > 1.2 * even.getMin()) {
      rate = Arrivals.nominal(rate);
    }
    if (Double.isNaN(unit) && rate < LOWEST_PLAUSIBLE) {
      return withoutUnit(stated, contents);
    }
    if (Math.abs(rate / stated - 1) < 0.02) {
      return stated;
    }
    if (!Double.isNaN(stated)) {
      contents.warn(
          "rateConflict",
          "The header states "
              + Words.rounded(stated, 8)
              + " Hz, but the times give "
              + Words.rounded(rate, 8)
              + " Hz, which is used. If the header is right, delete the column of times.");
    }
    contents.infer("The rate is from the column of times.");
    return rate;
  }

  /** Whether every jump is forward by whole steps, as where rows were lost from an exact clock. */
  private boolean isOnAGrid() {
    return even.getMax() < 1.05 * even.getMin()
        && jumps.values().stream()
            .allMatch(
                jump ->
                    jump > 0 && Math.abs(Math.IEEEremainder(jump / even.getAverage(), 1)) < 0.1);
  }

  private double withoutUnit(double stated, Contents contents) {
    double ifMilliseconds = round(1e-3);
    if (!Double.isNaN(stated) || !Double.isNaN(contents.options().rate())) {
      return stated;
    }
    // Steps of 1 may as well number the rows.
    if (ifMilliseconds >= 50
        && ifMilliseconds != 1000
        && ifMilliseconds == Math.rint(ifMilliseconds)) {
      contents.warn(
          Advice.RATE_FOR_UNIT.after(
              "The times state no unit and are taken for milliseconds, which gives "
                  + Words.exact(ifMilliseconds)
                  + " Hz."));
      return ifMilliseconds;
    }
    contents.warn(
        Advice.RATE_FOR_TIMES.after(
            "The times step by "
                + Words.rounded(even.getAverage(), 6)
                + ", which may not be seconds. A column that is named 'time (ms)' or 'time (s)'"
                + " would be used."));
    return Double.NaN;
  }

  private double ofStream(double unit, double stated, Contents contents) {
    jumps.clear();
    streamed = true;
    double seconds = Double.isNaN(unit) ? 1 : unit;
    double origin = Arrays.stream(first).filter(Double::isFinite).findFirst().orElse(0);
    Arrivals arrivals =
        new Arrivals(
            times.calibrated(origin, seconds), count, Vectors.map(steps, step -> step * seconds));
    boolean usable = arrivals.rate() >= (Double.isNaN(unit) ? LOWEST_PLAUSIBLE : 0) && count >= 100;
    if (usable) {
      jumps.putAll(arrivals.pauses);
    }
    if (!Double.isNaN(stated) || !Double.isNaN(contents.options().rate())) {
      return stated;
    }
    if (!usable) {
      contents.warn(
          Advice.RATE_FOR_TIMES.after(
              "The times repeat or are missing, so they give neither rate nor gaps."));
      return Double.NaN;
    }
    contents.infer(
        "The rate is from the trend of the times, which jitter or come in bursts; srate overrules"
            + " it. Short losses do not show in such times.");
    return arrivals.rate();
  }

  /**
   * One pass over the times, which parts the even steps from the jumps. A missing time is passed
   * over.
   */
  private void survey(double usual) {
    double[] last = {Double.NaN, 0};
    times.each(
        count,
        (time, at) -> {
          if (Double.isFinite(time)) {
            double step = time - last[0] - (at - last[1] - 1) * usual;
            repeats |= step == 0 || jumps.size() > Limits.EVENTS;
            if (!repeats && (step < 0 || step > 1.7 * usual)) {
              jumps.put(at, step);
            } else if (step > 0) {
              even.accept(step);
            }
            last[0] = time;
            last[1] = (double) at;
          }
        });
  }

  /** The roundest rate that the rounding of the times allows: 256, not 255.9991. */
  private double round(double unit) {
    double measured = 1 / (even.getAverage() * unit);
    double doubt = (even.getMax() - even.getMin()) * (jumps.size() + 1) / even.getSum() + 1e-12;
    for (int digits = 3; digits < 13 && Double.isFinite(measured); digits++) {
      double round = Double.parseDouble(Words.rounded(measured, digits));
      if (Math.abs(round / measured - 1) <= doubt) {
        return round;
      }
    }
    return measured;
  }

  /**
   * After {@link #rate}: notes the samples that the times show to be lost, at the rate that is in
   * force.
   */
  public void losses(double rate, SampleTimes into) {
    jumps.forEach(
        (at, jump) ->
            into.lose(
                at,
                Math.rint(
                        streamed
                            ? jump * (Double.isNaN(rate) ? 0 : rate)
                            : jump / even.getAverage())
                    - 1));
  }

  /** The rate as {@link #rate} gives it, with the gaps added to the recording. */
  public double apply(double unit, double stated, Contents contents) {
    double rate = rate(unit, stated, contents);
    SampleTimes known = new SampleTimes(contents.inForce(rate));
    losses(contents.inForce(rate), known);
    known.settle(contents);
    return rate;
  }
}
