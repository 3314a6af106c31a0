package org.fraceeg.entropy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** Warns where an entropy shows the step in which the samples were stored. */
final class Quantisation {

  /**
   * A tolerance of n steps takes in 2⌊n⌋ + 1 levels where it should take in 2n, which moves the
   * entropy by up to 1/2n: from here on by under 0.1.
   */
  static final double SHARP = 5;

  /** A soft tolerance does not jump, and only the noise of rounding adds to the entropy. */
  static final double SOFT = 1.5;

  /** So many samples may lie between the levels, as where some were interpolated. */
  private static final double STRAYS = 0.02;

  private static final double MOST_TIES = 0.1;

  private Quantisation() {}

  /** Takes standardised pieces, the tolerance, and the fewest steps that it should span. */
  static void check(Notes notes, double[][] pieces, double r, double fewest) {
    double finest = r / fewest;
    double step = changesFinely(pieces, finest / 2) ? 0 : step(pieces);
    if (step > finest) {
      notes.warn(
          Advice.warning(
              "The samples come in steps of "
                  + Words.rounded(step, 2)
                  + " standard deviations, and r ("
                  + Words.exact(r)
                  + ") spans only "
                  + Words.rounded(r / step, 2)
                  + " of them, so the entropy depends on the step as well as the signal. Export the"
                  + " data with a finer step.",
              Advice.TOLERANCE_OVER_STEP.to(
                  Words.rounded(Math.ceil(100 * fewest * step) / 100, 3))));
    }
  }

  /** Takes the share of neighbours in a pattern that are equal. */
  static void checkTies(Notes notes, double share) {
    if (share > MOST_TIES) {
      notes.warn(
          Advice.LONGER_DELAY.after(
              "The data's step is so coarse that "
                  + Math.round(100 * share)
                  + "% of neighbouring samples are equal. They count as rising, which lowers the"
                  + " entropy. Export the data with a finer step."));
    }
  }

  /** One pass that spares nearly all signals the sorting. */
  private static boolean changesFinely(double[][] pieces, double size) {
    long fine = 0;
    long all = 0;
    for (double[] x : pieces) {
      for (int i = 1; i < x.length; i++) {
        double change = Math.abs(x[i] - x[i - 1]);
        fine += change > 0 && change < size ? 1 : 0;
      }
      all += x.length;
    }
    return fine > STRAYS * all;
  }

  /** The even spacing of the levels that the samples share, or 0 if they have none. */
  private static double step(double[][] pieces) {
    double[] sorted = Arrays.stream(pieces).flatMapToDouble(Arrays::stream).sorted().toArray();
    double[] levels =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] == sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .distinct()
            .toArray();
    if (levels.length < 2) {
      return 0;
    }
    double[] gaps = Vectors.of(levels.length - 1, i -> levels[i + 1] - levels[i]);
    double step = Statistics.quantile(gaps, 0.25);
    long uneven =
        Arrays.stream(gaps)
            .filter(gap -> Math.abs(gap / step - Math.rint(gap / step)) > 0.25)
            .count();
    long onLevels =
        Arrays.stream(sorted).filter(value -> Arrays.binarySearch(levels, value) >= 0).count();
    return uneven <= gaps.length / 10 && 2 * onLevels > sorted.length ? step : 0;
  }
}
