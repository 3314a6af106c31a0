package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * Which features of a study carry the same information, judged on each person's mean by channel and
 * state.
 */
public final class Redundancy {
  /** Such a correlation shares about two thirds of the variance. */
  public static final double ALIKE = 0.8;

  private static final int FEWEST_VALUES = 10;

  private final List<String> features;
  private final double[][] correlations;
  private final Rows pairs = new Rows();

  public Redundancy(Table table, SubjectMeans people) {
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
  public Table pairs() {
    return pairs.table();
  }

  /** The feature that is like most others takes them, and so on with the rest. */
  public List<List<Integer>> families() {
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

  /** Whether some two features share enough values for their correlation to mean something. */
  public boolean isTelling() {
    Table all = pairs();
    return all.has("n") && Vectors.max(all.numbers("n")) >= FEWEST_VALUES;
  }

  public List<String> features() {
    return features;
  }

  public double correlation(int first, int second) {
    return correlations[first][second];
  }

  /** Whether two features say much the same. */
  public boolean areAlike(String first, String second) {
    return features.contains(first)
        && features.contains(second)
        && Math.abs(correlations[features.indexOf(first)][features.indexOf(second)]) >= ALIKE;
  }
}
