package org.fraceeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fraceeg.host.Commands;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.command.Source;
import org.fraceeg.synthetic.spi.SignalModels;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What release 0.1.0 wrote, from the synthetic signals that are made again here, opens whole. */
class StoredFormatsTest {
  private static final Path STORED = Shared.ROOT.resolve("test-support/stored/format-1");
  @TempDir Path folder;

  @BeforeEach
  void generate() throws IOException {
    for (String state : List.of("rough", "smooth")) {
      for (int seed = 1; seed <= 2; seed++) {
        double[] noise =
            SignalModels.find("fgn")
                .generate(
                    Map.of(
                        "length", 1024, "hurst", state.equals("rough") ? 0.3 : 0.9, "seed", seed));
        Files.write(
            Files.createDirectories(folder.resolve("in/" + state)).resolve(seed + ".txt"),
            Arrays.stream(noise).mapToObj(Double::toString).toList());
      }
    }
  }

  @Test
  void settingsRepeatTheAnalysis() {
    FolderAnalysis.run(
        Recipe.read(STORED.resolve("settings.json")),
        List.of(folder.resolve("in")),
        folder.resolve("out"),
        false,
        share -> true);
    Table then = Table.read(STORED);
    Table now = Table.read(folder.resolve("out"));
    assertThat(now.names()).isEqualTo(then.names());
    assertThat(now.texts("label")).isEqualTo(then.texts("label"));
    // Surrogates of filtered data are a corrected result: see the changelog.
    then.columns().stream()
        .filter(column -> !column.method().isEmpty() && !column.name().matches(".*_(p|z|mean)"))
        .forEach(
            column ->
                Checks.close(column.name(), now.numbers(column.name()), column.numbers(), 1e-9));
  }

  @Test
  void aTableHasItsRolesWithOrWithoutItsSettings() throws IOException {
    for (Path file :
        List.of(STORED, Files.copy(STORED.resolve("features.csv"), folder.resolve("alone.csv")))) {
      Table table = Table.read(file);
      assertThat(table.names(Role.ESTIMATE))
          .containsExactly(
              "mfdfa_width",
              "mfdfa_height",
              "mfdfa_meanAlpha",
              "mfdfa_meanF",
              "mfdfa_peakAlpha",
              "mfdfa_asymmetry",
              "mfdfa_h2",
              "mfdfa_intermittency",
              "higuchi_dimension");
      assertThat(table.names(Role.IDENTIFIER))
          .containsExactly("file", "channel", "start_s", "end_s");
      assertThat(table.names(Role.DESIGN)).containsExactly("label");
      assertThat(table.names(Role.P_VALUE)).contains("mfdfa_width_p");
      assertThat(table.names(Role.INTERVAL)).contains("mfdfa_width_low", "mfdfa_width_high");
      assertThat(table.names(Role.DIAGNOSTIC)).contains("mfdfa_width_z", "warnings");
      assertThat(table.column("higuchi_dimension").method()).isEqualTo("higuchi");
    }
  }

  @Test
  void aModelPredictsAsItDid() {
    Table now =
        Commands.find("predict")
            .run(
                Source.files(List.of(folder.resolve("in"))),
                Map.of("model", STORED.resolve("model.json").toString()),
                share -> true)
            .table("rows");
    Table then = Table.read(STORED.resolve("predict-rows.csv"));
    assertThat(now.texts("predicted")).isEqualTo(then.texts("predicted"));
    Checks.close("p_2", now.numbers("p_2"), then.numbers("p_2"), 1e-12);
  }
}
