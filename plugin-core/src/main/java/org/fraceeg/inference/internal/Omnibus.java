package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Whether three or more states differ at all: F with the subjects as blocks if they have several
 * states, else between subjects.
 */
final class Omnibus implements Statistic {
  private final double[] y;
  private final int states;
  private final boolean blocks;

  /** In blocks, the values go subject by subject; one that lacks a state is left out. */
  private Omnibus(double[] values, int states, boolean blocks) {
    this.states = states;
    this.blocks = blocks;
    double level = Vectors.mean(Statistics.finite(values));
    y =
        Vectors.of(
            values.length,
            i ->
                values[i]
                    - (blocks
                        ? Vectors.sum(values, i - i % states, i - i % states + states) / states
                        : level));
  }

  static Table of(
      SubjectMeans people,
      Map<String, double[][][]> features,
      int states,
      boolean blocks,
      Options options) {
    // Each unit as its subject and its state.
    List<int[]> units = new ArrayList<>();
    if (blocks) {
      IntStream.range(0, people.names().size() * states)
          .forEach(i -> units.add(new int[] {i / states, i % states}));
    } else {
      IntStream.range(0, states)
          .forEach(s -> Arrays.stream(people.having(s)).forEach(u -> units.add(new int[] {u, s})));
    }
    double[] truth = units.stream().mapToDouble(unit -> unit[1]).toArray();
    int count = options.get(ComparisonOptions.PERMUTATIONS);
    Permutations ways =
        blocks
            ? Permutations.within(truth, states, count, options.get(Layout.SEED))
            : Permutations.orders(truth, count, options.get(Layout.SEED));
    Rows rows = new Rows();
    features.forEach(
        (feature, means) -> {
          List<Omnibus> tests =
              Arrays.stream(means)
                  .map(
                      own ->
                          new Omnibus(
                              units.stream().mapToDouble(unit -> own[unit[1]][unit[0]]).toArray(),
                              states,
                              blocks))
                  .collect(Collectors.toList());
          PermutationTest family = new PermutationTest(tests, ways, Collections.emptyList());
          for (int c = 0; c < tests.size(); c++) {
            double f = family.observed[c];
            rows.add(
                "feature",
                feature,
                "channel",
                people.channels().get(c),
                "n",
                Statistics.finite(tests.get(c).y).length / (blocks ? states : 1),
                "F",
                f,
                "F_p",
                Double.isNaN(f)
                    ? f
                    : 1
                        - new FDistribution(null, states - 1.0, tests.get(c).freedom())
                            .cumulativeProbability(f),
                "F_fwer",
                family.corrected(c));
          }
        });
    ways.close();
    return rows.table();
  }

  @Override
  public double freedom() {
    return freedom(Statistics.finite(y).length);
  }

  private double freedom(double count) {
    return blocks ? (count / states - 1) * (states - 1) : count - states;
  }

  @Override
  public double at(double[] state) {
    double[] sums = new double[states];
    double[] counts = new double[states];
    double total = 0;
    for (int i = 0; i < y.length; i++) {
      if (!Double.isNaN(y[i])) {
        sums[(int) state[i]] += y[i];
        counts[(int) state[i]]++;
        total += y[i] * y[i];
      }
    }
    double between = 0;
    for (int s = 0; s < states; s++) {
      between += sums[s] * sums[s] / counts[s];
    }
    double freedom = freedom(Vectors.sum(counts, 0, states));
    return freedom > 0 && total > between
        ? between / (states - 1) / ((total - between) / freedom)
        : Double.NaN;
  }
}
