package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Command;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.design.Design;

/** Whether one feature adds anything to another (França et al. 2018, figures 5 and 6). */
public final class Correlate {
  private static final Parameter<String[]> CHANNELS =
      Parameter.names("channels", "The rows to use, by their channel's name or pattern.")
          .byDefault("all, pooled");
  public static final Command COMMAND =
      Command.named(
              "correlate", Command.Input.TABLE, call -> of(call.source().table(), call.options()))
          .about(
              "Correlate features",
              "Correlate the features with each other, or with a column such as age.",
              "pairs.")
          .taking(
              Arrays.asList(
                  Layout.FEATURES, CHANNELS, CorrelateWith.WITH, CorrelateWith.BY, Layout.SUBJECT))
          .taking(Layout.DESIGNING)
          .asking("features", "channels", "with", "out")
          .taking(Arrays.asList(GroupTests.PERMUTATIONS, Layout.SEED));

  private Correlate() {}

  public static Answer of(Table given, Options options) {
    Answer findings = new Answer("Correlation of features");
    Table table = Design.applied(given, options, findings.warnings());
    Layout layout = new Layout(table, options);
    List<String> features = layout.features();
    String[] channels = layout.optional("channel");
    String[] wishes = options.find(CHANNELS).orElse(new String[] {"*"});
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(
                row -> Arrays.stream(wishes).anyMatch(wish -> Words.matches(wish, channels[row])))
            .toArray();
    if (options.isGiven(CorrelateWith.WITH) && rows.length > 0) {
      CorrelateWith.run(table.where(row -> Arrays.binarySearch(rows, row) >= 0), options, findings);
      return findings;
    } else if (features.size() < 2 || rows.length < 3) {
      throw new FracEegException(
          "badInput",
          "A correlation needs 2 features and 3 rows, and there are "
              + features.size()
              + " and "
              + rows.length
              + ". Choose more.");
    }
    double[][] values =
        features.stream()
            .map(table::numbers)
            .map(column -> Vectors.of(rows.length, i -> column[rows[i]]))
            .toArray(double[][]::new);
    double[][] scores =
        Arrays.stream(values).map(x -> Tests.copula(Statistics.finite(x))).toArray(double[][]::new);
    double[][] pearson = new double[values.length][values.length];
    double[][] information = new double[values.length][values.length];
    Rows pairs = new Rows();
    for (int i = 0; i < values.length; i++) {
      pearson[i][i] = 1;
      information[i][i] = Double.NaN;
      for (int k = i + 1; k < values.length; k++) {
        double[] x = where(values[i], values[k]);
        double[] y = where(values[k], values[i]);
        pearson[i][k] = Tests.pearson(x, y);
        information[i][k] =
            Tests.information(
                x.length == scores[i].length ? scores[i] : Tests.copula(x),
                y.length == scores[k].length ? scores[k] : Tests.copula(y));
        pearson[k][i] = pearson[i][k];
        information[k][i] = information[i][k];
        pairs.add(
            "feature",
            features.get(i),
            "other",
            features.get(k),
            "n",
            x.length,
            "pearson",
            pearson[i][k],
            "information",
            information[i][k]);
      }
    }
    findings.put("pairs", pairs.table());
    findings.note(
        "Over "
            + Words.count(rows.length, "row")
            + ", each pair on those where both have a value. Mutual information is that of a"
            + " Gaussian copula, in bits.");
    findings.draw(new Panel("Pearson correlation", new Grid(features, pearson, -1, 1)));
    findings.draw(new Panel("Mutual information (bits)", new Grid(features, information, 0, 2)));
    return findings;
  }

  /** The values at the places where both have one. */
  public static double[] where(double[] x, double[] other) {
    return IntStream.range(0, x.length)
        .filter(i -> Double.isFinite(x[i]) && Double.isFinite(other[i]))
        .mapToDouble(i -> x[i])
        .toArray();
  }
}
