package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Xml;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MoreFormatsTest {
  @TempDir Path folder;

  static List<String> formats() {
    return BinaryFiles.FORMATS;
  }

  @ParameterizedTest
  @MethodSource("formats")
  void samplesRateAndEvents(String format) throws IOException {
    try (Recording recording = Recordings.open(BinaryFiles.write(format, folder))) {
      assertThat(recording.channels().stream().filter(channel -> channel.type() == ChannelType.EEG))
          .hasSize(BinaryFiles.CHANNELS);
      for (int c = 0; c < BinaryFiles.CHANNELS; c++) {
        int channel = c;
        Checks.close(
            "samples",
            recording.read(c),
            Vectors.of(BinaryFiles.LENGTH, i -> SampleFiles.value(channel, i)),
            1e-7);
      }
      assertThat(recording.gaps()).isEmpty();
      assertThat(recording.warnings()).isEmpty();
      if (!format.equals("npy")) {
        assertThat(recording.channels().get(0).rate()).isEqualTo(100);
        assertThat(recording.events())
            .singleElement()
            .matches(event -> event.label().equals("769") && Math.abs(event.onset() - 1) < 1e-9);
      }
    }
  }

  @Test
  void archivesAreBounded() throws IOException {
    Path bomb = folder.resolve("zeros.edf.gz");
    try (OutputStream out = new java.util.zip.GZIPOutputStream(Files.newOutputStream(bomb))) {
      for (int i = 0; i < 100; i++) {
        out.write(new byte[1 << 20]);
      }
    }
    Checks.fails("badFile", () -> Recordings.open(bomb), "200 times", "Unpack it");
    byte[] rows = "1.5\n2.5\n".getBytes(StandardCharsets.US_ASCII);
    Path two = BinaryFiles.zip(folder.resolve("two.zip"), Map.of("a.csv", rows, "b.csv", rows));
    Checks.fails("badFile", () -> Recordings.open(two), "2 recordings");
    Path nested = BinaryFiles.gzip(folder.resolve("two.zip.gz"), Files.readAllBytes(two));
    Checks.fails("badFile", () -> Recordings.open(nested), "0 recordings");
    try (Contents.FileRecording climbing =
        Formats.open(
            BinaryFiles.zip(folder.resolve("up.zip"), Map.of("../../a.csv", rows)),
            ReadOptions.of(Map.of()))) {
      assertThat(climbing.read(0)).containsExactly(1.5, 2.5);
      assertThat(climbing.files()).containsExactly(folder.resolve("up.zip"));
    }
  }

  @Test
  void xmlIsBounded() {
    Checks.fails(
        "badFile",
        () -> Xml.read("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>", (path, text) -> {}),
        "document type");
    Checks.fails("badFile", () -> Xml.read("<a>".repeat(100), (path, text) -> {}), "nested");
  }

  private String stages(String name, String text) throws IOException {
    return String.join(
        " ",
        Analysis.of("higuchi")
            .with("epoch", 30)
            .with("labels", Files.writeString(folder.resolve(name), text).toString())
            .run(Recording.of(4, Signals.noise(480, 1)))
            .table()
            .texts("label"));
  }

  @Test
  void hypnogramsOfEveryShape() throws IOException {
    String event =
        "<ScoredEvent><EventType>%s</EventType><EventConcept>%s|x</EventConcept><Start>%d</Start><Duration>%d</Duration></ScoredEvent>";
    assertThat(
            stages(
                "a.xml",
                "<PSGAnnotation><ScoredEvents>"
                    + event.formatted("Stages|Stages", "W", 0, 30)
                    + event.formatted("Arousals", "A", 30, 30)
                    + event.formatted("Stages|Stages", "N2", 30, 90)
                    + "</ScoredEvents></PSGAnnotation>"))
        .isEqualTo("W N2 N2 N2");
    for (String text :
        List.of(
            "W\n".repeat(30) + "N2\n".repeat(90),
            "Epoch,Stage\n0,W\n1,N2\n2,N2\n3,N2\n",
            "1 W\n2 N2\n3 N2\n4 N2\n",
            "W\t30\nN2\t90\n",
            "W\t30\nN2\t120\n",
            "0;W\n30;N2\n",
            "23:00:00,W\n23:00:30,N2\n",
            "Epoch,Stage,Confidence\n0,W,0.9\n1,N2,0.8\n2,N2,0.8\n3,N2,0.7\n",
            "# MNE-Annotations\n# onset, duration, description\n0.0,30.0,W\n30.0,90.0,N2\n",
            "onset\tduration\tsample\tvalue\nn/a\t30\t0\tW\nn/a\t90\t120\tN2\n")) {
      assertThat(stages("a.txt", text)).as(text).isEqualTo("W N2 N2 N2");
    }
    Path unclear = Files.writeString(folder.resolve("b.txt"), "2\t7\n2\t3\n1\t9\n");
    Checks.fails(
        "badLabels",
        () ->
            Analysis.of("higuchi")
                .with("labels", unclear.toString())
                .run(Recording.of(4, Signals.noise(480, 1))),
        "not clear");
  }

  @Test
  void aRowOfTotalsIsRefused() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("features.csv"),
            "file,channel,dfa_hurst\na,Cz,0.5\na,Pz,0.7\nTotal,,1.2\n");
    Checks.fails("badFile", () -> Table.read(table), "Row 3", "totals");
  }
}
