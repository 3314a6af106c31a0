package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class MarksTest {
  private static final Analysis ANALYSIS = Analysis.of("higuchi").withEpoch(1);

  @TempDir Path folder;

  /** The codes of each epoch of the first channel. */
  private static List<String> codes(Analysis analysis, Path file) {
    try (Recording recording = Recordings.open(file)) {
      return List.of(analysis.with("channels", "1").run(recording).table().texts("warnings"));
    }
  }

  /** Asserts that just these epochs are marked under none, and rejected under every other value. */
  private static void assertMarked(Path file, Integer... epochs) {
    for (String reject : List.of("none", "marked", "1e9")) {
      List<String> codes = codes(ANALYSIS.with("reject", reject), file);
      Function<String, Stream<Integer>> having =
          code ->
              IntStream.range(0, codes.size()).filter(e -> Codes.has(codes.get(e), code)).boxed();
      assertThat(having.apply(reject.equals("none") ? "marked" : "artefact"))
          .containsExactly(epochs);
      assertThat(having.apply(reject.equals("none") ? "artefact" : "marked")).isEmpty();
    }
  }

  @Test
  void anyOverlapWithABadAnnotationCountsAndTouchingDoesNot() throws IOException {
    String[] lists = {
      "+1~1|BAD_blink|", "+3.99~0.02|bad muscle|", "+6.5|Bad|", "+8|BAD_edge|", "+9~1|not bad|"
    };
    assertMarked(
        new EdfFile(10)
            .noise("Cz", 128)
            .annotated("EDF+C", r -> "+" + r + "||\0" + (r < lists.length ? lists[r] : ""))
            .write(folder.resolve("a.edf")),
        1,
        3,
        4,
        6);
  }

  @Test
  void bidsEventsAndLabelFilesCarryMarks() throws IOException {
    Path file = new EdfFile(4).noise("Cz", 128).write(folder.resolve("sub-1_task-a_eeg.edf"));
    Path table =
        Files.writeString(
            folder.resolve("sub-1_task-a_events.tsv"),
            "onset\tduration\ttrial_type\n0\t4\trest\n2\t1\tBAD_move\n");
    assertMarked(file, 2);
    try (Recording recording = Recordings.open(Files.move(file, folder.resolve("b.edf")))) {
      Table rows =
          ANALYSIS
              .withReject(Reject.MARKED)
              .with("labels", table.toString())
              .run(recording)
              .table();
      assertThat(rows.texts("label")).containsOnly("rest");
      assertThat(rows.texts("warnings")[2]).isEqualTo("artefact");
    }
  }

  @Test
  void brainVisionsBadIntervalsGoByTheirType() throws IOException {
    Path header = SampleFiles.brainVision(folder, true);
    Files.writeString(
        folder.resolve("a.vmrk"),
        "Mk4=Bad Interval,UserDefined,101,100,0\n",
        StandardOpenOption.APPEND);
    assertMarked(header, 1);
  }

  private static Matrix row(double... values) {
    Matrix row = Mat5.newMatrix(1, values.length);
    IntStream.range(0, values.length).forEach(i -> row.setDouble(i, values[i]));
    return row;
  }

  @Test
  void eeglabsMarkedTrialsAreLeftOutAndItsFlaggedComponentsNamed() throws IOException {
    Struct eeg =
        Mat5.newStruct()
            .set("nbchan", row(2))
            .set("pnts", row(100))
            .set("trials", row(3))
            .set("srate", row(100))
            .set("data", SampleFiles.matrix(false))
            .set(
                "reject",
                Mat5.newStruct()
                    .set("rejmanual", row(1, 0, 0))
                    .set("icarejkurt", row(0, 0, 1))
                    .set("rejmanualcol", row(1, 1, 0.8))
                    .set("gcompreject", row(0, 1)));
    Path file =
        SampleFiles.save(Mat5.newMatFile().addArray("EEG", eeg), folder.resolve("a.set"), false);
    assertMarked(file, 0, 2);
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.warnings().get(0).message()).contains("component 2.");
      assertThat(Checks.codes(ANALYSIS.withReject(Reject.MARKED).run(recording).table().warnings()))
          .contains("markedTrials", "markedComponents");
    }
  }

  @Test
  void gdfEventsEndAndRejectTrials() throws IOException {
    Path file = BinaryFiles.write("gdf", folder);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(
        file,
        ByteBuffer.allocate(bytes.length + 6)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(bytes, 0, bytes.length - 14)
            .putInt(1 | 2 << 8)
            .putFloat(100)
            .putInt(101)
            .putInt(151)
            .putShort((short) 0x03FF)
            .putShort((short) 0x83FF)
            .array());
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.events())
          .extracting(Event::onset, Event::duration)
          .containsExactly(tuple(1.0, 0.5));
    }
    assertMarked(file, 1);
  }

  @Test
  void aWholeChannelLosesJustTheMarkedSamples() {
    double[] x = Signals.noise(6000, 1);
    double[] holed = x.clone();
    Arrays.fill(holed, 1050, 3000, Double.NaN);
    IntStream.range(1050, 3000).forEach(i -> x[i] *= 50);
    Function<List<Event>, Recording> marked =
        events -> Recording.of(100, List.of("Cz"), new double[][] {x}, events);
    Analysis whole = Analysis.of("classic");
    double[] expected = whole.run(Recording.of(100, holed)).table().numbers("classic_sd");
    for (Reject rule : List.of(Reject.MARKED, Reject.AUTO)) {
      Table table =
          whole
              .withReject(rule)
              .run(marked.apply(List.of(new Event(10.5, 10, "BAD"), new Event(15, 15, "BAD"))))
              .table();
      assertThat(table.texts("warnings")[0]).contains("artefactsCut");
      assertThat(table.numbers("classic_sd"))
          .containsExactly(expected, within(rule == Reject.MARKED ? 0 : 0.01));
    }
    assertThat(
            whole
                .withReject(Reject.MARKED)
                .run(marked.apply(List.of(new Event(0, 60, "BAD"))))
                .table()
                .texts("warnings"))
        .containsExactly("artefact");
  }

  @Test
  void autoJudgesAgainstWhatIsNotMarked() {
    double[] x = Signals.noise(128 * 40, 2);
    IntStream.range(0, 128 * 30).forEach(i -> x[i] *= 50);
    Recording recording =
        Recording.of(128, List.of("Cz"), new double[][] {x}, List.of(new Event(0, 31, "BAD")));
    double[] values =
        ANALYSIS.withReject(Reject.AUTO).run(recording).table().numbers("higuchi_dimension");
    assertThat(Statistics.finite(values)).hasSize(9);
  }

  @Test
  void whatIsMarkedReachesNoOtherEpochThroughTheSteps() {
    double[] clean = Vectors.map(Signals.noise(250 * 60, 1), x -> 20 * x);
    double[] spoilt = clean.clone();
    IntStream.range(250 * 20, 250 * 24).forEach(i -> spoilt[i] += 3000);
    Analysis marked = Analysis.of("classic", "dfa").withEpoch(4).withReject(Reject.MARKED);
    for (Analysis analysis :
        List.of(
            marked.with("highpass", 0.5),
            marked.with("preset", "eeg"),
            marked.with("zscore", "channel"))) {
      Function<double[], Table> run =
          x ->
              analysis
                  .run(
                      Recording.of(
                          250,
                          List.of("Cz"),
                          new double[][] {x},
                          List.of(new Event(20, 4, "BAD_move"))))
                  .table();
      assertThat(run.apply(spoilt).numbers("classic_sd"))
          .isEqualTo(run.apply(clean).numbers("classic_sd"));
      assertThat(Arrays.stream(run.apply(spoilt).numbers("dfa_hurst")).filter(Double::isFinite))
          .hasSize(14);
    }
  }
}
