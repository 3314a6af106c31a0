package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Correlate;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Which features of a study carry the same information, judged on each person's mean by channel and
 * state.
 */
final class Redundancy {
  /** Such a correlation shares about two thirds of the variance. */
  private static final double ALIKE = 0.8;

  private final Table table;
  private final List<String> features;
  private final double[][] correlations;
  private final Rows pairs = new Rows();

  Redundancy(Table table, SubjectMeans people) {
    this.table = table;
    features =
        table.names(Role.ESTIMATE).stream()
            .filter(
                name ->
                    !table.column(name).method().equals("classic")
                        || Layout.bands(table).contains(name))
            .collect(Collectors.toList());
    double[][] values =
        features.stream()
            .map(
                name ->
                    Arrays.stream(people.means(Layout.linear(table, name)))
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
            .toArray(double[][]::new);
    correlations = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      correlations[i][i] = 1;
      for (int k = i + 1; k < values.length; k++) {
        double[] x = Correlate.where(values[i], values[k]);
        correlations[i][k] =
            x.length < 3 ? Double.NaN : Tests.pearson(x, Correlate.where(values[k], values[i]));
        correlations[k][i] = correlations[i][k];
        pairs.add(
            "feature",
            features.get(i),
            "other",
            features.get(k),
            "n",
            x.length,
            "pearson",
            correlations[i][k]);
      }
    }
  }

  /** Each two features with their correlation. */
  Table pairs() {
    return pairs.table();
  }

  /** The feature that is like most others takes them, and so on with the rest. */
  private List<List<Integer>> families() {
    List<Integer> left = IntStream.range(0, features.size()).boxed().collect(Collectors.toList());
    List<List<Integer>> families = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> largest =
          left.stream()
              .map(
                  i ->
                      Stream.concat(
                              Stream.of(i),
                              left.stream()
                                  .filter(
                                      k -> !k.equals(i) && Math.abs(correlations[i][k]) >= ALIKE))
                          .collect(Collectors.toList()))
              .max(Comparator.comparingInt(List::size))
              .orElse(left);
      families.add(largest);
      left.removeAll(largest);
    }
    return families;
  }

  Findings findings() {
    List<List<Integer>> families = families();
    Rows rows = new Rows();
    families.forEach(
        family ->
            rows.add(
                "feature",
                features.get(family.get(0)),
                "says much the same as",
                family.size() == 1
                    ? "none of the rest"
                    : family.stream()
                        .skip(1)
                        .map(
                            k ->
                                features.get(k)
                                    + " ("
                                    + Plots.number(correlations[family.get(0)][k])
                                    + ")")
                        .collect(Collectors.joining(", "))));
    // The figure has room for one feature of each method, and the bands.
    Set<String> methods = new HashSet<>();
    Set<String> shown =
        features.stream()
            .filter(
                name ->
                    methods.add(table.column(name).method()) || name.matches("classic_.*|mfdfa_h2"))
            .collect(Collectors.toSet());
    int[] order =
        families.stream()
            .flatMap(List::stream)
            .mapToInt(Integer::intValue)
            .filter(i -> shown.contains(features.get(i)))
            .toArray();
    return new Findings(
        "Which measures say the same?",
        Collections.singletonList(
            "The "
                + Words.count(features.size(), "feature")
                + " fall into "
                + Words.count(families.size(), "group")
                + ", in which each correlates with the first at "
                + ALIKE
                + " or more in size. Findings within a group are one finding. The values are each"
                + " person's means by channel and state, and powers enter as logarithms."
                + " correlate.csv has every pair."),
        Collections.emptyList(),
        Collections.singletonMap("Groups of features", rows.table()),
        Collections.singletonList(
            new Panel(
                "Pearson correlation",
                new Grid(
                    Arrays.stream(order).mapToObj(features::get).collect(Collectors.toList()),
                    Arrays.stream(order)
                        .mapToObj(i -> Vectors.of(order.length, k -> correlations[i][order[k]]))
                        .toArray(double[][]::new),
                    -1,
                    1))));
  }
}
