package org.fraceeg.entropy;

import java.util.Arrays;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Multiscale entropy (Costa et al. 2002): the sample entropy of block means, within the original
 * signal's tolerance.
 *
 * @since 0.2.0
 */
public final class MultiscaleEntropy implements Estimator<Entropy> {
  private static final Parameter<int[]> FACTORS =
      Parameter.integers("factors", "The lengths of the blocks that are averaged.")
          .orElse("1:5")
          .in("samples");
  private static final Parameter<Boolean> REFINED =
      Parameter.flag(
          "refined",
          false,
          "Add the matches over all offsets of the blocks, which is steadier on short signals.");

  private static final Method<Entropy> METHOD =
      Method.named("mse", MultiscaleEntropy::plan)
          .declaredBy(MultiscaleEntropy.class, estimator -> estimator.options)
          .about(
              "Multiscale entropy",
              "Gives the sample entropy at several time scales. The curve largely follows the power"
                  + " spectrum.",
              "Costa et al. (2002), Phys. Rev. Lett. 89, 068102; Wu et al. (2014), Phys. Lett. A"
                  + " 378, 1369")
          .parameters(Templates.M, Templates.R, FACTORS, REFINED)
          .feature("index", "The sum of the entropies.", Entropy::value)
          .tail(Output.Tail.LOWER)
          .output("entropy", "The sample entropy at each factor.", Entropy::curve)
          .columnsBy(FACTORS, "The sample entropy at the factor")
          .output("factors", "The factors, in samples.", Entropy::places)
          .plottedBy(
              result ->
                  Entropy.plot(
                      result, "index", "factors", "entropy", "factor (samples)", "sample entropy"));

  private final Options options;

  private MultiscaleEntropy(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static MultiscaleEntropy withDefaults() {
    return new MultiscaleEntropy(METHOD.defaults());
  }

  /** The samples in a template. */
  public MultiscaleEntropy withM(int m) {
    return new MultiscaleEntropy(options.with(Templates.M, m));
  }

  /** The tolerance, for a signal with a standard deviation of 1. */
  public MultiscaleEntropy withR(double r) {
    return new MultiscaleEntropy(options.with(Templates.R, r));
  }

  /** The lengths of the blocks, in samples. */
  public MultiscaleEntropy withFactors(int... factors) {
    return new MultiscaleEntropy(options.with(FACTORS, factors));
  }

  /** True adds the matches over all offsets of the blocks (Wu et al. 2014). */
  public MultiscaleEntropy withRefined(boolean refined) {
    return new MultiscaleEntropy(options.with(REFINED, refined));
  }

  @Override
  public Entropy estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Entropy> plan(Setup setup) {
    int m = Templates.length(setup);
    double r = setup.get(Templates.R);
    int[] factors = setup.get(FACTORS);
    boolean refined = setup.get(REFINED);
    int largest = (int) Vectors.max(Vectors.of(factors));
    setup.requireLength(
        (long) largest * Templates.FEWEST,
        "A factor of " + largest,
        "Use smaller factors, or a longer signal or epoch.");
    return (series, notes) -> {
      double[][] pieces = series.standardised();
      // The means of n samples have steps n times finer.
      Quantisation.check(notes, pieces, r, Quantisation.SHARP / Vectors.min(Vectors.of(factors)));
      double[] curve =
          Vectors.of(
              factors.length,
              f -> {
                double[] total = new double[2];
                for (int offset = 0; offset < (refined ? factors[f] : 1); offset++) {
                  double[] own = Matches.count(means(pieces, factors[f], offset), m, r);
                  Arrays.setAll(total, k -> total[k] + own[k]);
                }
                return Templates.result(notes, m, total).value();
              });
      return new Entropy(notes, Vectors.sum(curve, 0, curve.length), Vectors.of(factors), curve);
    };
  }

  private static double[][] means(double[][] pieces, int factor, int offset) {
    return Arrays.stream(pieces)
        .map(
            x ->
                Vectors.of(
                    Math.max(0, x.length - offset) / factor,
                    i -> Vectors.sum(x, offset + i * factor, offset + (i + 1) * factor) / factor))
        .toArray(double[][]::new);
  }
}
