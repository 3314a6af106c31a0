package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.cnt,Version 3.0,Neuroscan",
    "a.CNT,RIFF,ANT",
    "a.eeg,EEG-1100A,Nihon Kohden",
    "a.raw,x,EGI",
    "a.mff/signal1.bin,x,EGI",
    "a.lay,x,Persyst",
    "a.trc,* MICROMED,Micromed",
    "a.cdt,x,Curry",
    "a.nwb,x,NWB"
  })
  void aFormatThatIsNotReadIsNamedWithTheWayIn(String name, String start, String maker)
      throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, start + "\0".repeat(100));
    assertThat(Formats.isKnown(file) || Formats.isText(file)).isFalse();
    assertThat(Formats.unreadFormat(file))
        .hasValueSatisfying(sentence -> assertThat(sentence).contains(maker));
    Checks.fails(
        "unreadFormat",
        () -> Recordings.open(folder.resolve(name.replaceFirst("/.*", ""))),
        maker,
        "EEGLAB",
        "EDF");
  }

  @Test
  void textAndBrainVisionDataUnderSuchAnExtensionAreRead() throws IOException {
    SampleFiles.brainVision(folder, true);
    for (Path file :
        List.of(
            folder.resolve("a.eeg"),
            Files.writeString(folder.resolve("b.eeg"), "1.5\n2.5\n"),
            Files.writeString(folder.resolve("c.raw"), "1.5\n2.5\n", StandardCharsets.UTF_16LE))) {
      assertThat(Formats.unreadFormat(file)).isEmpty();
      Recordings.open(file).close();
    }
  }

  @Test
  void aFifTagMayPointBackButNotInACircle() throws IOException {
    Path file = BinaryFiles.write("fif", folder);
    byte[] plain = Files.readAllBytes(file);
    // The first tag leads to an empty one at the end, and that back to the second.
    ByteBuffer linked =
        ByteBuffer.allocate(plain.length + 16)
            .put(plain)
            .putInt(108)
            .putInt(0)
            .putInt(0)
            .putInt(36)
            .putInt(12, plain.length)
            .putInt(plain.length - 8, -1);
    try (Recording recording = Recordings.open(Files.write(file, linked.array()))) {
      assertThat(recording.channels().get(2).samples()).isEqualTo(BinaryFiles.LENGTH);
    }
    Files.write(file, linked.putInt(plain.length - 8, 0).array());
    Checks.fails("badFile", () -> Recordings.open(file), "impossible");
  }

  @Test
  void aBrainVisionHeaderMayListMoreChannelsThanWereRecorded() throws IOException {
    Path header = SampleFiles.brainVision(folder, true);
    String longer = Files.readString(header).replace("Ch2=Cz", "Ch2=Cz\nCh3=Oz");
    try (Recording recording = Recordings.open(Files.writeString(header, longer))) {
      assertThat(recording.read(1)).containsExactly(SampleFiles.channel(1));
      assertThat(Checks.codes(recording.warnings())).containsExactly("extraChannels");
    }
    Files.writeString(header, longer.replace("DataPoints=300", "DataPoints=200"));
    Checks.fails("badFile", () -> Recordings.open(header), "lists 3");
  }

  @Test
  void anEdfSignalWithoutSamplesIsLeftOut() throws IOException {
    try (Recording recording =
        Recordings.open(
            new EdfFile(2)
                .channel("off", 0, i -> 0)
                .channel("Cz", 2, i -> 2 * i)
                .write(folder.resolve("a.edf")))) {
      assertThat(recording.read(0)).containsExactly(0, 1, 2, 3);
      assertThat(Checks.codes(recording.warnings())).containsExactly("extraChannels");
    }
  }

  @Test
  void aColumnOfMarkersMayBeginLate() throws IOException {
    String text =
        IntStream.range(0, 200)
            .mapToObj(
                i -> i / 100.0 + "," + (i % 7 + 0.5) + (i < 5 ? "" : i == 5 ? ",3" : ",0") + "\n")
            .collect(Collectors.joining("", "time,Cz\n", ""));
    try (Recording recording = Recordings.open(Files.writeString(folder.resolve("a.csv"), text))) {
      assertThat(recording.channels())
          .extracting(Channel::name, Channel::samples)
          .containsExactly(tuple("Cz", 200L));
      assertThat(recording.events())
          .extracting(Event::onset, Event::label)
          .containsExactly(tuple(0.05, "3"));
    }
  }

  @Test
  void settingsInCommentsGiveTheRateAndTheNames() throws IOException {
    try (Recording recording =
        Recordings.open(
            Files.writeString(
                folder.resolve("a.txt"),
                "# Labels:= Fz\tCz\n"
                    + "# Sampling Rate (Hz):= 250.00\n"
                    + "# Units:= mV\n"
                    + "1.5\t2\n"
                    + "-3\t4\n"
                    + "8\t1\n"))) {
      assertThat(recording.channels())
          .extracting(Channel::name, Channel::rate, Channel::unit)
          .containsExactly(tuple("Fz", 250.0, "mV"), tuple("Cz", 250.0, "mV"));
    }
  }
}
