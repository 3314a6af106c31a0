package org.fraceeg.trust.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.check.Check;
import org.fraceeg.check.Finding;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Surrogates;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.Trials;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** docs/accuracy.md has these trials at full size. */
class TrustTest {
  private static double[] amplitudes(double[] x) {
    double[] y = Arrays.copyOf(x, 2 * x.length);
    new DoubleFFT_1D(x.length).realForwardFull(y);
    return Vectors.of(x.length / 2, k -> Math.hypot(y[2 * k], y[2 * k + 1]));
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 1001, 1024})
  void surrogatesKeepWhatTheyShould(int length) {
    double[] x = Vectors.map(Trials.fgn(0.8, length, 1), v -> 5 + Math.exp(v / 3));
    Function<String, double[]> draw =
        kind -> {
          double[] y = new double[length];
          new Surrogates(kind, new Series().load(x, length, new int[0]), 0, length)
              .draw(new Random(1), y, 0);
          assertThat(Math.abs(LineFit.of(x, y).slope())).isLessThan(0.3);
          return y;
        };
    for (String kind : List.of("shuffle", "iaaft")) {
      Checks.close(
          kind,
          Arrays.stream(draw.apply(kind)).sorted().toArray(),
          Arrays.stream(x).sorted().toArray(),
          1e-12);
    }
    Checks.close("phase", amplitudes(draw.apply("phase")), amplitudes(x), 1e-10);
    assertThat(
            LineFit.of(
                    Arrays.copyOfRange(amplitudes(x), 1, 500),
                    Arrays.copyOfRange(amplitudes(draw.apply("iaaft")), 1, 500))
                .r2())
        .isGreaterThan(0.999);
  }

  @Test
  void theTestsFireOnCascadesAndSeldomElse() {
    assertThat(Trials.fires(20, 19, seed -> Trials.cascade(4096, seed))[1])
        .isGreaterThanOrEqualTo(0.95);
    assertThat(
            Vectors.max(
                Trials.fires(
                    90,
                    19,
                    seed ->
                        seed % 3 == 0
                            ? Trials.heavyTailed(1024, seed)
                            : Trials.fgn(0.2 + 0.3 * (seed % 3), 1024, seed))))
        .isLessThanOrEqualTo(0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "c1"})
  void intervalsCoverTheTruth(String output) {
    assertThat(Trials.covers(200, output, 0.8, 4096)).isBetween(0.88, 0.99);
  }

  @Test
  void crossoversAreFoundAndNotInvented() {
    assertThat(
            Trials.crossovers(
                100,
                seed -> Trials.crossing(256, 16384, seed),
                found -> Math.abs(Vectors.log2(found / 256)) <= 0.5))
        .isGreaterThanOrEqualTo(0.9);
    assertThat(Trials.crossovers(200, seed -> Trials.fgn(0.8, 4096, seed), Double::isFinite))
        .isLessThanOrEqualTo(0.1);
    Fields result = Trials.run("mfdfa", Trials.crossing(256, 65536, 1), "scales", "auto");
    Fields scaling = Trials.part(result, "scaling");
    assertThat(scaling.number("slopeBelow")).isCloseTo(0.5, within(0.1));
    assertThat(scaling.number("slopeAbove")).isCloseTo(1.5, within(0.2));
    assertThat(scaling.vector("seconds")[1] * 256).isEqualTo(Vectors.max(result.vector("scales")));
  }

  @Test
  void aConvertedWalkHasTheExponentsOfItsStepsPlusOne() {
    double[] walk = Signals.walk(Trials.fgn(0.6, 4096, 1));
    Fields converted = Trials.run("mfdfa", walk, "convert", "auto", "scales", "16,64,256");
    Fields steps =
        Trials.run("mfdfa", Vectors.of(4095, i -> walk[i + 1] - walk[i]), "scales", "16,64,256");
    Checks.close(
        "hurst", converted.vector("hurst"), Vectors.map(steps.vector("hurst"), h -> h + 1), 1e-12);
    Checks.close(
        "tau",
        converted.vector("tau"),
        Vectors.of(41, j -> converted.vector("q")[j] * converted.vector("hurst")[j] - 1),
        1e-12);
    assertThat(converted.values().get("warnings").toString()).contains("by diff, and 1 was added");
    assertThat(
            Stream.of(Trials.fgn(0.05, 8192, 1), Trials.fgn(0.7, 8192, 1), Signals.walk(walk))
                .map(
                    x ->
                        Trials.part(Trials.run("dfa", x, "convert", "auto"), "conversion")
                            .number("shift")))
        .containsExactly(-1.0, 0.0, 2.0);
  }

  @Test
  void everyMethodTakesThemAroundGapsAndThreadsDoNotMatter() {
    double[][] data = {Trials.cascade(4096, 1), Trials.fgn(0.7, 4096, 2), new double[4096]};
    data[1][700] = Double.NaN;
    Analysis analysis =
        Analysis.of("all")
            .with("epoch", 8)
            .with("surrogates", 19)
            .with("fdr", true)
            .with("bootstrap", 20)
            .with("scales", "auto")
            .with("convert", "auto");
    FeatureTable one = analysis.with("threads", 1).run(Recording.of(256, data));
    FeatureTable two = analysis.run(Recording.of(256, data));
    one.features()
        .forEach(
            name ->
                Checks.close(
                    name, Checks.numbers(two.values(name)), Checks.numbers(one.values(name)), 0));
    assertThat(one.features().stream().filter(name -> name.endsWith("_low")))
        .contains("leaders_c2_low", "higuchi_dimension_low", "rse_dimension_low", "wtmm_width_low")
        .allMatch(
            name ->
                name.startsWith("chhabra")
                    || one.values(name)[1][0] < one.values(name.replace("_low", "_high"))[1][0]);
    Checks.close(
        "fdr",
        Checks.numbers(one.values("mfdfa_width_fdr")),
        Statistics.falseDiscovery(Checks.numbers(one.values("mfdfa_width_p"))),
        0);
    assertThat(one.values("mfdfa_intermittency_p")[0]).containsOnly(0.05);
    assertThat(one.values("classic_sd_p")[0]).containsOnly(1);
    assertThat(one.paragraph())
        .contains(
            "epochs of 8 s (2048 samples at 256 Hz)",
            "19 IAAFT surrogates",
            "Benjamini",
            "One range of scales",
            "41 values of q from -5 to 5");
    assertThat(analysis.with("seed", 2).run(Recording.of(256, data)).values("mfdfa_width_mean")[0])
        .isNotEqualTo(one.values("mfdfa_width_mean")[0]);
  }

  @Test
  void falseDiscoveryIsAsWorkedByHand() {
    Checks.close(
        "adjusted",
        Statistics.falseDiscovery(new double[] {0.04, 0.01, Double.NaN, 0.03, 0.5}),
        new double[] {0.16 / 3, 0.04, Double.NaN, 0.16 / 3, 0.5},
        1e-15);
  }

  @Test
  void settingsThatClashAreErrors() {
    double[] x = Signals.noise(2048, 1);
    Checks.fails("badSetting", () -> Trials.run("mfdfa", x, "surrogates", 5), "at least 19");
    Checks.fails("badSetting", () -> Trials.run("mfdfa", x, "fdr", true), "Give surrogates");
    Checks.fails("badSetting", () -> Trials.run("dfa", x, "convert", "auto", "integrate", false));
    Checks.fails(
        "badSetting",
        () ->
            Analysis.of("dfa")
                .with("scales", "auto")
                .with("scaleRange", "0.1,1")
                .run(Recording.of(256, x)));
    Checks.fails(
        "tooShort",
        () -> Trials.run("dfa", Arrays.copyOf(x, 300), "scales", "auto"),
        "400 samples");
  }

  private static String found(double[] x) {
    return Check.withDefaults().run(Recording.of(256, x)).findings().stream()
        .map(Finding::result)
        .collect(Collectors.joining(" "));
  }

  @Test
  void theCheckKnowsItsSignals() {
    double[] noise = Signals.noise(8192, 3);
    assertThat(found(noise)).isEqualTo("none spectrum noise straight none agree alike");
    assertThat(found(Signals.walk(noise)))
        .isEqualTo("none spectrum walk straight none agree alike");
    assertThat(found(Vectors.map(noise, v -> Math.min(1.8, v)))).startsWith("clipped");
    assertThat(found(Vectors.of(8192, i -> noise[i] + Math.sin(2 * Math.PI * 10 * i / 256))))
        .contains("crossover oscillation");
    assertThat(found(Vectors.of(8192, i -> noise[i] + Math.sin(2 * Math.PI * 50 * i / 256))))
        .contains("mains");
    assertThat(found(Trials.cascade(8192, 1)))
        .startsWith("none spectrum noise")
        .endsWith("beaten")
        .doesNotContain("oscillation");
    assertThat(found(new double[2000])).isEqualTo("constant exponent");
    assertThat(found(Arrays.copyOf(noise, 100))).isEqualTo("none short");
  }

  @Test
  void theCheckSeesFilters() {
    Preprocessing band = Settings.of(Map.of("bandpass", "2,40")).preprocessing();
    assertThat(
            found(
                band.apply(new Timeline(Recording.of(256, Signals.noise(8192, 4))).track(0))
                    .read(0, 0, 8192)))
        .contains("lowpass highpass");
  }
}
