package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
  void theFitOfPeaksSeldomFailsOnNoiseAndThenSaysSo() {
    Aperiodic aperiodic = Aperiodic.withDefaults().withRate(128);
    List<PowerLaw> unsettled =
        IntStream.range(0, 300)
            .mapToObj(seed -> aperiodic.estimate(Signals.noise(1024, seed)))
            .filter(fit -> Checks.codes(fit.warnings()).contains("notConverged"))
            .toList();
    assertThat(unsettled)
        .hasSizeBetween(1, 30)
        .allSatisfy(fit -> assertThat(fit.exponent()).isBetween(-1.0, 1.0));
  }
}
