package org.fraceeg.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.TableFile;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;

  private static Findings run(Study study, Columns table, Object... options) {
    return study.run(
        new Study.Input(() -> table, Map::of, () -> null), Json.object(options), share -> true);
  }

  /** Ten subjects of 40 epochs. Each has a level of its own, and sleep adds 1. */
  private static Columns cohort(IntFunction<String> label) {
    double[] noise = Signals.noise(400, 1);
    double[] levels = Signals.noise(10, 2);
    return new Columns()
        .put("subject", 400, r -> "S" + r / 40)
        .put("label", 400, label)
        .put("a_x", Vectors.of(400, r -> 5 * levels[r / 40] + 0.1 * noise[r] + r % 2))
        .put("a_y", Vectors.of(400, r -> r == 7 ? Double.NaN : 0.2 * noise[399 - r] + r % 2));
  }

  @Test
  void subjectsCountOnce() {
    Columns table = cohort(r -> r % 2 == 0 ? "wake" : "sleep");
    Findings paired = run(Study.COMPARE, table, "states", "wake,sleep");
    assertThat(paired.main().numbers("n")).containsOnly(10);
    assertThat(paired.main().numbers("wilcoxon_p")[0]).isEqualTo(2.0 / 1024);
    assertThat(paired.main().numbers("subject_F_p")[0]).isLessThan(1e-9);
    assertThat(paired.table("summary").numbers("following")).containsOnly(1);
    assertThat(paired.main().numbers("effect")[1]).isCloseTo(5, within(0.5));
    assertThat(run(Study.COMPARE, table, "paired", false).main().numbers("t_p")[0])
        .isGreaterThan(0.5);
    Findings pooled = run(Study.COMPARE, table, "subject", "none", "states", "wake,sleep");
    assertThat(pooled.main().numbers("n")).containsExactly(200, 199);
    assertThat(Checks.codes(pooled.warnings())).containsExactly("noSubjects");
    Checks.fails("badLabels", () -> run(Study.COMPARE, table, "states", "wake,slep"), "'sleep'");
  }

  @Test
  void timesAreNoFeaturesHoweverTheyAreSpelled() {
    Columns table =
        cohort(r -> r % 2 == 0 ? "wake" : "sleep")
            .put("Start S", Vectors.of(400, r -> r))
            .put("END_S", Vectors.of(400, r -> r + 1));
    assertThat(run(Study.COMPARE, table).main().texts("feature")).containsExactly("a_x", "a_y");
  }

  @Test
  void aForestLearnsWhatIsThereAndNothingElse() {
    Findings real = run(Study.TRAIN, cohort(r -> r % 2 == 0 ? "wake" : "sleep"), "trees", 30);
    assertThat(real.main().numbers("accuracy")[0]).isGreaterThan(0.95);
    assertThat(real.main().numbers("auroc")[0]).isGreaterThan(0.98);
    assertThat(Vectors.sum(real.table("confusion").numbers("n"), 0, 4)).isEqualTo(400);
    Random random = new Random(1);
    assertThat(
            run(Study.TRAIN, cohort(r -> random.nextBoolean() ? "a" : "b"), "trees", 30)
                .main()
                .numbers("accuracy")[0])
        .isCloseTo(0.5, within(0.07));
  }

  @Test
  void groupedFoldsDoNotRewardKnowingTheSubject() {
    Columns table = cohort(r -> r / 40 % 2 == 0 ? "patient" : "control");
    assertThat(run(Study.TRAIN, table, "trees", 30, "group", "epoch").main().numbers("accuracy")[0])
        .isGreaterThan(0.8);
    assertThat(run(Study.TRAIN, table, "trees", 30).main().numbers("accuracy")[0]).isLessThan(0.65);
  }

  /** Noise for a minute, then a walk. */
  private Path recording(String name, int seed, int rate) throws IOException {
    double[] noise = Signals.noise(120 * rate, seed);
    double[] walk = Signals.walk(noise);
    Files.writeString(
        folder.resolve(name + "_events.tsv"),
        "onset\tduration\tlabel\n0\t60\tbaseline\n60\t60\t=walk\n");
    return new EdfFile(120)
        .channel("A", rate, i -> 40 * (i < 60 * rate ? noise : walk)[(int) i])
        .write(folder.resolve(name + ".edf"));
  }

  private Findings onFiles(Study study, Path input, Object... options) {
    return study.run(Study.files(List.of(input)), Json.object(options), share -> true);
  }

  @Test
  void aModelCarriesItsSettingsAndRefusesWhatDoesNotFit() throws IOException {
    Path results = folder.resolve("results");
    new Batch(
            Map.of("a", recording("a", 1, 128), "b", recording("b", 2, 128)),
            Settings.of(
                Map.of(
                    "methods",
                    "dfa,mfdfa",
                    "epoch",
                    5,
                    "labels",
                    "beside",
                    "order",
                    2,
                    "scales",
                    "auto",
                    "spectra",
                    true)),
            results,
            false,
            "")
        .run(share -> true);
    assertThat(onFiles(Study.COMPARE, results).panels().get(0).title()).contains("mean spectra");
    String model = folder.resolve("model.json").toString();
    onFiles(Study.TRAIN, results, "model", model, "trees", 20);
    Checks.fails("outputExists", () -> onFiles(Study.TRAIN, results, "model", model));
    Path fresh = recording("c", 3, 128);
    Columns events = onFiles(Study.PREDICT, fresh, "model", model).main();
    assertThat(events.texts("label")).containsExactly("baseline", "=walk");
    assertThat(events.numbers("onset")).containsExactly(0, 60);
    Path faster = recording("d", 3, 200);
    Checks.fails(
        "modelMismatch", () -> onFiles(Study.PREDICT, faster, "model", model), "128 Hz", "200 Hz");

    String text = Files.readString(Path.of(model));
    for (String damaged :
        List.of(
            text.substring(0, text.length() / 2),
            text.replaceFirst(", 1, 2]", ", 0, 0]"),
            text.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
            "{}")) {
      Files.writeString(Path.of(model), damaged);
      Checks.fails("badModel", () -> onFiles(Study.PREDICT, fresh, "model", model));
    }
  }

  @Test
  void aModelNeedsNoSamplingRate() throws IOException {
    Map<String, Path> files = new TreeMap<>();
    for (int i = 0; i < 12; i++) {
      double[] noise = Signals.noise(1000, i);
      Path file =
          Files.createDirectories(folder.resolve(i % 2 == 0 ? "noise" : "walk"))
              .resolve(i + ".txt");
      files.put(
          i + ".txt",
          Files.write(
              file,
              Arrays.stream(i % 2 == 0 ? noise : Signals.walk(noise))
                  .mapToObj(Double::toString)
                  .toList()));
    }
    Path results = folder.resolve("results");
    new Batch(files, Settings.of(Map.of("methods", "dfa", "labels", "folder")), results, false, "")
        .run(share -> true);
    String model = folder.resolve("model.json").toString();
    onFiles(Study.TRAIN, results, "model", model, "trees", 10);
    assertThat(onFiles(Study.PREDICT, files.get("1.txt"), "model", model).main().texts("label"))
        .containsExactly("walk");
  }

  @Test
  void aSweepFindsThatLongerEpochsPartTwoSteadyStatesBetter() throws IOException {
    Findings sweep =
        onFiles(
            Study.SWEEP,
            recording("a", 1, 128),
            "methods",
            "higuchi",
            "labels",
            "beside",
            "lengths",
            "64,512,8192",
            "rates",
            "128");
    assertThat(sweep.table("best").numbers("seconds")).containsExactly(4);
    assertThat(sweep.main().numbers("effect")[2]).isNaN();
  }

  @Test
  void aTableSurvivesItsFileAndASpreadsheet() throws IOException {
    Columns table =
        new Columns()
            .put("file", new String[] {"=a, \"b\"", "two\nlines"})
            .put("a_x", new double[] {0.1 + 0.2, Double.NaN});
    Disk.write(folder.resolve("t.csv"), out -> table.write(out, ','));
    assertThat(TableFile.read(folder.resolve("t.csv")).texts("file"))
        .isEqualTo(table.texts("file"));
    assertThat(TableFile.read(folder.resolve("t.csv")).numbers("a_x"))
        .isEqualTo(table.numbers("a_x"));
    assertThat(
            TableFile.read(
                    Files.writeString(
                        folder.resolve("s.csv"), "\uFEFFMy study;\r\nLabel;a_x\r\n1;0,5\r\n;\r\n"))
                .numbers("a_x"))
        .containsExactly(0.5);
  }
}
