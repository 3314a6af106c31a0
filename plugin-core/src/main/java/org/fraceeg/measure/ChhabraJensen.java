package org.fraceeg.measure;

import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The direct spectrum of Chhabra and Jensen (1989), on a signal made positive as by França et al.
 * (2018).
 *
 * <p>With P the share of the mass in each box and μ = P^q / ΣP^q, α(q) and f(q) are the slopes of
 * Σμ log P and Σμ log μ against the logarithm of the box length. The summary numbers are taken over
 * the q whose two fits both reach {@code minR2}, and are NaN if fewer than two do.
 *
 * @since 0.1.0
 */
public final class ChhabraJensen implements Estimator<MeasureSpectrum> {
  private static final Parameter<int[]> SCALES =
      Scales.parameter("Box lengths.").byDefault("those that give 4, 8, ... 256 boxes");
  private static final Parameter<double[]> Q = Scales.Q.orElse("-15:15");
  private static final Parameter<Boolean> STANDARDIZE =
      Parameter.flag(
              "standardize",
              true,
              "Subtract the mean and divide by the standard deviation, so that amplitude does not"
                  + " matter.")
          .byDefault("true, unless sigmoid is 0");
  private static final Parameter<Double> SIGMOID =
      Parameter.number(
              "sigmoid",
              -100,
              100,
              "v in 1/(1+exp(-v z)), which makes the samples positive. 0 takes them as they are.")
          .orElse(1);
  static final Parameter<Double> MIN_R2 =
      Parameter.number(
              "minR2",
              0,
              1,
              "A q counts toward the width and the other summary numbers only if both its fits"
                  + " reach this R2.")
          .orElse(0.9);

  private static final Method<MeasureSpectrum> METHOD =
      Method.named("chhabrajensen", ChhabraJensen::plan)
          .declaredBy(ChhabraJensen.class, estimator -> estimator.options)
          .about(
              "Chhabra-Jensen spectrum",
              "Measures how unevenly the signal's mass is spread over boxes of many lengths. It"
                  + " needs no derivative over q, and is steady on short epochs.",
              "Chhabra and Jensen (1989), Phys. Rev. Lett. 62, 1327; França et al. (2018), Front."
                  + " Physiol. 9, 1767")
          .parameters(SCALES, Q, STANDARDIZE, SIGMOID, MIN_R2)
          .scales(SCALES)
          .with(MeasureSpectrum::declareOutputs)
          .takesFlatsForData(options -> options.get(SIGMOID) == 0)
          .traits(Method.Trait.RESAMPLES)
          .plottedBy(MeasureSpectrum::plot);

  private final Options options;

  private ChhabraJensen(Options options) {
    this.options = options;
  }

  /** França's settings: standardised, a sigmoid of 1, q = −15..15, 4 to 256 boxes, R² from 0.9. */
  public static ChhabraJensen withDefaults() {
    return new ChhabraJensen(METHOD.defaults());
  }

  /** Box lengths in samples. They need not divide the length of the series. */
  public ChhabraJensen withScales(int... scales) {
    return new ChhabraJensen(options.with(SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public ChhabraJensen withQ(double... q) {
    return new ChhabraJensen(options.with(Q, q));
  }

  /** False hands the samples to the sigmoid as they are, so that their unit matters. */
  public ChhabraJensen withStandardize(boolean standardize) {
    return new ChhabraJensen(options.with(STANDARDIZE, standardize));
  }

  /** v in 1/(1 + e^(−vz)). 0 takes the samples, which must not be negative, as the measure. */
  public ChhabraJensen withSigmoid(double v) {
    return new ChhabraJensen(options.with(SIGMOID, v));
  }

  /** The R² that both fits of a q must reach for it to count. */
  public ChhabraJensen withMinR2(double minR2) {
    return new ChhabraJensen(options.with(MIN_R2, minR2));
  }

  @Override
  public MeasureSpectrum estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<MeasureSpectrum> plan(Setup setup) {
    int[] scales =
        Scales.tidy(
            setup,
            SCALES,
            () -> setup.extent().scaleRange().map(Scales::spread).orElseGet(() -> halvings(setup)));
    Scales.checkBounds(setup, scales, 1, "for a box");
    Scales.checkSpan(setup, scales);
    double[] q = Scales.orders(setup, Q);
    Moments moments = new Moments(q);
    double v = setup.get(SIGMOID);
    boolean standardize = setup.get(STANDARDIZE, () -> v != 0);
    if (standardize && v == 0) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "Standardised samples are negative in places, and sigmoid 0 would take them as a mass."
              + " Set standardize to false, or give a sigmoid.");
    }
    double minR2 = setup.get(MIN_R2);
    return (series, notes) -> {
      double[] mass = v == 0 ? asMass(series) : squashed(series, standardize, v);
      BoxSums sums = new BoxSums(scales, q, moments, series.workspace());
      SegmentFilter sieve = new SegmentFilter(series);
      double[] boxes = series.workspace().doubles("boxes", series.length() / scales[0]);
      int count = 0;
      for (int k = 0; k < scales.length; k++) {
        // In a true measure, a run of equal values such as zeros is no fault.
        count = weigh(series, mass, scales[k], v == 0 ? null : sieve, boxes);
        series.draw().redraw(boxes, 0, count);
        sums.put(k, boxes, count, (double) count * scales[k] / series.stretches().total());
      }
      notes.checkCount(count, "box", scales[scales.length - 1]);
      sieve.report(notes);
      return sums.spectrum(notes, minR2, 1);
    };
  }

  private static int[] halvings(Setup setup) {
    setup.requireLength(16, "Choosing scales", "Use a longer signal or epoch.");
    int largest = Math.min(setup.extent().length() / 4, setup.extent().longest());
    return IntStream.rangeClosed(0, 6)
        .map(j -> largest >> j)
        .filter(scale -> scale >= 2)
        .sorted()
        .toArray();
  }

  private static double[] asMass(Series series) {
    for (int i = 0; i < series.length(); i++) {
      if (series.values()[i] < 0) {
        throw new FracEegException(
            "negativeMass",
            "Sample "
                + (i + 1)
                + " (counting from 1) is negative, and sigmoid 0 takes the samples as a mass. Give"
                + " a sigmoid, such as 1.");
      }
    }
    return series.values();
  }

  private static double[] squashed(Series series, boolean standardize, double v) {
    double[] x = series.values();
    double[] mass = series.workspace().doubles("mass", series.length());
    double centre = standardize ? series.mean() : 0;
    double rest = standardize ? series.meanRest() : 0;
    double slope = standardize ? -v / series.deviation() : -v;
    for (int i = 0; i < series.length(); i++) {
      mass[i] = slope * (x[i] - centre - rest);
    }
    series.workspace().kernel().logistic(mass, series.length());
    return mass;
  }

  /** Writes the mass of each box, and returns their number. */
  private static int weigh(
      Series series, double[] mass, int scale, @Nullable SegmentFilter sieve, double[] boxes) {
    int count = 0;
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      for (int start = stretches.start(s); start + scale <= stretches.end(s); start += scale) {
        if (sieve == null || sieve.keeps(1, start, start + scale)) {
          boxes[count++] = Vectors.sum(mass, start, start + scale);
        }
      }
    }
    return count;
  }
}
