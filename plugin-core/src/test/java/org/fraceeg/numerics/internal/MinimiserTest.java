package org.fraceeg.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MinimiserTest {
  /** Σ w(i) (x(i) − 1)² + 1, whose weights span so many decades. */
  private static Minimiser.Result bowl(int size, double decades) {
    return Minimiser.of(
        new double[size],
        (x, slope) -> {
          double cost = 1;
          for (int i = 0; i < size; i++) {
            double weight = Math.pow(10, decades * i / size);
            cost += weight * (x[i] - 1) * (x[i] - 1);
            slope[i] = 2 * weight * (x[i] - 1);
          }
          return cost;
        });
  }

  @Test
  void aRoundBowlConverges() {
    Minimiser.Result result = bowl(3, 1);
    assertThat(result.converged()).isTrue();
    assertThat(result.point()).containsExactly(new double[] {1, 1, 1}, within(1e-5));
  }

  @Test
  void aSearchThatRunsOutOfStepsOrMeetsNanSaysSo() {
    assertThat(bowl(200, 10).converged()).isFalse();
    assertThat(Minimiser.of(new double[1], (x, slope) -> Double.NaN).converged()).isFalse();
  }
}
