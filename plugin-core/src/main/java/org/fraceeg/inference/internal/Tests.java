package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.SignificanceResult;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.fraceeg.numerics.internal.Order;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.internal.Rows;

/** Two-sided statistical tests. */
public final class Tests {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private Tests() {}

  private static TestResult of(boolean possible, Supplier<SignificanceResult> test) {
    if (!possible) {
      return TestResult.UNDEFINED;
    }
    SignificanceResult result = test.get();
    return new TestResult(result.getStatistic(), result.getPValue());
  }

  /** Welch's t test. */
  static TestResult unpaired(double[] a, double[] b) {
    return of(
        Statistics.deviation(a) + Statistics.deviation(b) > 0,
        () -> TTest.withDefaults().test(a, b));
  }

  static TestResult paired(double[] differences) {
    return of(
        Statistics.deviation(differences) > 0,
        () -> TTest.withDefaults().pairedTest(differences, new double[differences.length]));
  }

  /**
   * Wilcoxon's rank sum as U of the first sample: exact for under 50 values without ties, else
   * normal with both corrections.
   */
  public static TestResult rankSum(double[] a, double[] b) {
    return of(a.length > 0 && b.length > 0, () -> MannWhitneyUTest.withDefaults().test(a, b));
  }

  /**
   * Wilcoxon's test of pairs or of two samples. Values that differ by rounding alone are tied, or p
   * would depend on the kernel and the processor.
   */
  static TestResult byRanks(double[] a, double[] b, boolean paired) {
    double[] both = DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    if (!paired) {
      double[] tied = tied(both, 0);
      return rankSum(
          Arrays.copyOf(tied, a.length), Arrays.copyOfRange(tied, a.length, tied.length));
    }
    // A zero goes with the sizes, so that a change of nothing but rounding joins it.
    double[] sizes =
        tied(
            Vectors.of(a.length + 1, i -> i == a.length ? 0 : Math.abs(a[i] - b[i])),
            both.length == 0 ? 0 : Statistics.quantile(Vectors.map(both, Math::abs), 0.5));
    return signedRank(Vectors.of(a.length, i -> Math.copySign(sizes[i], a[i] - b[i])));
  }

  /** The values, with those that lie within rounding of a smaller one set to it. */
  private static double[] tied(double[] values, double level) {
    double[] tied = values.clone();
    int[] order = Order.of(values);
    for (int i = 1; i < order.length; i++) {
      double below = tied[order[i - 1]];
      if (values[order[i]] - below <= 1e-11 * Math.max(level, Math.abs(below))) {
        tied[order[i]] = below;
      }
    }
    return tied;
  }

  /** Wilcoxon's signed rank, as the sum of the positive ranks. Zeros are dropped. */
  static TestResult signedRank(double[] differences) {
    double[] changes = Arrays.stream(differences).filter(d -> d != 0).toArray();
    return of(changes.length > 0, () -> WilcoxonSignedRankTest.withDefaults().test(changes));
  }

  /** F of the subjects, in a model of state plus subject with one mean for each. */
  static TestResult subjects(double[] a, double[] b) {
    double f =
        Math.pow(
            Statistics.deviation(Vectors.of(a.length, i -> a[i] + b[i]))
                / Statistics.deviation(Vectors.of(a.length, i -> a[i] - b[i])),
            2);
    return new TestResult(
        f,
        Double.isFinite(f)
            ? 1 - new FDistribution(null, a.length - 1.0, a.length - 1.0).cumulativeProbability(f)
            : Double.NaN);
  }

  private static double polynomial(double x, double... coefficients) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * x + coefficients[k];
    }
    return value;
  }

  /** Shapiro and Wilk's W, by Royston's (1992) approximations, for 3 to 5000 values. */
  public static TestResult shapiroWilk(double[] values) {
    int n = values.length;
    if (n < 3 || n > 5000 || Statistics.deviation(values) == 0) {
      return TestResult.UNDEFINED;
    }
    double w =
        Math.min(1, Math.pow(pearson(weights(n), Arrays.stream(values).sorted().toArray()), 2));
    if (n == 3) {
      return new TestResult(w, Math.max(0, 6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3)));
    }
    double z =
        n < 12
            ? (-Math.log(polynomial(n, -2.273, 0.459) - Math.log1p(-w))
                    - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
                / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
            : (Math.log1p(-w) - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
    return new TestResult(w, NORMAL.cumulativeProbability(-z));
  }

  private static double[] weights(int n) {
    double[] m = Vectors.of(n, i -> NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25)));
    double norm = Arrays.stream(m).map(v -> v * v).sum();
    double u = 1 / Math.sqrt(n);
    double[] ends = {
      m[n - 1] / Math.sqrt(norm)
          + polynomial(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
      m[n - 2] / Math.sqrt(norm)
          + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
    };
    int fitted = n > 5 ? 2 : n > 3 ? 1 : 0;
    double left = 1;
    for (int k = 0; k < fitted; k++) {
      norm -= 2 * m[k] * m[k];
      left -= 2 * ends[k] * ends[k];
    }
    double unit = Math.sqrt(left / norm);
    return Vectors.of(
        n, i -> i < fitted ? -ends[i] : n - 1 - i < fitted ? ends[n - 1 - i] : m[i] * unit);
  }

  public static double pearson(double[] x, double[] y) {
    return x.length < 3 ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
  }

  /** The normal scores of the ranks, with ties sharing theirs. */
  static double[] copula(double[] x) {
    return x.length == 0
        ? x
        : Vectors.map(
            new NaturalRanking().rank(x),
            rank -> NORMAL.inverseCumulativeProbability(rank / (x.length + 1)));
  }

  /**
   * Gaussian-copula mutual information in bits (Ince et al. 2017), from normal scores, with no
   * correction for bias.
   */
  static double information(double[] scores, double[] others) {
    return -0.5 * Vectors.log2(Math.max(0, 1 - Math.pow(pearson(scores, others), 2)));
  }

  /** The chance that a value of the first sample exceeds one of the second, ties counting half. */
  public static double auroc(double[] positives, double[] negatives) {
    return rankSum(positives, negatives).statistic() / positives.length / negatives.length;
  }

  /**
   * Puts Hedges' g with the ends of its 95% interval (Hedges and Olkin 1985) into a row, as g,
   * g_low and g_high. For pairs it is the mean of the differences in a over their standard
   * deviation.
   */
  static void addHedges(double[] a, double[] b, boolean paired, Rows.Row row) {
    double total = paired ? a.length : a.length + (double) b.length;
    double freedom = total - (paired ? 1 : 2);
    double spread =
        paired
            ? Statistics.deviation(a)
            : Math.sqrt(
                Stream.of(a, b)
                        .mapToDouble(
                            x ->
                                x.length < 2
                                    ? 0
                                    : (x.length - 1) * Math.pow(Statistics.deviation(x), 2))
                        .sum()
                    / freedom);
    double g =
        freedom < 2 || !(spread > 0)
            ? Double.NaN
            : (Vectors.mean(a) - (paired ? 0 : Vectors.mean(b)))
                / spread
                * (1 - 3 / (4 * freedom - 1));
    double reach =
        Double.isNaN(g)
            ? g
            : new TDistribution(null, freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(1.0 / a.length + (paired ? 0 : 1.0 / b.length) + g * g / (2 * total));
    row.put("g", g).put("g_low", g - reach).put("g_high", g + reach);
  }
}
