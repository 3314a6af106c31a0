package org.fraceeg.trust.internal;

import java.util.Arrays;
import org.fraceeg.FracEegException;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Detrend;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.FilterScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;

/** DFA's log F against log scale, averaged over any number of series of one extent. */
public final class ScalingCurve {
  private static final int PER_OCTAVE = 4;

  private final Extent extent;
  private final int[] scales;
  private final Prepared<Dfa.Result> dfa;
  private final double[] sums;
  private int count;

  /** Takes the order of detrending from a method's options, if it has one. */
  public ScalingCurve(Extent extent, Options options) {
    int order = Math.max(1, Detrend.orderIn(options));
    int smallest = 6 + 4 * order;
    int largest = Math.min(extent.length() / 10, extent.longest());
    if (largest < 4 * smallest) {
      throw new FracEegException(
          "tooShort",
          "Finding the scales needs "
              + 40 * smallest
              + " samples, more than "
              + extent.describe()
              + ". Use a longer signal or epoch, or give scales.");
    }
    double[] clear = FilterScales.clear(extent.sampling());
    // Filters that leave no octave are reported by the plan, over the range that the signal allows.
    if (Math.min(largest, clear[1]) >= 2 * Math.max(smallest, clear[0])) {
      largest = (int) Math.min(largest, clear[1]);
      smallest =
          (int)
              Math.ceil(
                  Math.max(smallest, Math.min(2 * clear[0], Math.max(clear[0], largest / 8.0))));
    }
    this.extent = extent;
    scales =
        Arrays.stream(
                Vectors.logSpaced(
                    smallest,
                    largest,
                    1 + (int) Math.round(PER_OCTAVE * Vectors.log2((double) largest / smallest))))
            .distinct()
            .toArray();
    Dfa estimator = Dfa.withDefaults().withOrder(order).withScales(scales).withOverlap(0.5);
    Method<Dfa.Result> method = Method.of(estimator);
    dfa = method.prepare(method.optionsOf(estimator), extent);
    sums = new double[scales.length];
  }

  public ScalingCurve add(Series series) {
    double[] fluctuation = dfa.run(series).fluctuation();
    Arrays.setAll(sums, k -> sums[k] + Math.log(fluctuation[k]));
    count++;
    return this;
  }

  public int count() {
    return count;
  }

  public Scaling scaling() {
    // The spread of ln F on fractional Gaussian noise is about 0.3 over the root of the number of
    // segments.
    return new Scaling(
        scales,
        Vectors.map(sums, sum -> sum / count),
        Vectors.of(
            scales.length, k -> 0.3 * Math.sqrt((double) scales[k] / extent.length() / count)),
        extent.rate());
  }
}
