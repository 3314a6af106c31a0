package org.fraceeg.lsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.live.Monitor;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.FakeLsl;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class ReceiverTest {
  private final FakeLsl lsl = new FakeLsl();
  private final List<String> lines = new ArrayList<>();
  private final List<Table> epochs = new ArrayList<>();

  private static double[] noise(double seconds, long seed) {
    return Signals.noise((int) (100 * seconds), seed);
  }

  private Findings monitor(Monitor monitor, Map<String, ?> network) {
    Receiver.Observer observer =
        new Receiver.Observer() {
          @Override
          public void say(String line) {
            lines.add(line);
          }

          @Override
          public void update(MonitorUpdate update) {
            epochs.addAll(update.epochs());
          }

          @Override
          public boolean goesOn() {
            return true;
          }
        };
    try (Receiver receiver =
        new Receiver(
            lsl.library(), Options.of(StreamOptions.PARAMETERS).withAll(network), observer)) {
      return receiver.run(monitor.with("methods", "higuchi").withEpoch(2), session -> {});
    }
  }

  private Findings monitor(double duration) {
    return monitor(Monitor.withDefaults(), Map.of("duration", duration));
  }

  private static double[] expected(double[]... stretches) {
    return Arrays.stream(stretches)
        .flatMapToDouble(
            x ->
                Arrays.stream(
                    Analysis.of("higuchi")
                        .withEpoch(2)
                        .run(Recording.of(100, x))
                        .values("higuchi_dimension")[0]))
        .toArray();
  }

  @Test
  void aRestartLeavesAGapAndTheRowsAfterItAreRight() {
    double[] before = noise(7, 1);
    double[] after = noise(6, 2);
    lsl.stream("amp", 100, 0, 9, "Cz").samples(2, 100, 0, before);
    lsl.stream("amp", 100, 11, 99, "Cz").samples(12, 100, -500, after);
    lsl.stream("keys", 0, 0, 99, "key").marker(5, "left").marker(14.5, "right");
    Findings findings = monitor(20);

    Table rows = Table.concat(epochs);
    assertThat(rows.numbers("higuchi_dimension")).isEqualTo(expected(before, after));
    assertThat(rows.numbers("start_s"))
        .containsExactly(new double[] {0, 2, 4, 10, 12, 14}, within(0.03));
    assertThat(rows.texts("label")).containsExactly("", "left", "", "", "right", "");
    assertThat(findings.table("gaps").numbers("duration"))
        .containsExactly(new double[] {3}, within(0.03));
    assertThat(lines).anyMatch(line -> line.contains("is lost")).contains("The stream is back.");
    assertThat(lsl.sent.get("amp-features"))
        .hasSize(6)
        .first()
        .satisfies(
            first -> {
              assertThat(first.stamp()).isCloseTo(1004, within(1e-6));
              assertThat(((double[]) first.content())[0]).isEqualTo(expected(before)[0]);
            });
  }

  @Test
  void aStallAndAJumpOfTheClockAreGaps() {
    double[][] parts = {noise(5, 1), noise(5, 2), noise(5, 3)};
    lsl.stream("amp", 100, 0, 99, "Cz")
        .samples(2, 100, 0, parts[0])
        .samples(11, 100, 0, parts[1])
        .samples(16, 100, -60, parts[2]);

    assertThat(monitor(25).table("gaps").numbers("duration"))
        .containsExactly(new double[] {4, 0}, within(1e-6));
    assertThat(Table.concat(epochs).numbers("higuchi_dimension")).isEqualTo(expected(parts));
    assertThat(lines).anyMatch(line -> line.startsWith("No sample has come"));
  }

  @Test
  void aStreamThatComesBackWithOtherChannelsIsNotUsed() {
    lsl.stream("amp", 100, 0, 7, "Cz").samples(2, 100, 0, noise(5, 1));
    lsl.stream("amp", 100, 8, 99, "Fz").samples(10, 100, 0, noise(5, 2));

    assertThat(Checks.codes(monitor(20).warnings())).contains("streamChanged");
    assertThat(epochs).hasSize(2);
  }

  @Test
  void whenItCannotKeepUpItSkipsWholeEpochsAndSaysSo() {
    double[] x = noise(60, 1);
    lsl.stream("amp", 100, 0, 99, "Cz").samples(2, 100, 0, x);
    lsl.cost = 0.015;

    assertThat(Checks.codes(monitor(60).warnings())).contains("skipped");
    double[] all = expected(x);
    assertThat(epochs)
        .hasSizeBetween(1, 29)
        .allMatch(
            epoch ->
                epoch.numbers("higuchi_dimension")[0]
                    == all[(int) epoch.numbers("start_s")[0] / 2]);
  }

  @Test
  void anUnclearChoiceListsTheStreams() {
    lsl.stream("left", 100, 0, 999, "Cz");
    lsl.stream("right", 250, 0, 999, "Cz", "Pz");
    Checks.fails(
        "noStream", () -> monitor(1), "Several", "'left' (EEG, 1 channel at 100 Hz)", "'right'");
    Checks.fails(
        "noStream",
        () -> monitor(Monitor.withDefaults(), Map.of("stream", "middle")),
        "'middle'",
        "'left'",
        "'right'");
    monitor(Monitor.withDefaults(), Map.of("stream", "RIGHT", "duration", 1));
    assertThat(lines.get(0)).contains("'right' has 2 channels");
    assertThat(StreamChoice.names(lsl.library())).containsExactly("left", "right");
  }

  @Test
  void anEpisodeIsAnnouncedAsAMarker() {
    double[] x = noise(80, 1);
    System.arraycopy(Signals.autoregressive(2000, 0.95, 2), 0, x, 4000, 2000);
    lsl.stream("amp", 100, 0, 99, "Cz").samples(2, 100, 0, x);
    monitor(
        Monitor.withDefaults().withBaseline(0, 30).with("preset", "none"), Map.of("duration", 80));

    assertThat(lsl.sent.get("amp-episodes"))
        .extracting(FakeLsl.Sent::content)
        .containsExactly("change began at 39 s", "change ended at 61 s");
    assertThat(lsl.sent.get("amp-episodes").get(0).stamp()).isCloseTo(1002 + 39 + 6, within(0.02));
  }

  @Test
  void aReplaySendsEachSampleAndEventAtItsTime() {
    double[][] data = {noise(3, 1), noise(3, 2)};
    new Replay(
            lsl.library(),
            Recording.of(100, List.of("Fz", "Cz"), data, List.of(new Event(1.5, 0, "tone"))),
            Options.of(Replay.PARAMETERS).with("stream", "file"),
            share -> true)
        .run();

    List<FakeLsl.Sent> sent = lsl.sent.get("file");
    assertThat(
            sent.stream()
                .flatMapToDouble(push -> Arrays.stream((double[]) push.content()))
                .toArray())
        .isEqualTo(Vectors.of(600, i -> data[i % 2][i / 2]));
    assertThat(lsl.sent.get("file-markers"))
        .containsExactly(new FakeLsl.Sent("tone", sent.get(0).stamp() + 1.5));
    assertThat(lsl.library().now() - sent.get(0).stamp()).isCloseTo(4, within(1e-6));
  }
}
