package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Whether three or more states differ at all, within subjects or between them. Each subject gets
 * one random sign.
 */
final class Omnibus {
  private Omnibus() {}

  /**
   * The table of F by feature and channel.
   *
   * @param groups for a test between subjects those of each state; none for a test within
   */
  static Table of(
      SubjectMeans people,
      Map<String, double[][][]> features,
      List<int[]> groups,
      List<double[][][]> covariates,
      Options options) {
    int units =
        groups.isEmpty()
            ? people.names().size()
            : groups.stream().mapToInt(group -> group.length).sum();
    Rows rows = new Rows();
    try (Permutations ways =
        Permutations.signs(
            units, options.get(ComparisonOptions.PERMUTATIONS), options.get(Layout.SEED))) {
      features.forEach(
          (feature, means) -> {
            List<Statistic> tests = new ArrayList<>();
            List<double[]> sizes = new ArrayList<>();
            for (int c = 0; c < means.length; c++) {
              if (groups.isEmpty()) {
                Repeated test = new Repeated(means[c]);
                tests.add(test);
                sizes.add(
                    new double[] {
                      test.subjects.length,
                      test.freedom() / (test.subjects.length - 1),
                      test.freedom()
                    });
              } else {
                LinearModel test = between(means, covariates, c, groups);
                tests.add(test);
                sizes.add(new double[] {test.count(), test.testedFreedom(), test.freedom()});
              }
            }
            PermutationTest family = new PermutationTest(tests, ways, Collections.emptyList());
            for (int c = 0; c < means.length; c++) {
              double f = family.observed[c] * family.observed[c];
              double[] size = sizes.get(c);
              double p =
                  f >= 0 && size[1] > 0 && size[2] > 0
                      ? 1 - new FDistribution(null, size[1], size[2]).cumulativeProbability(f)
                      : Double.NaN;
              // With a few people in a group the bootstrap is too bold, and a corrected p is never
              // under the plain one.
              rows.add(
                  "feature",
                  feature,
                  "channel",
                  people.channels().get(c),
                  "n",
                  size[0],
                  "F",
                  f,
                  "F_p",
                  p,
                  "F_fwer",
                  Math.max(p, family.corrected(c)),
                  "df1",
                  size[1],
                  "df2",
                  size[2]);
            }
          });
    }
    return rows.table();
  }

  private static LinearModel between(
      double[][][] means, List<double[][][]> covariates, int channel, List<int[]> groups) {
    int[] state =
        IntStream.range(0, groups.size())
            .flatMap(s -> Arrays.stream(groups.get(s)).map(u -> s))
            .toArray();
    int[] subject = groups.stream().flatMapToInt(Arrays::stream).toArray();
    Function<double[][][], double[]> values =
        column -> Vectors.of(state.length, i -> column[channel][state[i]][subject[i]]);
    List<double[]> others =
        new ArrayList<>(Collections.singletonList(Vectors.of(state.length, i -> 1)));
    covariates.stream().map(values).forEach(others::add);
    List<double[]> tested =
        IntStream.range(1, groups.size())
            .mapToObj(s -> Vectors.of(state.length, i -> state[i] == s ? 1 : 0))
            .collect(Collectors.toList());
    return new LinearModel(values.apply(means), tested, others, state);
  }

  /** The root of the F of repeated measures. A subject who lacks a state is left out. */
  private static final class Repeated implements Statistic {
    final int[] subjects;

    /** By state and subject, less each subject's own mean. */
    private final double[][] centred;

    Repeated(double[][] means) {
      double[] level =
          Vectors.of(
              means[0].length,
              u -> Arrays.stream(means).mapToDouble(state -> state[u]).sum() / means.length);
      subjects = IntStream.range(0, level.length).filter(u -> Double.isFinite(level[u])).toArray();
      centred =
          Arrays.stream(means)
              .map(
                  state ->
                      Vectors.of(subjects.length, i -> state[subjects[i]] - level[subjects[i]]))
              .toArray(double[][]::new);
    }

    @Override
    public double at(double[] signs) {
      double between = 0;
      double total = 0;
      for (double[] state : centred) {
        double sum = 0;
        for (int i = 0; i < subjects.length; i++) {
          sum += signs[subjects[i]] * state[i];
          total += state[i] * state[i];
        }
        between += sum * sum / subjects.length;
      }
      return subjects.length > 1 && total - between > 1e-12 * total
          ? Math.sqrt((subjects.length - 1) * between / (total - between))
          : Double.NaN;
    }

    /**
     * Those of the denominator, as Greenhouse and Geisser (1959) lower them where the differences
     * vary unequally.
     */
    @Override
    public double freedom() {
      double[][] spread =
          Arrays.stream(centred)
              .map(
                  state -> {
                    double mean = Vectors.mean(state);
                    return Vectors.map(state, value -> value - mean);
                  })
              .toArray(double[][]::new);
      double trace = 0;
      double squares = 0;
      for (double[] first : spread) {
        trace += Vectors.dot(first, first);
        for (double[] second : spread) {
          squares += Math.pow(Vectors.dot(first, second), 2);
        }
      }
      return (subjects.length - 1) * trace * trace / squares;
    }
  }
}
