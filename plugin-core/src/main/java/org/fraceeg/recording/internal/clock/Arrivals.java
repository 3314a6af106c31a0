package org.fraceeg.recording.internal.clock;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/**
 * Times at which samples reached a computer: they jitter, repeat and come in bursts, so only their
 * trend tells the rate.
 */
final class Arrivals {
  private static final double[] USUAL_RATES = {
    50, 64, 100, 125, 128, 160, 200, 220, 250, 256, 300, 400, 500, 512, 600, 1000, 1024, 2000, 2048
  };
  private static final double SHORTEST_PAUSE = 0.25;
  private static final double LONGEST_BURST = 1.5;

  /** The seconds that passed at each sample before which the stream paused. */
  final Map<Long, Double> pauses = new LinkedHashMap<>();

  private final double longest;
  private final SimpleRegression stretch = new SimpleRegression();
  private double products;
  private double squares;
  private double before = Double.NaN;

  /** Takes the times in seconds, and the first steps between them in rising order. */
  Arrivals(Samples times, long count, double[] steps) {
    // A wait that recurs is the link's own rhythm.
    double recurring = steps.length == 0 ? 0 : steps[Math.max(steps.length / 2, steps.length - 4)];
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    longest =
        Math.max(3 * median, Math.max(SHORTEST_PAUSE, Math.min(LONGEST_BURST, 3 * recurring)));
    times.each(count, this::take);
    endStretch();
  }

  private void take(double time, long at) {
    if (Double.isFinite(time)) {
      if (Math.abs(time - before) > longest && pauses.size() <= Limits.EVENTS) {
        pauses.put(at, time - before);
        endStretch();
      }
      stretch.addData((double) at, time);
      before = time;
    }
  }

  private void endStretch() {
    if (stretch.getN() > 1) {
      products += stretch.getSumOfCrossProducts();
      squares += stretch.getXSumSquares();
    }
    stretch.clear();
  }

  /** NaN if the times do not advance. */
  double rate() {
    return products > 0 ? nominal(squares / products) : Double.NaN;
  }

  /**
   * The rate of a common amplifier if one lies within 1%, since a computer's clock is not the
   * amplifier's.
   */
  static double nominal(double measured) {
    return Arrays.stream(USUAL_RATES)
        .filter(rate -> Math.abs(measured / rate - 1) < 0.01)
        .findFirst()
        .orElseGet(() -> Double.parseDouble(Words.rounded(measured, 3)));
  }

  static boolean isUsual(double rate) {
    return Arrays.binarySearch(USUAL_RATES, rate) >= 0;
  }
}
