package org.fraceeg.lsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.numerics.internal.Vectors;
import org.junit.jupiter.api.Test;

class GapFinderTest {
  private static final double RATE = 250;

  /** The gaps in a minute of samples, each as the sample that follows it and its length. */
  private static List<double[]> gaps(IntToDoubleFunction offset) {
    List<double[]> gaps = new ArrayList<>();
    List<Double> order = new ArrayList<>();
    GapFinder finder =
        new GapFinder(
            RATE,
            new GapFinder.Sink() {
              @Override
              public void sample(double[] values, double stamp) {
                order.add(values[0]);
              }

              @Override
              public void gap(double seconds) {
                gaps.add(new double[] {order.size(), seconds});
              }
            });
    IntStream.range(0, 15000)
        .forEach(i -> finder.add(new double[] {i}, 5000 + i / RATE + offset.applyAsDouble(i)));
    finder.settle();
    assertThat(order).hasSize(15000).isSorted();
    return gaps;
  }

  @Test
  void exactStampsShowOneLostSample() {
    List<double[]> gaps = gaps(i -> (i >= 5000 ? 1 / RATE : 0) + (i >= 5010 ? 2 : 0));
    assertThat(gaps).hasSize(2);
    assertThat(gaps.get(0)).containsExactly(new double[] {5000, 1 / RATE}, within(1e-9));
    assertThat(gaps.get(1)).containsExactly(new double[] {5010, 2}, within(1e-9));
  }

  @Property(tries = 30, seed = "1")
  void jitterIsNoGapAndHidesNoLongOne(@ForAll @IntRange(min = 1, max = 50) int block) {
    Random random = new Random(block);
    // Each block is stamped as it is sent, a little late, and now and then very late.
    double[] late =
        Vectors.of(
            15000, i -> random.nextInt(100) == 0 ? 0.15 : -0.005 * Math.log(random.nextDouble()));
    assertThat(gaps(i -> late[i / block] + 1e-6 * i)).isEmpty();
    assertThat(gaps(i -> late[i / block] + (i >= 9000 ? 1 : 0)))
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap[0]).isCloseTo(9000, within(125.0));
              assertThat(gap[1]).isCloseTo(1, within(0.16));
            });
  }

  @Test
  void aClockThatGoesBackLeavesACut() {
    assertThat(gaps(i -> i >= 7000 ? -100 : 0)).singleElement().isEqualTo(new double[] {7000, 0});
  }
}
