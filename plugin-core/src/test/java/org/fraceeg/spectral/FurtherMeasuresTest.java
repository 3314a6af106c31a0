package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.entropy.LempelZiv;
import org.fraceeg.entropy.MultiscaleEntropy;
import org.fraceeg.entropy.PermutationEntropy;
import org.fraceeg.entropy.SampleEntropy;
import org.fraceeg.fluctuation.Lrtc;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The measures beside the fractal ones, against closed forms and plain versions. */
class FurtherMeasuresTest {
  private static final double[] NOISE = Signals.noise(20_000, 1);

  private static double[] fgn(double hurst) {
    return Generator.of("fgn").with("hurst", hurst).generate(1 << 15);
  }

  @Test
  void entropiesOfWhiteNoise() {
    // Two Gaussian samples lie within r of each other with the probability erf(r/2).
    assertThat(SampleEntropy.withDefaults().estimate(NOISE).value())
        .isCloseTo(-Math.log(0.112463), within(0.02));
    assertThat(PermutationEntropy.withDefaults().withM(4).estimate(NOISE).value())
        .isCloseTo(1, within(0.001));
    assertThat(LempelZiv.withDefaults().estimate(NOISE).value()).isCloseTo(1, within(0.05));
    // Means of 4 have half the deviation, so erf(r).
    assertThat(
            MultiscaleEntropy.withDefaults()
                .withFactors(4)
                .withRefined(true)
                .estimate(NOISE)
                .value())
        .isCloseTo(-Math.log(0.222703), within(0.03));
  }

  @Property(tries = 60, seed = "1")
  void matchesAreCountedExactly(
      @ForAll @IntRange(min = 40, max = 300) int length,
      @ForAll @IntRange(min = 1, max = 4) int m) {
    countsExactly(length, m);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void soAreThoseOfLongSignals(int m) {
    countsExactly(4100, m);
  }

  private static void countsExactly(int length, int m) {
    double[] x = Vectors.map(Signals.noise(length, length), value -> Math.rint(4 * value));
    double r = 0.7 * Statistics.deviation(x) * Math.sqrt(1 - 1.0 / length);
    double[] plain =
        Vectors.of(
            2,
            more ->
                IntStream.range(0, length - m)
                    .mapToLong(
                        i ->
                            IntStream.range(0, i)
                                .filter(
                                    j ->
                                        Math.abs(x[i] - x[j]) <= r
                                            && IntStream.range(0, m + more)
                                                .allMatch(k -> Math.abs(x[i + k] - x[j + k]) <= r))
                                .count())
                    .sum());
    assertThat(SampleEntropy.withDefaults().withM(m).withR(0.7).estimate(x).curve())
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.8})
  void whittleFindsH(double hurst) {
    assertThat(Whittle.withDefaults().estimate(fgn(hurst)).hurst()).isCloseTo(hurst, within(0.015));
  }

  @Test
  void whittleWarnsOfAWalk() {
    assertThat(Checks.codes(Whittle.withDefaults().estimate(Signals.walk(NOISE)).warnings()))
        .contains("atBound");
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 100, 1000, 1024})
  void whittleTakesASignalThatAlternatesForItsLowerBound(int length) {
    Whittle.Result result =
        Whittle.withDefaults().estimate(Vectors.of(length, i -> 0.1 + 0.7 * (i % 2)));
    assertThat(result.hurst()).isLessThan(0.01);
    assertThat(Checks.codes(result.warnings())).containsExactly("atBound");
  }

  /** Well below half the rate, the spectrum of fGn falls as f^(1 − 2H). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void theExponentOfNoiseWithAndWithoutAPeak(double peak) {
    double[] noise = fgn(0.9);
    double[] x =
        Vectors.of(noise.length, i -> noise[i] + peak * Math.sin(2 * Math.PI * 10 * i / 256));
    PowerLaw fitted = Aperiodic.withDefaults().withRate(256).withBand(2, 30).estimate(x);
    assertThat(fitted.exponent()).isCloseTo(0.8, within(0.1));
    assertThat(Irasa.withDefaults().withRate(256).withBand(2, 30).estimate(x).exponent())
        .isCloseTo(0.8, within(0.1));
    assertThat(Math.abs(fitted.peakFrequency() - 10) < 0.2 || peak == 0).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10})
  void theExponentOfAPowerLawWithAndWithoutABroadPeak(double peak) {
    double[] x = Trials.powerLaw(1.5, peak, 1 << 15, 1);
    assertThat(Aperiodic.withDefaults().withRate(256).withBand(2, 40).estimate(x).exponent())
        .isCloseTo(1.5, within(0.1));
  }

  /** IRASA moves a peak aside by the factors, which is too little for a broad one. */
  @Test
  void irasaFindsAPowerLawAndIsSteeperUnderABroadPeak() {
    Irasa irasa = Irasa.withDefaults().withRate(256).withBand(2, 40);
    assertThat(irasa.estimate(Trials.powerLaw(1.5, 0, 1 << 15, 1)).exponent())
        .isCloseTo(1.5, within(0.1));
    assertThat(irasa.estimate(Trials.powerLaw(1.5, 10, 1 << 15, 1)).exponent())
        .as("the bias in docs/accuracy.md")
        .isCloseTo(1.65, within(0.05));
  }

  @Test
  void aMethodSaysHowMuchDataItNeeds() {
    Checks.fails("tooShort", () -> Lrtc.withDefaults().withRate(1000).estimate(NOISE), "31.8 s");
    Checks.fails("tooShort", () -> Irasa.withDefaults().withRate(4000).estimate(NOISE), "7.6 s");
  }

  @Test
  void allKeepsItsMeaning() {
    Recording recording = Recording.of(128, Signals.noise(4200, 1));
    assertThat(Analysis.of("all").run(recording).features())
        .noneMatch(name -> name.startsWith("sampen"));
    assertThat(Analysis.of("extended").run(recording).features())
        .contains("sampen_entropy", "mfdfa_width", "lrtc_hurst");
  }

  @Test
  void extendedLeavesOutWhatOutgrowsTheEpochs() {
    FeatureTable table =
        Analysis.of("extended").with("epoch", 8).run(Recording.of(128, Signals.noise(1024, 1)));
    assertThat(table.features())
        .contains("irasa_exponent")
        .doesNotContain("lrtc_hurst", "dcca_lambda");
    assertThat(Checks.codes(table.warnings())).contains("methodLeftOut");
  }
}
