package org.fraceeg.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.statistics.Correlation;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of SciPy 1.17.1. */
class TestsTest {
  private static final double[] A = {1.1, 2.3, 2.3, 4.0, 5.2, 6.1, 6.1, 9.4};
  private static final double[] B = {0.5, 2.3, 1.0, 1.1, 3.0, 2.2, 6.1, 0.7};
  private static final double[] DIFFERENCES = {3, -1, 3, 0, 2, 5, -2, 4};

  private static double[] numbers(TestResult result) {
    return new double[] {result.statistic(), result.p()};
  }

  private static void gives(TestResult result, double statistic, double p, double tolerance) {
    Checks.close("statistic and p", numbers(result), new double[] {statistic, p}, tolerance);
  }

  @Test
  void student() {
    gives(Tests.unpaired(A, B), 2.1217503991799154, 0.05476742591376803, 1e-10);
    gives(Tests.paired(DIFFERENCES), 1.9855802012591142, 0.08745934260808017, 1e-10);
    gives(Tests.paired(new double[] {2, 2}), Double.NaN, Double.NaN, 0);
  }

  @Test
  void wilcoxonWithAndWithoutTies() {
    gives(Tests.rankSum(A, B), 51.5, 0.04456508491779767, 1e-10);
    gives(
        Tests.rankSum(new double[] {1, 4, 6, 9, 10.5}, new double[] {0, 2, 3, 5}),
        16,
        0.19047619047619047,
        1e-10);
    // SciPy gives the smaller rank sum: 28 − 3.5 and 21 − 2.
    gives(Tests.signedRank(DIFFERENCES), 24.5, 0.08981434395829534, 1e-10);
    gives(Tests.signedRank(new double[] {1, -2, 3, 4, 5, 6.5}), 19, 0.09375, 1e-10);
    assertThat(Tests.auroc(A, B)).isEqualTo(51.5 / 64);
  }

  @Test
  void shapiroWilkInEachOfItsRanges() {
    gives(Tests.shapiroWilk(new double[] {1, 2, 4}), 0.9642857142857142, 0.6368868450289689, 1e-6);
    gives(
        Tests.shapiroWilk(new double[] {1, 2, 4, 9, 9.5}),
        0.8659202959002281,
        0.2502940764851651,
        1e-6);
    gives(Tests.shapiroWilk(A), 0.9475954422473182, 0.6869719685629592, 1e-6);
    gives(
        Tests.shapiroWilk(Vectors.of(40, i -> i * i % 17 + i / 3.0)),
        0.9874144431564363,
        0.929127310530372,
        1e-6);
  }

  /**
   * By hand: the subjects' mean square is 18 and the residual's 2/3, and F(2, 2) has p = 1/(1 + F).
   */
  @Test
  void theSubjectEffect() {
    gives(Tests.subjects(new double[] {2, 6, 8}, new double[] {0, 2, 6}), 27, 1 / 28.0, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.9})
  void mutualInformationHasItsGaussianFormWhateverTheMargins(double rho) {
    double[] x = Signals.noise(40_000, 1);
    double[] noise = Signals.noise(x.length, 2);
    double[] y =
        Vectors.of(x.length, i -> Math.exp(rho * x[i] + Math.sqrt(1 - rho * rho) * noise[i]));
    Table pairs =
        Correlation.withDefaults().run(Table.empty().with("a_x", x).with("a_y", y)).pairs();
    assertThat(pairs.numbers("information")[0])
        .isCloseTo(-0.5 * Vectors.log2(1 - rho * rho), within(0.02));
    assertThat(pairs.numbers("pearson")[0]).isCloseTo(rho / Math.sqrt(Math.E - 1), within(0.03));
  }

  @Test
  void roundingBreaksNoTie() {
    double[] a = {0.3, 0.5, 0.7, 0.2, 0.9, 0.4, 0.8};
    double[] b = {0.1, 0.3, 0.9, 0.2, 0.5, 0.1, 0.3};
    double[] nudged = Vectors.of(a.length, i -> a[i] * (1 + 1e-14 * (i - 2)));
    for (boolean paired : new boolean[] {true, false}) {
      assertThat(numbers(Tests.byRanks(nudged, b, paired)))
          .isEqualTo(numbers(Tests.byRanks(a, b, paired)));
    }
  }
}
