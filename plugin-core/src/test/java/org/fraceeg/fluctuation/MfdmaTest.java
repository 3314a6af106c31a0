package org.fraceeg.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MfdmaTest {
  @Property(tries = 60, seed = "6")
  void equalsThePlainVersion(
      @ForAll long seed,
      @ForAll @DoubleRange(max = 1) double theta,
      @ForAll @IntRange(min = 3, max = 40) int n) {
    double[] x = Vectors.map(Signals.noise(500, seed), value -> value + 0.3);
    double[] y = Signals.walk(x);
    int place = Math.max(1, (int) Math.floor(n * (1 - theta))) - 1;
    double[] squares =
        Vectors.of(
            500 - n + 1, i -> Math.pow(y[i + place] - Arrays.stream(y, i, i + n).sum() / n, 2));
    double[] rms =
        Vectors.of(
            squares.length / n,
            v -> Math.sqrt(Arrays.stream(squares, v * n, (v + 1) * n).sum() / n));
    FluctuationSpectrum result =
        Mfdma.withDefaults().withTheta(theta).withScales(n, 100).withQ(-3, 0, 2).estimate(x);
    Checks.close(
        "Fq",
        Vectors.of(3, j -> result.fq()[j][0]),
        Vectors.map(result.q(), q -> PlainMfdfa.moment(rms, q)),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void recoversTheHurstExponentOfFractionalNoise(double theta) {
    double[] estimates =
        Vectors.of(
            20,
            seed ->
                Mfdma.withDefaults()
                    .withTheta(theta)
                    .estimate(Generator.of("fgn").with("seed", seed).generate(16384))
                    .h2());
    assertThat(Vectors.mean(estimates)).isCloseTo(0.7, within(0.03));
  }
}
