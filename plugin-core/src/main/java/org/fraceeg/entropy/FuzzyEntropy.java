package org.fraceeg.entropy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Fuzzy entropy (Chen et al. 2007). Each template loses its own mean, and a pair at distance d
 * counts exp(−d²/r). Its cost grows as N².
 *
 * @since 0.2.0
 */
public final class FuzzyEntropy implements Estimator<Entropy> {
  /** exp(−u) is tabled at so many places a unit, up to where it no longer counts beside 1. */
  private static final int FINENESS = 256;

  private static final double[] DECAY =
      Vectors.of(40 * FINENESS, i -> Math.exp(-i / (double) FINENESS));

  private static final Method<Entropy> METHOD =
      Method.named("fuzzyen", FuzzyEntropy::plan)
          .declaredBy(FuzzyEntropy.class, estimator -> estimator.options)
          .about(
              "Fuzzy entropy",
              "Is sample entropy with a soft tolerance, which makes it steadier on short epochs.",
              "Chen et al. (2007), IEEE Trans. Neural Syst. Rehabil. Eng. 15, 266")
          .parameters(Templates.M, Templates.R)
          .with(Templates::declareOutputs)
          .plottedBy(Templates::plot);

  private final Options options;

  private FuzzyEntropy(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static FuzzyEntropy withDefaults() {
    return new FuzzyEntropy(METHOD.defaults());
  }

  /** The samples in a template. */
  public FuzzyEntropy withM(int m) {
    return new FuzzyEntropy(options.with(Templates.M, m));
  }

  /** The tolerance, for a signal with a standard deviation of 1. */
  public FuzzyEntropy withR(double r) {
    return new FuzzyEntropy(options.with(Templates.R, r));
  }

  @Override
  public Entropy estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Entropy> plan(Setup setup) {
    int m = Templates.length(setup);
    double r = setup.get(Templates.R);
    return (series, notes) -> {
      double[][] pieces = series.standardised();
      Quantisation.check(notes, pieces, r, Quantisation.SOFT);
      return Templates.result(
          notes, m, Vectors.of(2, more -> likeness(centred(pieces, m, m + more), r)));
    };
  }

  /** For each place in a template, its value in all those that have room for m + 1 samples. */
  private static double[][] centred(double[][] pieces, int m, int size) {
    return IntStream.range(0, size)
        .mapToObj(
            place ->
                Arrays.stream(pieces)
                    .flatMapToDouble(
                        x ->
                            IntStream.range(0, x.length - m)
                                .mapToDouble(
                                    i -> x[i + place] - Vectors.sum(x, i, i + size) / size))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double likeness(double[][] templates, double r) {
    int count = templates[0].length;
    double[] squares = new double[count];
    double total = 0;
    // The two samples of a template less its mean differ only in sign.
    int places = templates.length == 2 ? 1 : templates.length;
    for (int i = 1; i < count; i++) {
      double[] first = templates[0];
      double own = first[i];
      for (int j = 0; j < i; j++) {
        squares[j] = (first[j] - own) * (first[j] - own);
      }
      for (int place = 1; place < places; place++) {
        raise(squares, templates[place], i);
      }
      total += decayed(squares, i, FINENESS / r);
    }
    return total;
  }

  /**
   * The larger of two, as half their sum and distance, which is quicker in vector registers than
   * Math.max.
   */
  private static void raise(double[] squares, double[] place, int i) {
    double own = place[i];
    for (int j = 0; j < i; j++) {
      double square = (place[j] - own) * (place[j] - own);
      squares[j] = 0.5 * (squares[j] + square + Math.abs(squares[j] - square));
    }
  }

  /** The table, times five terms of the series for what is left over: exact to 1e-14. */
  private static double decayed(double[] squares, int count, double scale) {
    double sum = 0;
    for (int j = 0; j < count; j++) {
      double place = squares[j] * scale;
      // Adding 2^52 leaves the nearest whole number in the low bits, sooner than a cast does.
      double rounded = place + 0x1p52;
      if (place < DECAY.length - 1) {
        double u = (place - (rounded - 0x1p52)) * (1.0 / FINENESS);
        double uu = u * u;
        sum +=
            DECAY[(int) Double.doubleToRawLongBits(rounded)]
                * (1 - u + uu * (0.5 - u * (1.0 / 6) + uu * (1.0 / 24)));
      }
    }
    return sum;
  }
}
