package org.fraceeg.preprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class MontageTest {
  private static final int LENGTH = 4096;

  private static Recording referenced(String names, String reference, int zeros) {
    List<String> all = List.of(names.split(" "));
    double[][] data =
        IntStream.range(0, all.size())
            .mapToObj(c -> c < zeros ? new double[LENGTH] : Signals.noise(LENGTH, c))
            .toArray(double[][]::new);
    return Processed.of(
        Recording.of(128, all, data),
        new Preprocessing(Options.of(Preprocessing.PARAMETERS).with("reference", reference)));
  }

  @Test
  void aStoredReferenceTakesPartAsInMne() {
    double[] fz = Signals.noise(LENGTH, 1);
    double[] pz = Signals.noise(LENGTH, 2);
    Recording average = referenced("Cz Fz Pz", "average", 1);
    Checks.close("Cz", average.read(0), Vectors.of(LENGTH, i -> -(fz[i] + pz[i]) / 3), 1e-12);
    Checks.close(
        "Fz", average.read(1), Vectors.of(LENGTH, i -> fz[i] - (fz[i] + pz[i]) / 3), 1e-12);
    Checks.close("Fz-Cz", referenced("Cz Fz Pz", "bipolar", 1).read(0), fz, 0);
    Checks.close("Fz", referenced("Cz Fz Pz", "Cz", 1).read(1), fz, 0);
    Checks.close("Cz", referenced("Cz Fz Pz", "Fz", 1).read(0), Vectors.map(fz, x -> -x), 0);
  }

  @Test
  void autoDoesNotTakeTheStoredReferenceForABadChannel() {
    Recording recording =
        Recording.of(
            128,
            List.of("Cz", "Fz", "Pz"),
            new double[LENGTH],
            Signals.noise(LENGTH, 1),
            Signals.noise(LENGTH, 2));
    Analysis average = Analysis.of("classic").with("reference", "average");
    assertThat(average.withReject(Reject.AUTO).run(recording).table().numbers("classic_sd"))
        .containsExactly(average.run(recording).table().numbers("classic_sd"), within(0.0));
  }

  @Test
  void severalZeroChannelsAreUnusedInputs() {
    double[] fz = Signals.noise(LENGTH, 2);
    double[] pz = Signals.noise(LENGTH, 3);
    Checks.close(
        "Fz",
        referenced("X1 X2 Fz Pz", "average", 2).read(2),
        Vectors.of(LENGTH, i -> (fz[i] - pz[i]) / 2),
        1e-12);
  }

  @Test
  void bipolarDataIsNotReferencedAgainWithoutAWord() {
    for (String names : List.of("FP1-F7 F7-T7 T7-P7", "Fpz-Cz Pz-Oz", "LA1-LA2 LA2-LA3")) {
      Checks.fails(
          "badInput",
          () -> referenced(names, "average", 0),
          "bipolar already",
          "reference to none");
    }
    Checks.fails("badInput", () -> referenced("FP1-F7 F7-T7", "F7-T7", 0), "bipolar already");
    for (String names : List.of("C3-M2 C4-M1", "Fz Cz Pz F7-T7 F8-T8")) {
      assertThat(Checks.codes(referenced(names, "average", 0).warnings()))
          .containsExactly("mixedReferences");
    }
    for (String names : List.of("Fz-Cz Pz-Cz", "C3-A1 C4-A1", "Fz-REF Cz-REF")) {
      assertThat(referenced(names, "average", 0).warnings()).isEmpty();
    }
    assertThat(referenced("FP1-F7 F7-T7", "bipolar", 0).channels()).hasSize(2);
  }

  @Test
  void aNumberedCapHasNoBipolarMontage() {
    Checks.fails("noChannels", () -> referenced("B1 C3 D9 F3", "bipolar", 0), "BioSemi");
  }
}
