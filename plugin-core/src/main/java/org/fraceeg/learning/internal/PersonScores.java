package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * How well a classifier answers for a whole person in a state, from the mean of their held-out
 * probabilities.
 */
final class PersonScores {
  private static final double NORMAL_95 = 1.959963984540054;

  private final int classes;
  private final int[] labels;

  /** The examples of each person in each state, by person. */
  private final List<List<List<Integer>>> members = new ArrayList<>();

  /** Each example has a group, which is a person or a recording, and a state. */
  PersonScores(String[] groups, int[] labels, int classes) {
    this.classes = classes;
    this.labels = labels;
    new TreeMap<>(Layout.grouped(IntStream.range(0, groups.length), groups))
        .values()
        .forEach(
            own ->
                members.add(
                    new ArrayList<>(
                        own.stream()
                            .collect(
                                Collectors.groupingBy(
                                    e -> labels[e], TreeMap::new, Collectors.toList()))
                            .values())));
  }

  /**
   * Puts subject_balanced_accuracy with its interval into a row. Each example has the sum of its
   * held-out probabilities, or none.
   */
  void addAccuracy(Rows.Row row, double[][] probabilities) {
    double[] right = new double[classes];
    double[] all = new double[classes];
    members.stream()
        .flatMap(List::stream)
        .forEach(
            own -> {
              double[] sums =
                  Vectors.of(
                      classes, c -> own.stream().mapToDouble(e -> probabilities[e][c]).sum());
              if (Vectors.max(sums) > 0) {
                all[labels[own.get(0)]]++;
                right[labels[own.get(0)]] += Vectors.argMax(sums) == labels[own.get(0)] ? 1 : 0;
              }
            });
    double[] counts = Arrays.stream(all).filter(count -> count > 0).toArray();
    double accuracy = Vectors.mean(Statistics.finite(Vectors.of(classes, c -> right[c] / all[c])));
    // Wilson's interval, for as many independent answers as these are worth.
    double n =
        counts.length
            * (double) counts.length
            / Arrays.stream(counts).map(count -> 1 / count).sum()
            / Agreement.SHARED_TRAINING;
    double z = NORMAL_95 * NORMAL_95 / n;
    double reach = Math.sqrt(z * accuracy * (1 - accuracy) + z * z / 4);
    row.put("subject_balanced_accuracy", accuracy)
        .put("subject_balanced_accuracy_low", (accuracy + z / 2 - reach) / (1 + z))
        .put("subject_balanced_accuracy_high", (accuracy + z / 2 + reach) / (1 + z));
  }

  /** The p of {@link PersonPermutation}. Each example is one of some rows of the inputs. */
  double permutationP(Matrix inputs, int[] rows, long seed) {
    List<double[]> means = new ArrayList<>();
    List<int[]> people = new ArrayList<>();
    for (List<List<Integer>> person : members) {
      people.add(IntStream.range(means.size(), means.size() + person.size()).toArray());
      for (List<Integer> own : person) {
        double[] sums = new double[inputs.width()];
        double[] counts = new double[sums.length];
        for (int example : own) {
          double[] values = inputs.row(rows[example]);
          for (int f = 0; f < sums.length; f++) {
            sums[f] += Double.isFinite(values[f]) ? values[f] : 0;
            counts[f] += Double.isFinite(values[f]) ? 1 : 0;
          }
        }
        means.add(Vectors.of(sums.length, f -> sums[f] / counts[f]));
      }
    }
    int[] states =
        members.stream().flatMap(List::stream).mapToInt(own -> labels[own.get(0)]).toArray();
    return PersonPermutation.p(means.toArray(new double[0][]), states, people, classes, seed);
  }
}
