package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a file or its sidecars say beyond the samples: triggers, filters and lost packets. */
class DeviceDetailsTest {
  private static final int AFTER_PAUSE = 1 << 16;

  @TempDir Path folder;

  /** Three records of one second at 100 Hz, with the channels Cz and Status in 24 bits. */
  private Path bdf(IntUnaryOperator status) throws IOException {
    StringBuilder header =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "\u00ffBIOSEMI%160s01.02.0323.00.00%-8d%-44s%-8d%-8d%-4d%-16s%-16s%160s",
                "",
                768,
                "24BIT",
                3,
                1,
                2,
                "Cz",
                "Status",
                ""));
    for (String field : List.of("uV", "-8388608", "8388607", "-8388608", "8388607")) {
      header.append(String.format("%-8s", field).repeat(2));
    }
    header.append(String.format("%160s%-8s%-8s%64s", "", "100", "100", ""));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(header.toString().getBytes(StandardCharsets.ISO_8859_1));
    for (int i = 0; i < 600; i++) {
      int sample = i / 200 * 100 + i % 100;
      int value =
          i / 100 % 2 == 0 ? 5000 * SampleFiles.value(0, sample) : status.applyAsInt(sample);
      file.write(new byte[] {(byte) value, (byte) (value >> 8), (byte) (value >> 16)});
    }
    return Files.write(folder.resolve("a.bdf"), file.toByteArray());
  }

  @Test
  void biosemiTriggersAreEventsAndAPauseIsAGap() throws IOException {
    // A cable of 8 bits leaves the upper 8 inputs high, and bit 20 tells of the amplifier.
    Path file =
        bdf(
            i ->
                0x10FF00
                    | (i >= 50 && i < 55 ? 7 : i >= 250 && i < 260 ? 200 : 0)
                    | (i < 10 || i >= 200 && i < 210 ? AFTER_PAUSE : 0));
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.read(0)).startsWith(-5_000_000, -4_815_000).hasSize(300);
      assertThat(recording.channels()).extracting(Channel::isStatus).containsExactly(false, true);
      assertThat(recording.events())
          .extracting(Event::label, Event::onset)
          .containsExactly(tuple("7", 0.5), tuple("200", 2.5));
      assertThat(recording.gaps()).extracting(Gap::onset).containsExactly(2.0);
    }
  }

  @Test
  void aStatusChannelThatHoldsASignalGivesNoEvents() throws IOException {
    try (Recording recording = Recordings.open(bdf(i -> SampleFiles.value(1, i)))) {
      assertThat(recording.read(1)).containsExactly(SampleFiles.channel(1));
      assertThat(recording.events()).isEmpty();
      assertThat(recording.gaps()).isEmpty();
    }
  }

  @Test
  void brainVisionGivesTheNarrowerOfItsAmplifiersAndItsSoftwaresFilters() throws IOException {
    Path header = SampleFiles.brainVision(folder, true);
    Files.write(
        header,
        List.of(
            "#     Name      Phys. Chn.    Resolution / Unit   Low Cutoff [s]   High Cutoff [Hz]",
            "1     Fp1         1                0.1 uV             10              45",
            "2     Cz          2                0.1 uV             DC              45",
            "",
            "#     Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]",
            "1      Off              Off              Off",
            "2      0.3              30               Off"),
        StandardOpenOption.APPEND);
    try (Recording recording = Recordings.open(header)) {
      List<Channel> channels = recording.channels();
      // A time constant of T seconds is an edge at 1 / (2 pi T) hertz.
      assertThat(channels.get(0).highpass()).isCloseTo(0.015915, within(1e-6));
      assertThat(channels.get(1).highpass()).isCloseTo(0.530516, within(1e-6));
      assertThat(channels).extracting(Channel::lowpass).containsExactly(45.0, 30.0);
    }
  }

  @Test
  void aCounterThatSkipsShowsLostPacketsAndOneThatWrapsDoesNot() throws IOException {
    List<String> lines = new ArrayList<>(List.of("counter,Fp1,Cz"));
    for (int i = 0; i < 300; i++) {
      int count = (i < 200 ? i : i + 5) % 128;
      lines.add(count + "," + SampleFiles.value(0, i) + ".0," + SampleFiles.value(1, i) + ".0");
    }
    Path file = Files.write(folder.resolve("a.csv"), lines);
    try (Recording recording = Recordings.open(file, Map.of("srate", 100))) {
      assertThat(recording.gaps())
          .extracting(Gap::onset, Gap::duration)
          .containsExactly(tuple(2.0, 0.05));
    }
  }

  private Path bids(String... channels) throws IOException {
    Path eeg = Files.createDirectories(folder.resolve("sub-01/eeg"));
    // The table of the whole task lies at the top, and every subject inherits it.
    Files.write(folder.resolve("task-rest_channels.tsv"), List.of(channels));
    Files.write(eeg.resolve("sub-01_task-other_channels.tsv"), List.of("name\ttype", "Fp1\tECG"));
    return Files.move(SampleFiles.edf(folder), eeg.resolve("sub-01_task-rest_eeg.edf"));
  }

  @Test
  void bidsGivesTheTypeFiltersAndStatusOfEachChannel() throws IOException {
    Path file =
        bids(
            "name\ttype\tlow_cutoff\thigh_cutoff\tstatus",
            "Fp1\tEOG\t0.5\t40\tgood",
            "Cz\tEEG\t35\t1\tbad");
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.channels())
          .extracting(Channel::type, Channel::highpass, Channel::lowpass, Channel::isBad)
          .containsExactly(
              tuple(ChannelType.EOG, 0.5, 40.0, false), tuple(ChannelType.EEG, 1.0, 35.0, true));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void aBidsTableOfOtherChannelsIsPassedOverWithAWarning() throws IOException {
    try (Recording recording = Recordings.open(bids("name\ttype\tstatus", "E1\tEOG\tbad"))) {
      assertThat(Checks.codes(recording.warnings())).containsExactly("sidecarIgnored");
      assertThat(recording.channels()).extracting(Channel::isBad).containsExactly(false, false);
    }
  }

  @Test
  void aMalformedJsonSidecarIsNamed() throws IOException {
    Path file = bids("name\ttype", "Fp1\tEEG", "Cz\tEEG");
    Files.writeString(file.resolveSibling("eeg.json"), "{\"EEGReference\": ");
    try (Recording recording = Recordings.open(file)) {
      assertThat(Checks.codes(recording.warnings())).containsExactly("sidecarIgnored");
    }
  }
}
