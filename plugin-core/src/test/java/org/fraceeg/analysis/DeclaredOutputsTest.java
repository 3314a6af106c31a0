package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fraceeg.Role;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.entropy.MultiscaleEntropy;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.recording.Recording;
import org.fraceeg.spectral.Aperiodic;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What follows from the declarations of scales and of columns. */
class DeclaredOutputsTest {
  private static final double[] NOISE = Signals.noise(2048, 1);

  @Test
  void mseHasAColumnForEachFactor() {
    double[] curve =
        MultiscaleEntropy.withDefaults().withFactors(12, 2, 2, 3).estimate(NOISE).curve();
    FeatureTable table =
        Analysis.of("mse").with("factors", "12,2,2,3").run(Recording.of(128, NOISE));
    assertThat(table.features())
        .containsExactly("mse_index", "mse_entropy12", "mse_entropy2", "mse_entropy3");
    assertThat(table.values("mse_entropy12")[0]).containsExactly(curve[0]);
    assertThat(table.values("mse_entropy3")[0]).containsExactly(curve[3]);
  }

  @Test
  void theKneeAndGammaAreColumnsWhereTheyAreMeasured() {
    Recording recording = Recording.of(128, NOISE);
    assertThat(Analysis.of("aperiodic").run(recording).features())
        .contains("aperiodic_betaPower")
        .doesNotContain("aperiodic_kneeFrequency", "aperiodic_gammaPower");
    Aperiodic wide = Aperiodic.withDefaults().withRate(128).withBand(1, 40).withKnee(true);
    FeatureTable table = Analysis.of(wide).run(recording);
    assertThat(table.values("aperiodic_gammaPower")[0][0])
        .isFinite()
        .isEqualTo(wide.estimate(NOISE).bandPowers()[4]);
    assertThat(table.table().names(Role.SUPPLEMENT))
        .contains("aperiodic_kneeFrequency", "aperiodic_gammaPower");
  }

  @Test
  void supplementsAreNoDefaultFeaturesEvenInABareFile(@TempDir Path folder) throws IOException {
    Table table = Analysis.of("mse", "aperiodic").run(Recording.of(128, NOISE)).table();
    table.write(folder.resolve("written.csv"));
    Path bare =
        Files.copy(
            folder.resolve("written.csv"),
            Files.createDirectory(folder.resolve("bare")).resolve("copy.csv"));
    for (Table one : List.of(table, Table.read(folder.resolve("written.csv")), Table.read(bare))) {
      assertThat(one.names(Role.ESTIMATE))
          .containsExactly(
              "mse_index", "aperiodic_exponent", "aperiodic_offset", "aperiodic_peakFrequency");
      assertThat(one.names(Role.SUPPLEMENT)).contains("mse_entropy5");
    }
  }

  @Test
  void storedSettingsGiveTheScalesThatEachMethodDeclares() {
    for (Method<?> method : Catalogue.methods()) {
      Map<String, Object> values =
          method.prepare(method.defaults(), new Extent(1 << 14, 1 << 14, 128)).settings();
      assertThat(
              InForce.of(128, 1 << 14)
                  .withMethod("variant", new Fields(values))
                  .scales("variant")
                  .orElse(null))
          .as(method.name())
          .isEqualTo(method.fittedScales().map(scales -> scales.range(values)).orElse(null));
    }
  }
}
