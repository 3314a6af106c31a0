package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreprocessedAnalysisTest {
  private static final double[] NOISE = Signals.noise(256 * 600, 1);

  private static double first(FeatureTable table, String feature) {
    return table.values(feature)[0][0];
  }

  @Test
  void dfaOfTheAlphaEnvelopeIsOneCallAndSeesPastTheFilter() {
    Analysis alpha = Analysis.of("dfa").with("envelope", "8,13");
    double[][] channels =
        IntStream.range(0, 10)
            .mapToObj(seed -> Signals.noise(256 * 600, seed))
            .toArray(double[][]::new);
    FeatureTable table = alpha.run(Recording.of(256, channels));
    assertThat(Vectors.mean(Checks.numbers(table.values("dfa_hurst"))))
        .isCloseTo(0.5, within(0.06));
    assertThat(Checks.codes(table.warnings())).doesNotContain("dfa:filterScales");
    FeatureTable tooFine = alpha.with("scaleRange", "0.1,1").run(Recording.of(256, NOISE));
    assertThat(first(tooFine, "dfa_hurst")).isGreaterThan(1);
    assertThat(tooFine.warningCodes(0, 0)).contains("dfa:filterScales");
  }

  @Test
  void aDropOutIsStillKnownAfterFiltering() {
    double[] x = Arrays.copyOf(NOISE, 16384);
    Analysis filtered = Analysis.of("mfdfa").with("lowpass", 60).with("resample", 128);
    double clean = first(filtered.run(Recording.of(256, x)), "mfdfa_width");
    Arrays.fill(x, 8000, 8400, 0);
    FeatureTable table = filtered.run(Recording.of(256, x));
    assertThat(first(table, "mfdfa_width")).isCloseTo(clean, within(0.05));
    assertThat(table.warnings().toString()).contains("200 samples lie in 1 run");
  }

  @Test
  void zScoringByEpochDiffersFromByChannel() {
    Recording growing = Recording.of(256, Vectors.of(2048, i -> NOISE[i] * (i < 1024 ? 1 : 7)));
    Analysis classic = Analysis.of("classic").with("epoch", 4);
    assertThat(classic.with("zscore", "epoch").run(growing).values("classic_sd")[0])
        .containsExactly(new double[] {1, 1}, within(1e-12));
    assertThat(classic.with("zscore", "channel").run(growing).values("classic_sd")[0])
        .containsExactly(new double[] {0.2, 1.4}, within(0.03));
  }

  @Test
  void thePiecesDoNotChangeTheNumbers() {
    Plan plan =
        new Plan(
            Recording.of(256, NOISE),
            Settings.of(Map.of("methods", "mfdfa,higuchi", "epoch", 4, "bandpass", "0.5,40")));
    List<double[]> runs = new ArrayList<>();
    for (int piece : new int[] {1024, 20_000, 1 << 20}) {
      DoubleStream.Builder values = DoubleStream.builder();
      new EpochRunner(plan, piece)
          .run(row -> Arrays.stream(row.values()).forEach(values), share -> true);
      runs.add(values.build().toArray());
    }
    assertThat(runs.get(0)).isNotEqualTo(runs.get(2));
    runs.forEach(run -> Checks.close("features", run, runs.get(2), 1e-6));
  }

  @Test
  void aPresetIsSpelledOutAndMayBeOverridden() {
    Map<String, Object> settings =
        Analysis.of("higuchi")
            .with("preset", "li")
            .with("denoiseLevel", 4)
            .run(Recording.of(256, NOISE))
            .settings();
    assertThat(settings)
        .containsEntry("denoise", "approximation")
        .containsEntry("denoiseLevel", 4)
        .containsEntry("denoiseWavelet", "db4")
        .containsEntry("filterOrder", 4);
    assertThat((double[]) settings.get("bandpass")).containsExactly(0.7, 45);
  }

  @Test
  void aFilterThatSuitsNoChannelIsAnErrorAndOtherwiseSpoilsOnlyItsOwn(@TempDir Path folder)
      throws IOException {
    try (Recording mixed =
        Recordings.open(
            new EdfFile(20).noise("Resp", 32).noise("Cz", 256).write(folder.resolve("a.edf")))) {
      FeatureTable table = Analysis.of("dfa").with("lowpass", 40).with("epoch", 10).run(mixed);
      assertThat(table.warningCodes(0, 0)).containsExactly("dfa:badFilter");
      assertThat(table.values("dfa_hurst")[1][1]).isFinite();
      Checks.fails("badFilter", () -> Analysis.of("dfa").with("lowpass", 128).run(mixed), "128 Hz");
    }
    Checks.fails(
        "noRate",
        () -> Analysis.of("dfa").with("preset", "li").run(Recording.of(Double.NaN, NOISE)),
        "srate");
    Checks.fails(
        "badSetting",
        () ->
            Analysis.of("dfa")
                .with("highpass", 40)
                .with("lowpass", 1)
                .run(Recording.of(256, NOISE)),
        "Swap");
  }
}
