package org.fraceeg.recording.internal.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @TempDir Path folder;

  /** The labels of the four 30 s epochs of a recording, followed by the codes of its warnings. */
  private String labels(String name, Object source, Object... more) {
    try {
      Path file = new EdfFile(120).noise("Cz", 32).write(folder.resolve(name));
      try (Recording recording = Recordings.open(file)) {
        Map<String, Object> given = Json.object(more);
        given.putAll(Map.of("methods", "higuchi", "epoch", 30, "labels", source.toString()));
        Plan plan = new Plan(recording, Settings.of(given));
        return String.join("/", plan.labels()) + String.join("", Checks.codes(plan.warnings()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "onset\tduration\tvalue\ttrial_type\n0\t30\t7\tW\n30\t30\t8\tn/a\n60.5\t59.5\t9\tN 2\n",
        "Scored twice\r\n\r\nStage;Start (s);End (s)\r\nW;0;30\r\nN 2;60,5;120\r\n;;\r\n",
        "\uFEFF0,30,W\n60.5,59.5,\"N 2\"\n",
        "file,onset_ms,duration_ms,label\n"
            + "a.edf,0,30000,W\n"
            + "ba.edf,30000,30000,R\n"
            + "a,60500,59500,N 2\n"
      })
  void anyTableOfOnsetsGivesTheSame(String table) throws IOException {
    assertThat(labels("a.edf", file("table.csv", table))).isEqualTo("W//N 2/N 2");
  }

  @Test
  void aHypnogramHasOneStageALine() throws IOException {
    assertThat(labels("a.edf", file("h.txt", "Stage\nW\nN1\nN2\nSleep stage R\n")))
        .isEqualTo("W/N1/N2/Sleep stage R");
    Path minutes = file("h.txt", "0.000e+00\n2.000e+00\n");
    assertThat(labels("a.edf", minutes, "stageLength", 60)).isEqualTo("0/0/2/2");
    assertThat(labels("a.edf", minutes)).isEqualTo("0/2//labelLength");
  }

  @Test
  void aHypnogramInEdfIsShiftedByItsOwnStart() throws IOException {
    Path hypnogram =
        new EdfFile(1)
            .annotated("EDF+C", r -> "+0||\0+0~30|W|\0+30~60|N1|")
            .write(folder.resolve("SC4001EC-Hypnogram.edf"));
    Files.writeString(hypnogram, Files.readString(hypnogram).replace("23.00.00", "23.00.30"));
    assertThat(labels("SC4001E0-PSG.edf", "beside")).isEqualTo("/W/N1/N1");
  }

  @Test
  void aSeizureSummaryGoesByTheFilesName() throws IOException {
    file(
        "chb99-summary.txt",
        "File Name: a.edf\n"
            + "Number of Seizures in File: 0\n\n"
            + "File Name: b.edf\n"
            + "Seizure 1 Start Time: 10 seconds\n"
            + "Seizure 1 End Time:  50 seconds\n"
            + "Seizure 2 Start Time: 100 seconds\n"
            + "Seizure 2 End Time: 110 seconds\n");
    assertThat(labels("a.edf", "beside")).isEqualTo("interictal/interictal/interictal/interictal");
    assertThat(labels("b.edf", "beside")).startsWith("seizure/seizure/interictal/");
    Checks.fails("badLabels", () -> labels("crop.edf", "beside"), "does not list 'crop.edf'");
    assertThat(labels("crop.edf", "auto")).isEqualTo("///noLabels");
  }

  @Test
  void bidsEventsAndFoldersAreFound() throws IOException {
    file("sub-1_task-rest_events.tsv", "onset\tduration\ttrial_type\n45\tn/a\ttone\n");
    assertThat(labels("sub-1_task-rest_eeg.edf", "BESIDE")).isEqualTo("/tone//");
    Checks.fails("badLabels", () -> labels("other.edf", "beside"), "other_events.tsv");
    Files.createDirectory(folder.resolve("awake"));
    assertThat(labels("awake/a.edf", "folder")).isEqualTo("awake/awake/awake/awake");
  }

  @Test
  void labelsThatCannotBeRightSaySo() throws IOException {
    assertThat(labels("a.edf", file("t.csv", "onset,duration,label\n7680,7680,W\n")))
        .isEqualTo("///labelLengthnoLabels");
    Path clock = file("t.csv", "onset,duration,label\nlater,30,W\n");
    Checks.fails("badLabels", () -> labels("a.edf", clock), "t.csv", "Line 2", "seconds");
    Checks.fails("badSetting", () -> labels("a.edf", "foldr"), "folder", "no file foldr");
  }

  @Test
  @NeedsData
  void physioNetsOwnFilesAreRead() throws IOException {
    try (Recording recording =
        Recordings.open(new EdfFile(1).noise("Cz", 250).write(folder.resolve("chb01_03.edf")))) {
      Function<String, List<String>> events =
          name ->
              Labels.of(
                      recording,
                      Settings.of(Map.of("labels", Shared.path(name).toString())).general(),
                      new ArrayList<>())
                  .stream()
                  .map(e -> e.label() + " " + e.onset() + " " + e.duration())
                  .toList();
      assertThat(events.apply("data/seizure/chbmit/chb01-summary.txt"))
          .contains("seizure 2996.0 40.0")
          .isEqualTo(events.apply("data/seizure/chbmit/chb01_03.edf.seizures"));
      assertThat(events.apply("data/sleep/slpdb/slp41.an"))
          .startsWith("W 0.004 30.0", "W 30.0 30.0")
          .hasSize(780);
      assertThat(events.apply("data/sleep/sleep-edf/SC4001EC-Hypnogram.edf"))
          .contains("Sleep stage 1 30630.0 120.0");
    }
  }
}
