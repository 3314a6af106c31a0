package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Preset;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The columns blinks and muscle, and reject strict, on a minute of generated EEG. */
class ArtefactCountTest {
  private static final int SECONDS = 60;

  /** Each lies in the middle of an epoch of 2 s. */
  private static final double[] BLINKS = {3, 9, 17, 23, 31, 41, 47, 55};

  private static final Analysis COUNTING =
      Analysis.of("higuchi").withEpoch(2).with("countArtefacts", true);

  @TempDir Path folder;

  /** A background that falls as 1/f² above 3 Hz and has bursts of alpha, about 10 in size. */
  private static double[] eeg(double rate, int seed) {
    double[] x = Signals.noise((int) (SECONDS * rate), seed);
    double keep = Math.exp(-2 * Math.PI * 3 / rate);
    for (int i = 1; i < x.length; i++) {
      x[i] = keep * x[i - 1] + Math.sqrt(1 - keep * keep) * x[i];
    }
    return plus(
        Vectors.map(x, value -> 10 * value),
        rate,
        t -> 25 * Math.pow(Math.sin(0.7 * t), 8) * Math.sin(20 * Math.PI * t));
  }

  private static double[] plus(double[] x, double rate, DoubleUnaryOperator ofTime) {
    return Vectors.of(x.length, i -> x[i] + ofTime.applyAsDouble(i / rate));
  }

  private static double[] bumps(
      double[] x, double rate, double height, double seconds, double... times) {
    return plus(
        x,
        rate,
        t ->
            Arrays.stream(times)
                .filter(at -> Math.abs(t - at) < seconds / 2)
                .map(at -> height * Math.pow(Math.cos(Math.PI * (t - at) / seconds), 2))
                .sum());
  }

  private static double[] blinking(double rate, int seed, double height) {
    return bumps(eeg(rate, seed), rate, height, 0.3, BLINKS);
  }

  /** Adds white noise of 2 µV a root hertz between two times. */
  private static double[] tense(double[] x, double rate, double from, double to) {
    double[] noise = Signals.noise(x.length, 99);
    return Vectors.of(
        x.length,
        i -> x[i] + (i >= from * rate && i < to * rate ? 2 * Math.sqrt(rate / 2) * noise[i] : 0));
  }

  private static Recording recording(double rate, String names, double[]... data) {
    return recording(
        Arrays.stream(names.split(","))
            .map(name -> new Channel(name, rate, data[0].length, "uV"))
            .toList(),
        List.of(),
        data);
  }

  private static Recording recording(List<Channel> channels, List<Gap> gaps, double[]... data) {
    return new Recording(channels, List.of(), gaps, List.of()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(data[channel], (int) from, into, offset, count);
      }
    };
  }

  private static Recording withBoth() {
    return recording(
        128,
        "Fp1,Fp2,T3,O1",
        blinking(128, 1, 100),
        blinking(128, 2, 100),
        tense(eeg(128, 3), 128, 12.5, 13.5),
        eeg(128, 4));
  }

  /** The middles of the epochs in which a column is above 0 for a channel. */
  private static double[] marked(Table table, String column, String channel) {
    double[] values = table.numbers(column);
    String[] channels = table.texts("channel");
    assertThat(values).doesNotContain(Double.NaN);
    return Vectors.map(
        table.where(row -> channels[row].equals(channel) && values[row] > 0).numbers("start_s"),
        start -> start + 1);
  }

  private static double[] blinks(Recording recording) {
    return marked(COUNTING.run(recording).table(), "blinks", recording.channels().get(0).name());
  }

  @ParameterizedTest
  @CsvSource({"100,1", "128,-1", "250,1e-6", "1000,-1e3"})
  void findsBlinksOfEitherSignInAnyUnitAtAnyRate(double rate, double gain) {
    double[][] data =
        Stream.of(eeg(rate, 3), blinking(rate, 1, 100), blinking(rate, 2, 100))
            .map(x -> Vectors.map(x, value -> gain * (value + 4000)))
            .toArray(double[][]::new);
    assertThat(blinks(recording(rate, "O1,F3,F4", data))).containsExactly(BLINKS);
  }

  @Test
  void aVerticalEogCountsThoughItIsNotAnalysedAndAHorizontalOneDoesNot() {
    double[] other = bumps(eeg(128, 2), 128, 300, 0.3, 13, 27);
    Recording recording = recording(128, "Fp1,HEOG,VEOG", other, other, blinking(128, 3, -100));
    assertThat(marked(COUNTING.withPreset(Preset.EEG).run(recording).table(), "blinks", "Fp1"))
        .containsExactly(BLINKS);
    assertThat(COUNTING.run(recording(128, "Cz,HEOG", other, other)).table().numbers("blinks"))
        .containsOnly(Double.NaN);
  }

  @Test
  void aFlatChannelGivesWayToTheNextBest() {
    double[] flat = new double[128 * SECONDS];
    assertThat(blinks(recording(128, "Fz,Fp1,VEOG", blinking(128, 1, 100), flat, flat)))
        .containsExactly(BLINKS);
  }

  @Test
  void alphaSlowWavesStepsPopsAndWavesOfTheWholeHeadAreNoBlinks() {
    List<UnaryOperator<double[]>> frontal =
        List.of(
            x -> x,
            x -> plus(x, 128, t -> t % 10 < 4 ? 100 * Math.sin(2 * Math.PI * t) : 0),
            x -> bumps(x, 128, -150, 1.2, BLINKS),
            x -> plus(x, 128, t -> t % 14 < 7 ? 150 : 0));
    for (UnaryOperator<double[]> added : frontal) {
      assertThat(
              blinks(recording(128, "Fp1,Fp2", added.apply(eeg(128, 1)), added.apply(eeg(128, 2)))))
          .isEmpty();
    }
    assertThat(blinks(recording(128, "Fp1,Fp2", blinking(128, 1, 200), eeg(128, 2)))).isEmpty();
    assertThat(blinks(recording(128, "Fp1,O1", blinking(128, 1, 200), blinking(128, 2, 200))))
        .isEmpty();
  }

  @Test
  void aBlinkOnAnEdgeIsInBothEpochsAndTimesFollowGapsAndTheRange() {
    double[] x = bumps(eeg(128, 1), 128, 150, 0.3, 5, 16, 45);
    Recording recording =
        recording(List.of(new Channel("Fp1", 128, x.length, "")), List.of(new Gap(30, 100)), x);
    assertThat(blinks(recording)).containsExactly(5, 15, 17, 145);
    assertThat(
            Analysis.of("higuchi")
                .with("countArtefacts", true)
                .withTimeRange(10, 200)
                .run(recording)
                .table()
                .numbers("blinks"))
        .containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 128, 500})
  void findsBurstsAndLastingMuscleButNotHum(double rate) {
    // At 128 Hz the second harmonic has its alias at 28 Hz.
    double[] hum =
        plus(
            eeg(rate, 3),
            rate,
            t ->
                40 * Math.sin(100 * Math.PI * t)
                    + 40 * Math.sin(120 * Math.PI * t)
                    + 10 * Math.sin(200 * Math.PI * t));
    Table table =
        COUNTING
            .run(
                recording(
                    rate,
                    "T3,T4,Cz",
                    tense(eeg(rate, 1), rate, 12.5, 13.5),
                    tense(eeg(rate, 2), rate, 0, SECONDS),
                    hum))
            .table();
    assertThat(marked(table, "muscle", "T3")).containsExactly(13);
    assertThat(table.numbers("muscle")[3 * 6]).isCloseTo(0.5, within(0.25));
    assertThat(marked(table, "muscle", "T4").length).isGreaterThan(24);
    assertThat(marked(table, "muscle", "Cz")).isEmpty();
  }

  @Test
  void whatCannotBeSeenIsNotANumberAndStrictSaysSo() {
    double[] x = eeg(128, 1);
    Recording filtered =
        recording(List.of(new Channel("Cz", 128, x.length, "").filtered(0.5, 30)), List.of(), x);
    Analysis whole = Analysis.of("higuchi").with("countArtefacts", true);
    for (Recording recording :
        List.of(filtered, recording(64, "Cz", x), recording(Double.NaN, "Fp1", x))) {
      Table table = whole.run(recording).table();
      assertThat(table.numbers("blinks")).containsExactly(Double.NaN);
      assertThat(table.numbers("muscle")).containsExactly(Double.NaN);
    }
    assertThat(whole.withReject(Reject.STRICT).run(filtered).warnings())
        .extracting(Warning::code)
        .contains("notCounted");
  }

  @Test
  void countingChangesNoOtherColumn() {
    Analysis plain = Analysis.of("higuchi").withEpoch(2).withPreset(Preset.EEG);
    Table without = plain.run(withBoth()).table();
    Table with = plain.with("countArtefacts", true).run(withBoth()).table();
    assertThat(without.columns()).last().extracting(Column::name).isEqualTo("warnings");
    assertThat(with.names(Role.DIAGNOSTIC)).endsWith("warnings", "blinks", "muscle");
    without
        .columns()
        .forEach(column -> assertThat(with.texts(column.name())).isEqualTo(column.texts()));
  }

  @Test
  void strictRejectsBlinksInAllChannelsAndMuscleInItsOwn() {
    Analysis analysis = Analysis.of("higuchi").withEpoch(2);
    FeatureTable auto = analysis.withReject(Reject.AUTO).run(withBoth());
    FeatureTable strict = analysis.withReject(Reject.STRICT).run(withBoth());
    assertThat(auto.values("higuchi_dimension")[3]).doesNotContain(Double.NaN);
    for (int c = 0; c < 4; c++) {
      double[] expected = auto.values("higuchi_dimension")[c];
      Arrays.stream(BLINKS).forEach(at -> expected[(int) at / 2] = Double.NaN);
      expected[6] = c == 2 ? Double.NaN : expected[6];
      assertThat(strict.values("higuchi_dimension")[c]).isEqualTo(expected);
    }
    assertThat(marked(strict.table(), "blinks", "O1")).containsExactly(BLINKS);
    assertThat(strict.paragraph()).contains("Fitzgibbon", "with a blink");
  }

  @Test
  void strictCutsBlinksFromAWholeChannelEvenIfMostWindowsHaveOne() {
    double[] clean = eeg(128, 1);
    double[] times =
        IntStream.range(0, 30).filter(w -> w % 3 > 0).mapToDouble(w -> 2 * w + 1).toArray();
    double[] kept = Vectors.of(clean.length, i -> i / 256 % 3 > 0 ? Double.NaN : clean[i]);
    FeatureTable strict =
        Analysis.of("classic")
            .withChannels("Cz")
            .withReject(Reject.STRICT)
            .run(recording(128, "Cz,VEOG", clean, bumps(eeg(128, 2), 128, 200, 0.3, times)));
    assertThat(strict.warningCodes(0, 0)).contains("artefactsCut");
    assertThat(strict.values("classic_sd"))
        .isEqualTo(Analysis.of("classic").run(recording(128, "Cz", kept)).values("classic_sd"));
  }

  @Test
  void countsAreStoredResumedAndReadAgain() throws IOException {
    double[] x = tense(blinking(128, 1, 100), 128, 12.5, 13.5);
    Path file =
        Files.write(
            folder.resolve("one.csv"),
            Stream.concat(Stream.of("Fp1"), Arrays.stream(x).mapToObj(Double::toString)).toList());
    Analysis analysis = COUNTING.withSamplingRate(128);
    Table direct = COUNTING.run(recording(128, "Fp1", x)).table();
    Path out = folder.resolve("out");
    analysis.write(Inputs.of(file), out, true, share -> true);
    analysis.write(Inputs.of(file), out, true, share -> true);
    Table recordings = Table.read(out.resolve("recordings.csv"));
    assertThat(recordings.numbers("blinks")).containsExactly(BLINKS.length);
    assertThat(recordings.numbers("muscle")[0])
        .isCloseTo(Vectors.mean(direct.numbers("muscle")), within(1e-12))
        .isPositive();
    Path alone = Files.copy(out.resolve("features.csv"), folder.resolve("alone.csv"));
    for (Table table :
        List.of(analysis.run(file), Table.read(out.resolve("features.csv")), Table.read(alone))) {
      assertThat(table.names(Role.ESTIMATE)).containsExactly("higuchi_dimension");
      for (String column : List.of("higuchi_dimension", "blinks", "muscle")) {
        assertThat(table.numbers(column)).isEqualTo(direct.numbers(column));
      }
    }
    Path design = Files.write(folder.resolve("design.csv"), List.of("file,muscle", "one.csv,3"));
    Checks.fails("badSetting", () -> analysis.withDesign(design).run(file), "countArtefacts");
  }

  @Test
  @NeedsData
  void findsBlinksThatAreAddedToRealEeg() throws IOException {
    int found = 0;
    int added = 0;
    int unasked = 0;
    try (Stream<Path> files = Files.list(Shared.path("data/studies/schizophrenia/healthy"))) {
      for (Path file : files.toList()) {
        double[] all =
            Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[][] data =
            IntStream.range(0, 16)
                .mapToObj(c -> Arrays.copyOfRange(all, 7680 * c, 7680 * (c + 1)))
                .toArray(double[][]::new);
        String names = "F7,F3,F4,F8,T3,C3,Cz,C4,T4,T5,P3,Pz,P4,T6,O1,O2";
        unasked += blinks(recording(128, names, data)).length;
        double[] times = Vectors.of(15, k -> 4 * k + 1);
        for (int c = 0; c < 16; c++) {
          data[c] =
              bumps(
                  data[c],
                  128,
                  Statistics.deviation(data[c]) * (c < 4 ? 4 : c < 9 ? 2 : 0.5),
                  0.3,
                  times);
        }
        found +=
            (int)
                Arrays.stream(blinks(recording(128, names, data)))
                    .filter(at -> at % 4 == 1)
                    .count();
        added += times.length;
      }
    }
    assertThat(found).isGreaterThan(added * 9 / 10);
    assertThat(unasked).isLessThan(added / 10);
  }
}
