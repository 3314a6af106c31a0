package org.fraceeg.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Property(tries = 300, seed = "4")
  void findsExactlyTheLongRunsOfEqualSamples(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 14) Integer> runs) {
    double[] x =
        IntStream.range(0, runs.size())
            .boxed()
            .flatMapToDouble(r -> DoubleStream.generate(() -> r % 2).limit(runs.get(r)))
            .toArray();
    Spans flats = new Series().load(x, x.length, new int[0]).flats();
    assertThat(IntStream.range(0, flats.count()).map(flats::length).boxed().toList())
        .isEqualTo(runs.stream().filter(run -> run >= Flats.RUN).toList());
  }

  @Test
  void breaksAndInvalidSamplesBothEndAStretch() {
    Spans stretches =
        new Series()
            .load(new double[] {1, 2, Double.NaN, 3, 4, 5, 6, 99}, 7, new int[] {5})
            .stretches();
    assertThat(
            IntStream.range(0, stretches.count())
                .mapToObj(s -> stretches.start(s) + "-" + stretches.end(s)))
        .containsExactly("0-2", "3-5", "5-7");
  }
}
