package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** Each feature and channel against a column of the design, such as age, over subjects. */
final class CorrelateWith {
  static final Parameter<String> WITH =
      Parameter.text(
              "with",
              "A column of numbers, such as age: correlate each feature with it, over subjects.")
          .byDefault("each other");
  static final Parameter<String> BY =
      Parameter.text("by", "With it: a column of states, each of which is taken by itself.");

  private CorrelateWith() {}

  static void run(Table table, Options options, Answer answer) {
    Layout layout = new Layout(table, options);
    String name = table.column(options.get(WITH)).name();
    String[] labels =
        options
            .find(BY)
            .map(by -> new Renaming(options).apply(table.texts(by)))
            .orElseGet(() -> layout.optional(""));
    List<String> states =
        Arrays.stream(labels)
            .filter(label -> !label.isEmpty() || !options.isGiven(BY))
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    int[] state = Arrays.stream(labels).mapToInt(states::indexOf).toArray();
    SubjectMeans people =
        new SubjectMeans(
            table, states.size(), state, layout.subjects().orElseGet(() -> table.texts("file")));
    List<String> features =
        layout.features().stream()
            .filter(feature -> !feature.equals(name))
            .collect(Collectors.toList());
    answer.warnings().addAll(Confounds.of(table, features, states, state));
    double[][][] other = people.means(Layout.linear(table, name));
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
          Permutations.orders(x, options.get(GroupTests.PERMUTATIONS), options.get(Layout.SEED));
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
    }
    conclude(rows.table(), people, table, other, states, answer);
  }

  private static void test(
      double[][] y, Permutations ways, IntFunction<Map<String, Object>> newRow) {
    double[] x = ways.all.get(0);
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
          .putAll(
              Json.object(
                  "n",
                  slopes.get(c).count(),
                  "pearson",
                  r,
                  "pearson_low",
                  Math.tanh(z - reach),
                  "pearson_high",
                  Math.tanh(z + reach),
                  "pearson_p",
                  slopes.get(c).p(t),
                  "pearson_fwer",
                  family.corrected(c),
                  "spearman",
                  spearman));
    }
  }

  private static void conclude(
      Table pairs,
      SubjectMeans people,
      Table table,
      double[][][] other,
      List<String> states,
      Answer answer) {
    answer.put("pairs", pairs);
    int top = Vectors.argMax(Vectors.map(pairs.numbers("pearson"), Math::abs));
    Function<String, String> text = column -> pairs.column(column).text(top);
    long passing =
        Arrays.stream(pairs.numbers("pearson_fwer")).filter(p -> p < Verdicts.LEVEL).count();
    answer.note(
        "Over "
            + Words.count(people.names().size(), "subject")
            + ", each by its mean, "
            + passing
            + " of "
            + Words.count(pairs.rows(), "correlation")
            + " with "
            + Words.quoted(text.apply("with"))
            + " pass the correction over channels, which is within each feature. The largest, r = "
            + Plots.number(pairs.column("pearson").number(top))
            + ", is of "
            + text.apply("feature")
            + " at "
            + Words.printable(text.apply("channel"))
            + "; the largest of many is optimistic.");
    int channel = people.channels().indexOf(text.apply("channel"));
    int state = states.indexOf(text.apply("state"));
    double[] x = other[channel][state];
    double[] y = people.means(table.numbers(text.apply("feature")))[channel][state];
    if (Correlate.where(x, y).length > 1) {
      answer.draw(
          new Panel(text.apply("channel"), text.apply("with"), text.apply("feature"))
              .addFit(0, "", Correlate.where(x, y), Correlate.where(y, x)));
    }
  }
}
