package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.fluctuation.Dcca;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.option.LabelBy;
import org.fraceeg.option.Preset;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The typed forms give what the named ones do, and a setting that is accepted is used. */
class TypedAnalysisTest {
  private static final Recording NOISE =
      Recording.of(128, Signals.noise(2048, 1), Signals.noise(2048, 2));
  @TempDir Path folder;

  private static String csv(Table table) throws IOException {
    StringWriter text = new StringWriter();
    table.write(text, ',');
    return text.toString();
  }

  @Test
  void estimatorsAndSettersGiveWhatNamesDo() throws IOException {
    Analysis typed =
        Analysis.of(Mfdfa.withDefaults().withOrder(2), Dfa.withDefaults())
            .and(Dcca.withDefaults())
            .withPreset(Preset.EEG)
            .withEpoch(4)
            .withStep(2)
            .withTypes(ChannelType.EEG)
            .withTimeRange(1, 15)
            .withScaleRange(0.1, 0.5)
            .withReject(Reject.NONE)
            .withLabelBy(LabelBy.MAJORITY);
    Analysis named =
        Analysis.of("mfdfa", "dfa", "dcca")
            .with("mfdfa.order", 2)
            .with("preset", "eeg")
            .with("epoch", "4")
            .with("step", 2)
            .with("timeRange", "1,15")
            .with("scaleRange", "0.1,0.5")
            .with("reject", "none");
    assertThat(csv(typed.run(NOISE).table()))
        .isEqualTo(csv(named.run(NOISE).table()))
        .hasLineCount(19);
    Checks.fails("badSetting", () -> Analysis.of(Dfa.withDefaults(), Dfa.withDefaults()), "twice");
  }

  @Test
  void thePlanKnowsWhereEachValueCameFrom() {
    Table table =
        Analysis.of(Mfdfa.withDefaults().withOverlap(0.25))
            .withPreset(Preset.EEG)
            .withReject(Reject.NONE)
            .run(NOISE)
            .table();
    assertThat(table.provenance().get("setBy"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsEntry("mfdfa.overlap", "user")
        .containsEntry("reject", "user")
        .containsEntry("mfdfa.q", "preset")
        .containsEntry("scaleRange", "preset")
        .containsEntry("resample", "preset")
        .doesNotContainKeys("mfdfa.order", "filterOrder");
  }

  @Test
  void everyLineOfAPresetNamesASetting() {
    assertThat(PresetValue.all())
        .isNotEmpty()
        .allMatch(
            line ->
                (line.method().isEmpty()
                        ? Options.of(Settings.PARAMETERS)
                        : Catalogue.find(line.method(), Catalogue.methods()).defaults())
                    .parameter(line.setting())
                    .isPresent());
  }

  @Test
  void aDesignAndARateApplyToAnOpenRecording() throws IOException {
    Path design =
        Files.writeString(folder.resolve("design.csv"), "file,subject,age\nnight.edf,Ann,31\n");
    Analysis dfa = Analysis.of(Dfa.withDefaults());
    try (Recording night =
        Recordings.open(new EdfFile(4).noise("Cz", 128).write(folder.resolve("night.edf")))) {
      assertThat(dfa.withDesign(design).run(night).table().texts("age")).containsExactly("31");
      assertThat(Checks.codes(dfa.withSamplingRate(200).run(night).warnings()))
          .contains("srateIgnored");
    }
    Checks.fails("badDesign", () -> dfa.withDesign(design).run(NOISE), "a row for no file");
    assertThat(
            dfa.withSamplingRate(128)
                .withEpoch(8)
                .run(Recording.of(Double.NaN, NOISE.read(0)))
                .start())
        .containsExactly(0, 8);
  }

  @Test
  void aTableKeepsItsProvenanceAndCannotBeChanged() {
    Table table = Analysis.of(Dfa.withDefaults().withOrder(3)).withEpoch(4).run(NOISE).table();
    String stated = Json.of(table.provenance());
    ((Map<?, ?>) table.provenance().get("settings")).clear();
    ((List<?>) table.provenance().get("inForce")).clear();
    table.write(folder.resolve("night.csv"));
    assertThat(Json.of(Table.read(folder.resolve("night.csv")).provenance()))
        .isEqualTo(stated)
        .contains("\"dfa.order\": 3");
    Table.empty()
        .with(table.column("dfa_hurst"))
        .with(table.column("dfa_r2"))
        .write(folder.resolve("night.csv"));
    assertThat(Table.read(folder.resolve("night.csv")).provenance()).isEmpty();
    Checks.fails("badInput", () -> table.with("age", new double[3]), "3 cells", "8 rows");
  }

  @Test
  void numbersBeyondTheHeapsShareLieInAFileAndReadTheSame() {
    int width = 1000;
    int rows = (int) (Runtime.getRuntime().maxMemory() / 400 / Double.BYTES / width) + 1;
    double[] row = Signals.noise(width, 3);
    try (Matrix large = new Matrix(rows, width)) {
      large.setRow(rows - 1, row);
      assertThat(large.row(rows - 1)).isEqualTo(row);
      assertThat(large.row(0)).containsOnly(0);
    }
  }
}
