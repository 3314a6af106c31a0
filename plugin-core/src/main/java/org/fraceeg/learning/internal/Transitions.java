package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/** How often each state follows each other one, and the smoothing of probabilities by that. */
final class Transitions {
  /** A probability of zero would let one epoch overrule all others. */
  private static final double LEAST = 1e-3;

  /** By state and next state. */
  final double[][] shares;

  Transitions(double[][] shares) {
    this.shares = shares;
  }

  /**
   * Counts over the examples that may be learnt from. Each pair of states starts with half a count.
   */
  static Transitions learn(List<int[]> sequences, int[] labels, IntPredicate known, int states) {
    double[][] counts = new double[states][states];
    Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0.5));
    for (int[] examples : sequences) {
      for (int i = 1; i < examples.length; i++) {
        if (known.test(examples[i - 1]) && known.test(examples[i])) {
          counts[labels[examples[i - 1]]][labels[examples[i]]]++;
        }
      }
    }
    return new Transitions(
        Arrays.stream(counts).map(Transitions::normalised).toArray(double[][]::new));
  }

  private static double[] normalised(double[] values) {
    double total = Vectors.sum(values, 0, values.length);
    return Vectors.map(values, value -> value / total);
  }

  boolean isSound(int states) {
    return shares.length == states
        && Arrays.stream(shares)
            .allMatch(
                row -> row.length == states && Arrays.stream(row).allMatch(share -> share > 0));
  }

  /**
   * The probabilities of one sequence, each given all the others: the forward-backward algorithm.
   * An example with none stays so.
   */
  double[][] smoothed(double[][] own) {
    int states = shares.length;
    // The probabilities are not divided by the states' shares. Neighbours err alike, and each would
    // add that boost to a rare state.
    double[][] likelihoods =
        Arrays.stream(own)
            .map(p -> Vectors.of(states, s -> Double.isNaN(p[0]) ? 1 : p[s] + LEAST))
            .toArray(double[][]::new);
    double[][] forward = new double[own.length][];
    for (int t = 0; t < own.length; t++) {
      double[] before = t == 0 ? null : forward[t - 1];
      double[] seen = likelihoods[t];
      forward[t] =
          normalised(
              Vectors.of(
                  states,
                  s ->
                      seen[s]
                          * (before == null
                              ? 1
                              : IntStream.range(0, states)
                                  .mapToDouble(k -> before[k] * shares[k][s])
                                  .sum())));
    }
    double[][] all = new double[own.length][];
    double[] backward = Vectors.of(states, s -> 1);
    for (int t = own.length - 1; t >= 0; t--) {
      double[] after = backward;
      double[] past = forward[t];
      double[] seen = likelihoods[t];
      all[t] =
          Double.isNaN(own[t][0])
              ? own[t]
              : normalised(Vectors.of(states, s -> past[s] * after[s]));
      double[] next = Vectors.of(states, s -> seen[s] * after[s]);
      backward = normalised(Vectors.of(states, s -> Vectors.dot(shares[s], next)));
    }
    return all;
  }

  /** Smooths the examples of each sequence in place. One whose array is empty is passed over. */
  void apply(List<int[]> sequences, double[][] probabilities) {
    for (int[] all : sequences) {
      int[] examples = Arrays.stream(all).filter(e -> probabilities[e].length > 0).toArray();
      double[][] smooth =
          smoothed(
              Arrays.stream(examples).mapToObj(e -> probabilities[e]).toArray(double[][]::new));
      IntStream.range(0, examples.length).forEach(i -> probabilities[examples[i]] = smooth[i]);
    }
  }
}
