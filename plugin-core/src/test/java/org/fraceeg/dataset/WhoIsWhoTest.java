package org.fraceeg.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fraceeg.dataset.GeneratedStudy.Form;
import org.fraceeg.study.Study;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** People, their columns and their recordings, as clinical studies publish them. */
class WhoIsWhoTest {
  private static final String NAMES = "{group}/{subject}";

  @TempDir Path root;

  private Path data() {
    return root.resolve("data");
  }

  private static Study study(String names) {
    return GeneratedStudy.study(names, Form.NAMED_COLUMNS);
  }

  /** Twelve people in each of two groups, numbered from 1, with an age and a site. */
  private Study twoGroups() throws IOException {
    StringBuilder design = new StringBuilder("group,subject,age,site,grade\n");
    for (int i = 0; i < 24; i++) {
      String group = i < 12 ? "a" : "b";
      GeneratedStudy.write(data(), group + "/" + (1 + i % 12));
      design.append(
          group
              + ","
              + (1 + i % 12)
              + ","
              + (i == 0 ? -99 : 20 + i)
              + ","
              + (1 + i % 3)
              + ","
              + i % 3
              + "\n");
    }
    return study(NAMES).withDesign(Files.writeString(root.resolve("people.csv"), design));
  }

  @Test
  void aSessionThatIsNamedLikeAGroupMakesNobodyTwoPeople() throws IOException {
    for (int i = 1; i <= 4; i++) {
      GeneratedStudy.write(data(), "a/c" + i + "_hc", "b/p" + i + "_off", "b/p" + i + "_on");
    }
    for (String column : List.of("session", "state")) {
      Study study = study("{group}/{subject}_{" + column + "}");
      for (Study asked : List.of(study.by("group"), study.by("group").with("paired", true))) {
        assertThat(asked.run(data()).tests().numbers("n")).containsOnly(4);
      }
      assertThat(study.by(column).withStates("off", "on").run(data()).tests().texts("unit"))
          .containsOnly("pairs");
    }
  }

  @Test
  void pairingByIdsAloneIsSaidWithTheWayOut() throws IOException {
    GeneratedStudy.write(data(), "old/1", "old/2", "old/3", "young/1", "young/2", "young/3");
    assertThat(study("{age}/{subject}").by("age").preview(Inputs.of(data()), share -> true).notes())
        .anyMatch(line -> line.contains("set paired to false"));
  }

  @Test
  void oneRowForTwoPeopleIsNamed() throws IOException {
    Study study = twoGroups();
    assertThat(Checks.codes(study.run(data()).warnings())).doesNotContain("sharedRows");
    Path patients = Files.writeString(root.resolve("patients.csv"), "subject,mmse\n1,21\n2,19\n");
    assertThat(Checks.codes(study.withDesign(patients).run(data()).warnings()))
        .contains("sharedRows");
  }

  @Test
  void sitesAreCategoriesAndOtherCodesAreSaidToBeALine() throws IOException {
    Study study = twoGroups();
    Study.Result coded = study.withCovariates("site").run(data());
    Study.Result line = study.withCovariates("grade").run(data());
    assertThat(Checks.codes(line.warnings())).contains("codedCovariate");
    Path table = root.resolve("people.csv");
    Files.writeString(table, Files.readString(table).replaceAll("(?m),(\\d)$", ",g$1"));
    assertThat(coded.tests().numbers("t"))
        .containsExactly(
            study.withCovariates("grade").run(data()).tests().numbers("t"), within(1e-9))
        .isNotEqualTo(line.tests().numbers("t"));
  }

  @Test
  void whereLeavesOutAndBounds() throws IOException {
    Table tests = twoGroups().with("where", "subject!=2+3,age<40").run(data()).tests();
    assertThat(tests.numbers("n_reference")).containsOnly(9);
    assertThat(tests.numbers("n")).containsOnly(6);
    Checks.fails("badSetting", () -> study(NAMES).with("where", "subject!=77").run(data()), "77");
  }

  @Test
  void aHighPassThatNoFileStatesIsAnImbalance() throws IOException {
    for (int i = 0; i < 16; i++) {
      long[][] signals = GeneratedStudy.signals(i, 2, 32);
      for (long[] x : i < 8 ? signals : new long[0][]) {
        double level = 0;
        for (int k = 0; k < x.length; k++) {
          level += (x[k] - level) / (0.1 * GeneratedStudy.RATE);
          x[k] = Math.round(x[k] - level);
        }
      }
      GeneratedStudy.write(data().resolve((i < 8 ? "a/" : "b/") + i), signals, Form.NAMED_COLUMNS);
    }
    assertThat(study(NAMES).run(data()).notes().get(0)).contains("unlike in drift");
  }

  @Test
  void reusedResultsCanBeReusedInTurn() throws IOException {
    Study study = twoGroups();
    study.withOut(root.resolve("first")).run(data());
    study
        .with("reuse", root.resolve("first").toString())
        .withOut(root.resolve("second"))
        .run(data());
    study
        .with("reuse", root.resolve("second").toString())
        .withOut(root.resolve("third"))
        .run(data());
    assertThat(root.resolve("third/compare.csv"))
        .hasSameTextualContentAs(root.resolve("first/compare.csv"));
  }
}
