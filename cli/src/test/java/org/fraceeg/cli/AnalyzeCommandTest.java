package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.host.Recipe;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  @TempDir Path folder;
  private Path edf;
  private Path out;

  @BeforeEach
  void writeARecording() throws IOException {
    edf =
        new EdfFile(12)
            .noise("Fp1", 256)
            .noise("Cz", 256)
            .channel("dead", 256, i -> 7)
            .noise("Status", 256)
            .write(folder.resolve("a.edf"));
    out = folder.resolve("out");
  }

  private List<CSVRecord> rows() throws IOException {
    return Checks.rows(out.resolve("features.csv"));
  }

  @Test
  void theTableHoldsTheCoresNumbersToTheLastBit() throws IOException {
    Console.run(
            "analyze",
            edf,
            "--methods",
            "dfa,mfdfa",
            "--epoch",
            4,
            "--MFDFA.order",
            2,
            "--out",
            out)
        .succeeded();
    assertThat(rows().get(0).getParser().getHeaderNames())
        .startsWith("file", "channel", "start_s", "end_s", "label", "dfa_hurst")
        .endsWith("warnings");
    assertThat(rows()).hasSize(9);
    CSVRecord row = rows().get(4);
    assertThat(row.toList()).startsWith("a.edf", "Cz", "4", "8", "");
    try (Recording recording = Recordings.open(edf)) {
      double[] x = Arrays.copyOfRange(recording.read(1), 1024, 2048);
      assertThat(Double.parseDouble(row.get("mfdfa_width")))
          .isEqualTo(Mfdfa.withDefaults().withOrder(2).estimate(x).width());
      assertThat(Double.parseDouble(row.get("dfa_hurst")))
          .isEqualTo(Dfa.withDefaults().estimate(x).hurst());
    }
    assertThat(rows().get(2).get("dfa_hurst")).isEqualTo("NaN");
    assertThat(rows().get(2).get("warnings")).isEqualTo("dfa:constant mfdfa:constant");
  }

  @Test
  void theSettingsFileRepeatsTheAnalysis() throws IOException {
    Console.run(
            "analyze",
            edf,
            "--epoch",
            3,
            "--step",
            1.5,
            "--q",
            "-2:0.1:2",
            "--channels",
            "c?",
            "--out",
            out)
        .succeeded();
    Console.run(
            "analyze",
            edf,
            "--settings",
            out.resolve("settings.json"),
            "--out",
            folder.resolve("again"))
        .succeeded();
    assertThat(rows()).hasSize(7);
    assertThat(folder.resolve("again/features.csv"))
        .hasSameBinaryContentAs(out.resolve("features.csv"));
    assertThat(Files.readString(out.resolve("settings.json"))).contains("\"formatVersion\": 1");
  }

  @Test
  void settingsOfALaterReleaseAreRefused() throws IOException {
    Path later =
        Files.writeString(
            folder.resolve("later.json"), "{\"formatVersion\": 99, \"settings\": {}}");
    Console.refused(
        Console.run("analyze", edf, "--settings", later, "--out", out), 2, "format 99", "Update");
  }

  @Test
  void theReportIsOnePageWithFitsMapsWarningsAndSettings() throws IOException {
    Console.run("analyze", edf, "--epoch", 4, "--out", out).succeeded();
    String page = Files.readString(out.resolve("report.html"));
    assertThat(page)
        .contains(
            "Fluctuation functions",
            "Spectrum, width",
            "mfdfa_asymmetry",
            "data:image/png",
            "mfdfa:constant",
            "in force for 1024 samples at 256 Hz")
        .doesNotContain("<script", "http:", "https:");
  }

  @Test
  void earlierResultsAreNeverOverwrittenUnasked() throws IOException {
    Console.run("analyze", edf, "--epoch", 4, "--out", out).succeeded();
    Console.refused(Console.run("analyze", edf, "--epoch", 6, "--out", out), 2, "--overwrite");
    Console.refused(
        Console.run("analyze", edf, "--epoch", 600, "--out", out, "--overwrite"), 1, "600 s");
    assertThat(rows()).hasSize(9);
    Console.run("analyze", edf, "--epoch", 6, "--out", out, "--overwrite").succeeded();
    assertThat(rows()).hasSize(6);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "features.csv",
            "settings.json",
            "report.html",
            "methods.txt",
            "recordings.csv",
            "figures");
  }

  @Test
  void wrongUsageIsStatusTwoAndOffersTheNearestName() {
    Console.refused(
        Console.run("analyze", edf, "--epoc", 4, "--out", out), 2, "Did you mean '--epoch'?");
    Console.refused(Console.run("analyse", edf), 2, "Did you mean 'analyze'?");
    Console.refused(Console.run("analyze", edf, "--order", "two", "--out", out), 2, "whole number");
    Console.refused(Console.run("analyze", edf), 2, "--out");
    assertThat(out).doesNotExist();
  }

  @Test
  @NeedsData
  void aSeizureRecordingKeepsBothChannelsOfOneName() throws IOException {
    Console.run(
            "analyze",
            Shared.path("data/seizure/chbmit/chb01_03_Seizure.edf"),
            "--methods",
            "mfdfa",
            "--epoch",
            4,
            "--out",
            out)
        .succeeded();
    assertThat(rows()).hasSize(23 * 10);
    assertThat(rows().stream().map(row -> row.get("channel")).distinct())
        .hasSize(23)
        .contains("T8-P8", "T8-P8#2");
    assertThat(Arrays.stream(Checks.column(rows(), "mfdfa_width")).min().orElseThrow())
        .isPositive();
  }

  @Test
  @NeedsData
  void allMethodsRunOnBothSeizureCrops() throws IOException {
    Console.run(
            "analyze",
            Shared.path("data/seizure/chbmit"),
            "--methods",
            "all",
            "--epoch",
            4,
            "--out",
            out)
        .succeeded();
    assertThat(rows()).hasSize(2 * 23 * 10);
    assertThat(Files.readString(out.resolve("features.csv"))).doesNotContain("NaN");
    assertThat(Recipe.of(Map.of("methods", "all")).methods())
        .hasSize(10)
        .allSatisfy(
            method ->
                assertThat(out.resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("(" + method.name() + ")"));
  }
}
