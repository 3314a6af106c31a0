package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * One question to put to each channel: which subjects count, what value each gives, and what chance
 * may rearrange.
 */
final class Contrast implements AutoCloseable {
  final Permutations ways;
  private final boolean paired;

  /** The true arrangement: ones for pairs, else 1 for the state and 0 for the reference. */
  private final double[] truth;

  /** From a channel's means by state and subject to the value of each unit. */
  private final Function<double[][], double[]> values;

  /** The same for a column that is one for each subject, and so has no difference. */
  private final Function<double[][], double[]> levels;

  private Contrast(
      Permutations ways,
      boolean paired,
      Function<double[][], double[]> values,
      Function<double[][], double[]> levels) {
    this.ways = ways;
    this.paired = paired;
    this.truth = ways.get(0);
    this.values = values;
    this.levels = levels;
  }

  @Override
  public void close() {
    ways.close();
  }

  static int[] inBoth(SubjectMeans people, int state) {
    int[] reference = people.having(0);
    return Arrays.stream(people.having(state))
        .filter(u -> Arrays.binarySearch(reference, u) >= 0)
        .toArray();
  }

  static Contrast paired(SubjectMeans people, int state, int permutations, long seed) {
    int[] both = inBoth(people, state);
    return new Contrast(
        Permutations.signs(both.length, permutations, seed),
        true,
        changes(both, state),
        means -> Vectors.of(both.length, i -> means[0][both[i]]));
  }

  /** The subjects of each of the two states come in any order. */
  static Contrast unpaired(int[] own, int[] reference, int state, int permutations, long seed) {
    double[] groups = Vectors.of(own.length + reference.length, i -> i < own.length ? 1 : 0);
    Function<double[][], double[]> values =
        means ->
            Vectors.of(
                groups.length,
                i -> i < own.length ? means[state][own[i]] : means[0][reference[i - own.length]]);
    return new Contrast(Permutations.orders(groups, permutations, seed), false, values, values);
  }

  /**
   * Whether a state changes more in one group of subjects than in another. Each subject has 1, 0,
   * or NaN for neither.
   */
  static Contrast interaction(
      SubjectMeans people, int state, double[] group, int permutations, long seed) {
    int[] both =
        Arrays.stream(inBoth(people, state)).filter(u -> !Double.isNaN(group[u])).toArray();
    return new Contrast(
        Permutations.orders(Vectors.of(both.length, i -> group[both[i]]), permutations, seed),
        false,
        changes(both, state),
        means -> Vectors.of(both.length, i -> means[0][both[i]]));
  }

  private static Function<double[][], double[]> changes(int[] subjects, int state) {
    return means ->
        Vectors.of(subjects.length, i -> means[state][subjects[i]] - means[0][subjects[i]]);
  }

  /** The test of one channel, with other columns of it regressed out. */
  Statistic statistic(double[][] means, List<double[][]> others) {
    double[] y = values.apply(means);
    if (!paired && others.isEmpty()) {
      return Statistic.welch(y);
    }
    List<double[]> regressors = new ArrayList<>();
    if (!paired) {
      regressors.add(Vectors.of(y.length, i -> 1));
    }
    for (double[][] other : others) {
      double[] own = values.apply(other);
      double[] level = levels.apply(other);
      // A person's age does not change between the states. It is centred, so that the test is of
      // the change at the mean age.
      boolean constant =
          IntStream.range(0, y.length).noneMatch(i -> Math.abs(own[i]) > 1e-9 * Math.abs(level[i]));
      double centre =
          Vectors.mean(Statistics.finite(Vectors.of(y.length, i -> level[i] + 0 * y[i])));
      regressors.add(
          constant
              ? Vectors.map(
                  level,
                  value ->
                      Math.abs(value - centre) > 1e-9 * Math.abs(centre) || Double.isNaN(value)
                          ? value - centre
                          : 0)
              : own);
    }
    return new RegressionT(y, regressors);
  }

  /**
   * The values of the units of the state, or of the pairs' differences; then those of the
   * reference.
   */
  double[][] samples(double[][] means) {
    double[] y = values.apply(means);
    return DoubleStream.of(1, 0)
        .mapToObj(
            side ->
                IntStream.range(0, y.length)
                    .filter(i -> truth[i] == side && Double.isFinite(y[i]))
                    .mapToDouble(i -> y[i])
                    .toArray())
        .toArray(double[][]::new);
  }
}
