package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdfTest {
  @TempDir Path folder;

  private Path ramp(int records) throws IOException {
    return new EdfFile(records)
        .channel("Fp1", 100, i -> i - 50)
        .channel("Resp", 5, i -> -i)
        .write(folder.resolve("a.EDF"));
  }

  @Test
  void readsMixedRatesInPhysicalUnits() throws IOException {
    try (Recording recording = Recordings.open(ramp(3))) {
      assertThat(recording.channels())
          .extracting(c -> c.name() + " " + c.rate() + " " + c.samples() + " " + c.unit())
          .containsExactly("Fp1 100.0 300 uV", "Resp 5.0 15 uV");
      assertThat(recording.read(0)).containsExactly(Vectors.of(300, i -> (i - 50) / 2.0));
      double[] piece = new double[4];
      recording.read(1, 4, piece, 1, 3);
      assertThat(piece).containsExactly(0, -2, -2.5, -3);
    }
  }

  @Test
  void aDiscontinuousFileHasGapsAndItsAnnotationsAreEvents() throws IOException {
    String[] lists = {"+0.5||", "+1.5||\0+1.75~2|Anfall ä|", "+10.5||"};
    try (Recording recording =
        Recordings.open(
            new EdfFile(3)
                .noise("Cz", 100)
                .annotated("EDF+D", r -> lists[r])
                .write(folder.resolve("d.edf")))) {
      assertThat(recording.channels()).hasSize(1);
      assertThat(recording.gaps())
          .extracting(g -> g.onset() + " " + g.duration())
          .containsExactly("2.0 8.0");
      assertThat(recording.events())
          .extracting(e -> e.onset() + " " + e.duration() + " " + e.label())
          .containsExactly("1.25 2.0 Anfall ä");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3       ", "-1      ", "99999999"})
  void aFileCutByACrashGivesItsWholeRecords(String claimed) throws IOException {
    Path file = ramp(3);
    byte[] bytes = Files.readAllBytes(file);
    System.arraycopy(claimed.getBytes(StandardCharsets.US_ASCII), 0, bytes, 236, 8);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 7));
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.read(0)).hasSize(200);
      assertThat(Checks.codes(recording.warnings())).containsExactly("truncated");
    }
  }

  @Test
  void whatIsNoEdfSaysSo() throws IOException {
    Path text = Files.writeString(folder.resolve("text.edf"), "1,2,3\n".repeat(100));
    Checks.fails("badFile", () -> Recordings.open(text), "does not begin as EDF");
    Checks.fails("io", () -> Recordings.open(folder.resolve("absent.edf")), "does not exist");
  }

  @Test
  @NeedsData
  void theStatusOfABiosemiFileGivesTriggersAndPauses() {
    try (Recording paused = Recordings.open(Shared.path("data/awkward/biosemi-pause.bdf"))) {
      assertThat(paused.events())
          .extracting(event -> event.label() + " at " + event.onset())
          .containsExactly("11 at 2.34375", "12 at 14.0625");
      assertThat(paused.gaps()).extracting(Gap::onset).containsExactly(9.0);
    }
  }

  @Test
  @NeedsData
  void headersStateTheirFilters() {
    try (Recording edf = Recordings.open(Shared.path("data/studies/arithmetic/Subject00_1.edf"));
        Recording vhdr =
            Recordings.open(
                Shared.path(
                    "data/formats/brainvision/test_old_layout_latin1_software_filter.vhdr"))) {
      assertThat(edf.channels().get(0))
          .extracting(Channel::highpass, Channel::lowpass)
          .containsExactly(0.5, 45.0);
      assertThat(vhdr.channels().get(0))
          .extracting(Channel::highpass, Channel::lowpass)
          .containsExactly(1 / (2 * Math.PI * 0.9), 50.0);
    }
  }
}
