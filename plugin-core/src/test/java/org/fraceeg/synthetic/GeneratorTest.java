package org.fraceeg.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each generator against its theory, with none of our estimators in between. */
class GeneratorTest {
  private static double meanOverSeeds(
      Generator generator, int seeds, int length, ToDoubleFunction<double[]> statistic) {
    return Vectors.mean(
        Vectors.of(
            seeds, seed -> statistic.applyAsDouble(generator.with("seed", seed).generate(length))));
  }

  private static double meanSquaredStep(double[] x, int lag) {
    return Vectors.mean(Vectors.of(x.length - lag, i -> Math.pow(x[i + lag] - x[i], 2)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.8})
  void fractionalNoiseHasItsAutocovariance(double h) {
    for (int lag : new int[] {0, 1, 2, 10, 100}) {
      double theory =
          (Math.pow(lag + 1, 2 * h) - 2 * Math.pow(lag, 2 * h) + Math.pow(Math.abs(lag - 1), 2 * h))
              / 2;
      double measured =
          meanOverSeeds(
              Generator.of("fgn").with("hurst", h),
              300,
              1000,
              x -> Vectors.mean(Vectors.of(x.length - lag, i -> x[i] * x[i + lag])));
      assertThat(measured).as("lag " + lag).isCloseTo(theory, within(0.02));
    }
  }

  @Test
  void theVarianceOfFractionalMotionGrowsAsTimeToTwiceH() {
    assertThat(meanOverSeeds(Generator.of("fbm").with("hurst", 0.3), 4000, 100, x -> x[99] * x[99]))
        .isCloseTo(Math.pow(100, 0.6), withinPercentage(7));
  }

  @Test
  void modulationScalesTheSteps() {
    double[] steps = Generator.of("fgn").generate(1800 * 4);
    double[] own = Generator.of("modfbm").with("modulation", "1,3").generate(1800 * 4);
    double[] usual = Generator.of("modfbm").generate(1800 * 4);
    for (int i = 1; i < steps.length; i++) {
      int epoch = i / 4 + 1;
      assertThat(own[i] - own[i - 1]).isCloseTo(steps[i] * (i < 3600 ? 1 : 3), within(1e-9));
      assertThat(usual[i] - usual[i - 1])
          .isCloseTo(
              steps[i] * (epoch < 450 || epoch > 900 ? 1 : 1 + 0.01 * (epoch - 450)), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"pmodel, p, 4096", "binomial, a, 1"})
  void theHalvingCascadesHaveTheirMassExponentsExactly(
      String kind, String parameter, double total) {
    double[] x = Generator.of(kind).with(parameter, 0.3).generate(4096);
    for (double q : new double[] {-4, 0.5, 1, 3}) {
      for (int level : new int[] {3, 12}) {
        int box = 4096 >> level;
        double sum =
            IntStream.range(0, 1 << level)
                .mapToDouble(b -> Math.pow(Vectors.sum(x, b * box, (b + 1) * box) / total, q))
                .sum();
        assertThat(-Vectors.log2(sum) / level)
            .isCloseTo(Signals.binomialTau(0.3, q), within(1e-10));
      }
    }
  }

  @Test
  void theBinomialCascadeIsTheTextbookOne() {
    assertThat(Generator.of("binomial").generate(1000))
        .containsExactly(Arrays.copyOf(Signals.binomial(10, 0.6), 1000), within(1e-15));
  }

  @Test
  void theLogNormalCascadesMultipliersHaveTheirMeanAndVariance() {
    double[] x = Generator.of("lognormal").with("c1", 0.6).with("c2", -0.08).generate(1 << 16);
    Daubechies.named("db5").split(x, 1 << 16);
    Daubechies.named("db5").split(x, 1 << 15);
    double[] logs =
        Vectors.of(
            1 << 15,
            k -> Math.log(Math.abs(x[(1 << 15) + k] / x[(1 << 14) + k / 2]) * Math.sqrt(2)));
    double mean = Vectors.mean(logs);
    assertThat(mean / Math.log(2)).isCloseTo(-0.6, within(0.006));
    assertThat(Vectors.mean(Vectors.map(logs, log -> Math.pow(log - mean, 2))) / Math.log(2))
        .isCloseTo(0.08, withinPercentage(3));
  }

  /** Berry and Lewis (1980): the mean squared step is close to an integral over the frequencies. */
  @Test
  void theWeierstrassFunctionHasItsMeanSquaredSteps() {
    for (int lag : new int[] {1, 8, 64}) {
      // At H = 1/2, the integral of 2(1 − cos ωt)/ω² is πt, and each term holds half of that.
      double theory = Math.PI * lag / (2 * Math.log(1.2));
      assertThat(
              meanOverSeeds(
                  Generator.of("weierstrass").with("hurst", 0.5).with("ratio", 1.2),
                  10,
                  8192,
                  x -> meanSquaredStep(x, lag)))
          .isCloseTo(theory, withinPercentage(5));
    }
  }

  @Test
  void aSeedGivesOneSeriesAndAnotherSeedAnother() {
    for (SignalModel model : SignalModels.all()) {
      Generator generator = Generator.of(model.name().toUpperCase(Locale.ROOT));
      assertThat(generator.generate(777)).hasSize(777).isEqualTo(generator.generate(777));
      assertThat(Arrays.equals(generator.generate(777), generator.with("seed", 2).generate(777)))
          .isEqualTo(model.name().equals("binomial"));
      assertThat(generator.generate(2)).hasSize(2);
    }
  }

  @Test
  void badSettingsAreNamed() {
    Checks.fails("badSetting", () -> Generator.of("fbn"), "Did you mean");
    Checks.fails("badSetting", () -> Generator.of("fgn").with("hurst", 1), "between 0 and 1");
    Checks.fails("badSetting", () -> Generator.of("fgn").generate(0), "length");
  }
}
