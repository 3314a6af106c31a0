package org.fraceeg.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.classifier.Training;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to say who is who, on synthetic signals, and the stages of real nights. */
class DesignsTest {
  private static final Study QUICK =
      Study.withDefaults().with("methods", "higuchi").with("classify", false);
  @TempDir Path folder;

  /** Noise with a memory of so many samples, which lowers its dimension. */
  private void record(Path file, int seconds, int memory, List<String> channels)
      throws IOException {
    EdfFile edf = new EdfFile(seconds);
    for (String name : channels) {
      double[] x =
          Signals.noise(
              128 * seconds + memory, (folder.relativize(file).getFileName() + name).hashCode());
      edf.channel(name, 128, i -> 20 * Vectors.sum(x, (int) i, (int) i + memory));
    }
    edf.write(file);
  }

  private void people() throws IOException {
    for (int person = 1; person <= 7; person++) {
      record(folder.resolve("p" + person + "_1.edf"), 12, 1, List.of("Fz", "Cz"));
      record(folder.resolve("p" + person + "_2.edf"), 12, 4, List.of("Fz", "Cz"));
    }
  }

  @Test
  void aPatternPairsPeopleAndNamesWhatDoesNotFit() throws IOException {
    people();
    record(folder.resolve("pilot.edf"), 12, 1, List.of("Fz", "Cz"));
    Study.Result result =
        QUICK.withNames("p{subject}_{condition}.edf").with("rename", "2=active,1=rest").run(folder);
    assertThat(result.tests().texts("reference")).containsOnly("rest");
    assertThat(result.tests().numbers("t_fwer")).containsOnly(2.0 / 128);
    assertThat(result.tests().numbers("g")[0]).isLessThan(-2);
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.code().equals("notInDesign") && warning.message().contains("pilot.edf"));
    Checks.fails(
        "badDesign",
        () -> QUICK.withNames("S{subject}.edf").run(folder),
        "No file fits",
        "p1_1.edf");
    Checks.fails(
        "badSetting",
        () -> QUICK.withNames("p{subject}_{condition}.edf").by("conditon").run(folder),
        "condition");
  }

  @Test
  void aDesignAsASpreadsheetSavesIt() throws IOException {
    people();
    StringBuilder sheet = new StringBuilder("\uFEFFFile name;Subject;Condition;Age\r\n");
    IntStream.range(0, 14)
        .forEach(
            i ->
                sheet.append(
                    "p"
                        + (i / 2 + 1)
                        + "_"
                        + (i % 2 + 1)
                        + ".edf;P"
                        + i / 2
                        + (i % 2 == 0 ? ";rest;" : ";task;")
                        + (20 + i / 2)
                        + ",5\r\n"));
    Path design = Files.writeString(folder.resolve("design.csv"), sheet + ";;;\r\n");
    Study.Result result =
        QUICK.with("design", design.toString()).with("covariates", "Age").run(folder);
    assertThat(result.tests().numbers("n")).containsOnly(7);
    assertThat(Vectors.max(result.tests().numbers("t_fwer"))).isLessThan(0.05);
  }

  @Test
  void withoutSubjectsEachFileCountsOnce() throws IOException {
    people();
    Study.Result result = QUICK.withNames("*_{condition}.edf").run(folder);
    assertThat(result.tests().numbers("n")).containsOnly(7);
    assertThat(Checks.codes(result.warnings())).contains("noSubjects");
  }

  @Test
  void aVariantIsItsMethodAtOtherSettings() {
    Recording noise = Recording.of(128, Signals.noise(2048, 1));
    Table both =
        Analysis.of("dfa")
            .with("variants", "fine: dfa order=2 scaleRange=0.05,0.2")
            .run(noise)
            .table();
    assertThat(both.numbers("fine_hurst"))
        .isEqualTo(
            Analysis.of("dfa")
                .with("order", 2)
                .with("scaleRange", "0.05,0.2")
                .run(noise)
                .table()
                .numbers("dfa_hurst"))
        .isNotEqualTo(both.numbers("dfa_hurst"));
  }

  @Test
  void overlapAloneTeachesNothing() {
    Table epochs =
        Analysis.of("classic", "higuchi")
            .with("epoch", 8)
            .with("step", 0.5)
            .run(Recording.of(128, Signals.noise(128 * 800, 1)))
            .table();
    Random random = new Random(1);
    int[] states = random.ints(200, 0, 2).toArray();
    Table labelled = epochs.with("label", epochs.rows(), row -> "state" + states[row / 16]);
    assertThat(
            Training.withDefaults()
                .with("trees", 30)
                .with("explain", false)
                .run(labelled)
                .balancedAccuracy())
        .isBetween(0.35, 0.6);
  }

  /**
   * Copies a tree of sidecars, and gives each recording the first and the last two channels that
   * its list names.
   */
  private Path filled(String name) throws IOException {
    Path tree = Shared.path("data/studies/bids-sidecars/" + name);
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(tree.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
        if (file.toString().endsWith("_channels.tsv")) {
          List<String> names =
              Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t")[0]).toList();
          record(
              Path.of(copy.toString().replace("_channels.tsv", "_eeg.edf")),
              190,
              2,
              List.of(names.get(0), names.get(names.size() - 2), names.get(names.size() - 1)));
        }
      }
    }
    return folder;
  }

  @Test
  @NeedsData
  void bidsGroupsNeedOnlyTheQuestion() throws IOException {
    Study.Result result = Study.withDefaults().by("group").run(filled("eeg_rishikesh"));
    assertThat(result.features().texts("channel")).containsOnly("A1");
    assertThat(result.features().names()).contains("subject", "session", "age");
    assertThat(result.tests().numbers("n")).containsOnly(12);
    assertThat(result.notes().get(0)).startsWith("No ");
  }

  @Test
  @NeedsData
  void bidsEventsNeedOnlyTheQuestion() throws IOException {
    Study.Result result =
        Study.withDefaults().by("face_type").run(filled("eeg_ds003645s_hed_library"));
    assertThat(result.features().texts("channel")).containsOnly("EEG074");
    assertThat(result.features().texts("label"))
        .containsOnly("famous_face", "scrambled_face", "unfamiliar_face");
    assertThat(result.notes().get(0)).contains("too few subjects");
  }

  @Test
  @NeedsData
  void sleepStagesOfAPatientWhoWasNotInTraining() throws IOException {
    StringBuilder sheet = new StringBuilder("file,subject,srate\n");
    IntStream.rangeClosed(1, 8)
        .forEach(
            n ->
                sheet.append(
                    "excerpt" + n + ".txt," + n + "," + (n == 1 ? 100 : n == 3 ? 50 : 200) + "\n"));
    Study.Result result =
        Study.withDefaults()
            .with("design", Files.writeString(folder.resolve("design.csv"), sheet).toString())
            .with("stageLength", 5)
            .with("rename", "5=W,4=REM,3=N1,2=N2,1=N3,0=N3")
            .run(Shared.path("data/studies/sleep"));
    assertThat(result.features().texts("label")).isSubsetOf("W", "REM", "N1", "N2", "N3", "");

    assertThat(result.table("classifier").numbers("kappa")[0]).isGreaterThanOrEqualTo(0.40);
    assertThat(result.warnings())
        .anyMatch(
            warning -> warning.code().equals("loneState") && warning.message().contains("REM"));
  }
}
