package org.fraceeg.entropy;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Lempel-Ziv complexity (1976) of whether each sample is above the median, times log₂N / N. Each
 * stretch between gaps is parsed by itself, and counts by its length.
 *
 * @since 0.2.0
 */
public final class LempelZiv implements Estimator<Entropy> {

  private static final Method<Entropy> METHOD =
      Method.named("lempelziv", LempelZiv::plan)
          .declaredBy(LempelZiv.class, estimator -> estimator.options)
          .about(
              "Lempel-Ziv complexity",
              "Counts the new phrases in the signal made binary: near 0 for a periodic signal, near"
                  + " 1 for white noise.",
              "Lempel and Ziv (1976), IEEE Trans. Inf. Theory 22, 75")
          .feature("complexity", "The number of phrases, times log2(N)/N.", Entropy::value)
          .tail(Output.Tail.LOWER)
          .output("samples", "Places in the longest stretch.", Entropy::places)
          .output("phrases", "The phrases up to each.", Entropy::curve)
          .plottedBy(
              result ->
                  Entropy.plot(result, "complexity", "samples", "phrases", "samples", "phrases"));

  private final Options options;

  private LempelZiv(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static LempelZiv withDefaults() {
    return new LempelZiv(METHOD.defaults());
  }

  @Override
  public Entropy estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Entropy> plan(Setup setup) {
    setup.requireLength(Templates.FEWEST, "A count of phrases", "Use a longer signal or epoch.");
    return (series, notes) -> {
      double[][] pieces = series.standardised();
      double[] all = Arrays.stream(pieces).flatMapToDouble(Arrays::stream).toArray();
      double median = new Median().evaluate(all);
      double sum = 0;
      int[] longest = {0};
      for (double[] piece : pieces) {
        int[] ends =
            Phrases.ends(Arrays.stream(piece).mapToInt(value -> value > median ? 1 : 0).toArray());
        sum += ends.length * Vectors.log2(piece.length);
        longest = piece.length > longest[longest.length - 1] ? ends : longest;
      }
      int[] shown = longest;
      double[] counts =
          Vectors.of(
              Math.min(20, shown.length),
              i -> Math.ceil((i + 1.0) * shown.length / Math.min(20, shown.length)));
      return new Entropy(
          notes, sum / all.length, Vectors.map(counts, count -> shown[(int) count - 1]), counts);
    };
  }
}
