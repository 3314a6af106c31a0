package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.fraceeg.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Struct;

/** Each format that can state a notch passes it on. */
class StatedNotchTest {
  @TempDir Path folder;

  private static double[] notches(Path file, int channel) throws IOException {
    try (Recording recording = Recordings.open(file)) {
      return recording.channels().get(channel).notches();
    }
  }

  private static Path patched(Path file, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    change.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    return Files.write(file, bytes);
  }

  @Test
  void edf() throws IOException {
    Path file =
        patched(
            SampleFiles.edf(folder),
            header ->
                header.put(256 + 136 * 3, "HP:1Hz N:50Hz".getBytes(StandardCharsets.US_ASCII)));
    assertThat(notches(file, 0)).containsExactly(50, 50);
    assertThat(notches(file, 1)).isEmpty();
  }

  @Test
  void gdf() throws IOException {
    int signals = 3;
    Path file =
        patched(
            BinaryFiles.write("gdf", folder),
            header -> header.putFloat(256 + 212 * signals, 60).putFloat(260 + 212 * signals, -1));
    assertThat(notches(file, 0)).containsExactly(60, 60);
    assertThat(notches(file, 1)).isEmpty();
  }

  @Test
  void brainVision() throws IOException {
    Path header =
        Files.write(
            SampleFiles.brainVision(folder, true),
            List.of(
                "#     Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]",
                "1      Off              Off              50",
                "2      Off              Off              Off"),
            StandardOpenOption.APPEND);
    assertThat(notches(header, 0)).containsExactly(50, 50);
    assertThat(notches(header, 1)).isEmpty();
  }

  @Test
  void bids() throws IOException {
    Path eeg = Files.createDirectories(folder.resolve("sub-01/eeg"));
    Files.writeString(folder.resolve("dataset_description.json"), "{}");
    Files.write(
        eeg.resolve("sub-01_task-rest_channels.tsv"),
        List.of("name\ttype\tnotch", "Fp1\tEEG\t[60, 120]", "Cz\tEEG\tn/a"));
    Path file = Files.move(SampleFiles.edf(folder), eeg.resolve("sub-01_task-rest_eeg.edf"));
    assertThat(notches(file, 0)).containsExactly(60, 60, 120, 120);
    assertThat(notches(file, 1)).isEmpty();
  }

  @Test
  void eeglab() throws IOException {
    Struct eeg =
        Mat5.newStruct()
            .set("nbchan", Mat5.newScalar(2))
            .set("pnts", Mat5.newScalar(SampleFiles.SAMPLES))
            .set("trials", Mat5.newScalar(1))
            .set("srate", Mat5.newScalar(200))
            .set("data", SampleFiles.matrix(false))
            .set(
                "history",
                Mat5.newString(
                    "\n"
                        + "EEG = eeg_checkset( EEG );\n"
                        + "EEG = pop_eegfiltnew(EEG, 'locutoff',48,'hicutoff',52,'revfilt',1);"));
    assertThat(
            notches(
                SampleFiles.save(
                    Mat5.newMatFile().addArray("EEG", eeg), folder.resolve("a.set"), false),
                1))
        .containsExactly(48, 52);
  }
}
