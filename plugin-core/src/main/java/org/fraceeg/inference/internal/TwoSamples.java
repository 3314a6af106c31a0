package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** The tests of two states at each channel by themselves, before any correction or covariate. */
final class TwoSamples {
  private final Table table;
  private final int[] state;
  private final Compare.Unit unit;
  private final String[] units;
  private final Map<String, List<Integer>> channels;
  private final Rows tests = new Rows();
  private final Rows summary = new Rows();
  private final Map<List<Object>, List<Rows.Row>> byContrast = new HashMap<>();

  /** Each row has the index of its state, or −1, and the name of its unit. */
  TwoSamples(Table table, Options options, int[] state, Compare.Unit unit, String[] units) {
    this.table = table;
    this.state = state;
    this.unit = unit;
    this.units = units;
    channels =
        Layout.grouped(
            IntStream.range(0, table.rows()), new Layout(table, options).optional("channel"));
  }

  void compare(String feature, StatePair pair, List<String> states) {
    double[] values = table.numbers(feature);
    List<Rows.Row> rows = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> channel : channels.entrySet()) {
      Rows.Row row =
          tests.add(
              "feature",
              feature,
              "channel",
              channel.getKey(),
              "state",
              states.get(pair.state),
              "reference",
              states.get(pair.reference));
      test(
          values,
          of(channel.getValue(), values, pair.state),
          of(channel.getValue(), values, pair.reference),
          pair.paired,
          row);
      rows.add(row);
    }
    byContrast.put(Arrays.asList(feature, pair), rows);
    Function<String, double[]> column =
        name -> rows.stream().mapToDouble(row -> row.number(name)).toArray();
    double groups = Arrays.stream(column.apply("groups")).sum();
    summary
        .add(
            "feature",
            feature,
            "state",
            states.get(pair.state),
            "reference",
            states.get(pair.reference))
        .put("effect", Vectors.mean(Statistics.finite(column.apply("effect"))))
        .put("following", Arrays.stream(column.apply("rising")).sum() / groups)
        .put("groups", groups);
  }

  /** The rows of a feature and a pair of states, channel by channel. */
  List<Rows.Row> rows(String feature, StatePair pair) {
    return Objects.requireNonNull(byContrast.get(Arrays.<Object>asList(feature, pair)));
  }

  Table tests() {
    return tests.table();
  }

  Table summary() {
    return summary.table();
  }

  private int[] of(List<Integer> rows, double[] values, int wanted) {
    return rows.stream()
        .mapToInt(Integer::intValue)
        .filter(row -> state[row] == wanted && Double.isFinite(values[row]))
        .toArray();
  }

  private Map<String, Double> means(double[] values, int[] rows) {
    return Arrays.stream(rows)
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> units[row],
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.summarizingDouble(row -> values[row]),
                    own -> Math.max(own.getMin(), Math.min(own.getMax(), own.getAverage())))));
  }

  private static double[] array(Map<String, Double> means) {
    return means.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void test(double[] values, int[] own, int[] reference, boolean paired, Rows.Row row) {
    double[] a = Vectors.of(own.length, i -> values[own[i]]);
    double[] b = Vectors.of(reference.length, i -> values[reference[i]]);
    double effect = (Vectors.mean(a) - Vectors.mean(b)) / Statistics.deviation(b);
    if (unit == Compare.Unit.SUBJECT) {
      Map<String, Double> first = means(values, own);
      Map<String, Double> second = means(values, reference);
      if (paired) {
        first.keySet().retainAll(second.keySet());
        second.keySet().retainAll(first.keySet());
      }
      a = array(first);
      b = array(second);
    }
    row.put("unit", unit != Compare.Unit.SUBJECT ? "epochs" : paired ? "pairs" : "subjects")
        .put("n", a.length)
        .put("n_reference", b.length)
        .put("mean", Vectors.mean(a))
        .put("mean_reference", Vectors.mean(b))
        .put("sd", Statistics.deviation(a))
        .put("sd_reference", Statistics.deviation(b))
        .put("effect", effect);
    significance(a, b, paired, row);
    if (unit == Compare.Unit.BLOCK) {
      a = array(means(values, own));
      b = array(means(values, reference));
      Tests.unpaired(a, b).addTo(row, "t");
      Tests.byRanks(a, b, false).addTo(row, "wilcoxon");
      row.put("blocks", a.length).put("blocks_reference", b.length);
    }
  }

  private static void significance(double[] a, double[] b, boolean paired, Rows.Row row) {
    double[] differences =
        paired
            ? Vectors.of(a.length, i -> a[i] - b[i])
            : Statistics.finite(new double[] {Vectors.mean(a) - Vectors.mean(b)});
    double[] residuals =
        Stream.of(a, b)
            .flatMapToDouble(
                sample -> {
                  double mean = Vectors.mean(sample);
                  return Arrays.stream(sample).map(v -> v - mean);
                })
            .toArray();
    (paired ? Tests.paired(differences) : Tests.unpaired(a, b)).addTo(row, "t");
    Tests.byRanks(a, b, paired).addTo(row, "wilcoxon");
    Tests.shapiroWilk(paired ? differences : residuals).addTo(row, "shapiro");
    if (paired) {
      Tests.subjects(a, b).addTo(row, "subject_F");
    }
    row.put("rising", (double) Arrays.stream(differences).filter(d -> d > 0).count())
        .put("groups", differences.length);
    Tests.addHedges(paired ? differences : a, b, paired, row);
    GroupTests.COLUMNS.forEach(name -> row.put(name, Double.NaN));
  }
}
