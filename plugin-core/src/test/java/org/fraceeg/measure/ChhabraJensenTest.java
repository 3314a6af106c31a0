package org.fraceeg.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.fraceeg.Spectrum;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class ChhabraJensenTest {
  private static final ChhabraJensen RAW = ChhabraJensen.withDefaults().withSigmoid(0);

  @Test
  void theBinomialMeasureGivesItsClosedForm() {
    Spectrum result = RAW.estimate(Signals.binomial(12, 0.7));
    Checks.close(
        "tau", result.tau(), Vectors.map(result.q(), q -> Signals.binomialTau(0.7, q)), 1e-11);
    Checks.close(
        "alpha",
        result.alpha(),
        Vectors.map(
            result.q(),
            q ->
                -(Math.pow(0.7, q) * Vectors.log2(0.7) + Math.pow(0.3, q) * Vectors.log2(0.3))
                    / (Math.pow(0.7, q) + Math.pow(0.3, q))),
        1e-11);
  }

  @Test
  void emptyBoxesGiveTheCantorSetItsDimension() {
    double[] cantor = Vectors.of(2187, i -> Integer.toString(i, 3).contains("1") ? 0 : 1);
    Spectrum result = RAW.withScales(3, 9, 27, 81, 243).estimate(cantor);
    Checks.close("f", result.f(), Vectors.map(result.q(), q -> Math.log(2) / Math.log(3)), 1e-12);
  }

  @Test
  void boxesThatLeaveARemainderDoNotBendAnEvenMeasure() {
    double[] noise = Signals.noise(1000, 1);
    Spectrum result =
        RAW.withScales(7, 30, 110, 340).estimate(Vectors.map(noise, value -> 1 + 1e-9 * value));
    Checks.close("alpha", result.alpha(), Vectors.map(result.q(), q -> 1), 1e-8);
    Checks.close("f", result.f(), Vectors.map(result.q(), q -> 1), 1e-8);
  }

  @Test
  void rejectedQDoNotCountAndNoneLeftIsUndefined() {
    double[] x = Signals.walk(Signals.noise(1024, 2));
    MeasureSpectrum all = ChhabraJensen.withDefaults().withMinR2(0).estimate(x);
    double[] kept =
        IntStream.range(0, 31)
            .filter(j -> all.r2Alpha()[j] >= 0.999 && all.r2F()[j] >= 0.999)
            .mapToDouble(j -> all.alpha()[j])
            .toArray();
    assertThat(kept).hasSizeBetween(2, 30);
    assertThat(ChhabraJensen.withDefaults().withMinR2(0.999).estimate(x).width())
        .isEqualTo(Vectors.max(kept) - Vectors.min(kept));
    Spectrum none = ChhabraJensen.withDefaults().withQ(-9, 9).withMinR2(1).estimate(x);
    assertThat(none.width()).isNaN();
    assertThat(Checks.codes(none.warnings())).contains("qRejected", "noSpectrum");
  }

  @Test
  void aMassCannotBeNegative() {
    Checks.fails("negativeMass", () -> RAW.estimate(Signals.noise(1024, 3)), "sigmoid");
    Checks.fails(
        "badSetting",
        () -> RAW.withStandardize(true).estimate(Signals.binomial(10, 0.6)),
        "standardize");
  }
}
