package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.internal.Layout;
import org.jspecify.annotations.Nullable;

/**
 * One question to put to each channel: which subjects count, what value each gives, and what chance
 * may rearrange.
 */
final class Contrast implements AutoCloseable {
  final boolean paired;

  /** Ones for pairs; else 1 for the state and 0 for the reference. */
  private final double[] truth;

  /** From a channel's means by state and subject to the value of each unit. */
  private final Function<double[][], double[]> values;

  /** The same for a column that is one for each subject, and so has no difference. */
  private final Function<double[][], double[]> levels;

  private final Permutations signs;

  /**
   * The orders of the groups, if they are of one size. Only then do those hold under unequal
   * variances.
   */
  private final @Nullable Permutations orders;

  private Contrast(
      boolean paired,
      double[] truth,
      Function<double[][], double[]> values,
      Function<double[][], double[]> levels,
      Options options) {
    this.paired = paired;
    this.truth = truth;
    this.values = values;
    this.levels = levels;
    int most = options.get(ComparisonOptions.PERMUTATIONS);
    signs = Permutations.signs(truth.length, most, options.get(Layout.SEED));
    orders =
        !paired && 2 * Vectors.sum(truth, 0, truth.length) == truth.length
            ? Permutations.orders(truth, most, options.get(Layout.SEED))
            : null;
  }

  @Override
  public void close() {
    signs.close();
    if (orders != null) {
      orders.close();
    }
  }

  static int[] inBoth(SubjectMeans people, int state, int reference) {
    int[] others = people.having(reference);
    return Arrays.stream(people.having(state))
        .filter(u -> Arrays.binarySearch(others, u) >= 0)
        .toArray();
  }

  static Contrast paired(int[] both, int state, int reference, Options options) {
    return new Contrast(
        true,
        Vectors.of(both.length, i -> 1),
        changes(both, state, reference),
        means -> Vectors.of(both.length, i -> means[reference][both[i]]),
        options);
  }

  /** The subjects of each of the two states come in any order. */
  static Contrast unpaired(int[] own, int[] others, int state, int reference, Options options) {
    double[] groups = Vectors.of(own.length + others.length, i -> i < own.length ? 1 : 0);
    Function<double[][], double[]> values =
        means ->
            Vectors.of(
                groups.length,
                i ->
                    i < own.length
                        ? means[state][own[i]]
                        : means[reference][others[i - own.length]]);
    return new Contrast(false, groups, values, values, options);
  }

  /** Whether a state changes more in one group of subjects than in another. */
  static Contrast interaction(int[] own, int[] others, int state, int reference, Options options) {
    int[] both = IntStream.concat(Arrays.stream(own), Arrays.stream(others)).toArray();
    return new Contrast(
        false,
        Vectors.of(both.length, i -> i < own.length ? 1 : 0),
        changes(both, state, reference),
        means -> Vectors.of(both.length, i -> means[reference][both[i]]),
        options);
  }

  private static Function<double[][], double[]> changes(int[] subjects, int state, int reference) {
    return means ->
        Vectors.of(subjects.length, i -> means[state][subjects[i]] - means[reference][subjects[i]]);
  }

  /**
   * Whether groups are tested by the wild bootstrap, as they are unless they are of one size and
   * nothing is regressed out.
   */
  boolean isBootstrapped(boolean withOthers) {
    return !paired && (withOthers || orders == null);
  }

  Permutations ways(boolean withOthers) {
    return orders == null || withOthers ? signs : orders;
  }

  /**
   * The smallest p that so many subjects can give. No bootstrap may claim less than their orders
   * could.
   */
  double smallestP() {
    double orderly = paired ? Math.pow(2, truth.length) : Permutations.count(truth);
    double drawn = ways(false).count();
    return orderly <= drawn && (paired || orders != null)
        ? 2 / orderly
        : 1 / Math.min(orderly, drawn);
  }

  private List<double[]> regressors(double[] y, List<double[][]> others) {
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
    return regressors;
  }

  /** The model of one channel, with other columns of it regressed out. */
  LinearModel model(double[][] means, List<double[][]> others) {
    double[] y = values.apply(means);
    return new LinearModel(
        y,
        Collections.singletonList(truth),
        regressors(y, others),
        Arrays.stream(truth).mapToInt(group -> (int) group).toArray());
  }

  /** Its test, for the arrangements that {@link #ways} gives. */
  Statistic statistic(double[][] means, List<double[][]> others) {
    double[] y = values.apply(means);
    return paired
        ? new RegressionT(y, regressors(y, others))
        : isBootstrapped(!others.isEmpty()) ? model(means, others) : Statistic.welch(y);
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
