package org.fraceeg.entropy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Permutation entropy (Bandt and Pompe 2002), over its largest value. Of equal samples the earlier
 * is the smaller.
 *
 * @since 0.2.0
 */
public final class PermutationEntropy implements Estimator<Entropy> {
  private static final Parameter<Integer> M =
      Parameter.integer("m", 2, 8, "The samples in a pattern.").orElse(3);
  private static final Parameter<Integer> DELAY =
      Parameter.integer("delay", 1, Integer.MAX_VALUE, "From one sample of a pattern to the next.")
          .orElse(1)
          .in("samples");

  private static final Method<Entropy> METHOD =
      Method.named("permen", PermutationEntropy::plan)
          .declaredBy(PermutationEntropy.class, estimator -> estimator.options)
          .about(
              "Permutation entropy",
              "Measures how evenly the orders of neighbouring samples occur: 0 for a ramp, 1 for"
                  + " white noise.",
              "Bandt and Pompe (2002), Phys. Rev. Lett. 88, 174102")
          .parameters(M, DELAY)
          .feature("entropy", "Shannon's entropy of the patterns, over ln m!.", Entropy::value)
          .tail(Output.Tail.LOWER)
          .output(
              "patterns",
              "The patterns' numbers; the first rises and the last falls.",
              Entropy::places)
          .output("shares", "How often each occurs.", Entropy::curve)
          .plottedBy(
              result ->
                  Entropy.plot(
                      result,
                      "entropy",
                      "patterns",
                      "shares",
                      "pattern, from rising to falling",
                      "share"));

  private final Options options;

  private PermutationEntropy(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static PermutationEntropy withDefaults() {
    return new PermutationEntropy(METHOD.defaults());
  }

  /** The samples in a pattern. */
  public PermutationEntropy withM(int m) {
    return new PermutationEntropy(options.with(M, m));
  }

  /** The samples from one of a pattern to the next. */
  public PermutationEntropy withDelay(int delay) {
    return new PermutationEntropy(options.with(DELAY, delay));
  }

  @Override
  public Entropy estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Entropy> plan(Setup setup) {
    int m = setup.get(M);
    int delay = setup.get(DELAY);
    int kinds = IntStream.rangeClosed(1, m).reduce(1, (a, b) -> a * b);
    setup.requireLength(
        (m - 1L) * delay + kinds,
        "Patterns of " + m,
        "Use a smaller m or delay, or a longer signal or epoch.");
    return (series, notes) -> {
      double[] counts = new double[kinds];
      Spans spans = series.lively();
      int tied = 0;
      for (int s = 0; s < spans.count(); s++) {
        for (int i = spans.start(s); i < spans.end(s) - (m - 1) * delay; i++) {
          counts[pattern(series.values(), i, m, delay)]++;
          tied += series.values()[i] == series.values()[i + delay] ? 1 : 0;
        }
      }
      int total = Notes.some((int) Vectors.sum(counts, 0, kinds), m);
      if (total < 5 * kinds) {
        notes.warn(
            Advice.SHORTER_PATTERNS.after(
                "There are under 5 patterns for each of the "
                    + kinds
                    + " kinds, so the entropy is too low."));
      }
      Quantisation.checkTies(notes, tied / (double) total);
      double[] shares = Vectors.map(counts, count -> count / total);
      return new Entropy(
          notes,
          Arrays.stream(shares).filter(p -> p > 0).map(p -> -p * Math.log(p)).sum()
              / Math.log(kinds),
          Vectors.of(kinds, k -> k + 1),
          shares);
    };
  }

  /** The place of an order among all, by how many later samples lie below each. */
  private static int pattern(double[] x, int first, int m, int delay) {
    int code = 0;
    for (int a = 0; a < m; a++) {
      code *= m - a;
      for (int b = a + 1; b < m; b++) {
        code += x[first + b * delay] < x[first + a * delay] ? 1 : 0;
      }
    }
    return code;
  }
}
