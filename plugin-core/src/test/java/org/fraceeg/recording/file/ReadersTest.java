package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Description;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;

class ReadersTest {
  @TempDir Path folder;

  static List<String> formats() {
    return SampleFiles.FORMATS;
  }

  private static <T> T from(Path file, Function<Recording, T> part) {
    try (Recording recording = Recordings.open(file)) {
      return part.apply(recording);
    }
  }

  private static List<String> marks(Path file) {
    return from(
        file,
        r ->
            Stream.concat(
                    r.events().stream().map(e -> e.label() + " " + e.onset() + " " + e.duration()),
                    r.gaps().stream().map(g -> "gap " + g.onset()))
                .toList());
  }

  private void cut(String name, int length) throws IOException {
    Files.write(
        folder.resolve(name), Arrays.copyOf(Files.readAllBytes(folder.resolve(name)), length));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void eachFormatGivesTheSameRecordingAndNothingOfThePatient(String format) throws IOException {
    Path file = SampleFiles.write(format, folder);
    try (Contents.FileRecording recording = Formats.open(file, ReadOptions.of(Map.of()))) {
      assertThat(recording.channels())
          .extracting(c -> c.name() + " " + c.rate())
          .containsExactly("Fp1 100.0", "Cz 100.0");
      assertThat(recording.read(0)).containsExactly(SampleFiles.channel(0), within(0.0));
      assertThat(recording.read(1)).containsExactly(SampleFiles.channel(1), within(0.0));
      assertThat(recording.warnings()).isEmpty();
      assertThat(Json.of(Description.of(recording, true))).doesNotContain(EdfFile.PATIENT, "2003");
    }
  }

  @Test
  void segmentsAndBoundariesAreGaps() throws IOException {
    assertThat(marks(SampleFiles.brainVision(folder, true)))
        .containsExactly("New Segment 0.0 0.01", "a,b 0.5 1.0", "New Segment 2.0 0.01", "gap 2.0");
    assertThat(marks(SampleFiles.eeglab(folder, true)))
        .containsExactly(
            "boundary 0.995 0.0", "-99 1.995 0.0", "boundary 8.99 0.0", "gap 1.0", "gap 2.0");
  }

  @Test
  void wfdbNotesOfSleepStagesLastTheirEpoch() throws IOException {
    assertThat(marks(SampleFiles.wfdb(folder))).containsExactly("2 1.0 30.0", "N 2.5 0.0");
  }

  @Test
  void wfdbSkewShiftsASignalAndLeavesItsEndInvalid() throws IOException {
    Path header = SampleFiles.wfdb(folder);
    Files.writeString(header, Files.readString(header).replace("212 1/uV", "212:2 1/uV"));
    double[] values = from(header, recording -> recording.read(1));
    assertThat(values[0]).isEqualTo(SampleFiles.value(1, 2));
    assertThat(Arrays.copyOfRange(values, 298, 300)).containsOnly(Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({"brainvision, a.eeg, 402", "wfdb, a.dat, 302", "set and fdt, a.fdt, 805"})
  void dataCutByACrashGivesItsWholeSamples(String format, String data, int length)
      throws IOException {
    SampleFiles.write(format, folder);
    cut(data, length);
    try (Recording recording = Recordings.open(folder.resolve(data))) {
      assertThat(recording.read(1)).isEqualTo(Arrays.copyOf(SampleFiles.channel(1), 100));
      assertThat(Checks.codes(recording.warnings())).containsExactly("truncated");
    }
  }

  @Test
  void aRenamedRecordingIsFoundAndAMissingPartIsNamed() throws IOException {
    Path renamed = Files.move(SampleFiles.eeglab(folder, false), folder.resolve("b.set"));
    Files.move(folder.resolve("a.fdt"), folder.resolve("b.fdt"));
    assertThat(Checks.codes(from(renamed, Recording::warnings))).containsExactly("renamed");
    Files.delete(folder.resolve("b.fdt"));
    Checks.fails("io", () -> Recordings.open(renamed), "'a.fdt' is missing", "beside");
  }

  @Test
  void aHeaderReachesNoFileOutsideItsFolder() throws IOException {
    Path header = SampleFiles.wfdb(folder);
    Path inner =
        Files.writeString(
            Files.createDirectory(folder.resolve("inner")).resolve("b.hea"),
            Files.readString(header).replace("a.dat", "../a.dat"));
    Checks.fails("io", () -> Recordings.open(inner), "is missing");
  }

  @Test
  void aMatFileWithSeveralSignalsAsksWhich() throws IOException {
    Path file =
        SampleFiles.save(
            Mat5.newMatFile()
                .addArray("x", SampleFiles.matrix(false))
                .addArray("y", SampleFiles.matrix(true)),
            folder.resolve("two.mat"),
            true);
    Checks.fails("noChannels", () -> Recordings.open(file), "x, y", "variable");
    Checks.fails(
        "noChannels",
        () -> Recordings.open(file, Map.of("variable", "z")),
        "no numeric variable 'z'");
    try (Recording recording = Recordings.open(file, Map.of("variable", "x", "srate", 50))) {
      assertThat(recording.read(1)).isEqualTo(SampleFiles.channel(1));
      assertThat(recording.channels().get(1).rate()).isEqualTo(50);
    }
  }

  @Test
  @NeedsData
  void physioNetsMatFilesAreRead() {
    assertThat(from(Shared.path("data/sleep/slpdb/slp41_0-60s.mat"), Recording::channels))
        .hasSize(7)
        .allMatch(channel -> channel.samples() == 15000);
  }
}
