package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channel types, references, units and the warnings on rows that do not compare. */
class EegSettingsTest {
  private static final double[] A = Signals.noise(2560, 1);
  private static final double[] B = Signals.noise(2560, 2);
  private static final double[] C = Signals.noise(2560, 3);
  @TempDir Path folder;

  private static Recording of(List<Channel> channels, double[]... data) {
    return new Recording(channels, List.of(), List.of(), List.of()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(data[channel], (int) from, into, offset, count);
      }
    };
  }

  private static Channel channel(String name) {
    return new Channel(name, 256, A.length, "uV");
  }

  @ParameterizedTest
  @CsvSource({
    "EEG Fp1-Ref,uV,EEG",
    "A9,,EEG",
    "E12,uV,EEG",
    "T3,uV,EEG",
    "EEG HEOG-M1Ref,uV,EOG",
    "E1-M2,uV,EOG",
    "ECG ECG,mV,ECG",
    "EKG1,,ECG",
    "Chin1-Chin2,uV,EMG",
    "Resp oro-nasal,,OTHER",
    "SaO2 X9,uV,OTHER",
    "EXG5,uV,OTHER",
    "CQ_F4,uV,OTHER",
    "X7,DegC,OTHER"
  })
  void namesAndUnitsGiveTheType(String name, String unit, ChannelType type) {
    assertThat(new Channel(name, 1, 1, unit == null ? "" : unit).type()).isEqualTo(type);
  }

  @Test
  void aChannelThatIsNotEegIsAnalysedWithAWarningUnlessItIsChosen() {
    Recording recording = of(List.of(channel("Cz"), channel("ECG")), A, B);
    assertThat(Analysis.of("dfa").run(recording).table().texts("warnings"))
        .containsExactly("", "notEeg");
    assertThat(Analysis.of("dfa").with("types", "ECG").run(recording).table().texts("warnings"))
        .containsExactly("");
    assertThat(Analysis.of("dfa").with("preset", "eeg").run(recording).channels())
        .containsExactly("Cz");
    assertThat(
            Analysis.of("dfa")
                .with("preset", "eeg")
                .with("channels", "ECG")
                .run(recording)
                .channels())
        .containsExactly("ECG");
    Checks.fails(
        "noChannels", () -> Analysis.of("dfa").with("types", "emg").run(recording), "eeg, ecg");
  }

  @Test
  void referencesLeaveOutWhatIsBadOrNoEeg() {
    Recording recording =
        of(
            List.of(
                channel("EEG Fp1"),
                channel("EEG F7"),
                channel("EEG T3").markedBad(),
                channel("EOG")),
            A,
            B,
            C,
            C);
    Recording average = Preprocessor.withDefaults().with("reference", "average").apply(recording);
    Checks.close("Fp1", average.read(0), Vectors.of(A.length, i -> (A[i] - B[i]) / 2), 1e-12);
    assertThat(average.read(3)).isEqualTo(C);
    Checks.close(
        "F7",
        Preprocessor.withDefaults().with("reference", "fp1").apply(recording).read(1),
        Vectors.of(A.length, i -> B[i] - A[i]),
        1e-12);
    FeatureTable bipolar =
        Analysis.of("classic")
            .with("reference", "bipolar")
            .with("types", "eeg")
            .with("reject", 100)
            .run(recording);
    assertThat(bipolar.channels()).containsExactly("Fp1-F7", "F7-T3");
    assertThat(bipolar.values("classic_sd")[0][0]).isCloseTo(Math.sqrt(2), within(0.05));
    assertThat(bipolar.warningCodes(1, 0)).containsExactly("artefact");
    Checks.fails(
        "noChannels", () -> Analysis.of("dfa").with("reference", "T3").run(recording), "is bad");
  }

  @Test
  void aNoisyChannelIsFoundAndKeptOutOfTheAverage() {
    double[][] data =
        IntStream.range(0, 6)
            .mapToObj(c -> Vectors.map(Signals.noise(5120, c), v -> c == 5 ? 30 * v : v))
            .toArray(double[][]::new);
    FeatureTable table =
        Analysis.of("classic")
            .with("reference", "average")
            .with("reject", "auto")
            .with("epoch", 10)
            .run(Recording.of(256, data));
    assertThat(table.values("classic_sd")[0])
        .containsExactly(new double[] {Math.sqrt(0.8), Math.sqrt(0.8)}, within(0.04));
    assertThat(table.values("classic_sd")[5]).containsOnly(Double.NaN);
  }

  @Test
  void aLimitIsInMicrovoltsAndWithoutEpochsTheArtefactIsCutOut() {
    double[] millivolts = Vectors.of(A.length, i -> i == 600 ? 0.3 : A[i] / 100);
    Recording recording = of(List.of(new Channel("Cz", 256, A.length, "mV")), millivolts);
    assertThat(
            Analysis.of("dfa")
                .with("reject", 150)
                .with("epoch", 2)
                .run(recording)
                .table()
                .texts("warnings"))
        .extracting(cell -> cell.equals("artefact"))
        .containsExactly(false, true, false, false, false);
    FeatureTable whole = Analysis.of("classic").with("reject", "auto").run(recording);
    assertThat(whole.values("classic_peakToPeak")[0][0]).isLessThan(0.1);
    assertThat(whole.warningCodes(0, 0)).contains("artefactsCut");
  }

  @Test
  void unlikeRowsAreMarkedAndCompareSaysSoFirstWithARemedyThatWorks() throws IOException {
    new EdfFile(60).noise("Cz", 256).write(folder.resolve("long.edf"));
    new EdfFile(20).noise("Cz", 200).write(folder.resolve("short.edf"));
    Table table = Analysis.of("dfa").run(folder);
    assertThat(table.texts("warnings")).containsOnly("settingsDiffer");
    Warning first = Comparison.withDefaults().by("file").run(table).warnings().get(0);
    assertThat(first.toString())
        .startsWith("settingsDiffer")
        .contains("resample to 200", "epoch to 20");
    assertThat(
            Analysis.of("dfa")
                .with("resample", 200)
                .with("epoch", 20)
                .run(folder)
                .texts("warnings"))
        .containsOnly("");
    assertThat(
            Analysis.of("dfa")
                .with("preset", "eeg")
                .with("epoch", 20)
                .run(folder)
                .texts("warnings"))
        .containsOnly("");

    FolderAnalysis.run(
        Recipe.of(Map.of("methods", "dfa")),
        List.of(folder),
        folder.resolve("out"),
        false,
        share -> true);
    assertThat(Table.read(folder.resolve("out")).texts("warnings")).containsOnly("settingsDiffer");
    Files.delete(folder.resolve("out/settings.json"));
    assertThat(
            Comparison.withDefaults()
                .by("file")
                .run(Table.read(folder.resolve("out")))
                .warnings()
                .get(0)
                .code())
        .isEqualTo("settingsDiffer");
  }

  @Test
  void statesThatLoseUnequalSharesAreNamed() {
    double[] x = Signals.noise(256 * 120, 4);
    IntStream.range(0, 10).forEach(e -> x[100 + 1024 * e] = 40);
    Recording recording =
        new Recording(
            List.of(new Channel("Cz", 256, x.length, "")),
            List.of(new Event(0, 60, "task"), new Event(60, 60, "rest")),
            List.of(),
            List.of()) {
          @Override
          public void read(int channel, long from, double[] into, int offset, int count) {
            System.arraycopy(x, (int) from, into, offset, count);
          }
        };
    Table table = Analysis.of("dfa").with("reject", "auto").with("epoch", 2).run(recording).table();
    assertThat(Comparison.withDefaults().run(table).warnings().toString())
        .contains("unequalLoss", "33% of 'task' and 0% of 'rest'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mfdfa", "dfa", "mfdma", "chhabrajensen", "leaders", "wtmm", "rse"})
  void scalesInAFiltersBendGetARangeThatWouldDo(String method) {
    Recording noise = Recording.of(256, Signals.noise(256 * 120, 1));
    assertThat(Analysis.of(method).run(noise).warningCodes(0, 0))
        .doesNotContain(method + ":filterScales");
    for (String filter : List.of("highpass=1", "lowpass=8")) {
      Analysis filtered =
          Analysis.of(method)
              .with(filter.split("=")[0], filter.split("=")[1])
              .with("scaleRange", "0.03,6");
      Matcher advice =
          Pattern.compile("filterScales.*?scaleRange to ([\\d.]+,[\\d.]+)")
              .matcher(filtered.run(noise).warnings().toString());
      assertThat(advice.find()).as(filter).isTrue();
      assertThat(filtered.with("scaleRange", advice.group(1)).run(noise).warningCodes(0, 0))
          .as(advice.group(1))
          .doesNotContain(method + ":filterScales");
    }
  }

  @Test
  void automaticScalesStayClearOfAHighPassWhetherOrNotItIsKnown() {
    Recording fgn = Recording.of(256, Trials.fgn(0.85, 256 * 120, 3));
    Recording stated = Preprocessor.withDefaults().withHighpass(0.8).apply(fgn);
    Analysis auto = Analysis.of("dfa").with("scales", "auto");
    for (FeatureTable table :
        List.of(
            auto.with("highpass", 0.8).run(fgn),
            auto.run(stated),
            auto.run(Recording.of(256, stated.read(0))))) {
      assertThat(table.values("dfa_hurst")[0][0]).isCloseTo(0.85, within(0.1));
      assertThat(table.warningCodes(0, 0)).doesNotContain("dfa:filterScales");
    }
    assertThat(Analysis.of("dfa").run(stated).warningCodes(0, 0)).contains("dfa:filterScales");
  }

  @Test
  void convertAutoDecidesOnceForAChannel() {
    Recording borderline = Recording.of(256, Signals.walk(Trials.fgn(0.2, 256 * 120, 1)));
    double[] shifts =
        Analysis.of("dfa")
            .with("convert", "auto")
            .with("epoch", 4)
            .run(borderline)
            .values("dfa_shift")[0];
    assertThat(shifts).containsOnly(shifts[0]);
    assertThat(
            IntStream.range(0, 30)
                .mapToDouble(
                    e ->
                        Trials.part(
                                Trials.run(
                                    "dfa",
                                    Arrays.copyOfRange(
                                        borderline.read(0), 1024 * e, 1024 * e + 1024),
                                    "convert",
                                    "auto"),
                                "conversion")
                            .number("shift"))
                .distinct())
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"preset li", "envelope 8,13 epoch 8"})
  void surrogatesTakeTheSameStepsAsTheData(String settings) {
    assertThat(
            Vectors.max(
                Trials.firesAfter(
                    50,
                    seed -> Signals.noise(4096, seed),
                    (Object[]) (settings + " q -5:5").split(" "))))
        .isLessThanOrEqualTo(0.12);
  }

  @Test
  void thePresetSuitsEveryMethodIsSpelledOutAndGivesWayToWhatIsGiven() {
    Recording recording = Recording.of(500, Trials.fgn(0.9, 500 * 16, 1));
    Analysis eeg = Analysis.of("all").with("preset", "eeg").with("epoch", 4);
    FeatureTable table = eeg.run(recording);
    assertThat(table.warnings().toString())
        .doesNotContain(
            "filterScales", "tooShort", "narrowScales", "aboveNyquist", "gammaTooSmall");
    assertThat(Json.of(table.settings()))
        .contains(
            "\"resample\": 128",
            "\"lowpass\": 40",
            "\"notch\": [50, 60]",
            "\"scaleRange\": [0.05, 0.35]",
            "\"higuchi.kmax\": 10",
            "\"reject\": \"auto\"");
    assertThat(
            Recipe.of(table.settings()).run(recording, "data", share -> true).numbers("wtmm_width"))
        .isEqualTo(table.values("wtmm_width")[0]);
    assertThat(eeg.with("lowpass", 30).with("mfdfa.q", "1,2").run(recording).settings())
        .containsEntry("lowpass", 30.0)
        .containsEntry("mfdfa.q", new double[] {1, 2});
    assertThat(Analysis.of("dfa").with("preset", "eeg").run(Recording.of(50, A)).warningCodes(0, 0))
        .contains("dfa:filterScales");
  }
}
