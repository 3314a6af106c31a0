package org.fraceeg.timecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.Figure;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedSeizures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Episodes, onsets and the mean about an event, on signals whose truth is known. */
class TimecourseTest {
  private static final double NONE = Double.NaN;

  @TempDir Path folder;

  @Test
  void aFocalSeizureIsFoundWithItsChannelsInOrder() throws IOException {
    Timecourse.Result result =
        Timecourse.withDefaults()
            .withBaseline(0, 60)
            .withOut(folder)
            .run(SimulatedSeizures.recording(4, 1, NONE, NONE, 123, NONE, 120, NONE, 126));
    assertThat(result.table("episodes").numbers("onset"))
        .containsExactly(new double[] {120}, within(2.0));
    assertThat(result.table("onsets").texts("channel")).containsExactly("T7", "C3", "O1");
    assertThat(result.table("onsets").numbers("onset"))
        .containsExactly(new double[] {120, 123, 126}, within(1.5));
    assertThat(result.course().rows()).isEqualTo(239);
    assertThat(folder.resolve("timecourse.html"))
        .content()
        .contains("Marks", "by channel", "As recorded", "Onset at");
    for (Path file : Disk.list(folder, name -> name.matches(".*_(events.tsv|annotations.edf)"))) {
      Table labelled =
          Analysis.of("higuchi")
              .withEpoch(10)
              .with("labels", file)
              .with("channels", "F3")
              .run(SimulatedSeizures.recording(4, 1))
              .table();
      assertThat(IntStream.range(0, 24).filter(e -> labelled.texts("label")[e].equals("change")))
          .containsExactly(12, 13, 14, 15);
    }
    assertThat(Disk.list(folder, name -> name.startsWith("timecourse-"))).hasSize(2);
  }

  @Test
  void aQuietRecordingHasNoEpisodeEvenWithAShortBaseline() {
    for (long seed = 1; seed <= 5; seed++) {
      Timecourse.Result result =
          Timecourse.withDefaults().withBaseline(0, 16).run(SimulatedSeizures.recording(5, seed));
      assertThat(result.table("episodes").rows()).isZero();
      assertThat(result.table("onsets").names()).contains("file", "channel", "onset");
    }
  }

  private Table around(boolean seizures) {
    double[][] data = SimulatedSeizures.signals(16, 2);
    List<Event> events =
        IntStream.range(0, 8).mapToObj(k -> new Event(60 + 110 * k, 0, "tone")).toList();
    for (Event event : seizures ? events : List.<Event>of()) {
      for (int i = 0; i < 10 * SimulatedSeizures.RATE; i++) {
        data[0][(int) event.onset() * SimulatedSeizures.RATE + i] += 250 * Math.sin(i / 5.0);
      }
    }
    return Timecourse.withDefaults()
        .around("tone", -30, 30)
        .with("channels", "F3")
        .run(Recording.of(SimulatedSeizures.RATE, SimulatedSeizures.CHANNELS, data, events))
        .table("around");
  }

  @Test
  void theClusterLiesWhereTheSignalChangesAndNowhereWithout() {
    Table table = around(true);
    double[] times =
        table.where(row -> table.column("cluster_p").number(row) < 0.05).numbers("time");
    assertThat(new double[] {Vectors.min(times), Vectors.max(times)})
        .containsExactly(new double[] {0, 10}, within(2.0));
    assertThat(Arrays.stream(around(false).numbers("cluster_p"))).noneMatch(p -> p < 0.05);
  }

  @Test
  void stagesChooseThePresetForSleep() {
    List<Event> stages =
        IntStream.range(0, 12).mapToObj(k -> new Event(30 * k, 30, k < 6 ? "W" : "N2")).toList();
    Timecourse.Result result =
        Timecourse.withDefaults()
            .run(
                Recording.of(
                    SimulatedSeizures.RATE,
                    SimulatedSeizures.CHANNELS,
                    SimulatedSeizures.signals(6, 1),
                    stages));
    assertThat(result.course().texts("label")).hasSize(12).containsOnly("W", "N2");
    assertThat(result.figures())
        .extracting(Figure::title)
        .anyMatch(title -> title.contains("lowest"));
  }

  @Test
  void whatCannotBeIsRefused() {
    Recording recording = SimulatedSeizures.recording(2, 1, 60);
    Timecourse plain = Timecourse.withDefaults();
    Checks.fails(
        "badBaseline", () -> plain.withBaseline(500, 600).run(recording), "within the recording");
    Checks.fails("badLabels", () -> plain.with("baseline", "quiet").run(recording), "seizure");
    Checks.fails("badLabels", () -> plain.around("siezure", -20, 20).run(recording), "seizure");
    Checks.fails("badSetting", () -> plain.with("threshold", 4).run(recording), "baseline");
    Checks.fails(
        "badSetting", () -> plain.around("seizure", 5, 20).run(recording), "before the event");
  }

  @Test
  void aChannelThatDropsOutIsNoChangeAndIsNamedAtAnOnset() {
    double[][] data = SimulatedSeizures.signals(16, 2, 900, 901);
    data[7] = Vectors.map(Signals.noise(data[7].length, 1), x -> 20 * x);
    List<Event> events =
        IntStream.range(0, 8).mapToObj(k -> new Event(130 + 110 * k, 0, "tone")).toList();
    Timecourse locked = Timecourse.withDefaults().around("tone", -30, 30);
    double[] whole =
        locked
            .run(
                Recording.of(
                    SimulatedSeizures.RATE, SimulatedSeizures.CHANNELS, data, events.subList(0, 7)))
            .table("around")
            .numbers("change");
    events.forEach(
        event ->
            Arrays.fill(
                data[7],
                (int) event.onset() * SimulatedSeizures.RATE,
                (int) (event.onset() + 20) * SimulatedSeizures.RATE,
                0));
    Recording recording =
        Recording.of(
            SimulatedSeizures.RATE, SimulatedSeizures.CHANNELS, data, events.subList(0, 7));
    // The dimension of noise lies far above that of the other channels.
    assertThat(locked.run(recording).table("around").numbers("change"))
        .containsExactly(whole, within(0.01));
    assertThat(Timecourse.withDefaults().withBaseline(0, 100).run(recording).notes().get(0))
        .contains("values are missing in O2");
    assertThat(
            Checks.codes(Timecourse.withDefaults().withBaseline(0, 5000).run(recording).warnings()))
        .contains("badBaseline");
  }
}
