package org.fraceeg.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.Spectrum;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MfdfaTest {
  private static final int[] DYADIC = {64, 128, 256, 512, 1024, 2048, 4096};

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.8})
  void recoversTheHurstExponentOfFractionalNoise(double hurst) {
    Random random = Gaussian.random(1);
    double[] estimates =
        Vectors.of(
            20,
            i ->
                Mfdfa.withDefaults().estimate(Gaussian.fractionalNoise(16384, hurst, random)).h2());
    assertThat(Vectors.mean(estimates)).isCloseTo(hurst, within(0.03));
  }

  @Test
  void recoversTheMassExponentsOfTheBinomialCascade() {
    Spectrum result = Mfdfa.withDefaults().withScales(DYADIC).estimate(Signals.binomial(16, 0.6));
    assertThat(result.tau())
        .containsExactly(Vectors.map(result.q(), q -> Signals.binomialTau(0.6, q)), within(0.05));
  }

  @Property(tries = 60, seed = "1")
  void equalsThePlainVersion(
      @ForAll long seed,
      @ForAll @IntRange(max = 5) int order,
      @ForAll @IntRange(min = 200, max = 700) int length,
      @ForAll boolean integrate,
      @ForAll boolean overlap) {
    double[] x = Signals.noise(length, seed);
    int[] scales = {10, 22, 48, 100};
    double[] q = {-7, -2.5, -1, 0, 0.3, 1, 2, 3, 9};
    double[][] got =
        Mfdfa.withDefaults()
            .withScales(scales)
            .withQ(q)
            .withOrder(order)
            .withIntegrate(integrate)
            .withOverlap(overlap ? 0.5 : 0)
            .estimate(x)
            .fq();
    double[] profile = integrate ? PlainMfdfa.profile(x) : x;
    for (int k = 0; k < scales.length; k++) {
      double[] rms = PlainMfdfa.segments(profile, scales[k], scales[k] / (overlap ? 2 : 1), order);
      for (int j = 0; j < q.length; j++) {
        assertThat(got[j][k]).isCloseTo(PlainMfdfa.moment(rms, q[j]), withinPercentage(1e-8));
      }
    }
  }

  @Test
  void bothEndsAddsTheSegmentsFromTheEnd() {
    double[] x = Signals.noise(250, 1);
    double[] profile = PlainMfdfa.profile(x);
    double[] rms =
        IntStream.of(0, 100, 50, 150)
            .mapToDouble(start -> PlainMfdfa.rms(profile, start, 100, 1))
            .toArray();
    assertThat(
            Mfdfa.withDefaults()
                .withScales(10, 100)
                .withQ(3)
                .withBothEnds(true)
                .estimate(x)
                .fq()[0][1])
        .isCloseTo(PlainMfdfa.moment(rms, 3), withinPercentage(1e-9));
  }

  @Test
  void usesTheLastSegmentWhenTheScaleDividesTheLength() {
    double[] x = Signals.noise(400, 2);
    Arrays.setAll(x, i -> i < 300 ? x[i] : 50 * x[i]);
    double[] rms = PlainMfdfa.segments(PlainMfdfa.profile(x), 100, 100, 1);
    assertThat(rms).hasSize(4);
    assertThat(Dfa.withDefaults().withScales(10, 100).estimate(x).fluctuation()[1])
        .isCloseTo(PlainMfdfa.moment(rms, 2), withinPercentage(1e-9));
  }

  @Test
  void shiftsNoExponentInSecret() {
    assertThat(meanOverNoise(x -> Dfa.withDefaults().estimate(x).hurst()))
        .isCloseTo(0.5, within(0.03));
    assertThat(meanOverNoise(x -> Dfa.withDefaults().estimate(Signals.walk(x)).hurst()))
        .isCloseTo(1.5, within(0.03));
    assertThat(meanOverNoise(x -> Mfdfa.withDefaults().estimate(Signals.walk(x)).h2()))
        .isCloseTo(1.5, within(0.03));
    assertThat(
            meanOverNoise(
                x -> Mfdfa.withDefaults().withIntegrate(false).estimate(Signals.walk(x)).h2()))
        .isCloseTo(0.5, within(0.03));
  }

  private static double meanOverNoise(ToDoubleFunction<double[]> exponent) {
    return Vectors.mean(Vectors.of(20, seed -> exponent.applyAsDouble(Signals.noise(16384, seed))));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void keepsTheResidualUnderATrendAMillionTimesItsSize(int order) {
    double[] noise = Signals.noise(4096, 4);
    Mfdfa method = Mfdfa.withDefaults().withOrder(order);
    assertThat(method.estimate(Vectors.of(4096, i -> noise[i] + 1e3 * i)).hurst())
        .containsExactly(method.estimate(noise).hurst(), within(1e-6));
  }

  @Test
  void aDropOutLeavesNegativeMomentsAlone() {
    for (int seed = 0; seed < 10; seed++) {
      double[] x = Signals.noise(16384, seed);
      double clean = Mfdfa.withDefaults().estimate(x).hurst()[0];
      Arrays.fill(x, 5000 + 7 * seed, 5032 + 7 * seed, 0.25);
      assertThat(Mfdfa.withDefaults().estimate(x).hurst()[0]).isCloseTo(clean, within(0.05));
    }
  }

  @Test
  void minRmsLeavesOutWhatTheDeviceCannotResolve() {
    double[] x = Signals.noise(1600, 5);
    Arrays.setAll(x, i -> i < 160 ? 1e-6 * x[i] : x[i]);
    double[] rms =
        Arrays.stream(PlainMfdfa.segments(PlainMfdfa.profile(x), 16, 16, 1))
            .filter(value -> value >= 1e-3)
            .toArray();
    FluctuationSpectrum result =
        Mfdfa.withDefaults().withScales(16, 64, 160).withMinRms(1e-3).estimate(x);
    assertThat(rms).hasSize(90);
    assertThat(result.fq()[0][0]).isCloseTo(PlainMfdfa.moment(rms, -5), withinPercentage(1e-8));
    assertThat(Checks.codes(result.warnings())).contains("segmentsLeftOut");
  }

  @Test
  void unevenQUsesItsTrueSpacing() {
    double[] x = Signals.binomial(13, 0.7);
    FluctuationSpectrum result = Mfdfa.withDefaults().withQ(-3, -1, 0, 4).estimate(x);
    double[] tau = result.tau();
    assertThat(result.alpha())
        .containsExactly(
            new double[] {
              (tau[1] - tau[0]) / 2,
              (tau[2] - tau[0]) / 3,
              (tau[3] - tau[1]) / 5,
              (tau[3] - tau[2]) / 4
            },
            within(1e-12));
    Mfdfa1.Result published = Mfdfa1.of(result.scales(), result.q(), 1).estimate(x);
    assertThat(published.alpha())
        .containsExactly(
            new double[] {(tau[1] - tau[0]) / 2, tau[2] - tau[1], (tau[3] - tau[2]) / 4},
            within(1e-12));
    assertThat(Checks.codes(published.warnings())).contains("unevenQ");
  }

  @Test
  void thePublishedFunctionsKeepScalesAsGiven() {
    double[] x = Signals.noise(2000, 6);
    double[] row = Mfdfa1.of(new int[] {64, 16, 64, 200}, new double[] {2}, 1).estimate(x).fq()[0];
    assertThat(row[0]).isEqualTo(row[2]).isGreaterThan(row[1]);
    double[][] ht = Mfdfa2.of(new int[] {11, 7, 11}, 1).estimate(x).ht();
    assertThat(ht[0]).isEqualTo(ht[2]).isNotEqualTo(ht[1]);
  }

  @Test
  void aScaleMustLeaveAResidual() {
    Checks.fails(
        "badSetting",
        () -> Mfdfa.withDefaults().withOrder(3).withScales(4, 64).estimate(Signals.noise(999, 1)),
        "(4)",
        "order 3",
        "at least 5");
  }

  @Test
  void aFoldedSpectrumIsReportedAndNeverClipped() {
    int folded = 0;
    for (int seed = 0; seed < 40; seed++) {
      Spectrum result = Mfdfa.withDefaults().estimate(Signals.noise(1024, seed));
      double[] alpha = result.alpha();
      boolean folds =
          IntStream.range(1, alpha.length).anyMatch(j -> alpha[j] > alpha[j - 1] + 1e-9);
      assertThat(Checks.codes(result.warnings()).contains("spectrumFolds")).isEqualTo(folds);
      assertThat(Checks.codes(result.warnings()).contains("dimensionAboveOne"))
          .isEqualTo(Vectors.max(result.f()) > 1 + 1e-9);
      assertThat(result.width()).isEqualTo(Vectors.max(alpha) - Vectors.min(alpha));
      folded += folds ? 1 : 0;
    }
    assertThat(folded).isBetween(1, 39);
  }

  @Test
  void scalesThatFillSeveralBatchesGiveWhatTheyDoAlone() {
    double[] x = Signals.noise(100_000, 5);
    Mfdfa dense = Mfdfa.withDefaults().withQ(-2).withOverlap(0.99);
    double[] all = dense.withScales(10, 20, 30, 40, 50, 60, 70, 80).estimate(x).fq()[0];
    for (int k = 0; k < all.length; k += 2) {
      Checks.close(
          "Fq",
          Arrays.copyOfRange(all, k, k + 2),
          dense.withScales(10 * k + 10, 10 * k + 20).estimate(x).fq()[0],
          1e-12);
    }
  }
}
