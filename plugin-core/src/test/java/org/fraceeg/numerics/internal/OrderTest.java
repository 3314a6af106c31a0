package org.fraceeg.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.testing.Signals;

class OrderTest {
  @Property(tries = 200, seed = "1")
  void isAStableSort(
      @ForAll @IntRange(min = 0, max = 600) int length,
      @ForAll @IntRange(min = 0, max = 3) int kind) {
    double[] x =
        Vectors.map(
            Signals.noise(length, length),
            v -> new double[] {v, Math.rint(3 * v), Math.exp(60 * v), v * 1e-320}[kind]);
    assertThat(Order.of(x))
        .isEqualTo(
            IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i] + 0.0))
                .mapToInt(i -> i)
                .toArray());
  }

  @Property(tries = 100, seed = "1")
  void selectsAsSortingDoes(@ForAll @IntRange(min = 1, max = 300) int length) {
    double[] x = Vectors.map(Signals.noise(length, length), v -> Math.rint(length * v));
    assertThat(Order.select(x.clone(), length / 2, Vectors.min(x), Vectors.max(x)))
        .isEqualTo(Arrays.stream(x).sorted().toArray()[length / 2], within(0.0));
  }

  @Property(tries = 100, seed = "1")
  void ranksAsSortingDoes(@ForAll @IntRange(min = 4, max = 5000) int length, @ForAll boolean ties) {
    double[] y =
        Vectors.map(
            Signals.noise(length, length),
            v -> Math.rint((ties ? 30 : 1e4) * v) / (ties ? 8 : 4096) + 0.0);
    double[] sorted = Vectors.of(length, i -> 4.0 * i / length - 2);
    int[] order = Order.of(y);
    new Ranking(sorted).impose(y);
    assertThat(Vectors.of(length, r -> y[order[r]])).isEqualTo(sorted);
  }
}
