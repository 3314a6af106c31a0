package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The papers, through the jar. */
class ReproduceIT {
  @TempDir Path folder;

  private List<CSVRecord> reproduce(Object... arguments) throws Exception {
    Outcome.of(
            Outcome.fraceeg(
                "512m",
                Stream.concat(Stream.of("reproduce", "--out", folder), Stream.of(arguments))
                    .toArray()))
        .succeeded();
    assertThat(folder.resolve("report.html")).content(StandardCharsets.UTF_8).contains("<svg");
    return Checks.rows(folder.resolve("results.csv"));
  }

  private static double[] measured(List<CSVRecord> rows, String pattern) {
    return Checks.column(
        rows.stream()
            .filter(row -> (row.get("table") + "/" + row.get("row")).matches(pattern))
            .toList(),
        "measured");
  }

  @Test
  @NeedsData
  void domingues() throws Exception {
    var rows = reproduce("domingues", "--data", Shared.path("data/bonn"));
    assertThat(measured(rows, "\\d/\\d"))
        .hasSize(21)
        .containsExactly(Checks.column(rows.subList(0, 21), "published"), within(2.5));
    assertThat(rows.subList(21, 24))
        .allMatch(
            row ->
                Double.parseDouble(row.get("measured")) > Double.parseDouble(row.get("published")));
  }

  @Test
  @NeedsData
  void franca() throws Exception {
    var rows =
        reproduce("franca", "--data", Shared.path("data/seizure/chbmit"), "--channels", "F4-C4");
    assertThat(measured(rows, ".*rank.*")).containsExactly(1, 2, 3);
    assertThat(measured(rows, ".*amplitude of the steps"))
        .containsExactly(new double[2], within(0.1));
    assertThat(measured(rows, "experiment 4.*")[0]).isPositive();
  }

  @Test
  @NeedsData
  void li() throws Exception {
    assertThat(
            Arrays.stream(
                measured(
                    reproduce("li", "--data", Shared.path("data/seizure/chbmit")),
                    "following.*denoised")))
        .hasSize(5)
        .allMatch(ratio -> ratio >= 90);
  }

  @Test
  void ihlen() throws Exception {
    double[] widths = measured(reproduce("ihlen"), "width/.*");
    assertThat(widths[2]).isGreaterThan(3 * Math.max(widths[0], widths[1]));
  }

  @Test
  @NeedsData
  void ihlenOnTheTutorialsOwnSeries() throws Exception {
    assertThat(measured(reproduce("ihlen", "--data", Shared.path("data/series")), "H/m.*"))
        .containsExactly(new double[] {0.75, 0.75}, within(0.05));
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("ihlen_multifractal.txt");
  }

  @Test
  @NeedsData
  void zorickOnRealStages() throws Exception {
    var rows = reproduce("zorick", "--data", Shared.path("data/studies/sleep"));
    assertThat(measured(rows, ".*N3 against W")[0])
        .isGreaterThan(measured(rows, ".*N2 against W")[0]);
    assertThat(measured(rows, ".*N2 against W")[0]).isPositive();
  }

  @Test
  void zorickOnASimulatedNight() throws Exception {
    double[] noise = Signals.noise(60_000, 1);
    double[] walk = Signals.walk(noise);
    Files.writeString(folder.resolve("night_hypnogram.txt"), "W\n".repeat(11) + "N2\n".repeat(9));
    var rows =
        reproduce(
            "zorick",
            "--data",
            new EdfFile(600)
                .channel("C4", 100, i -> 30 * (i < 33_000 ? noise : walk)[(int) i])
                .write(folder.resolve("night.edf")));
    assertThat(Arrays.stream(measured(rows, ".*fBm.*"))).hasSize(3).allMatch(width -> width < 0.1);
    assertThat(measured(rows, ".*N2 against W")[0]).isGreaterThan(5);
  }
}
