package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.Role;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.StoredStudy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What release 0.2.0 wrote from the recordings of {@link StoredStudy} opens whole, and today's
 * commands give the same tables.
 */
class StoredResultsTest {
  private static final Path STUDY = StoredStudy.FOLDER.resolve("study");
  private static final String NUMBER = "NaN|-?Infinity|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?";

  @TempDir Path folder;
  private Path recordings;
  private Path out;

  @BeforeEach
  void generate() throws IOException {
    recordings = StoredStudy.write(folder.resolve("recordings"));
    out = folder.resolve("out");
  }

  /** Every stored cell is in today's table, in the same row. Further columns are allowed. */
  private static void assertKept(Path stored, Path today) throws IOException {
    List<CSVRecord> then = Checks.rows(stored);
    List<CSVRecord> now = Checks.rows(today);
    assertThat(now).as("rows of " + today.getFileName()).isNotEmpty().hasSameSizeAs(then);
    for (String column : then.get(0).toMap().keySet()) {
      String what = today.getFileName() + ", " + column;
      assertThat(now.get(0).isMapped(column)).as(what).isTrue();
      if (what.startsWith("train.csv, gain")) {
        // The gain of 0.2.0 credited features that are not fractal.
        double gain =
            Checks.column(now, "combined_balanced_accuracy")[0]
                - Checks.column(then, "baseline_balanced_accuracy")[0];
        Checks.close(what, Checks.column(now, "gain"), new double[] {gain}, 1e-9);
        assertThat(gain)
            .isBetween(Checks.column(now, "gain_low")[0], Checks.column(now, "gain_high")[0]);
      } else if (what.matches("train.csv, .*_low")) {
        // The intervals of 0.2.0 were too narrow.
        assertThat(Checks.column(now, column)[0])
            .as(what)
            .isLessThanOrEqualTo(Checks.column(then, column)[0]);
      } else if (what.matches("train.csv, .*_high")) {
        assertThat(Checks.column(now, column)[0])
            .as(what)
            .isGreaterThanOrEqualTo(Checks.column(then, column)[0]);
      } else if (then.stream().allMatch(row -> row.get(column).matches(NUMBER))) {
        Checks.close(what, Checks.column(now, column), Checks.column(then, column), 1e-9);
      } else if (column.equals("warnings")) {
        for (int row = 0; row < then.size(); row++) {
          assertThat(now.get(row).get(column))
              .as(what)
              .contains(then.get(row).get(column).split("[; ]"));
        }
      } else {
        assertThat(now.stream().map(row -> row.get(column)))
            .as(what)
            .isEqualTo(then.stream().map(row -> row.get(column)).toList());
      }
    }
  }

  private void assertPredicts(Path model, String storedRows) throws IOException {
    Path predicted = folder.resolve("predicted");
    Console.run(
            "predict",
            recordings.resolve("s1_rest.edf"),
            recordings.resolve("s1_task.edf"),
            "--model",
            model,
            "--out",
            predicted)
        .succeeded();
    assertKept(StoredStudy.FOLDER.resolve(storedRows), predicted.resolve("predict-rows.csv"));
  }

  @Test
  void aStudyGivesTheStoredTablesAndAModelThatPredictsAlike() throws IOException {
    Console.run("study", recordings, "--names", StoredStudy.NAMES, "--out", out).succeeded();
    try (Stream<Path> files = Files.list(STUDY)) {
      List<Path> stored = files.toList();
      assertThat(stored).hasSize(12);
      for (Path file : stored) {
        Path today = out.resolve(file.getFileName());
        assertThat(today).isNotEmptyFile();
        if (file.toString().endsWith(".csv")) {
          assertKept(file, today);
        }
      }
    }
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertPredicts(out.resolve("model.json"), "study-model-rows.csv");
  }

  @ParameterizedTest
  @CsvSource({"study/model.json, study-model-rows.csv", "forest.json, forest-rows.csv"})
  void aStoredModelPredictsAsItDid(String model, String rows) throws IOException {
    assertPredicts(StoredStudy.FOLDER.resolve(model), rows);
  }

  @Test
  void theStoredSettingsRepeatTheAnalysis() throws IOException {
    Console.run("analyze", recordings, "--settings", STUDY.resolve("settings.json"), "--out", out)
        .succeeded();
    assertKept(STUDY.resolve("features.csv"), out.resolve("features.csv"));
  }

  @Test
  void theStoredFolderOpensWithEveryCellAndRole() throws IOException {
    Table table = Table.read(STUDY);
    table.write(folder.resolve("again.csv"));
    assertKept(STUDY.resolve("features.csv"), folder.resolve("again.csv"));
    assertThat(table.names(Role.DESIGN)).contains("subject", "condition");
    assertThat(table.names(Role.ESTIMATE)).contains("mfdfa_h2", "dfaShort_hurst", "classic_alpha");
    assertThat(table.names(Role.DIAGNOSTIC)).contains("dfaShort_r2");
    assertThat(table.provenance()).containsEntry("version", "0.2.0");
  }

  @Test
  void aComparisonOfTheStoredFolderGivesTheStudysOwn() throws IOException {
    Console.run(
            "compare",
            STUDY,
            "--by",
            "condition",
            "--states",
            "rest,task",
            "--features",
            "mfdfa_*,higuchi_*,dfa*_hurst",
            "--adjust",
            "bands",
            "--out",
            out)
        .succeeded();
    assertKept(STUDY.resolve("compare.csv"), out.resolve("compare.csv"));
  }
}
