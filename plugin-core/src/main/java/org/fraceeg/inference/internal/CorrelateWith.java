package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** Each feature and channel against a column of the design, such as age, over subjects. */
public final class CorrelateWith {
  private final Table table;
  private final List<String> states;
  private final SubjectMeans people;
  private final double[][][] other;
  private final List<Warning> warnings;
  private final Table pairs;

  public CorrelateWith(Table table, Options options) {
    this.table = table;
    Layout layout = new Layout(table, options);
    String name = table.column(options.get(CorrelationOptions.WITH)).name();
    String[] labels =
        options
            .find(CorrelationOptions.BY)
            .map(by -> new Renaming(options).apply(table.texts(by)))
            .orElseGet(() -> layout.optional(""));
    states =
        Arrays.stream(labels)
            .filter(label -> !label.isEmpty() || !options.isGiven(CorrelationOptions.BY))
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    int[] state = Arrays.stream(labels).mapToInt(states::indexOf).toArray();
    people =
        new SubjectMeans(
            table, states.size(), state, layout.subjects().orElseGet(() -> table.texts("file")));
    List<String> features =
        layout.features().stream()
            .filter(feature -> !feature.equals(name))
            .collect(Collectors.toList());
    warnings = Confounds.of(table, features, states, state);
    other = people.means(Layout.linear(table, name));
    Rows rows = new Rows();
    for (int s = 0; s < states.size(); s++) {
      int at = s;
      double[] all =
          Vectors.of(
              people.names().size(),
              u -> Vectors.mean(Statistics.finite(Vectors.of(other.length, c -> other[c][at][u]))));
      int[] known = IntStream.range(0, all.length).filter(u -> Double.isFinite(all[u])).toArray();
      if (known.length < 4) {
        throw new FracEegException(
            "badInput",
            "A correlation with "
                + Words.quoted(name)
                + " needs 4 subjects, and "
                + known.length
                + " have a value. Check the design and subject.");
      }
      double[] x = Vectors.of(known.length, i -> all[known[i]]);
      Permutations ways =
          Permutations.orders(
              x, options.get(ComparisonOptions.PERMUTATIONS), options.get(Layout.SEED));
      for (String feature : features) {
        double[][] y =
            Arrays.stream(people.means(table.numbers(feature)))
                .map(channel -> Vectors.of(known.length, i -> channel[at][known[i]]))
                .toArray(double[][]::new);
        test(
            y,
            ways,
            c ->
                rows.add(
                    "feature",
                    feature,
                    "channel",
                    people.channels().get(c),
                    "state",
                    states.get(at),
                    "with",
                    name));
      }
      ways.close();
    }
    pairs = rows.table();
  }

  private static void test(double[][] y, Permutations ways, IntFunction<Rows.Row> newRow) {
    double[] x = ways.get(0);
    List<RegressionT> slopes =
        Arrays.stream(y)
            .map(
                own ->
                    new RegressionT(own, Collections.singletonList(Vectors.of(own.length, i -> 1))))
            .collect(Collectors.toList());
    PermutationTest family = new PermutationTest(slopes, ways, Collections.emptyList());
    for (int c = 0; c < y.length; c++) {
      double t = family.observed[c];
      double r = t / Math.sqrt(t * t + slopes.get(c).freedom());
      double reach =
          slopes.get(c).count() > 3
              ? 1.959963984540054 / Math.sqrt(slopes.get(c).count() - 3.0)
              : Double.NaN;
      double z = 0.5 * Math.log((1 + r) / (1 - r));
      double spearman =
          Double.isNaN(t)
              ? t
              : Tests.pearson(
                  new NaturalRanking().rank(Correlate.where(x, y[c])),
                  new NaturalRanking().rank(Correlate.where(y[c], x)));
      newRow
          .apply(c)
          .put("n", slopes.get(c).count())
          .put("pearson", r)
          .put("pearson_low", Math.tanh(z - reach))
          .put("pearson_high", Math.tanh(z + reach))
          .put("pearson_p", slopes.get(c).p(t))
          .put("pearson_fwer", family.corrected(c))
          .put("spearman", spearman);
    }
  }

  /** A row for each feature, channel and state. */
  public Table pairs() {
    return pairs;
  }

  public int subjects() {
    return people.names().size();
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** The subjects behind a row of the pairs: their values in the column, and of the feature. */
  public double[][] points(int row) {
    int channel = people.channels().indexOf(pairs.column("channel").text(row));
    int state = states.indexOf(pairs.column("state").text(row));
    double[] x = other[channel][state];
    double[] y = people.means(table.numbers(pairs.column("feature").text(row)))[channel][state];
    return new double[][] {Correlate.where(x, y), Correlate.where(y, x)};
  }
}
