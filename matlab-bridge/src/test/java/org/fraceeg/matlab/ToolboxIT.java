package org.fraceeg.matlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.testing.MatlabSyntax;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Octave;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The toolbox in a real Octave, unpacked from its zip into a folder with a space in its name. */
class ToolboxIT {
  private static Path toolbox;
  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path downloads) throws IOException {
    toolbox =
        Zips.unpack(
            Path.of("target", "fraceeg-toolbox-" + Build.version() + ".zip"),
            downloads.resolve("my tools"));
  }

  private Octave octave() {
    return new Octave(folder, toolbox);
  }

  @Test
  @NeedsData
  void givesTheAuthorsNumbersInTheirShapes() throws Exception {
    octave().with("SHARED", Shared.path("")).run("test_reference; test_further");
  }

  @Test
  @NeedsData
  void readsStudiesAsTheyArePublished() throws Exception {
    octave().with("SHARED", Shared.path("")).run("test_traps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"test_series", "test_analyze", "test_trust", "test_newcomer"})
  void passes(String script) throws Exception {
    octave().run(script);
  }

  @Test
  void generatesAsTheCommandLineDoesAndPreprocesses() throws Exception {
    Outcome.of(
            Outcome.fraceeg(
                "64m",
                "generate",
                "fgn",
                "--length",
                5120,
                "--hurst",
                0.8,
                "--seed",
                3,
                "--out",
                folder.resolve("generated.txt")))
        .succeeded();
    octave().run("test_signals");
  }

  @Test
  @NeedsData
  void readsRecordings() throws Exception {
    octave().with("SHARED", Shared.path("")).run("test_read");
  }

  @Test
  void analysesMoreDataThanJavaHasMemory() throws Exception {
    octave().withHeap("64m").run("test_large");
  }

  @Test
  @NeedsData
  void equalsTheCommandLineOnASeizureRecording() throws Exception {
    Path edf = Shared.path("data/seizure/chbmit/chb01_03_Seizure.edf");
    Outcome.of(
            Outcome.fraceeg(
                "128m", "analyze", edf, "--methods", "all", "--epoch", 4, "--out", folder))
        .succeeded();
    octave().with("EDF", edf).run("test_command_line");
  }

  @Test
  @NeedsData
  void aModelOfTheCommandLinePredictsTheSame() throws Exception {
    Path calm = Shared.path("data/seizure/chbmit/chb01_03_NonSeizure.edf");
    Path edf = calm.resolveSibling("chb01_03_Seizure.edf");
    Path results = folder.resolve("results");
    Outcome.of(
            Outcome.fraceeg(
                "128m",
                "analyze",
                calm,
                edf,
                "--methods",
                "higuchi",
                "--epoch",
                4,
                "--out",
                results))
        .succeeded();
    Outcome.of(
            Outcome.fraceeg(
                "128m", "train", results, "--by", "file", "--group", "epoch", "--trees", 20,
                "--out", results))
        .succeeded();
    Outcome.of(
            Outcome.fraceeg(
                "128m", "predict", edf, "--model", results.resolve("model.json"), "--out", results))
        .succeeded();
    octave().with("EDF", edf).with("BOTH", calm + File.pathSeparator + edf).run("test_study");
  }

  @Test
  void drawsItsFiguresAndRunsEveryExampleOfItsHelp() throws Exception {
    octave().withDisplay().run("test_figures");
  }

  @Test
  void keepsToWhatMatlabAndOctaveShare() throws IOException {
    assertThat(MatlabSyntax.slipsIn(toolbox)).isEmpty();
    assertThat(
            List.of(
                "x += 1;",
                "if a != b",
                "y = \"a\";",
                "endif",
                "printf('a');",
                "# note",
                "n = size(x)(1);",
                "if max(x) > 1 && y",
                "names = cellstr(char(names));",
                "fig = figure();",
                "javaaddpath(jar)"))
        .allMatch(MatlabSyntax::slips);
    assertThat(List.of("y = x';  % don't!", "fprintf('\"#%d', a ~= b)"))
        .noneMatch(MatlabSyntax::slips);
    assertThat(MatlabSyntax.slipsOfFile("if iscellstr(x)\n  set(fig, 'Theme', 'light');\nend"))
        .hasSize(2);
    assertThat(MatlabSyntax.slipsOfFile("try\n  set(fig, 'Theme', 'light');\nend")).isEmpty();
  }
}
