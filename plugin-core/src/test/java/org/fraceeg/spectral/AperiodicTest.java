package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.fraceeg.Estimate;
import org.fraceeg.Warning;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Processed;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.Trials;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AperiodicTest {
  private static final Aperiodic FIT = Aperiodic.withDefaults().withRate(256);
  private static final double[] POWER_LAW = Trials.powerLaw(1.5, 0, 1 << 15, 1);

  /** Two minutes at 256 Hz, whose spectrum is this function of frequency. */
  private static double[] shaped(DoubleUnaryOperator power) {
    double[] x = Signals.noise(1 << 15, 2);
    DoubleFFT_1D transform = new DoubleFFT_1D(x.length);
    transform.realForward(x);
    Arrays.setAll(
        x,
        i ->
            i < 2
                ? 0
                : x[i] * Math.sqrt(power.applyAsDouble(Math.floorDiv(i, 2) * 256.0 / x.length)));
    transform.realInverse(x, true);
    return x;
  }

  private static double bell(double f, double centre, double deviation) {
    return Math.exp(-0.5 * Math.pow((f - centre) / deviation, 2));
  }

  private static List<String> codes(Estimate fit) {
    return Checks.codes(fit.warnings());
  }

  private static FeatureTable analyse(Recording recording, String method, Object... settings) {
    Analysis analysis = Analysis.of(method);
    for (int i = 0; i < settings.length; i += 2) {
      analysis = analysis.with((String) settings[i], settings[i + 1]);
    }
    return analysis.run(recording);
  }

  @Test
  void aKneeIsFoundAndWithoutItTheFitIsPoor() {
    double[] x = shaped(f -> (1 + 4 * bell(f, 22, 1.5)) / (Math.pow(12, 3) + Math.pow(f, 3)));
    PowerLaw bent = FIT.withBand(1, 60).withKnee(true).estimate(x);
    assertThat(bent.kneeFrequency()).isCloseTo(12, within(1.0));
    assertThat(bent.exponent()).isCloseTo(3, within(0.15));
    assertThat(bent.peakFrequency()).isCloseTo(22, within(0.5));
    assertThat(codes(bent)).isEmpty();
    PowerLaw straight = FIT.withBand(1, 60).estimate(x);
    assertThat(codes(straight)).containsExactly("poorFit");
    assertThat(straight.kneeFrequency()).isZero();
    assertThat(straight.r2()).isLessThan(bent.r2());
    assertThat(straight.error()).isGreaterThan(bent.error());
    assertThat(codes(Irasa.withDefaults().withRate(256).estimate(x))).containsExactly("poorFit");
  }

  @Test
  void aKneeThatIsNotThereIsSaidNotToBe() {
    PowerLaw fit = FIT.withKnee(true).estimate(POWER_LAW);
    assertThat(fit.exponent()).isCloseTo(1.5, within(0.1));
    assertThat(codes(fit)).contains("poorFit");
    assertThat(codes(FIT.withKnee(true).estimate(Signals.noise(4096, 3)))).contains("poorFit");
  }

  @Test
  void aFloorOfNoiseIsAPoorFitButWhiteNoiseAndAPeakAreNot() {
    assertThat(FIT.withBand(1, 80).estimate(shaped(f -> Math.pow(f, -2) + 0.01)).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("flattens"));
    assertThat(codes(FIT.estimate(shaped(f -> 1)))).isEmpty();
    assertThat(codes(FIT.estimate(shaped(f -> Math.pow(10, 1.5 * bell(f, 10, 1.5)) / (f * f)))))
        .isEmpty();
  }

  @Test
  void powersAreMeasuredAboveTheLineInAnyUnit() {
    double[] x = shaped(f -> Math.pow(10, bell(f, 10, 1)) / f);
    PowerLaw fit = FIT.estimate(x);
    assertThat(fit.peakPower()).isCloseTo(1, within(0.1));
    // The bell's area is √(2π), and alpha is 5 Hz wide.
    assertThat(Arrays.copyOf(fit.bandPowers(), 4))
        .containsExactly(new double[] {0, 0, Math.sqrt(2 * Math.PI) / 5, 0}, within(0.07));
    assertThat(fit.bandPowers()[4]).isNaN();
    assertThat(FIT.estimate(Vectors.map(x, value -> 1e-6 * value)).bandPowers()[2])
        .isCloseTo(fit.bandPowers()[2], within(1e-6));
    assertThat(FIT.withBands(1, 4, 9.5, 11, 8, 13, 13, 30, 20, 30).estimate(x).bandPowers()[1])
        .isCloseTo(0.92, within(0.1));
  }

  @Test
  void anUnstatedNotchIsNamedAndCanBeSkipped() {
    double[] x =
        Preprocessor.withDefaults().withNotch(50).apply(Recording.of(256, POWER_LAW)).read(0);
    PowerLaw through = FIT.withBand(2, 55).estimate(x);
    assertThat(through.exponent()).isGreaterThan(1.5 + 0.15);
    assertThat(through.warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("hole at 50 Hz", "46 to 54"));
    PowerLaw around = FIT.withBand(2, 55).withSkip(46, 54).estimate(x);
    assertThat(around.exponent()).isCloseTo(1.5, within(0.05));
    assertThat(codes(around)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aperiodic", "irasa"})
  void aKnownNotchIsSkipped(String method) {
    Recording raw = Recording.of(256, POWER_LAW);
    for (FeatureTable table :
        List.of(
            analyse(raw, method, "notch", 50, "band", "2,55"),
            analyse(
                Preprocessor.withDefaults().withNotch(50).apply(raw), method, "band", "2,55"))) {
      assertThat(table.values(method + "_exponent")[0][0]).isCloseTo(1.5, within(0.05));
      assertThat(table.warningCodes(0, 0)).isEmpty();
      assertThat(table.paragraph().contains("skip = 4")).isEqualTo(method.equals("aperiodic"));
    }
  }

  @Test
  void aBandThatIsAllSkippedIsRefused() {
    Checks.fails("badSetting", () -> FIT.withSkip(0, 29).estimate(POWER_LAW), "Skip less");
    Checks.fails("badSetting", () -> FIT.withSkip(50), "pairs");
    Checks.fails(
        "badFilter",
        () -> analyse(Recording.of(256, POWER_LAW), "aperiodic", "notch", 50, "band", "48,53"),
        "notch at 50 Hz");
  }

  @Test
  void theBandThatAWarningAdvisesIsClear() {
    Recording raw = Recording.of(256, POWER_LAW);
    for (Object[] step :
        new Object[][] {{"lowpass", 40}, {"highpass", 1}, {"resample", 90}, {"bandpass", "1,45"}}) {
      Warning warning =
          analyse(raw, "aperiodic", step[0], step[1], "band", "1,40").warnings().get(0);
      FeatureTable advised =
          analyse(
              raw,
              "aperiodic",
              step[0],
              step[1],
              "band",
              warning.remedies().get(0).value().orElseThrow());
      assertThat(advised.warningCodes(0, 0)).as(warning.message()).isEmpty();
      assertThat(advised.values("aperiodic_exponent")[0][0]).isCloseTo(1.5, within(0.1));
    }
  }

  @Test
  void anUnstatedHighPassIsNamed() {
    double[] x =
        Preprocessor.withDefaults().withHighpass(2).apply(Recording.of(256, POWER_LAW)).read(0);
    assertThat(FIT.estimate(x).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("high-pass"));
    assertThat(codes(FIT.withBand(4, 30).estimate(x))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 30})
  void thePresetSuitsItsOwnBands(int epoch) {
    for (String method : List.of("aperiodic", "irasa")) {
      assertThat(
              Checks.codes(
                  analyse(Recording.of(256, POWER_LAW), method, "preset", "eeg", "epoch", epoch)
                      .warnings()))
          .doesNotContain(method + ":filterScales");
    }
  }

  @Test
  void theResponsesAreThoseOfTheFilters() {
    for (Map<String, ?> step :
        List.of(
            Map.of("lowpass", 40),
            Map.of("highpass", 50, "filterOrder", 2),
            Map.of("bandpass", "10,41"),
            Map.of("notch", 45),
            Map.of("resample", 100),
            Map.of("preset", "eeg"))) {
      Preprocessing steps = new Preprocessing(Options.of(Preprocessing.PARAMETERS).withAll(step));
      Recording tone =
          Recording.of(256, Vectors.of(256 * 30, i -> Math.sin(2 * Math.PI * 44 * i / 256)));
      double[] y = Processed.of(tone, steps).read(0);
      double[] middle = Arrays.copyOfRange(y, y.length / 3, 2 * y.length / 3);
      assertThat(
              steps.sampling(tone.channels().get(0)).filters.stream()
                  .mapToDouble(filter -> filter.loss(44))
                  .sum())
          .as(step.toString())
          .isCloseTo(-Math.log10(2 * Vectors.dot(middle, middle) / middle.length), within(1e-3));
    }
  }

  @Test
  @NeedsData
  void theKneeIsFooofs() throws IOException {
    try (Recording file = Recordings.open(Shared.path("data/traps/signals/knee.edf"))) {
      // fooof 1.1.1 in the mode knee gives 11.4 Hz and 2.93.
      PowerLaw fit = FIT.withBand(1, 45).withKnee(true).estimate(file.read(0));
      assertThat(fit.kneeFrequency()).isCloseTo(11.4, within(0.05));
      assertThat(fit.exponent()).isCloseTo(2.93, within(0.01));
      assertThat(codes(FIT.withBand(1, 45).estimate(file.read(0)))).containsExactly("poorFit");
    }
  }

  @Test
  @NeedsData
  void filteredFilesGiveTheExponentOrAWarning() throws IOException {
    try (Recording plain = Recordings.open(Shared.path("data/traps/signals/slope15.edf"));
        Recording notched = Recordings.open(Shared.path("data/traps/signals/slope15_notch.edf"));
        Recording lowPassed =
            Recordings.open(Shared.path("data/traps/signals/slope15_lowpassed.edf"))) {
      assertThat(
              analyse(plain, "aperiodic", "notch", 50, "band", "30,55")
                  .values("aperiodic_exponent")[0][0])
          .isCloseTo(1.37, within(0.15));
      assertThat(analyse(plain, "aperiodic", "preset", "eeg", "band", "1,40").warningCodes(0, 0))
          .contains("aperiodic:filterScales");
      assertThat(analyse(plain, "aperiodic", "resample", 100, "band", "30,45").warningCodes(0, 0))
          .contains("aperiodic:filterScales");
      assertThat(analyse(notched, "aperiodic", "band", "2,55").values("aperiodic_exponent")[0][0])
          .isCloseTo(1.5, within(0.05));
      assertThat(analyse(lowPassed, "irasa").warningCodes(0, 0)).contains("irasa:filterScales");
    }
  }
}
