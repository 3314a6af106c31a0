package org.fraceeg.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.Spectrum;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.GaussianTransform;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletMethodsTest {
  private static final Wtmm PLAIN_SCALES =
      Wtmm.withDefaults().withScales(Vectors.logSpaced(8, 512, 19));

  private static double mean(Generator generator, ToDoubleFunction<double[]> estimate) {
    return Vectors.mean(
        Vectors.of(
            20, seed -> estimate.applyAsDouble(generator.with("seed", seed).generate(16384))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void daubechiesFiltersAreOrthonormalWithTheirVanishingMoments(int n) {
    Daubechies wavelet = Daubechies.named("db" + n);
    double[] x = Signals.noise(64, n);
    double[] y = x.clone();
    wavelet.split(y, 64);
    assertThat(Vectors.mean(Vectors.map(y, v -> v * v)))
        .isCloseTo(Vectors.mean(Vectors.map(x, v -> v * v)), within(1e-13));
    wavelet.join(y, 64);
    assertThat(y).containsExactly(x, within(1e-12));
    IntToDoubleFunction moment =
        k -> Math.abs(wavelet.detail(Vectors.of(2 * n, i -> Math.pow(i / (double) n - 1, k)), 0));
    assertThat(IntStream.range(0, n).mapToDouble(moment).max().orElseThrow()).isLessThan(1e-14);
    assertThat(moment.applyAsDouble(n)).isGreaterThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.8})
  void c1OfFractionalMotionIsH(double hurst) {
    assertThat(
            mean(
                Generator.of("fbm").with("hurst", hurst),
                x -> Leaders.withDefaults().estimate(x).c1()))
        .isCloseTo(hurst, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.04, -0.08})
  void c2OfTheLogNormalCascadeIsRecovered(double c2) {
    assertThat(
            mean(
                Generator.of("lognormal").with("c2", c2),
                x -> Leaders.withDefaults().estimate(x).c2()))
        .isCloseTo(c2, withinPercentage(15));
  }

  @Test
  void twoLeadersAreComputedAsAskedWithAWarning() {
    double[] x = Signals.walk(Signals.noise(4097, 1));
    LeaderSpectrum result = Leaders.withDefaults().withLevels(1, 9).estimate(x);
    assertThat(result.counts()).containsExactly(2044, 1019, 506, 250, 122, 58, 26, 10, 2);
    assertThat(Checks.codes(result.warnings())).contains("fewSegments");
    assertThat(Leaders.withDefaults().estimate(x).counts()).endsWith(10);
    Checks.fails(
        "tooShort",
        () -> Leaders.withDefaults().withLevels(3, 10).estimate(x),
        "Level 10",
        "4097",
        "up to 8");
    Checks.fails(
        "badSetting", () -> Leaders.withDefaults().withLevels(4, 4).estimate(x), "at least 2");
    assertThat(Checks.codes(Leaders.withDefaults().withLevels(4, 5).estimate(x).warnings()))
        .contains("narrowScales");
  }

  @Test
  void noiseNeedsGammaWhichIsNotSubtracted() {
    double[] noise = Signals.noise(65536, 2);
    assertThat(Checks.codes(Leaders.withDefaults().estimate(noise).warnings()))
        .contains("gammaTooSmall");
    LeaderSpectrum integrated = Leaders.withDefaults().withGamma(1.5).estimate(noise);
    assertThat(integrated.c1()).isCloseTo(1, within(0.03));
    assertThat(integrated.hmin()).isBetween(-0.75, -0.45);
    assertThat(Checks.codes(integrated.warnings())).doesNotContain("gammaTooSmall");
  }

  @Test
  void aPolynomialHasNoLeadersRatherThanThoseOfItsRounding() {
    Checks.fails(
        "noSegments", () -> Leaders.withDefaults().estimate(Vectors.of(4096, i -> 0.1 * i * i)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void maximaOfFractionalNoiseGiveQHLessOne(double hurst) {
    double[] q = {-3, -2, -1, 0, 1, 2, 3};
    double[] mean = new double[q.length];
    for (int seed = 0; seed < 20; seed++) {
      double[] tau =
          PLAIN_SCALES
              .withQ(q)
              .estimate(Generator.of("fgn").with("hurst", hurst).with("seed", seed).generate(65536))
              .tau();
      Arrays.setAll(mean, j -> mean[j] + tau[j] / 20);
    }
    assertThat(mean).containsExactly(Vectors.map(q, order -> order * hurst - 1), within(0.05));
  }

  @Test
  void maximaOfTheBinomialCascadeGiveItsMassExponents() {
    Spectrum result = PLAIN_SCALES.withQ(-3, -2, -1, 0, 1, 2).estimate(Signals.binomial(16, 0.6));
    assertThat(result.tau())
        .containsExactly(Vectors.map(result.q(), q -> Signals.binomialTau(0.6, q)), within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theTransformEqualsAPlainConvolution(int derivative) {
    double[] x = Signals.noise(300, 3);
    x[299] = x[0];
    double[] row = new GaussianTransform(x, 0, 300, derivative, new Series().workspace()).at(6.5);
    double sum = 0;
    for (int t = 0; t < 300; t++) {
      double u = (150 - t) / 6.5;
      double hermite = new double[] {u, u * u - 1, u * u * u - 3 * u}[derivative - 1];
      sum += x[t] * hermite * Math.exp(-u * u / 2) / (6.5 * Math.sqrt(2 * Math.PI));
    }
    assertThat(Math.abs(row[150])).isCloseTo(Math.abs(sum), within(1e-12));
  }

  @Test
  void aLineLeadsToItsSingularity() {
    double[] cusp = Vectors.of(2048, i -> Math.pow(Math.abs(i - 700), 0.4));
    double[][] lines =
        Wtmm.withDefaults().withIntegrate(false).withScales(4, 16, 64).estimate(cusp).lines();
    assertThat(IntStream.range(0, lines[0].length).filter(i -> lines[0][i] == 701))
        .hasSize(6 * 8 + 1);
  }
}
