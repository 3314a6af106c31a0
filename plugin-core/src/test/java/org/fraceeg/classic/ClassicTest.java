package org.fraceeg.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicTest {
  @ParameterizedTest
  @CsvSource({
    "delta, 2.2, 256",
    "theta, 6, 173.61",
    "alpha, 10.3, 250",
    "beta, 21, 500",
    "gamma, 44.4, 128"
  })
  void aSineHasHalfItsSquaredAmplitudeInItsOwnBand(String band, double hertz, double rate) {
    ClassicFeatures result =
        Classic.withDefaults()
            .withRate(rate)
            .estimate(Vectors.map(Signals.sine(8000, hertz / rate), value -> 100 + 6 * value));
    for (String each : ClassicFeatures.BANDS) {
      assertThat(result.power(each)).as(each).isCloseTo(each.equals(band) ? 18 : 0, within(0.02));
    }
    assertThat(result.kurtosis()).isCloseTo(1.5, within(0.01));
  }

  @Test
  void whiteNoiseHasPowerInProportionToTheWidth() {
    ClassicFeatures result =
        Classic.withDefaults()
            .withRate(200)
            .withBands(1, 1.7, 2, 12, 0, 100, 30, 35, 90, 100)
            .estimate(Signals.noise(1 << 20, 1));
    assertThat(result.power("delta")).isCloseTo(0.007, withinPercentage(4));
    assertThat(result.power("theta")).isCloseTo(0.1, withinPercentage(2));
    assertThat(result.power("alpha")).isCloseTo(1, withinPercentage(1));
    assertThat(result.psd()[100]).isCloseTo(0.01, withinPercentage(5));
  }

  @Test
  void theStatisticsOfFiveNumbers() {
    ClassicFeatures r = Classic.withDefaults().estimate(new double[] {1, 3, 2, 10, 4});
    assertThat(
            new double[] {
              r.mean(), r.sd(), r.lineLength(), r.peakToPeak(), r.skewness(), r.kurtosis()
            })
        .containsExactly(
            new double[] {4, Math.sqrt(12.5), 17 / 4.0, 9, 36 / Math.pow(10, 1.5), 278.8 / 100},
            within(1e-12));
    assertThat(r.power("alpha")).isNaN();
    assertThat(Checks.codes(r.warnings())).containsExactly("noRate");
  }

  @Test
  void aBandBeyondNyquistIsUndefined() {
    ClassicFeatures result = Classic.withDefaults().withRate(50).estimate(Signals.noise(60, 2));
    assertThat(result.power("gamma")).isNaN();
    assertThat(Checks.codes(result.warnings())).containsExactly("aboveNyquist", "bandUnresolved");
  }
}
