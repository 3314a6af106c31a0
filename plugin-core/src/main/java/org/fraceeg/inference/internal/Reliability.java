package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * How well a person's mean over channels repeats: between the halves of their recordings, and
 * between two sessions.
 */
public final class Reliability {
  private static final int FEWEST = 3;

  private Reliability() {}

  /**
   * A row for each feature. Where people have several states, the halves are those of the
   * reference.
   */
  static Table of(Compare comparison) {
    Table table = comparison.features();
    Layout layout = new Layout(table, comparison.options());
    int[] state = comparison.stateOfRows();
    boolean within = comparison.people().arePaired(0, 1);
    IntPredicate counts = row -> state[row] == 0 || (state[row] > 0 && !within);
    String[] files = layout.optional("file");
    String[] channels = layout.optional("channel");
    int[] half = new int[state.length];
    Arrays.fill(half, -1);
    for (List<Integer> rows :
        Layout.grouped(
                IntStream.range(0, state.length).filter(counts),
                row -> files[row] + "\n" + channels[row])
            .values()) {
      if (table.has("start_s") && table.column("start_s").isNumeric()) {
        rows.sort(Comparator.comparingDouble(table.column("start_s")::number));
      }
      IntStream.range(0, rows.size() < 2 ? 0 : rows.size())
          .forEach(i -> half[rows.get(i)] = 2 * i / rows.size());
    }
    String[] sessions = layout.optional("session");
    IntPredicate ofSessions =
        comparison.options().get(Layout.BY).equalsIgnoreCase("session")
            ? row -> state[row] >= 0
            : counts;
    List<String> first =
        IntStream.range(0, state.length)
            .filter(ofSessions)
            .mapToObj(row -> sessions[row])
            .distinct()
            .filter(session -> !session.isEmpty())
            .sorted(NaturalOrder.OF_NAMES)
            .limit(2)
            .collect(Collectors.toList());
    SubjectMeans halves = new SubjectMeans(table, 2, half, comparison.units());
    SubjectMeans visits =
        new SubjectMeans(
            table,
            2,
            IntStream.range(0, state.length)
                .map(row -> ofSessions.test(row) ? first.indexOf(sessions[row]) : -1)
                .toArray(),
            comparison.units());
    Rows rows = new Rows();
    for (String feature : layout.features()) {
      Rows.Row row = rows.add("feature", feature);
      add(row, "", halves.means(table.numbers(feature)));
      if (first.size() == 2) {
        add(row, "_sessions", visits.means(table.numbers(feature)));
      }
    }
    return rows.table();
  }

  private static void add(Rows.Row row, String ending, double[][][] means) {
    // Both values are means over the same channels.
    IntFunction<double[]> side =
        s ->
            Vectors.of(
                means[0][s].length,
                u ->
                    Vectors.mean(
                        Statistics.finite(
                            Vectors.of(
                                means.length, c -> means[c][s][u] + 0 * means[c][1 - s][u]))));
    double[] a = Statistics.finite(side.apply(0));
    double[] icc = agreement(a, Statistics.finite(side.apply(1)));
    row.put("n" + ending, a.length)
        .put("icc" + ending, icc[0])
        .put("icc" + ending + "_low", icc[1])
        .put("icc" + ending + "_high", icc[2]);
  }

  /**
   * The intraclass correlation for the absolute agreement of single values, ICC(A,1), with the ends
   * of its 95% interval (McGraw and Wong 1996).
   */
  static double[] agreement(double[] a, double[] b) {
    int n = a.length;
    double[] differences = Vectors.of(n, i -> a[i] - b[i]);
    double people = Math.pow(Statistics.deviation(Vectors.of(n, i -> a[i] + b[i])), 2) / 2;
    double error = Math.pow(Statistics.deviation(differences), 2) / 2;
    double sides = n * Math.pow(Vectors.mean(differences), 2) / 2;
    double icc =
        n < FEWEST ? Double.NaN : (people - error) / (people + error + 2 * (sides - error) / n);
    double ofSides = 2 * icc * sides / (n * (1 - icc));
    double ofError = (1 + 2 * icc * (n - 1) / (n * (1 - icc))) * error;
    double freedom =
        Math.pow(ofSides + ofError, 2) / (ofSides * ofSides + ofError * ofError / (n - 1));
    if (!(freedom >= 1) || !Double.isFinite(freedom)) {
      return new double[] {icc, Double.NaN, Double.NaN};
    }
    double low = new FDistribution(null, n - 1.0, freedom).inverseCumulativeProbability(0.975);
    double high = new FDistribution(null, freedom, n - 1.0).inverseCumulativeProbability(0.975);
    double rest = 2 * sides + (n - 2) * error;
    return new double[] {
      icc,
      n * (people - low * error) / (low * rest + n * people),
      n * (high * people - error) / (rest + n * high * people)
    };
  }
}
