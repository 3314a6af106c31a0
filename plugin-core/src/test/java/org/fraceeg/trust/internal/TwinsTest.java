package org.fraceeg.trust.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.Role;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.fluctuation.FluctuationSpectrum;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.numerics.internal.PhaseTwins;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedEeg;
import org.fraceeg.testing.SimulatedTwins;
import org.fraceeg.trust.Twins;
import org.junit.jupiter.api.Test;

/** Copies with random phases, and the excess over them. */
class TwinsTest {

  /** The cosine transform by its definition. */
  private static double[] cosines(double[] x, int from, int to) {
    return Vectors.of(
        to - from,
        k ->
            IntStream.range(from, to)
                .mapToDouble(i -> x[i] * Math.cos(Math.PI * k * (i - from + 0.5) / (to - from)))
                .sum());
  }

  @Property(tries = 30, seed = "26")
  void aTwinHasThePowerOfEachStretchAndItsGaps(
      @ForAll @IntRange(min = 20, max = 130) int first,
      @ForAll @IntRange(min = 20, max = 130) int second) {
    double[] x = Signals.noise(first + 3 + second, first);
    Arrays.fill(x, first, first + 3, Double.NaN);
    Series series = new Series().load(x, x.length, new int[0]);
    double[] twin = new PhaseTwins(series, series.lively()).draw(second);
    assertThat(Arrays.copyOfRange(twin, first, first + 3)).containsOnly(Double.NaN);
    for (int[] span : new int[][] {{0, first}, {first + 3, x.length}}) {
      double[] own = cosines(x, span[0], span[1]);
      double[] copy = cosines(twin, span[0], span[1]);
      assertThat(Vectors.map(copy, Math::abs))
          .containsExactly(Vectors.map(own, Math::abs), within(1e-9));
      assertThat(IntStream.range(0, own.length).filter(k -> own[k] * copy[k] < 0)).isNotEmpty();
    }
  }

  @Test
  void aCascadeHasAnExcessAndItsExponentNone() {
    Twins<FluctuationSpectrum> twins = Twins.of(Mfdfa.withDefaults().withQ(-2, -1, 0, 1, 2));
    double[] cascade = Generator.of("pmodel").with("p", 0.3).generate(4096);
    Twins.Result<FluctuationSpectrum> result = twins.run(cascade);
    assertThat(result.excess(FluctuationSpectrum::width))
        .isGreaterThan(0.6 * result.estimate().width());
    assertThat(result.excess(FluctuationSpectrum::h2)).isZero();
    assertThat(twins.run(Signals.noise(4096, 1)).excess(FluctuationSpectrum::width))
        .isCloseTo(0, within(0.05));
  }

  @Test
  void theDrawFollowsTheDataAndTheSeedButNotTheUnit() {
    Twins<FluctuationSpectrum> twins = Twins.of(Mfdfa.withDefaults());
    double[] x = Signals.noise(1000, 3);
    double excess = twins.run(x).excess(FluctuationSpectrum::width);
    assertThat(
            twins.run(Vectors.map(x, value -> 7 + 1e-6 * value)).excess(FluctuationSpectrum::width))
        .isCloseTo(excess, within(1e-6));
    assertThat(twins.withSeed(2).run(x).excess(FluctuationSpectrum::width))
        .isNotCloseTo(excess, within(1e-6));
  }

  @Test
  void everyMethodTakesTwinsAndNoOtherColumnMoves() {
    Recording noise = Recording.of(128, Signals.noise(128 * 60, 1), Signals.noise(128 * 60, 2));
    Analysis analysis =
        Analysis.of("extended").with("pairs", "all").with("timeRange", "0,16").withEpoch(16);
    Table plain = analysis.run(noise).table();
    Table twinned = analysis.with("twins", 2).run(noise).table();
    plain
        .names()
        .forEach(name -> assertThat(twinned.texts(name)).as(name).isEqualTo(plain.texts(name)));
    assertThat(twinned.names(Role.ESTIMATE)).isEqualTo(plain.names(Role.ESTIMATE));
    assertThat(twinned.names())
        .contains(
            "mfdfa_width_excess",
            "sampen_entropy_excess",
            "leaders_c2_excess",
            "mfdcca_width_excess")
        .doesNotContain(
            "mfdfa_h2_excess",
            "dfa_hurst_excess",
            "classic_alpha_excess",
            "aperiodic_exponent_excess");
    twinned.names().stream()
        .filter(name -> name.endsWith("_excess"))
        .forEach(
            name ->
                assertThat(Arrays.stream(twinned.numbers(name)))
                    .as(name)
                    .anyMatch(Double::isFinite));
    assertThat(
            analysis
                .with("twins", 2)
                .with("threads", 1)
                .run(noise)
                .table()
                .numbers("mfdfa_width_excess"))
        .isEqualTo(twinned.numbers("mfdfa_width_excess"));
    assertThat(Checks.codes(Analysis.of("dfa").with("twins", 2).run(noise).table().warnings()))
        .contains("noExcess");
  }

  @Test
  void aStudyTellsAChangeOfAlphaFromBurstsOfIt() {
    List<SimulatedTwins.Verdict> verdicts =
        SimulatedTwins.study(
            SimulatedTwins.MFDFA,
            List.of(SimulatedEeg.Change.ALPHA_HEIGHT, SimulatedEeg.Change.BURSTS),
            1000);
    assertThat(verdicts.get(0)).isEqualTo(new SimulatedTwins.Verdict(false, true, false));
    assertThat(verdicts.get(1).left()).isTrue();
  }
}
