package org.fraceeg.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.dataset.GeneratedStudy.Form;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.Source;
import org.fraceeg.host.commands.RecordingCommands;
import org.fraceeg.host.commands.StudyCommand;
import org.fraceeg.host.commands.TableCommands;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.study.Study;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is understood of files, names and designs, and what is asked back. */
class DatasetTest {
  private static final Analysis ANALYSIS = Analysis.of("higuchi").withSamplingRate(128);
  @TempDir Path root;

  private Path data() {
    return root.resolve("wave_2");
  }

  private Findings preview(Analysis analysis) {
    return analysis.preview(Inputs.of(data()), share -> true);
  }

  private Analysis designed(String table) throws IOException {
    return ANALYSIS.withDesign(Files.writeString(root.resolve("people.csv"), table));
  }

  private static List<String> cells(Findings found, String column) {
    Table all = found.table("recordings");
    return List.of(all.where(row -> all.column("used").text(row).equals("true")).texts(column));
  }

  private static Study study(String names) {
    return GeneratedStudy.study(names, Form.NAMED_COLUMNS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a/x1 a/x2 a/x3 b/y1 b/y2 | {group}/{subject}.csv",
        "S01_rest S01_task S02_rest S02_task S03_rest S03_task | {subject}_{condition}.csv",
        "healthy/1 healthy/2 healthy/3 ad/1 ad/2 ad/3 | {group}/{subject}.csv",
        "h01 h02 h03 s01 s02 s03 | {group}{subject}.csv",
        "p1/eeg_p1_eo p1/eeg_p1_ec p2/eeg_p2_eo p2/eeg_p2_ec p3/eeg_p3_eo p3/eeg_p3_ec |"
            + " {subject}/eeg_{subject}_{condition}.csv",
        "k/Fz k/Cz m/Fz m/Cz n/Fz n/Cz | {subject}/{channel}.csv"
      })
  void withoutNamesThePatternThatFitsIsOffered(String stems, String pattern) throws IOException {
    GeneratedStudy.write(data(), stems.split(" "));
    assertThat(preview(ANALYSIS).notes())
        .anyMatch(line -> line.contains("names \"" + pattern + "\""));
    assertThat(preview(ANALYSIS.withNames(pattern)).warnings())
        .noneMatch(warning -> warning.code().equals("notInDesign"));
  }

  @Test
  void anIdIsAWholeFieldBelowTheCommonFolder() throws IOException {
    GeneratedStudy.write(data(), "S01_rest", "S02_rest", "S12_rest");
    Findings found = preview(designed("id,age\n1,21\n2,22\n12,32\n13,33\n"));
    assertThat(cells(found, "age")).containsExactly("21", "22", "32");
    assertThat(found.notes().toString()).contains("'S01' in 'S01_rest.csv'", "no recording for 13");
  }

  @Test
  void twoFieldsThatCouldBeTheIdAreAskedAbout() throws IOException {
    GeneratedStudy.write(data(), "S01_1", "S01_2", "S01_3", "S02_1", "S02_2", "S02_3");
    Analysis analysis = designed("subject,age\n1,21\n2,22\n3,23\n");
    Checks.fails("badDesign", () -> preview(analysis), "could be one of its subjects", "{subject}");
    assertThat(cells(preview(analysis.withNames("S{subject}_{run}")), "age"))
        .containsExactly("21", "21", "21", "22", "22", "22");
  }

  @Test
  void aRowIsNotGivenToANamesakeOfAnotherGroup() throws IOException {
    GeneratedStudy.write(data(), "ctl/1", "ctl/2", "pat/1", "pat/2");
    Findings found =
        preview(
            designed("subject,group,age\n1,ctl,20\n1,pat,60\n2,pat,70\n")
                .withNames("{group}/{subject}"));
    assertThat(cells(found, "group")).containsExactly("ctl", "ctl", "pat", "pat");
    assertThat(cells(found, "age")).containsExactly("20", "", "60", "70");
    GeneratedStudy.write(root.resolve("lettered"), "C7", "P7");
    Analysis bare = designed("subject,age\n7,20\n").withNames("{subject}");
    Checks.fails("badDesign", () -> bare.run(root.resolve("lettered")), "'C7' or 'P7'");
  }

  @Test
  void pairingThatLooksLikeNumberingIsAskedAbout() throws IOException {
    GeneratedStudy.write(
        data(), "x/1", "x/2", "x/3", "x/4", "x/5", "y/1", "y/2", "y/3", "y/4", "y/5", "y/6", "y/7");
    Study study = study("{condition}/{subject}");
    Checks.fails("badDesign", () -> study.run(data()), "5 ids occur in both", "6 and 7", "paired");
    assertThat(study.with("paired", false).run(data()).tests().numbers("n_reference"))
        .containsOnly(7);
    Study.Result paired = study.with("paired", true).run(data());
    assertThat(paired.tests().numbers("n_reference")).containsOnly(5);
    assertThat(Checks.codes(paired.warnings())).contains("peopleLeftOut");
    assertThat(study("{group}/{subject}").run(data()).tests().texts("unit"))
        .containsOnly("subjects");
    assertThat(study("{group}/{subject}").with("paired", true).run(data()).tests().texts("unit"))
        .containsOnly("pairs");
  }

  @Test
  void studyAndCompareTakeOneReference() throws IOException {
    GeneratedStudy.write(
        data(),
        "1_restricted",
        "2_restricted",
        "3_restricted",
        "1_usual",
        "2_usual",
        "3_usual",
        "1_usual_b");
    Study.Result study = study("{subject}_{condition}").with("rename", "usual_b=usual").run(data());
    assertThat(study.tests().texts("reference")).containsOnly("usual");
    assertThat(
            Comparison.withDefaults()
                .by("condition")
                .run(study.features())
                .tests()
                .texts("reference"))
        .containsOnly("usual");
  }

  @Test
  void whereKeepsRecordingsAndRows() throws IOException {
    GeneratedStudy.write(data(), "1_A_open", "1_A_closed", "2_B_closed", "3_C_closed");
    Analysis analysis = ANALYSIS.withNames("{subject}_{site}_{condition}");
    Table kept = analysis.with("where", "condition=Closed,site=A+B,channel=C*").run(data());
    assertThat(kept.texts("file"))
        .containsExactly("1_A_closed.csv", "1_A_closed.csv", "2_B_closed.csv", "2_B_closed.csv");
    Checks.fails("badSetting", () -> preview(analysis.with("where", "site=A+D")), "no site 'D'");
    Checks.fails(
        "badSetting", () -> preview(analysis.with("where", "place=A")), "no column 'place'");
    Checks.fails("badSetting", () -> preview(analysis.with("where", "site>A")), "condition=closed");
  }

  @Test
  void codesForMissingAreNamedUntilMissingSays() throws IOException {
    GeneratedStudy.write(data(), "1", "2", "3", "4", "5");
    Analysis analysis =
        designed("subject,age,side\n1,25,-1\n2,999,1\n3,31,-1\n4,40,0\n5,28,1\n")
            .withNames("{subject}");
    assertThat(preview(analysis).warnings())
        .singleElement()
        .asString()
        .contains("oddCells", "'age'", "'999' (2)");
    assertThat(preview(analysis.with("missing", "none")).warnings()).isEmpty();
    Findings told = preview(analysis.with("missing", "999"));
    assertThat(told.warnings()).isEmpty();
    assertThat(cells(told, "age")).containsExactly("25", "", "31", "40", "28");
  }

  @Test
  void bidsGivesItsTablesAndKeepsItsDerivativesApart() throws IOException {
    for (String stem :
        List.of(
            "sub-01/ses-1/eeg/sub-01_ses-1_task-rest", "sub-01/ses-2/eeg/sub-01_ses-2_task-rest")) {
      for (String file :
          List.of(stem + "_eeg.edf", "derivatives/clean/" + stem + "_desc-clean_eeg.edf")) {
        double[] x = Signals.noise(512, file.hashCode());
        Files.createDirectories(data().resolve(file).getParent());
        new EdfFile(4).channel("Cz", 128, i -> 20 * x[(int) i]).write(data().resolve(file));
      }
    }
    Files.writeString(data().resolve("dataset_description.json"), "{}");
    Files.writeString(data().resolve("participants.tsv"), "participant_id\tage\nsub-01\t30\n");
    Files.writeString(
        data().resolve("sub-01/sub-01_sessions.tsv"),
        "session_id\tdrug\nses-1\tplacebo\nses-2\tactive\n");
    Files.writeString(
        data().resolve("sub-01/ses-2/sub-01_ses-2_scans.tsv"),
        "filename\troom\neeg/sub-01_ses-2_task-rest_eeg.edf\tB\n");
    for (Path folder : List.of(data(), data().resolve("derivatives"))) {
      Findings found = ANALYSIS.preview(Inputs.of(folder), share -> true);
      assertThat(cells(found, "drug")).containsExactly("placebo", "active");
      assertThat(cells(found, "age")).containsOnly("30");
      assertThat(cells(found, "room")).containsExactly("", "B");
    }
    assertThat(preview(ANALYSIS).table("recordings").texts("reason"))
        .filteredOn(reason -> reason.contains("derivatives"))
        .hasSize(2);
  }

  private void rename(String stem, String header) throws IOException {
    Path file = data().resolve(stem + ".csv");
    Files.writeString(file, Files.readString(file).replace("C3,C4,Pz", header));
  }

  @Test
  void referencesThatDifferComeFirstAndSpellingsMergeInSilence() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "b/3", "b/4");
    rename("a/1", "EEG C3-REF,EEG C4-REF,EEG PZ-REF");
    Study study = study("{group}/{subject}");
    assertThat(Checks.codes(study.run(data()).warnings())).doesNotContain("referencesDiffer");
    rename("b/3", "C3-LE,C4-LE,Pz-LE");
    Study.Result result = study.run(data());
    assertThat(result.warnings().get(0).toString())
        .contains("referencesDiffer", "linked ears in b/3.csv");
    assertThat(result.tests().numbers("n")).containsOnly(2);
    assertThat(
            Checks.codes(Comparison.withDefaults().by("group").run(result.features()).warnings()))
        .contains("referencesDiffer");
    assertThat(Checks.codes(study.withReference("average").run(data()).warnings()))
        .doesNotContain("referencesDiffer");
  }

  @Test
  void statesWithNoChannelInCommonAreRefused() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "b/3", "b/4");
    rename("b/3", "F3,F4,Fz");
    rename("b/4", "F3,F4,Fz");
    Checks.fails(
        "noSharedChannel",
        () -> study("{group}/{subject}").run(data()),
        "'a' has C3",
        "'b' has F3");
  }

  @Test
  void aCopyIsFoundInTheFilesAndInTheTable() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "b/3");
    Files.copy(data().resolve("a/2.csv"), data().resolve("b/4.csv"));
    Analysis analysis = ANALYSIS.withNames("{group}/{subject}");
    assertThat(preview(analysis).warnings())
        .singleElement()
        .asString()
        .contains("duplicate", "a/2.csv and b/4.csv");
    assertThat(
            Comparison.withDefaults().by("group").run(analysis.run(data())).warnings().toString())
        .contains("a/2.csv and b/4.csv");
  }

  @Test
  void filesNamedAfterElectrodesAreNotPooledInSilence() throws IOException {
    for (int person = 0; person < 4; person++) {
      GeneratedStudy.write(
          data().resolve("p" + person), GeneratedStudy.signals(person, 1, 4), Form.FILE_A_CHANNEL);
    }
    assertThat(preview(ANALYSIS).warnings())
        .singleElement()
        .asString()
        .contains("channelFiles", "{subject}/{channel}.dat");
  }

  @Test
  void aDryRunOfAnyCommandWritesNothing() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "b/3");
    Map<String, Object> asked =
        new HashMap<>(
            Map.of(
                "names",
                "{group}/{subject}",
                "dryRun",
                true,
                "out",
                root.resolve("out").toString()));
    Table table = ANALYSIS.run(data());
    for (Command command :
        List.of(
            TableCommands.COMPARE,
            TableCommands.TRAIN,
            StudyCommand.COMMAND,
            RecordingCommands.SWEEP)) {
      asked.put("by", "group");
      boolean ofTable = command.input() == Command.Input.TABLE;
      asked.compute("srate", (key, old) -> ofTable ? null : 128);
      assertThat(
              command
                  .run(
                      ofTable ? Source.of(table) : Source.files(List.of(data())),
                      asked,
                      share -> true)
                  .notes()
                  .get(0))
          .contains("2 a and 1 b, different people");
    }
    assertThat(root.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1422", "1,422", "1.422", "1 422", "１422"})
  void aCovariateIsReadHoweverItsNumbersAreSpelt(String cell) throws IOException {
    GeneratedStudy.write(data(), "1", "2", "3", "4", "5", "6");
    String design =
        "subject;group;dose\n1.0;a;900\n2.0;a;%s\n3.0;a;640\n4.0;b;310\n5.0;b;980\n6.0;b;850\n";
    Table features = ANALYSIS.withNames("{subject}").run(data());
    Comparison comparison =
        Comparison.withDefaults()
            .by("group")
            .withCovariates("dose")
            .withDesign(root.resolve("doses.csv"));
    Files.writeString(root.resolve("doses.csv"), design.formatted("1422.0"));
    double[] expected = comparison.run(features).tests().numbers("t");
    Files.writeString(root.resolve("doses.csv"), design.formatted(cell));
    Comparison.Result got = comparison.run(features);
    assertThat(got.tests().numbers("t")).doesNotContain(Double.NaN).containsExactly(expected);
    assertThat(got.warnings().toString().contains("is read as 1422"))
        .isEqualTo(cell.matches("1[.,]422"));
  }

  @Test
  void aSearchListsTheFormatsThatAreNotRead() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "a/3", "b/4", "b/5", "b/6");
    Files.write(data().resolve("a/7.cnt"), new byte[900]);
    Files.write(
        Files.createDirectory(data().resolve("b/8.mff")).resolve("signal1.bin"), new byte[9]);
    Table files =
        study("{group}/{subject}").preview(Inputs.of(data()), share -> true).table("recordings");
    assertThat(files.texts("file")).contains("a/7.cnt", "b/8.mff").hasSize(8);
    assertThat(files.texts("reason")).filteredOn(reason -> reason.contains("EEGLAB")).hasSize(2);
  }

  @Test
  void aMisspeltStateIsNamed() throws IOException {
    GeneratedStudy.write(data(), "a/1", "a/2", "a/3", "b/4", "b/5", "b/6", "bb/7");
    assertThat(
            study("{group}/{subject}")
                .preview(Inputs.of(data()), share -> true)
                .warnings()
                .toString())
        .contains("'7' is alone in 'bb'");
  }
}
