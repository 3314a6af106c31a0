package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Whether states differ in one thing that is known of each person. The tests assume nothing of its
 * distribution.
 */
final class BalanceTests {
  private static final int ARRANGEMENTS = 9999;

  private BalanceTests() {}

  /**
   * Each state against the reference by ranks, with Bonferroni's rule over the states. The maps go
   * from person to value.
   */
  static double ofNumbers(List<Map<String, Double>> states, IntPredicate paired) {
    double smallest = 1;
    for (int s = 1; s < states.size(); s++) {
      Map<String, Double> own = new TreeMap<>(states.get(s));
      Map<String, Double> reference = new TreeMap<>(states.get(0));
      if (paired.test(s)) {
        own.keySet().retainAll(reference.keySet());
        reference.keySet().retainAll(own.keySet());
      }
      double p = Tests.byRanks(array(own), array(reference), paired.test(s)).p();
      smallest = p < smallest ? p : smallest;
    }
    return Math.min(1, smallest * (states.size() - 1));
  }

  /** The p of {@link #ofNumbers} if the same people were wholly apart in each state. */
  static double smallestP(List<Map<String, Double>> states, IntPredicate paired) {
    List<Map<String, Double>> apart = new ArrayList<>();
    double value = 0;
    for (Map<String, Double> state : states) {
      Map<String, Double> own = new TreeMap<>();
      for (String person : new TreeMap<>(state).keySet()) {
        value++;
        // Squares, so that the differences of pairs have no ties.
        own.put(person, value * value);
      }
      apart.add(own);
    }
    return ofNumbers(apart, paired);
  }

  static double[] array(Map<String, Double> values) {
    return values.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Pearson's chi-square of the table of states by values, against the orders of the states. */
  static double ofCategories(List<Map<String, String>> states) {
    List<String> kinds =
        states.stream()
            .flatMap(own -> own.values().stream())
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    if (kinds.size() < 2) {
      return 1;
    }
    int[] kind =
        states.stream()
            .flatMapToInt(own -> own.values().stream().mapToInt(kinds::indexOf).sorted())
            .toArray();
    double[] state =
        IntStream.range(0, states.size())
            .flatMap(s -> states.get(s).values().stream().mapToInt(value -> s))
            .asDoubleStream()
            .toArray();
    double[] totals =
        Vectors.of(kinds.size(), k -> Arrays.stream(kind).filter(own -> own == k).count());
    try (Permutations ways = Permutations.orders(state, ARRANGEMENTS, 1)) {
      double[] sizes =
          Vectors.of(
              ways.count(),
              way -> {
                double[] dealt = ways.get(way);
                int[][] counts = new int[states.size()][kinds.size()];
                IntStream.range(0, kind.length).forEach(i -> counts[(int) dealt[i]][kind[i]]++);
                double sum = 0;
                for (int s = 0; s < counts.length; s++) {
                  for (int k = 0; k < totals.length; k++) {
                    sum +=
                        counts[s][k] == 0
                            ? 0
                            : counts[s][k]
                                * (double) counts[s][k]
                                / totals[k]
                                / states.get(s).size();
                  }
                }
                return sum;
              });
      return PermutationTest.share(sizes, sizes[0]);
    }
  }
}
