package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
  @Test
  void whittleKeepsItsBestPointAndWarns() {
    List<String> codes = new ArrayList<>();
    assertThat(Whittle.root(h -> h * h * h - 0.216, 200, (code, text) -> codes.add(code)))
        .isCloseTo(0.6, within(1e-9));
    assertThat(codes).isEmpty();
    assertThat(Whittle.root(h -> h * h * h - 0.216, 5, (code, text) -> codes.add(code)))
        .isCloseTo(0.6, within(0.1));
    assertThat(codes).containsExactly("notConverged");
  }

  @Test
  void theFitOfPeaksSettlesOnNoise() {
    Aperiodic aperiodic = Aperiodic.withDefaults().withRate(128);
    assertThat(
            IntStream.range(0, 300)
                .mapToObj(seed -> aperiodic.estimate(Signals.noise(1024, seed)))
                .flatMap(fit -> Checks.codes(fit.warnings()).stream()))
        .doesNotContain("notConverged");
  }

  private static BoundedFit line(double steepest) {
    return new BoundedFit(
        (values, slopes) ->
            Vectors.of(
                3,
                k -> {
                  slopes[0][k] = 1;
                  slopes[1][k] = k;
                  return values[0] + values[1] * k;
                }),
        new double[] {1, 3, 5},
        new double[2],
        new double[] {-9, -9},
        new double[] {9, steepest});
  }

  @Test
  void aBoundedFitEndsAtTheMinimumOrOnItsBound() {
    assertThat(line(9).values()).containsExactly(new double[] {1, 2}, within(1e-8));
    assertThat(line(1).values()).containsExactly(new double[] {2, 1}, within(1e-6));
    assertThat(line(1).converged()).isTrue();
  }

  @Test
  void aBoundedFitSaysWhenItHasNotSettled() {
    // With a slope a million times too steep, each step goes a millionth of the way.
    BoundedFit crawl =
        new BoundedFit(
            (values, slopes) -> {
              slopes[0][0] = 1e6;
              return values.clone();
            },
            new double[] {1},
            new double[1],
            new double[] {-9},
            new double[] {9});
    assertThat(crawl.converged()).isFalse();
    assertThat(crawl.values()[0]).isBetween(1e-4, 1e-2);
  }
}
