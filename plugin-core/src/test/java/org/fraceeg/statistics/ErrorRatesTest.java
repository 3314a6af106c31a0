package org.fraceeg.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.testing.SimulatedClassifiers;
import org.fraceeg.testing.SimulatedStudies;
import org.fraceeg.testing.SimulatedStudies.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A small version of the table in docs/accuracy.md. The designs that 0.2.0 got wrong gave 14 to
 * 40%.
 */
class ErrorRatesTest {
  static List<Design> designs() {
    return SimulatedStudies.NULL_DESIGNS;
  }

  @ParameterizedTest
  @MethodSource("designs")
  void nullStudiesRarelyHaveAFinding(Design design) {
    SimulatedStudies.Rates rates = SimulatedStudies.run(design, 0, 80, 25);
    // At a true rate of 5%, 80 studies give more than 9 findings once in 150 times.
    assertThat(rates.found()).isLessThanOrEqualTo(9 / 80.0);
    assertThat(rates.covered()).isGreaterThanOrEqualTo(0.92);
  }

  @Test
  void aLargeEffectIsFoundInEveryDesign() {
    for (Design design : designs()) {
      assertThat(SimulatedStudies.run(design, 2.5 * design.spread(), 3, 26).found())
          .as(design.name())
          .isEqualTo(1);
    }
  }

  @Test
  void theClassifierIsRarelyAboveChanceWithoutCauseAndAlwaysWithIt() {
    assertThat(Arrays.stream(SimulatedClassifiers.run(0, 60, 25)))
        .allMatch(share -> share < 8.5 / 60);
    assertThat(SimulatedClassifiers.run(1.5, 2, 26)).containsOnly(1);
  }
}
