package org.fraceeg.preprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessingTest {
  private static final double RATE = 256;
  private static final int LENGTH = 256 * 100;

  private static Track track(double[] x, Object... options) {
    return new Preprocessing(Options.of(Preprocessing.PARAMETERS).withAll(Json.object(options)))
        .apply(new Timeline(Recording.of(RATE, x)).track(0));
  }

  private static double[] run(double[] x, Object... options) {
    Track track = track(x, options);
    return track.read(0, 0, (int) track.length(0));
  }

  private static double[] middle(double[] x) {
    return Arrays.copyOfRange(x, 2 * x.length / 5, 3 * x.length / 5);
  }

  /** Asserts that a sine comes out at this gain and with its phase unchanged. */
  private static void passes(double hertz, double gain, double tolerance, Object... options) {
    double[] sine = Signals.sine(LENGTH, hertz / RATE);
    Checks.close(
        hertz + " Hz",
        middle(run(sine, options)),
        Vectors.map(middle(sine), value -> gain * value),
        tolerance);
  }

  private static double warped(double hertz) {
    return Math.tan(Math.PI * hertz / RATE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 6, 8, 10, 13, 20, 100})
  void filtersHaveButterworthsResponseAndNoPhase(double hertz) {
    double w = warped(hertz);
    passes(hertz, 1 / (1 + Math.pow(w / warped(10), 8)), 1e-9, "lowpass", 10);
    passes(hertz, 1 / (1 + Math.pow(warped(8) / w, 6)), 1e-9, "highpass", 8, "filterOrder", 3);
    passes(
        hertz,
        1 / (1 + Math.pow((w * w - warped(8) * warped(13)) / (w * (warped(13) - warped(8))), 8)),
        1e-9,
        "bandpass",
        "8,13");
  }

  @Test
  void aNotchTakesOutOnlyItsFrequencies() {
    passes(50, 0, 1e-6, "notch", "50,100");
    passes(100, 0, 1e-6, "notch", "50,100");
    passes(49, 0.5, 1e-6, "notch", 50);
    passes(40, 1, 1e-3, "notch", 50);
  }

  @ParameterizedTest
  @ValueSource(doubles = {64, 100, 173.61, 500})
  void resamplingKeepsWhatFitsAndLetsNothingAlias(double rate) {
    double nyquist = Math.min(rate, RATE) / 2;
    double[] kept = run(Signals.sine(LENGTH, 0.8 * nyquist / RATE), "resample", rate);
    assertThat(kept).hasSize((int) Math.round(100 * rate));
    Checks.close(
        "kept", middle(kept), middle(Signals.sine(kept.length, 0.8 * nyquist / rate)), 1e-4);
    if (rate < RATE) {
      double[] folded = middle(run(Signals.sine(LENGTH, 1.01 * nyquist / RATE), "resample", rate));
      Checks.close("folded", folded, new double[folded.length], 1e-4);
    }
  }

  @Test
  void theEnvelopeOfAModulatedWaveIsItsModulation() {
    double[] amplitude = Vectors.map(Signals.sine(LENGTH, 0.2 / RATE), value -> 2 + value);
    double[] carrier = Signals.sine(LENGTH, 10.2 / RATE);
    double[] other = Signals.sine(LENGTH, 40 / RATE);
    Checks.close(
        "envelope",
        middle(
            run(
                Vectors.of(LENGTH, i -> 7 + amplitude[i] * carrier[i] + other[i]),
                "envelope",
                "8,13")),
        middle(amplitude),
        1e-3);
  }

  @Test
  void theApproximationKeepsCubicsAndIsHaarsBlockMeanForDb1() {
    double[] cubic = Vectors.of(4096, i -> Math.pow(i / 2000.0 - 1, 3));
    Checks.close("cubic", middle(run(cubic, "denoise", "approximation")), middle(cubic), 1e-12);
    double[] x = Signals.noise(64, 1);
    Checks.close(
        "means",
        run(x, "denoise", "approximation", "denoiseWavelet", "db1", "denoiseLevel", 3),
        Vectors.of(64, i -> Vectors.sum(x, i / 8 * 8, i / 8 * 8 + 8) / 8),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({"hard, 0", "soft, 1"})
  void thresholdingKeepsASpikeAndDropsTheNoise(String kind, int shrinks) {
    double[] x = Signals.noise(LENGTH, 2);
    x[9000] = 100;
    x[9001] = -100;
    double[] y = run(x, "denoise", kind, "denoiseWavelet", "db1");
    assertThat((y[9000] - y[9001]) / Math.sqrt(2))
        .isCloseTo(200 / Math.sqrt(2) - shrinks * Math.sqrt(2 * Math.log(LENGTH)), within(0.15));
    assertThat(Vectors.mean(Vectors.of(8000, i -> y[i] * y[i]))).isCloseTo(1 / 32.0, within(0.01));
  }

  @Test
  void zScoresHaveMeanZeroAndDeviationOne() {
    double[] z =
        run(Vectors.map(Signals.noise(100_000, 3), value -> 1e6 + 20 * value), "zscore", "channel");
    assertThat(Vectors.mean(z)).isCloseTo(0, within(1e-8));
    assertThat(Arrays.stream(z).map(value -> value * value).sum()).isCloseTo(99_999, within(1e-3));
  }

  static Stream<Object> chains() {
    return Stream.of(
        List.of("bandpass", "0.5,40"),
        List.of("notch", 50),
        List.of("resample", 100),
        List.of("resample", 256 / 7.0),
        List.of("resample", 300),
        List.of("preset", "li"),
        List.of("envelope", "8,13"));
  }

  @ParameterizedTest
  @MethodSource("chains")
  void noValueDependsOnItsPieceOrOnWhatLiesBeyondAGap(List<?> chain) {
    double[] x = Vectors.map(Signals.noise(LENGTH, 4), value -> 500 + value);
    x[10_001] = Double.NaN;
    Track track = track(x, chain.toArray());
    double[] whole = run(x, chain.toArray());
    assertThat(Arrays.stream(whole).filter(Double::isNaN).count()).isBetween(1L, 2L);
    for (int from = 0; from < whole.length; from += 777) {
      int count = Math.min(777, whole.length - from);
      Checks.close(
          "piece at " + from,
          track.read(0, from, count),
          Arrays.copyOfRange(whole, from, from + count),
          1e-9);
    }
    int gap = (int) (10_001 * track.rate() / RATE);
    double[] before = run(Vectors.of(LENGTH, i -> i < 10_001 ? x[i] : 1e6 * x[i]), chain.toArray());
    double[] after = run(Vectors.of(LENGTH, i -> i > 10_001 ? x[i] : 1e6 * x[i]), chain.toArray());
    assertThat(Arrays.copyOf(before, gap + 1)).isEqualTo(Arrays.copyOf(whole, gap + 1));
    assertThat(Arrays.copyOfRange(after, gap + 1, whole.length))
        .isEqualTo(Arrays.copyOfRange(whole, gap + 1, whole.length));
  }

  @ParameterizedTest
  @MethodSource("chains")
  void theShortestRunsAndConstantsPassThrough(List<?> chain) {
    for (int length = 1; length < 20; length++) {
      assertThat(Arrays.stream(run(Vectors.of(length, i -> 0.1), chain.toArray())).distinct())
          .singleElement()
          .isIn(0.0, 0.1);
    }
  }
}
