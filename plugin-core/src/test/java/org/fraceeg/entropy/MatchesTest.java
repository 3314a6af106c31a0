package org.fraceeg.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Signals;

class MatchesTest {
  @Property(tries = 30, seed = "1")
  void theSweepCountsAsTheBitSetsDo(
      @ForAll @IntRange(min = 30, max = 9000) int length,
      @ForAll @IntRange(min = 1, max = 2) int m) {
    double[][] pieces = {
      Vectors.map(Signals.noise(length, length), value -> Math.rint(40 * value)),
      Signals.noise(50, 1)
    };
    assertThat(Matches.count(pieces, m, 9, 0)).isEqualTo(Matches.count(pieces, m, 9));
  }
}
