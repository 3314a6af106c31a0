package org.fraceeg.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fraceeg.dimension.Katz;
import org.fraceeg.entropy.Entropy;
import org.fraceeg.entropy.SampleEntropy;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.fluctuation.FluctuationSpectrum;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.fluctuation.Mfdfa1;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.spectral.Aperiodic;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.Trials;
import org.fraceeg.wavelet.LeaderSpectrum;
import org.fraceeg.wavelet.Leaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TypedTrustTest {
  private static final double[] CASCADE = Trials.cascade(2048, 3);

  /** Hénon (1976): x' = 1 − 1.4 x² + y and y' = 0.3 x, after the transient has died away. */
  private static double[] henon(int length) {
    double[] series = new double[length + 500];
    for (int i = 2; i < series.length; i++) {
      series[i] = 1 - 1.4 * series[i - 1] * series[i - 1] + 0.3 * series[i - 2];
    }
    return Arrays.copyOfRange(series, 500, series.length);
  }

  @ParameterizedTest
  @CsvSource({
    "sampen,entropy",
    "fuzzyen,entropy",
    "mse,index",
    "permen,entropy",
    "lempelziv,complexity"
  })
  void theHenonMapHasLessEntropyThanAllItsSurrogates(String method, String output) {
    Fields test =
        Trials.part(Trials.run(method, henon(2000), "surrogates", 39), "surrogate", output);
    assertThat(test.number("p")).isEqualTo(0.025);
    assertThat(test.number("z")).isNegative();
  }

  @ParameterizedTest
  @EnumSource(SurrogateTest.Kind.class)
  void aTypedTestGivesTheNumbersOfTheOptions(SurrogateTest.Kind kind) {
    Mfdfa mfdfa = Mfdfa.withDefaults().withOrder(2);
    var typed = SurrogateTest.of(mfdfa).withSurrogates(19).withKind(kind).withSeed(5).run(CASCADE);
    Fields named =
        Trials.run(
            "mfdfa", CASCADE, "order", 2, "surrogates", 19, "surrogate", kind.name(), "seed", 5);
    Map.<String, ToDoubleFunction<FluctuationSpectrum>>of(
            "width",
            FluctuationSpectrum::width,
            "h2",
            FluctuationSpectrum::h2,
            "intermittency",
            FluctuationSpectrum::intermittency)
        .forEach(
            (name, number) -> {
              Fields test = Trials.part(named, "surrogate", name);
              assertThat(new double[] {typed.p(number), typed.z(number), typed.mean(number)})
                  .containsExactly(test.number("p"), test.number("z"), test.number("mean"));
            });
    assertThat(typed.estimate().alpha()).containsExactly(mfdfa.estimate(CASCADE).alpha());
  }

  @Test
  void aTypedTestTakesTheDeclaredTail() {
    assertThat(
            SurrogateTest.of(SampleEntropy.withDefaults())
                .withSurrogates(39)
                .run(henon(1000))
                .p(Entropy::value))
        .isEqualTo(0.025);
  }

  @Test
  void anEstimatorsOwnRateIsUsed() {
    Aperiodic aperiodic = Aperiodic.withDefaults().withRate(128);
    assertThat(SurrogateTest.of(aperiodic).withSurrogates(19).run(CASCADE).estimate().exponent())
        .isEqualTo(aperiodic.estimate(CASCADE).exponent());
  }

  @Test
  void typedIntervalsAreThoseOfTheOptions() {
    var typed = Bootstrap.of(Mfdfa.withDefaults()).withResamples(30).withSeed(2).run(CASCADE);
    Fields named =
        Trials.part(Trials.run("mfdfa", CASCADE, "bootstrap", 30, "seed", 2), "interval");
    assertThat(named.matrix("h2")[0])
        .containsExactly(typed.low(FluctuationSpectrum::h2), typed.high(FluctuationSpectrum::h2));
    double[][] hurst = named.matrix("hurst");
    assertThat(typed.lows(FluctuationSpectrum::hurst))
        .containsExactly(Vectors.of(hurst.length, j -> hurst[j][0]));
    assertThat(typed.highs(FluctuationSpectrum::hurst))
        .containsExactly(Vectors.of(hurst.length, j -> hurst[j][1]));
  }

  @Test
  void theIntervalOfAWidthStopsAtZero() {
    var noise = Bootstrap.of(Mfdfa.withDefaults()).run(Signals.noise(2048, 1));
    double width = noise.estimate().width();
    assertThat(noise.high(FluctuationSpectrum::width) - width).isGreaterThan(width);
    assertThat(noise.low(FluctuationSpectrum::width)).isZero();
  }

  @Test
  void whatHasNoTestOrIntervalIsRefused() {
    SurrogateTest<Dfa.Result> test = SurrogateTest.of(Dfa.withDefaults()).withSurrogates(19);
    Checks.fails(
        "badSetting", () -> test.run(CASCADE).p(result -> 2 * result.hurst()), "hurst, r2");
    Checks.fails("badSetting", () -> test.withSurrogates(0), "at least 19");
    Checks.fails("badSetting", () -> SurrogateTest.of(Mfdfa1.withDefaults()), "no single number");
    Checks.fails("badSetting", () -> Bootstrap.of(Katz.withDefaults()), "no intervals");
    Checks.fails(
        "badSetting",
        () -> Bootstrap.of(Leaders.withDefaults()).run(CASCADE).low(LeaderSpectrum::hmin),
        "no interval");
  }
}
