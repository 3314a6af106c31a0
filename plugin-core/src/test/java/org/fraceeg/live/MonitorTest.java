package org.fraceeg.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.classifier.Training;
import org.fraceeg.features.internal.SingleAnalysis;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.RecordingReader;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedSeizures;
import org.fraceeg.timecourse.Timecourse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorTest {
  private static final List<String> NAMES = List.of("Fz", "Cz", "Pz");

  /** Noise whose power falls with frequency, with an offset and the hum of the mains. */
  private static Recording eeg(double rate, double seconds, long seed) {
    return Recording.of(
        rate,
        NAMES,
        IntStream.range(0, 3)
            .mapToObj(
                c -> {
                  double[] x =
                      Signals.autoregressive(
                          (int) (seconds * rate), Math.exp(-20 / rate), 3 * seed + c);
                  return Vectors.of(
                      x.length, i -> 300 + 4 * x[i] + 10 * Math.sin(2 * Math.PI * 50 * i / rate));
                })
            .toArray(double[][]::new));
  }

  private static Monitor monitor(Map<String, Object> settings) {
    return LiveMonitor.monitor(settings);
  }

  private static Table analysed(Recording recording, Map<String, Object> settings) {
    return SingleAnalysis.of(recording, "data", Settings.of(settings), share -> true).table();
  }

  /**
   * Pushes a recording in pieces of random sizes, and hands over each update with the seconds
   * pushed so far.
   */
  private static Findings push(
      MonitorSession session,
      Recording recording,
      long seed,
      BiConsumer<MonitorUpdate, Double> sink) {
    Random random = new Random(seed);
    double[][] all =
        IntStream.range(0, recording.channels().size())
            .mapToObj(recording::read)
            .toArray(double[][]::new);
    for (int from = 0, to; from < all[0].length; from = to) {
      int first = from;
      int next =
          to =
              Math.min(
                  all[0].length,
                  from + (seed < 0 ? 1 : (int) Math.pow(5000, random.nextDouble()) - 1));
      sink.accept(
          session.push(
              Arrays.stream(all)
                  .map(own -> Arrays.copyOfRange(own, first, next))
                  .toArray(double[][]::new)),
          session.seconds());
    }
    sink.accept(session.end(), session.seconds());
    return session.finish();
  }

  private static Table rows(Recording recording, Map<String, Object> settings, long seed) {
    List<Table> epochs = new ArrayList<>();
    MonitorSession session = monitor(settings).start("data", recording.channels());
    recording.events().forEach(session::mark);
    push(session, recording, seed, (update, seconds) -> epochs.addAll(update.epochs()));
    return Table.concat(epochs);
  }

  private static void check(Table got, Table expected, double tolerance) {
    assertThat(got.names()).isEqualTo(expected.names());
    for (Column column : expected.columns()) {
      if (column.isNumeric()) {
        Checks.close(column.name(), got.numbers(column.name()), column.numbers(), tolerance);
      } else if (tolerance < 1e-6 || !column.name().equals("warnings")) {
        assertThat(got.texts(column.name())).isEqualTo(column.texts());
      }
    }
  }

  @Property(tries = 12, seed = "1")
  void withNoFiltersAnyPiecesGiveTheRowsOfAnAnalysis(
      @ForAll @IntRange(min = 0, max = 9999) int seed) {
    Recording recording = eeg(new double[] {128, 173.61, 250, 1000}[seed % 4], 17.3, seed);
    Map<String, Object> settings =
        Map.of(
            "methods",
            "mfdfa,higuchi,classic",
            "epoch",
            2 + seed % 3,
            "step",
            new double[] {0.3, 1, 5}[seed / 4 % 3]);
    check(rows(recording, settings, seed), analysed(recording, settings), 1e-9);
  }

  @Property(tries = 12, seed = "2")
  void underThePresetTheyDifferByUnderAThousandth(@ForAll @IntRange(min = 0, max = 9999) int seed) {
    Recording recording =
        eeg(new double[] {128, 173.61, 250, 499.97, 100, 1000}[seed % 6], 25, seed);
    Map<String, Object> settings =
        Map.of(
            "preset",
            "eeg",
            "reject",
            "none",
            "methods",
            "mfdfa,higuchi",
            "epoch",
            4,
            "step",
            new double[] {0.3, 1, 4}[seed / 6 % 3]);
    check(rows(recording, settings, seed), analysed(recording, settings), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=li",
        "reference=average",
        "highpass=1",
        "envelope=8,13",
        "zscore=epoch",
        "twins=4",
        "methods=dcca,katz",
        "variants=alpha: higuchi bandpass=8,13"
      })
  void otherStepsGiveTheRowsOfAnAnalysisToo(String setting) {
    Recording recording = eeg(256, 40, 1);
    Map<String, Object> settings =
        Map.of("epoch", 8, setting.split("=", 2)[0], setting.split("=", 2)[1]);
    check(rows(recording, settings, 1), analysed(recording, settings), 1e-3);
  }

  @Test
  void aRowComesWithTheLastSampleThatItNeeds() {
    Recording recording = eeg(250, 12, 1);
    for (Map<String, Object> settings :
        List.<Map<String, Object>>of(
            Map.of(), Map.of("preset", "eeg"), Map.of("preset", "eeg", "delay", 0.1))) {
      MonitorSession session = monitor(settings).start("data", recording.channels());
      List<Double> times = new ArrayList<>();
      push(
          session,
          recording,
          -1,
          (update, seconds) -> update.epochs().forEach(epoch -> times.add(seconds)));

      assertThat(session.delay() > 0).isEqualTo(!settings.isEmpty());
      assertThat(times.get(0)).isCloseTo(4 + session.delay(), within(1e-9));
      assertThat(session.notes().get(0).contains("less than"))
          .isEqualTo(settings.containsKey("delay"));
    }
  }

  @Test
  void afterAGapTheEpochsBeginAfreshAsInAFile() {
    Recording whole = eeg(128, 23, 1);
    Recording cut =
        new Recording(
            whole.channels(),
            List.of(new Event(3, 0, "tone"), new Event(17, 0, "BAD_blink")),
            List.of(new Gap(9.5, 2.25)),
            List.of()) {
          @Override
          public void read(int channel, long from, double[] into, int offset, int count) {
            whole.read(channel, from, into, offset, count);
          }
        };
    Map<String, Object> settings = Map.of("epoch", 2, "reject", "marked");
    MonitorSession session = monitor(settings).start("data", cut.channels());
    cut.events().forEach(session::mark);
    List<MonitorUpdate> updates =
        List.of(
            session.push(
                IntStream.range(0, 3)
                    .mapToObj(c -> Arrays.copyOf(whole.read(c), 1216))
                    .toArray(double[][]::new)),
            session.gap(2.25),
            session.push(
                IntStream.range(0, 3)
                    .mapToObj(c -> Arrays.copyOfRange(whole.read(c), 1216, 2944))
                    .toArray(double[][]::new)));
    Table got = Table.concat(updates.stream().flatMap(update -> update.epochs().stream()).toList());

    check(got, analysed(cut, settings), 1e-9);
    assertThat(got.texts("label")).contains("tone");
    assertThat(got.texts("warnings")).contains("artefact");
    assertThat(session.finish().table("gaps").numbers("onset")).containsExactly(9.5);
  }

  @Test
  void rejectAutoJudgesAgainstThePastAndSaysSo() {
    double[][] data = SimulatedSeizures.signals(1, 1);
    IntStream.range(0, 40).forEach(i -> data[2][41 * 128 + i] += 600 * Math.sin(Math.PI * i / 40));
    Recording recording = Recording.of(128, SimulatedSeizures.CHANNELS, data);
    for (String reference : List.of("none", "average")) {
      Table rows = rows(recording, Map.of("preset", "eeg", "reference", reference), 1);
      Table lost = rows.where(row -> rows.column("warnings").text(row).contains("artefact"));
      assertThat(lost.texts("channel")).contains("C3");
      assertThat(lost.numbers("start_s")).containsOnly(40);
    }
    assertThat(monitor(Map.of("preset", "eeg")).start("data", recording.channels()).notes())
        .anyMatch(note -> note.contains("from the past alone"));
  }

  @ParameterizedTest
  @CsvSource({
    "zscore,channel,zscore channel",
    "denoise,soft,denoise soft",
    "scales,auto,scales auto",
    "convert,auto,convert auto",
    "reject,strict,reject strict",
    "labelBy,onset,labelBy onset",
    "labels,beside,labels is for"
  })
  void whatNeedsTheWholeRecordingIsRefusedByName(String name, String value, String words) {
    Checks.fails("badSetting", () -> monitor(Map.of(name, value)), words);
  }

  private static void checkAnnouncedAsATimecourse(Recording recording, double baseline) {
    Table expected =
        Timecourse.withDefaults().withBaseline(0, baseline).run(recording).table("episodes");
    MonitorSession session =
        Monitor.withDefaults().withBaseline(0, baseline).start("data", recording.channels());
    List<Double> announced = new ArrayList<>();
    Table got =
        push(
                session,
                recording,
                -1,
                (update, seconds) -> update.begun().forEach(episode -> announced.add(seconds)))
            .table("episodes");

    assertThat(expected.rows()).isPositive();
    assertThat(got.numbers("onset")).isEqualTo(expected.numbers("onset"));
    assertThat(got.numbers("duration")).isEqualTo(expected.numbers("duration"));
    assertThat(announced.get(0))
        .isCloseTo(expected.numbers("onset")[0] + 6 + session.delay(), within(1e-9));
    assertThat(session.notes())
        .anyMatch(
            note ->
                note.contains(
                    "announced " + Words.rounded(6 + session.delay(), 4) + " s after its onset"));
  }

  @Test
  void aSeizureIsAnnouncedAtItsOnsetPlusTheStatedDelay() {
    checkAnnouncedAsATimecourse(SimulatedSeizures.recording(2, 1, 70, 73), 60);
  }

  @Test
  @NeedsData
  void soIsTheDepthSeizure() {
    try (Recording depth =
        RecordingReader.withDefaults()
            .withRate(256)
            .open(Shared.path("data/seizure/depth/EEG72s.mat"))) {
      checkAnnouncedAsATimecourse(depth, 16);
    }
  }

  @Test
  void aModelAnnouncesWhatItPredicts(@TempDir Path folder) {
    Recording recording = SimulatedSeizures.recording(2, 1, 60, 60, 60, 60, 60, 60, 60, 60);
    Table table = analysed(recording, Map.of("preset", "seizure", "methods", "higuchi"));
    Training training = Training.withDefaults().with("learner", "logistic").with("explain", false);
    Table labelled =
        table.with(
            "label",
            table.rows(),
            row -> table.column("label").text(row).isEmpty() ? "rest" : "seizure");
    Path model = folder.resolve("model.json");
    training.run(labelled).classifier().write(model);
    Recording other = SimulatedSeizures.recording(1, 2, 20, 20, 20, 20, 20, 20, 20, 20);

    Table got =
        push(
                Monitor.withDefaults().withModel(model).start("data", other.channels()),
                other,
                1,
                (update, seconds) -> {})
            .table("episodes");
    Table expected = Classifier.read(model).predict(other).table("episodes");
    assertThat(got.numbers("onset")).isNotEmpty().isEqualTo(expected.numbers("onset"));
    assertThat(got.numbers("duration")).isEqualTo(expected.numbers("duration"));
    Checks.fails(
        "badSetting",
        () -> Monitor.withDefaults().withModel(model).withEpoch(3).checked(),
        "A model sets the analysis");
    training
        .with("context", 10)
        .run(labelled.with("file", table.rows(), row -> table.column("channel").text(row)))
        .classifier()
        .write(model);
    Checks.fails(
        "badSetting",
        () -> Monitor.withDefaults().withModel(model).checked(),
        "trained with context");
  }

  @Test
  void theFolderHasEachRowAtOnceAndAtTheEndTheReport(@TempDir Path out) throws IOException {
    Recording recording = eeg(128, 9, 1);
    Monitor monitor = Monitor.withDefaults().withOut(out);
    MonitorSession session = monitor.start("=<b>", recording.channels());
    session.mark(new Event(1, 0, "<script>"));
    session.push(recording.read(0), recording.read(1), recording.read(2));

    Checks.close(
        "width",
        Table.read(out).numbers("mfdfa_width"),
        analysed(recording, Map.of("epoch", 4)).numbers("mfdfa_width"),
        0);
    Checks.fails("outputBusy", () -> monitor.with("overwrite", true).checked());
    session.finish();
    assertThat(Files.readAllLines(out.resolve("features.csv")))
        .hasSize(7)
        .element(1)
        .asString()
        .startsWith("'=<b>,Fz,0,4,<script>,");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("2 epochs of 3 channels", "never an alarm", "&lt;script&gt;")
        .doesNotContain("<script", "of =<b>");
    Checks.fails("outputExists", monitor::checked);
    monitor.with("overwrite", true).start("again", recording.channels()).finish();
    assertThat(Table.read(out).rows()).as("a run with no epoch replaces nothing").isEqualTo(6);
  }

  @Test
  void aLongSessionKeepsItsMeanInFewBins() {
    Recording recording = Recording.of(32, Signals.noise(32 * 1500, 1));
    Map<String, Object> settings = Map.of("methods", "katz", "epoch", 1);
    Table course =
        push(
                monitor(settings).start("data", recording.channels()),
                recording,
                1,
                (update, seconds) -> {})
            .table("course");

    assertThat(course.rows()).isEqualTo(375);
    assertThat(Vectors.mean(course.numbers("katz_dimension")))
        .isCloseTo(
            Vectors.mean(analysed(recording, settings).numbers("katz_dimension")), within(1e-12));
  }
}
