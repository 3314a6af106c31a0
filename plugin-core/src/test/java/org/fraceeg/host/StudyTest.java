package org.fraceeg.host;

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
import org.fraceeg.analysis.Analysis;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.LabelSource;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;

  private static CommandOutput run(String command, Table table, Object... options) {
    return Commands.find(command).run(Source.of(table), Json.object(options), share -> true);
  }

  /** Ten subjects of 40 epochs. Each has a level of its own, and sleep adds 1. */
  private static Table cohort(IntFunction<String> label) {
    double[] noise = Signals.noise(400, 1);
    double[] levels = Signals.noise(10, 2);
    return Table.empty()
        .with("subject", 400, r -> "S" + r / 40)
        .with("label", 400, label)
        .with("a_x", Vectors.of(400, r -> 5 * levels[r / 40] + 0.1 * noise[r] + r % 2))
        .with("a_y", Vectors.of(400, r -> r == 7 ? Double.NaN : 0.2 * noise[399 - r] + r % 2));
  }

  @Test
  void subjectsCountOnce() {
    Table table = cohort(r -> r % 2 == 0 ? "wake" : "sleep");
    CommandOutput paired = run("compare", table, "states", "wake,sleep");
    assertThat(paired.main().numbers("n")).containsOnly(10);
    assertThat(paired.main().numbers("wilcoxon_p")[0]).isEqualTo(2.0 / 1024);
    assertThat(paired.main().numbers("subject_F_p")[0]).isLessThan(1e-9);
    assertThat(paired.table("summary").numbers("following")).containsOnly(1);
    assertThat(paired.main().numbers("effect")[1]).isCloseTo(5, within(0.5));
    assertThat(run("compare", table, "paired", false).main().numbers("t_p")[0]).isGreaterThan(0.5);
    CommandOutput pooled = run("compare", table, "subject", "none", "states", "wake,sleep");
    assertThat(pooled.main().numbers("n")).containsExactly(200, 199);
    assertThat(Checks.codes(pooled.warnings())).containsExactly("noSubjects");
    Checks.fails("badLabels", () -> run("compare", table, "states", "wake,slep"), "'sleep'");
  }

  @Test
  void timesAreNoFeaturesHoweverTheyAreSpelled() {
    Table table =
        cohort(r -> r % 2 == 0 ? "wake" : "sleep")
            .with("Start S", Vectors.of(400, r -> r))
            .with("END_S", Vectors.of(400, r -> r + 1));
    assertThat(run("compare", table).main().texts("feature")).containsExactly("a_x", "a_y");
  }

  @Test
  void aForestLearnsWhatIsThereAndNothingElse() {
    CommandOutput real = run("train", cohort(r -> r % 2 == 0 ? "wake" : "sleep"), "trees", 30);
    assertThat(real.main().numbers("accuracy")[0]).isGreaterThan(0.95);
    assertThat(real.main().numbers("auroc")[0]).isGreaterThan(0.98);
    assertThat(Vectors.sum(real.table("confusion").numbers("n"), 0, 4)).isEqualTo(400);
    Random random = new Random(1);
    assertThat(
            run("train", cohort(r -> random.nextBoolean() ? "a" : "b"), "trees", 30)
                .main()
                .numbers("accuracy")[0])
        .isCloseTo(0.5, within(0.07));
  }

  @Test
  void groupedFoldsDoNotRewardKnowingTheSubject() {
    Table table = cohort(r -> r / 40 % 2 == 0 ? "patient" : "control");
    assertThat(run("train", table, "trees", 30, "group", "epoch").main().numbers("accuracy")[0])
        .isGreaterThan(0.8);
    assertThat(run("train", table, "trees", 30).main().numbers("accuracy")[0]).isLessThan(0.65);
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

  private CommandOutput onFiles(String command, Path input, Object... options) {
    return Commands.find(command)
        .run(Source.files(List.of(input)), Json.object(options), share -> true);
  }

  @Test
  void aModelCarriesItsSettingsAndRefusesWhatDoesNotFit() throws IOException {
    Path results = folder.resolve("results");
    Analysis.of("dfa", "mfdfa")
        .withEpoch(5)
        .withLabels(LabelSource.BESIDE)
        .with("order", 2)
        .with("scales", "auto")
        .with("spectra", true)
        .write(
            Inputs.of(recording("a", 1, 128), recording("b", 2, 128)),
            results,
            false,
            share -> true);
    assertThat(onFiles("compare", results).panels().get(0).caption())
        .contains("mean multifractal spectrum");
    String model = folder.resolve("model.json").toString();
    onFiles("train", results, "model", model, "trees", 20);
    Checks.fails("outputExists", () -> onFiles("train", results, "model", model));
    Path fresh = recording("c", 3, 128);
    Table events = onFiles("predict", fresh, "model", model).main();
    assertThat(events.texts("label")).containsExactly("baseline", "=walk");
    assertThat(events.numbers("onset")).containsExactly(0, 60);
    Path faster = recording("d", 3, 200);
    Checks.fails(
        "modelMismatch", () -> onFiles("predict", faster, "model", model), "128 Hz", "200 Hz");

    String text = Files.readString(Path.of(model));
    for (String damaged :
        List.of(
            text.substring(0, text.length() / 2),
            text.replaceFirst(", 1, 2]", ", 0, 0]"),
            text.replace("\"formatVersion\": 1", "\"formatVersion\": 99"),
            "{}")) {
      Files.writeString(Path.of(model), damaged);
      Checks.fails("badModel", () -> onFiles("predict", fresh, "model", model));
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
    Analysis.of("dfa")
        .withLabels(LabelSource.FOLDER)
        .write(Inputs.of(List.copyOf(files.values())), results, false, share -> true);
    String model = folder.resolve("model.json").toString();
    onFiles("train", results, "model", model, "trees", 10);
    assertThat(onFiles("predict", files.get("1.txt"), "model", model).main().texts("label"))
        .containsExactly("walk");
  }

  @Test
  void aSweepFindsThatLongerEpochsPartTwoSteadyStatesBetter() throws IOException {
    CommandOutput sweep =
        onFiles(
            "sweep",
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
    Table table =
        Table.empty()
            .with("file", new String[] {"=a, \"b\"", "two\nlines"})
            .with("a_x", new double[] {0.1 + 0.2, Double.NaN});
    Disk.write(folder.resolve("t.csv"), out -> table.write(out, ','));
    assertThat(Table.read(folder.resolve("t.csv")).texts("file")).isEqualTo(table.texts("file"));
    assertThat(Table.read(folder.resolve("t.csv")).numbers("a_x")).isEqualTo(table.numbers("a_x"));
    assertThat(
            Table.read(
                    Files.writeString(
                        folder.resolve("s.csv"), "\uFEFFMy study;\r\nLabel;a_x\r\n1;0,5\r\n;\r\n"))
                .numbers("a_x"))
        .containsExactly(0.5);
  }
}
