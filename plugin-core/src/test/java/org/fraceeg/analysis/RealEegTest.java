package org.fraceeg.analysis;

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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Preset eeg and the rejection of artefacts, on real recordings. */
@NeedsData
class RealEegTest {
  private static final Analysis EEG = Analysis.of("mfdfa", "higuchi").with("preset", "eeg");

  private static Recording open(String name) {
    return Recordings.open(Shared.path("data/" + name));
  }

  private static double share(Table table, Predicate<String> warnings) {
    return Arrays.stream(table.texts("warnings")).filter(warnings).count() / (double) table.rows();
  }

  @Test
  void theRateAndTheHumDoNotMatter() {
    List<Table> tables = new ArrayList<>();
    try (Recording stored = open("seizure/chbmit/chb01_03_NonSeizure.edf")) {
      for (int rate : new int[] {128, 250, 512, 1000, 4096}) {
        Recording resampled = Preprocessor.withDefaults().withResample(rate).apply(stored);
        double mains = rate == 250 ? 50 : rate > 512 ? 60 : 0;
        double[][] data =
            IntStream.range(0, 23)
                .mapToObj(resampled::read)
                .map(
                    x ->
                        Vectors.of(
                            x.length,
                            i ->
                                Math.rint(
                                        10 * (x[i] + 15 * Math.sin(2 * Math.PI * mains * i / rate)))
                                    / 10))
                .toArray(double[][]::new);
        tables.add(EEG.with("epoch", 20).run(Recording.of(rate, data)).table());
      }
    }
    for (Table table : tables) {
      assertThat(share(table, cell -> cell.contains("artefact"))).isLessThan(0.25);
      Map.of("mfdfa_h2", 0.02, "mfdfa_width", 0.05, "higuchi_dimension", 0.02)
          .forEach(
              (feature, most) -> {
                double[] first = tables.get(0).numbers(feature);
                assertThat(
                        Vectors.max(
                            Vectors.of(
                                first.length,
                                row -> Math.abs(table.numbers(feature)[row] - first[row]))))
                    .as(feature)
                    .isLessThan(most / 2);
              });
    }
  }

  @Test
  void twoHalvesOfAMinuteAtRestAgreeAcrossPeople() throws IOException {
    Table table;
    try (Stream<Path> files = Files.list(Shared.path("data/studies/arithmetic"))) {
      table =
          EEG.with("epoch", 30)
              .with("timeRange", "0,60")
              .run(
                  files.filter(file -> file.toString().endsWith("_1.edf")).sorted().toList(),
                  share -> true);
    }
    assertThat(table.texts("channel")).noneMatch(name -> name.contains("ECG"));
    assertThat(share(table, cell -> !cell.isEmpty())).isLessThanOrEqualTo(0.15);
    Map.of("mfdfa_h2", 0.85, "mfdfa_width", 0.55)
        .forEach(
            (feature, least) -> {
              double[] x = table.numbers(feature);
              double[] r =
                  Vectors.of(
                      20,
                      c -> {
                        int[] rows =
                            IntStream.range(0, x.length / 40)
                                .map(person -> 40 * person + c)
                                .filter(row -> Double.isFinite(x[row] + x[row + 20]))
                                .toArray();
                        return Tests.pearson(
                            Vectors.of(rows.length, i -> x[rows[i]]),
                            Vectors.of(rows.length, i -> x[rows[i] + 20]));
                      });
              assertThat(Statistics.median(r)).as(feature).isGreaterThanOrEqualTo(least);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"spike", "pop", "jump", "blink"})
  void artefactsOfTenDeviationsAreDropped(String kind) {
    double[][] data;
    try (Recording rest = open("studies/arithmetic/Subject02_1.edf")) {
      data =
          IntStream.range(0, 19)
              .mapToObj(c -> Arrays.copyOf(rest.read(c), 500 * 120))
              .toArray(double[][]::new);
    }
    Random random = new Random(1);
    for (double[] x : data) {
      double size = 10 * Statistics.deviation(x);
      for (int epoch = 0; epoch < 30; epoch += 5) {
        int onset = 2000 * epoch + 100 + random.nextInt(1500);
        double peak = random.nextBoolean() ? size : -size;
        for (int t = 0; onset + t < x.length; t++) {
          x[onset + t] +=
              peak
                  * switch (kind) {
                    case "spike" -> t == 0 ? 1 : 0;
                    case "pop" -> Math.exp(-t / 50.0);
                    case "jump" -> 1;
                    default -> t < 200 ? Math.pow(Math.sin(Math.PI * t / 200), 2) : 0;
                  };
        }
      }
    }
    Table table =
        Analysis.of("higuchi")
            .with("reject", "auto")
            .with("epoch", 4)
            .run(Recording.of(500, data))
            .table();
    assertThat(share(table.where(row -> row / 19 % 5 == 0), "artefact"::equals))
        .isGreaterThanOrEqualTo(0.9);
    assertThat(share(table.where(row -> row / 19 % 5 != 0), "artefact"::equals)).isLessThan(0.05);
  }

  @Test
  void aLabelledSeizureIsKept() {
    try (Recording calm = open("seizure/chbmit/chb01_03_NonSeizure.edf");
        Recording seizure = open("seizure/chbmit/chb01_03_Seizure.edf")) {
      double[][] data =
          IntStream.range(0, 23)
              .mapToObj(
                  c ->
                      Stream.of(calm, calm, calm, seizure)
                          .flatMapToDouble(part -> Arrays.stream(part.read(c), 0, 10240))
                          .toArray())
              .toArray(double[][]::new);
      Recording joined =
          new Recording(
              Recording.of(256, data).channels(),
              List.of(new Event(120, 40, "seizure")),
              List.of(),
              List.of()) {
            @Override
            public void read(int channel, long from, double[] into, int offset, int count) {
              System.arraycopy(data[channel], (int) from, into, offset, count);
            }
          };
      Table table = EEG.with("epoch", 4).run(joined).table();
      assertThat(share(table.where(row -> row >= 30 * 23), "artefact"::equals)).isLessThan(0.2);
    }
  }

  @Test
  void labelledSlowWaveSleepIsKept() {
    List<Table> nights = new ArrayList<>();
    for (int night = 1; night <= 8; night++) {
      Path signal = Shared.path("data/studies/sleep/excerpt" + night + ".txt");
      nights.add(
          EEG.with("srate", night == 1 ? 100 : night == 3 ? 50 : 200)
              .with("labels", signal.resolveSibling("Hypnogram_" + signal.getFileName()).toString())
              .with("stageLength", 5)
              .with("epoch", 30)
              .with("rename", "1=N3,0=N3")
              .run(signal));
    }
    Table all = Table.concat(nights);
    Table deep = all.where(row -> all.column("label").text(row).equals("N3"));
    assertThat(deep.rows()).isGreaterThan(40);
    assertThat(share(deep, "artefact"::equals)).isLessThanOrEqualTo(0.2);
  }

  @ParameterizedTest
  @CsvSource({"clipped.edf,0.48,flat", "biosemi-pause.bdf,0.449,gap", "mne-joined.edf,0.548,gap"})
  void stepsThatAreNoSignalAreCut(String file, double hurst, String warning) {
    Table table = Analysis.of("dfa").run(Shared.path("data/awkward/" + file));
    assertThat(Arrays.stream(table.numbers("dfa_hurst")))
        .allSatisfy(value -> assertThat(value).isCloseTo(hurst, within(0.01)));
    assertThat(table.column("warnings").text(table.rows() - 1)).contains(warning);
  }

  @Test
  void unitsAreMadeOneOrWarnedOf() {
    Path sites = Shared.path("data/awkward/units");
    assertThat(Analysis.of("classic").run(sites).texts("warnings"))
        .allMatch(cell -> cell.contains("unitsDiffer"));
    assertThat(Analysis.of("dfa").run(sites).texts("warnings")).containsOnly("");
    double[] sd = Analysis.of("classic").with("preset", "eeg").run(sites).numbers("classic_sd");
    assertThat(sd[1]).isCloseTo(sd[0], within(1e-6 * sd[0]));
  }
}
