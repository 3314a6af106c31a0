package org.fraceeg.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Preset;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.study.Study;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies that release 0.2.0 misread, with what is right as the data's README gives it. */
@NeedsData
class StudyTrapsTest {
  private static final Study STUDY = Study.withDefaults().withClassifier(false);
  private static final Analysis ANALYSIS = Analysis.of("dfa");

  private static Path trap(String name) {
    return Shared.path("data/traps/studies/" + name);
  }

  @Test
  void idsThatRestartAreDifferentPeople() {
    Table tests = STUDY.withNames("{group}/{subject}.edf").by("group").run(trap("restart")).tests();
    assertThat(tests.texts("unit")).containsOnly("subjects");
    assertThat(tests.numbers("n")).containsOnly(10);
    assertThat(tests.numbers("n_reference")).containsOnly(6);
  }

  @Test
  void designsAsPeopleTypeThem() {
    Checks.fails(
        "badDesign",
        () -> ANALYSIS.withDesign(trap("numbers/people.csv")).run(trap("numbers")),
        "{subject}_{condition}.edf");
    Study.Result typed =
        STUDY
            .withNames("S{subject}_{condition}.edf")
            .withDesign(trap("numbers/typed.csv"))
            .by("group")
            .withCovariates("age")
            .run(trap("numbers"));
    assertThat(typed.warnings().toString())
        .contains("'Patient' as 'patient'", "'-99' (03)", "'?' (07)", "an empty cell (05)");
    assertThat(typed.tests().numbers("n")).containsOnly(1);
    assertThat(typed.tests().numbers("n_reference")).containsOnly(4);
    Comparison.Result aged =
        Comparison.withDefaults()
            .withDesign(trap("age/people.csv"))
            .by("group")
            .withCovariates("age")
            .run(Table.read(trap("age")));
    assertThat(aged.warnings().toString()).contains("'89+'");
    assertThat(Math.abs(aged.tests().numbers("t")[0])).isCloseTo(0.067, within(0.0005));
  }

  @Test
  void layouts() {
    Table pandas = ANALYSIS.withSamplingRate(128).run(trap("pandas"));
    assertThat(pandas.numbers("end_s")).hasSize(18).containsOnly(12);
    assertThat(new HashSet<>(List.of(pandas.texts("channel")))).hasSize(3);
    Table spread =
        ANALYSIS.withNames("{group}/{subject}/{channel}.txt").run(trap("one-file-a-channel"));
    assertThat(spread.texts("channel")).hasSize(12).containsOnly("C3", "C4");
  }

  @Test
  void aShortFileOrANoteSetsNoEpoch() {
    Study.Result aborted = STUDY.withNames("s{subject}_{condition}.edf").run(trap("aborted"));
    assertThat(aborted.features().numbers("end_s")[0]).isEqualTo(4);
    assertThat(aborted.failures().toString()).contains("s1_normal.edf");
    assertThat(aborted.tests().texts("reference")).containsOnly("normal");
    assertThat(Checks.codes(aborted.warnings())).contains("duplicate");
    Study.Result delhi =
        STUDY
            .withSamplingRate(200)
            .withLabels(LabelSource.FOLDER)
            .run(Shared.path("data/seizure/delhi"));
    Table files = delhi.table("recordings");
    assertThat(files.where(row -> files.column("used").text(row).equals("false")).texts("file"))
        .containsExactly("Datasets Information.txt");
    assertThat(delhi.failures()).isEmpty();
  }

  @Test
  void referencesDifferFirst() {
    assertThat(
            Checks.codes(
                STUDY
                    .withNames("{group}_{subject}.edf")
                    .by("group")
                    .run(trap("references"))
                    .warnings()))
        .startsWith("referencesDiffer");
  }

  @Test
  void bids() {
    Table raw = Analysis.of("higuchi").withPreset(Preset.EEG).withEpoch(4).run(trap("bids"));
    assertThat(new HashSet<>(List.of(raw.texts("file")))).hasSize(16);
    assertThat(Math.abs(Comparison.withDefaults().by("task").run(raw).tests().numbers("t")[0]))
        .isCloseTo(0.41, within(0.005));
    Table tests = STUDY.by("drug").run(trap("bids_sessions")).tests();
    assertThat(tests.texts("unit")).containsOnly("pairs");
    assertThat(tests.numbers("n")).containsOnly(4);
  }

  @Test
  void stackedFilesGiveTheTablesOfCleanOnes(@TempDir Path clean) throws IOException {
    String names = "F7,F3,F4,F8,T3,C3,Cz,C4,T4,T5,P3,Pz,P4,T6,O1,O2";
    Path published = Shared.path("data/studies/schizophrenia");
    try (Stream<Path> files = Files.walk(published)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".eea")).toList()) {
        String[] values = Files.readString(file).trim().split("\\s+");
        StringBuilder text = new StringBuilder(names);
        IntStream.range(0, values.length)
            .forEach(
                i -> text.append(i % 16 == 0 ? '\n' : ',').append(values[i % 16 * 7680 + i / 16]));
        Path copy = clean.resolve(published.relativize(file).toString().replace(".eea", ".csv"));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, text + "\n");
      }
    }
    Study study = STUDY.withSamplingRate(128).by("group").withNames("{group}/{subject}");
    Table expected = study.run(clean).tests();
    Table got = study.with("stacked", 16).with("channelNames", names).run(published).tests();
    expected
        .names()
        .forEach(
            column ->
                assertThat(got.texts(column)).as(column).containsExactly(expected.texts(column)));
    assertThat(Checks.codes(study.preview(Inputs.of(published), share -> true).warnings()))
        .startsWith("stacked");
  }
}
