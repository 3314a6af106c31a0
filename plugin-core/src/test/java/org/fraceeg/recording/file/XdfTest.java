package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XdfTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void chunk(int tag, int id, byte[] content) {
    out.writeBytes(
        buffer(11)
            .put((byte) 4)
            .putInt(content.length + 6)
            .putShort((short) tag)
            .putInt(id)
            .array());
    out.writeBytes(content);
  }

  private void stream(int id, String type, int rate) {
    chunk(
        2,
        id,
        "<info><name>amp</name><type>%s</type><channel_count>1</channel_count><nominal_srate>%d</nominal_srate><channel_format>int32</channel_format></info>"
            .formatted(type, rate)
            .getBytes(StandardCharsets.US_ASCII));
  }

  private void samples(int id, int count, IntToDoubleFunction stamp, IntUnaryOperator value) {
    ByteBuffer rows = buffer(5 + 13 * count).put((byte) 4).putInt(count);
    IntStream.range(0, count)
        .forEach(
            i -> rows.put((byte) 8).putDouble(stamp.applyAsDouble(i)).putInt(value.applyAsInt(i)));
    chunk(3, id, rows.array());
  }

  private void signal(int count, IntToDoubleFunction stamp) {
    stream(1, "EEG", 100);
    samples(1, count, stamp, i -> i);
  }

  private void markers(double... stamps) {
    stream(9, "Markers", 0);
    samples(9, stamps.length, i -> stamps[i], i -> i + 1);
  }

  private void offsets(double... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      chunk(4, 1, buffer(16).putDouble(pairs[i]).putDouble(pairs[i + 1]).array());
    }
  }

  private Recording open(Object... options) {
    try {
      Path file = Files.writeString(folder.resolve("a.xdf"), "XDF:");
      try (Recording recording =
          Recordings.open(
              Files.write(file, out.toByteArray(), StandardOpenOption.APPEND),
              Json.object(options))) {
        return recording;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] gaps(Recording recording) {
    return recording.gaps().stream()
        .flatMapToDouble(gap -> DoubleStream.of(gap.onset(), gap.duration()))
        .toArray();
  }

  private static double[] onsets(Recording recording) {
    return recording.events().stream().mapToDouble(Event::onset).toArray();
  }

  @Test
  void jitterAndAStallAreNoGapsButAPauseIs() {
    double[] jitter = new Random(1).doubles(300, -0.02, 0.02).toArray();
    // Samples 500 to 559 arrive together, and two seconds are lost before sample 2000.
    signal(
        3000,
        i -> 50 + (i >= 500 && i < 560 ? 560 : i) / 100.0 + jitter[i / 10] + (i < 2000 ? 0 : 2));
    assertThat(gaps(open())).containsExactly(new double[] {20, 2}, within(0.03));
  }

  @Test
  void anExactClockShowsOneLostSample() {
    signal(1000, i -> 50 + (i < 300 ? i : i + 1) / 100.0);
    assertThat(gaps(open())).containsExactly(new double[] {3, 0.01}, within(1e-9));
  }

  @Test
  void aBadOffsetMovesNothingAndDriftIsTakenOut() {
    signal(3000, i -> 50 + i / 100.0);
    offsets(50, 7, 55, 7.001, 60, 9, 65, 7.003, 70, 7.004, 75, 7.005);
    markers(82.005);
    assertThat(gaps(open())).isEmpty();
    assertThat(onsets(open())).containsExactly(new double[] {25}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 495, 90_000})
  void aResetClockLeavesOnePause(double restart) {
    signal(4000, i -> i < 2000 ? 500 + i / 100.0 : restart + (i - 2000) / 100.0);
    offsets(
        502,
        500,
        507,
        500,
        512,
        500,
        restart + 2,
        1030 - restart,
        restart + 7,
        1030 - restart,
        restart + 12,
        1030 - restart);
    markers(1010, 1040);
    assertThat(gaps(open())).containsExactly(new double[] {20, 10}, within(1e-9));
    assertThat(onsets(open())).containsExactly(new double[] {10, 40}, within(1e-6));
  }

  @Test
  void codesAtARegularRateAreEventsWhereTheyChange() {
    signal(1000, i -> 50 + i / 100.0);
    stream(2, "Markers", 100);
    samples(2, 1000, i -> 50 + i / 100.0, i -> i / 100 == 3 ? 7 : 0);
    stream(3, "Markers", 1000);
    samples(3, 2, i -> 51 + 4 * i, i -> 1);
    assertThat(open().events())
        .extracting(Event::onset, Event::label)
        .containsExactly(tuple(1.0, "1"), tuple(3.0, "7"), tuple(5.0, "1"));
  }

  @Test
  void markersOnAnotherClockAreLeftOutWithAWarning() {
    signal(1000, i -> 1.7e9 + i / 100.0);
    markers(10, 20);
    assertThat(open().events()).isEmpty();
    assertThat(Checks.codes(open().warnings())).containsExactly("labelClock");
  }

  @Test
  void streamsOfOneNameAreChosenByNumberAndAnyTypeIsRead() {
    stream(1, "Data", 100);
    samples(1, 200, i -> i / 100.0, i -> i);
    stream(2, "Data", 0);
    samples(2, 300, i -> i / 250.0, i -> i);
    stream(3, "EEG", 100);
    assertThat(open().channels().get(0).type()).isEqualTo(ChannelType.EEG);
    assertThat(open("variable", "1").channels().get(0).samples()).isEqualTo(200);
    assertThat(open("variable", "2").channels().get(0).rate()).isEqualTo(250);
    Checks.fails("noChannels", () -> open("variable", "amp"), "1 'amp', 2 'amp'");
  }

  @Test
  void readingGoesOnAtTheBoundaryAfterDamage() {
    signal(200, i -> i / 100.0);
    out.writeBytes(new byte[100]);
    assertThat(open().channels().get(0).samples()).isEqualTo(200);
    out.writeBytes(HexFormat.of().parseHex("0112050043A546DCCBF5410FB30ED5467383CBE4"));
    samples(1, 100, i -> 3 + i / 100.0, i -> i);
    assertThat(gaps(open())).containsExactly(new double[] {2, 1}, within(1e-9));
    assertThat(Checks.codes(open().warnings())).containsExactly("truncated");
  }
}
