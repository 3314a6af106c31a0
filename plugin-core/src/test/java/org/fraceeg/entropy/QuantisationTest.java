package org.fraceeg.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.Warning;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class QuantisationTest {
  private static final double[] NOISE = Signals.noise(3000, 1);

  private static double[] inSteps(double step) {
    return Vectors.map(NOISE, value -> 7 + step * Math.rint(value / step));
  }

  private static List<String> codes(Estimator<Entropy> estimator, double[] x) {
    return Checks.codes(estimator.estimate(x).warnings());
  }

  @Test
  void aToleranceNearTheStepMakesTheEntropyJumpAndWarns() {
    SampleEntropy sampen = SampleEntropy.withDefaults();
    assertThat(sampen.estimate(inSteps(0.21)).value() - sampen.estimate(inSteps(0.19)).value())
        .isGreaterThan(0.8);
    for (Estimator<Entropy> estimator :
        List.of(sampen, FuzzyEntropy.withDefaults(), MultiscaleEntropy.withDefaults())) {
      assertThat(codes(estimator, inSteps(0.21))).contains("quantised");
      assertThat(codes(estimator, inSteps(0.19))).contains("quantised");
      assertThat(codes(estimator, inSteps(0.01))).isEmpty();
      assertThat(codes(estimator, NOISE)).isEmpty();
    }
  }

  @Test
  void whatIsNotWarnedOfIsWithinATenthOfTheFineSignal() {
    SampleEntropy sampen = SampleEntropy.withDefaults();
    double fine = sampen.estimate(NOISE).value();
    List<Entropy> silent =
        IntStream.rangeClosed(1, 100)
            .mapToObj(i -> sampen.estimate(inSteps(i * 0.003)))
            .filter(entropy -> entropy.warnings().isEmpty())
            .toList();
    assertThat(silent)
        .hasSizeBetween(10, 15)
        .allSatisfy(entropy -> assertThat(entropy.value()).isCloseTo(fine, within(0.1)));
  }

  @Test
  void theStepIsFoundThroughRoundedTextAndAFewStrays() {
    double[] x = Vectors.map(inSteps(0.1953), value -> Math.rint(100 * value) / 100);
    IntStream.range(0, 10).forEach(i -> x[300 * i] += 0.003 * (i + 1));
    assertThat(codes(SampleEntropy.withDefaults(), x)).contains("quantised");
  }

  @Test
  void theRemediesHelp() {
    Warning warning = SampleEntropy.withDefaults().estimate(inSteps(0.1)).warnings().get(0);
    double r = Double.parseDouble(warning.remedies().get(0).value().orElseThrow());
    assertThat(codes(SampleEntropy.withDefaults().withR(r), inSteps(0.1))).isEmpty();
    assertThat(codes(MultiscaleEntropy.withDefaults().withFactors(4, 8), inSteps(0.1))).isEmpty();
  }

  @Test
  void tiesLowerPermutationEntropyAndWarn() {
    assertThat(codes(PermutationEntropy.withDefaults(), inSteps(0.6))).contains("quantised");
    assertThat(codes(PermutationEntropy.withDefaults(), inSteps(0.1))).isEmpty();
  }

  @Test
  @NeedsData
  void oneSignalInCoarseAndFineSteps() throws IOException {
    for (Map.Entry<String, Double> file :
        Map.of("coarse_a", 1.31, "coarse_b", 2.31, "fine", 1.665).entrySet()) {
      Entropy entropy =
          SampleEntropy.withDefaults()
              .estimate(Shared.series("data/traps/signals/steps_" + file.getKey() + ".txt"));
      assertThat(entropy.value()).isCloseTo(file.getValue(), within(0.005));
      assertThat(Checks.codes(entropy.warnings()).contains("quantised"))
          .isEqualTo(file.getKey().startsWith("coarse"));
    }
  }
}
