package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.table.internal.Rows;

/**
 * Measures of a confusion matrix that do not reward answering the commonest state, with intervals
 * over the groups.
 */
final class Agreement {
  /**
   * How much more a cross-validated score varies than independent answers would. Each two people
   * enter it twice, once as tested and once as trained on, which doubles its variance where there
   * is nothing to learn.
   */
  static final double SHARED_TRAINING = 2;

  private static final int RESAMPLES = 2000;

  private final int classes;

  /** The counts of each group, truth by prediction, row after row. */
  private final Map<String, double[]> groups = new TreeMap<>();

  Agreement(int classes) {
    this.classes = classes;
  }

  void add(String group, int truth, int predicted) {
    groups
        .computeIfAbsent(group, key -> new double[classes * classes])[
        truth * classes + predicted]++;
  }

  private double[] sum(Collection<String> names) {
    double[] counts = new double[classes * classes];
    for (String name : names) {
      double[] own = Objects.requireNonNull(groups.get(name));
      Arrays.setAll(counts, i -> counts[i] + own[i]);
    }
    return counts;
  }

  /** The mean over the states that occur of the share of each that is recognised. */
  double balanced(Collection<String> names) {
    double[] counts = sum(names);
    return Vectors.mean(
        Statistics.finite(
            Vectors.of(
                classes,
                c ->
                    counts[c * classes + c]
                        / Vectors.sum(counts, c * classes, (c + 1) * classes))));
  }

  /** Cohen's kappa. */
  double kappa(Collection<String> names) {
    double[] counts = sum(names);
    double total = Vectors.sum(counts, 0, counts.length);
    double right = 0;
    double chance = 0;
    for (int c = 0; c < classes; c++) {
      int state = c;
      right += counts[c * classes + c] / total;
      chance +=
          Vectors.sum(counts, c * classes, (c + 1) * classes)
              * IntStream.range(0, classes).mapToDouble(k -> counts[k * classes + state]).sum()
              / total
              / total;
    }
    return (right - chance) / (1 - chance);
  }

  Set<String> groups() {
    return groups.keySet();
  }

  /**
   * Puts a measure over all groups into a row, with the middle 95% of it when the groups are drawn
   * again with replacement, widened for the shared training: as name, name_low and name_high. It
   * lies between the least and 1.
   */
  void addInterval(
      Rows.Row row,
      String name,
      double least,
      ToDoubleFunction<Collection<String>> measure,
      long seed) {
    List<String> all = new ArrayList<>(groups.keySet());
    Random random = Gaussian.random(seed);
    int resamples = Math.max(200, Math.min(RESAMPLES, 500_000 / all.size()));
    double[] drawn =
        Statistics.finite(
            Vectors.of(
                resamples,
                b ->
                    measure.applyAsDouble(
                        all.stream()
                            .map(any -> all.get(random.nextInt(all.size())))
                            .collect(Collectors.toList()))));
    double value = measure.applyAsDouble(all);
    DoubleUnaryOperator end =
        share ->
            Math.max(
                least,
                Math.min(
                    1,
                    value
                        + Math.sqrt(SHARED_TRAINING)
                            * (Statistics.quantile(drawn, share) - value)));
    row.put(name, value)
        .put(name + "_low", end.applyAsDouble(0.025))
        .put(name + "_high", end.applyAsDouble(0.975));
  }
}
