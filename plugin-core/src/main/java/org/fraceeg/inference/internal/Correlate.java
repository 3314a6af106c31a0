package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** Whether one feature adds anything to another (França et al. 2018, figures 5 and 6). */
public final class Correlate {
  private final List<String> features;
  private final int rows;
  private final double[][] pearson;
  private final double[][] information;
  private final Rows pairs = new Rows();

  /** Correlates each two of the features that the options choose, over all rows. */
  public Correlate(Table table, Options options) {
    features = new Layout(table, options).features();
    rows = table.rows();
    if (features.size() < 2 || rows < 3) {
      throw new FracEegException(
          "badInput",
          "A correlation needs 2 features and 3 rows, and there are "
              + features.size()
              + " and "
              + rows
              + ". Choose more.");
    }
    double[][] values = features.stream().map(table::numbers).toArray(double[][]::new);
    double[][] scores =
        Arrays.stream(values).map(x -> Tests.copula(Statistics.finite(x))).toArray(double[][]::new);
    pearson = new double[values.length][values.length];
    information = new double[values.length][values.length];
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
        pairs
            .add("feature", features.get(i), "other", features.get(k), "n", x.length)
            .put("pearson", pearson[i][k])
            .put("information", information[i][k]);
      }
    }
  }

  /** The values at the places where both have one. */
  public static double[] where(double[] x, double[] other) {
    return IntStream.range(0, x.length)
        .filter(i -> Double.isFinite(x[i]) && Double.isFinite(other[i]))
        .mapToDouble(i -> x[i])
        .toArray();
  }

  public List<String> features() {
    return features;
  }

  public int rows() {
    return rows;
  }

  public double[][] pearson() {
    return pearson;
  }

  /** The mutual information of each two features, in bits. */
  public double[][] information() {
    return information;
  }

  public Table pairs() {
    return pairs.table();
  }
}
