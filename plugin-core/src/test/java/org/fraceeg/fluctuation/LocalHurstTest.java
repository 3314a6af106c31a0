package org.fraceeg.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class LocalHurstTest {
  @Property(tries = 12, seed = "2")
  void equalsThePlainVersion(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int order,
      @ForAll @IntRange(min = 7, max = 16) int scale) {
    double[] x = Signals.noise(600, seed);
    double[] profile = PlainMfdfa.profile(x);
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < 20; i++) {
      int s = (int) Math.round(10 * Math.pow(6, i / 19.0));
      line.addData(
          Math.log(s), Math.log(PlainMfdfa.moment(PlainMfdfa.segments(profile, s, s, order), 0)));
    }
    int columns = 600 - 2 * 10;
    double[] expected =
        Vectors.of(
            columns,
            t -> {
              double rms = PlainMfdfa.rms(profile, t + 10 - scale / 2, scale | 1, order);
              return line.getSlope()
                  + (line.predict(Math.log(scale)) - Math.log(rms))
                      / Math.log(columns / (double) scale);
            });
    Checks.close(
        "Ht",
        LocalHurst.withDefaults().withOrder(order).withScales(scale, 21).estimate(x).ht()[0],
        expected,
        1e-9);
  }

  @Test
  void theHistogramHoldsEveryExponent() {
    LocalExponents result = LocalHurst.withDefaults().estimate(Signals.noise(4000, 1));
    double[] all = Checks.numbers(result.ht());
    assertThat(result.htBin()).hasSize((int) Math.round(Math.sqrt(all.length)));
    assertThat(Arrays.stream(result.ph()).sum()).isCloseTo(1, within(1e-12));
    assertThat(Vectors.max(result.dh())).isEqualTo(1);
    assertThat(result.mean())
        .isCloseTo(Vectors.mean(all), within(1e-12))
        .isCloseTo(0.55, within(0.07));
  }

  @Test
  void aFlatStretchHasNoExponents() {
    double[] x = Signals.noise(4000, 2);
    Arrays.fill(x, 2000, 2040, 1);
    double[] ht = LocalHurst.withDefaults().estimate(x).ht()[0];
    assertThat(ht[2020 - 8]).isNaN();
    assertThat(ht[1900]).isFinite();
  }
}
