package org.fraceeg.dimension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionTest {
  private static double meanOnMotion(double hurst, ToDoubleFunction<double[]> dimension) {
    return Vectors.mean(
        Vectors.of(
            20,
            seed ->
                dimension.applyAsDouble(
                    Generator.of("fbm").with("hurst", hurst).with("seed", seed).generate(16384))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.8})
  void fractionalMotionHasTwoLessH(double hurst) {
    assertThat(meanOnMotion(hurst, x -> Higuchi.withDefaults().estimate(x).dimension()))
        .isCloseTo(2 - hurst, within(0.02));
    for (int order = 1; order <= 2; order++) {
      for (boolean intercept : new boolean[] {false, true}) {
        Rse rse = Rse.withDefaults().withOrder(order).withIntercept(intercept);
        assertThat(meanOnMotion(hurst, x -> rse.estimate(x).dimension()))
            .as("f%d, %s", order, intercept)
            .isCloseTo(2 - hurst, within(0.02));
      }
    }
  }

  @Test
  void aRampHasAHiguchiDimensionOfExactlyOne() {
    assertThat(Higuchi.withDefaults().estimate(Vectors.of(100, i -> 3 * i)).dimension())
        .isCloseTo(1, within(1e-13));
  }

  @Property(tries = 100, seed = "5")
  void higuchisLengthsEqualThePlainVersion(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 50) int kmax,
      @ForAll @IntRange(min = 100, max = 400) int n) {
    double[] x = Signals.noise(n, seed);
    double[] expected = new double[kmax];
    for (int k = 1; k <= kmax; k++) {
      for (int m = 0; m < k; m++) {
        int steps = (n - 1 - m) / k;
        for (int i = 1; i <= steps; i++) {
          expected[k - 1] +=
              Math.abs(x[m + i * k] - x[m + (i - 1) * k]) * (n - 1) / (steps * k) / k / k;
        }
      }
    }
    Checks.close("L", Higuchi.withDefaults().withKmax(kmax).estimate(x).lengths(), expected, 1e-12);
  }

  @Test
  void higuchiSaysWhenItIsUndefined() {
    Checks.fails(
        "tooShort",
        () -> Higuchi.withDefaults().withKmax(60).estimate(Signals.noise(100, 1)),
        "60",
        "100 samples",
        "up to 10");
    Checks.fails(
        "noSegments",
        () -> Higuchi.withDefaults().estimate(Vectors.of(1000, i -> i % 5)),
        "scale 5");
    assertThat(
            Checks.codes(
                Higuchi.withDefaults().withKmax(40).estimate(Signals.noise(100, 1)).warnings()))
        .contains("fewSegments");
  }

  @Test
  void aParabolasRoughnessHasItsClosedFormAndADimensionBelowOne() {
    Rse.Result result = Rse.withDefaults().estimate(Vectors.of(1000, i -> i * i));
    Checks.close(
        "Rq",
        result.roughness(),
        Vectors.map(Vectors.of(result.scales()), n -> Math.sqrt((n * n - 1) * (n * n - 4) / 180)),
        1e-9);
    assertThat(result.dimension()).isCloseTo(0, within(0.01));
    assertThat(result.scales()).endsWith(361, 425, 500);
  }

  @Test
  void interceptionLeavesOutTheBend() {
    double[] wave = Signals.sine(4096, 1 / 900.0);
    Rse.Result cut = Rse.withDefaults().withIntercept(true).estimate(wave);
    assertThat(cut.region()[1]).isBetween(200, 700);
    assertThat(cut.dimension()).isCloseTo(0, within(0.05));
    assertThat(Rse.withDefaults().estimate(wave).dimension()).isGreaterThan(0.15);
  }

  @Test
  void withoutAStraightHalfAllIsFittedAndAWarningSaysSo() {
    double[] wave = Signals.sine(1024, 1 / 60.0);
    Rse.Result cut = Rse.withDefaults().withIntercept(true).estimate(wave);
    assertThat(Checks.codes(cut.warnings())).contains("noScalingRegion");
    assertThat(cut.dimension()).isEqualTo(Rse.withDefaults().estimate(wave).dimension());
  }
}
