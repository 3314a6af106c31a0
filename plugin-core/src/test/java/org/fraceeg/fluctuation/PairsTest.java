package org.fraceeg.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods of two series, by themselves and on pairs of channels. */
class PairsTest {
  private static final double[] X = Signals.noise(16384, 1);
  private static final double[] Y = Signals.noise(16384, 2);

  private static double[] mixed(double rho) {
    return Vectors.of(X.length, i -> rho * X[i] + Math.sqrt(1 - rho * rho) * Y[i]);
  }

  private static Recording head(double[]... rows) {
    List<String> names = List.of("O1", "O2", "Fz", "F3", "F4");
    return new Recording(
        IntStream.range(0, rows.length)
            .mapToObj(c -> new Channel(names.get(c), 128, X.length, "uV"))
            .toList(),
        List.of(),
        List.of(),
        List.of()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(rows[channel], (int) from, into, offset, count);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.7, 0.3, 0.9})
  void rhoIsTheCorrelationOfTwoNoises(double rho) {
    Dcca.Result result = Dcca.withDefaults().withScales(8, 16, 32).estimate(X, mixed(rho));
    assertThat(result.rho()).containsExactly(new double[] {rho, rho, rho}, within(0.04));
    assertThat(result.lambda()).isCloseTo(0.5, within(0.08));
  }

  @Property(tries = 20, seed = "1")
  void oneSeriesTwiceInAnyUnitGivesDfaAndMfdfa(
      @ForAll @IntRange(min = -100, max = 100) int power, @ForAll @IntRange(max = 3) int order) {
    double[] x = Signals.noise(900, power);
    double[] y = Vectors.map(x, value -> (value + 100) * Math.pow(10, power));
    assertThat(Dcca.withDefaults().withOrder(order).estimate(x, y).lambda())
        .isCloseTo(Dfa.withDefaults().withOrder(order).estimate(x).hurst(), within(1e-9));
    assertThat(Mfdcca.withDefaults().withOrder(order).estimate(y, x).hurst())
        .containsExactly(Mfdfa.withDefaults().withOrder(order).estimate(x).hurst(), within(1e-9));
  }

  @Test
  void badSecondSeriesAreNamed() {
    Dcca dcca = Dcca.withDefaults();
    Checks.fails("badInput", () -> dcca.estimate(X, new double[9]), "16384 and 9");
    Checks.fails("constant", () -> dcca.estimate(X, new double[X.length]), "second");
    Checks.fails("notFinite", () -> dcca.estimate(X, Vectors.map(Y, Math::sqrt)), "second series");
  }

  @Test
  void aGapOrADropOutInEitherChannelCountsForBoth() {
    double[] holed = Vectors.of(X.length, i -> i < 8192 ? Double.NaN : X[i] + Y[i]);
    double[] dropped = Vectors.map(holed, value -> Double.isNaN(value) ? 500 : value);
    double expected =
        Dcca.withDefaults()
            .withScales(16, 64)
            .estimate(Arrays.copyOfRange(X, 8192, 16384), Arrays.copyOfRange(holed, 8192, 16384))
            .lambda();
    for (Recording recording :
        List.of(head(X, holed), head(holed, X), head(X, dropped), head(dropped, X))) {
      assertThat(
              Analysis.of("dcca")
                  .with("scales", "16,64")
                  .run(recording)
                  .values("dcca_lambda")[0][0])
          .isCloseTo(expected, within(1e-9));
    }
  }

  @Test
  void pairsAreChosenByRuleOrByName() {
    Recording recording = head(X, mixed(0.8), Y, Signals.noise(16384, 3), Signals.noise(16384, 4));
    Analysis dcca = Analysis.of("dcca").with("epoch", 32);
    assertThat(dcca.run(recording).channels()).hasSize(10);
    assertThat(dcca.with("pairs", "homologous").run(recording).channels())
        .containsExactly("O1:O2", "F3:F4");
    assertThat(dcca.with("pairs", "neighbours").run(recording).channels())
        .contains("F3:Fz")
        .doesNotContain("Fz:O1");
    Checks.fails("noChannels", () -> dcca.with("pairs", "O1:Oz").run(recording), "Oz");
    Checks.fails(
        "badSetting", () -> Analysis.of("dfa").with("pairs", "all").run(recording), "dcca");

    FeatureTable both =
        Analysis.of("dfa", "dcca")
            .with("pairs", "o1:o2,F3:F4")
            .with("surrogates", 19)
            .run(recording);
    assertThat(both.channels()).containsExactly("O1", "O2", "Fz", "F3", "F4", "O1:O2", "F3:F4");
    assertThat(both.values("dfa_hurst")[5][0]).isNaN();
    assertThat(both.values("dcca_rhoMean")[0][0]).isNaN();
    assertThat(both.values("dcca_rhoMean_p")[5][0]).isEqualTo(0.05);
    assertThat(both.values("dcca_rhoMean_p")[6][0]).isGreaterThan(0.05);
  }
}
