package org.fraceeg.eeglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.testing.MatlabSyntax;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Octave;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.ReleasedNames;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.StoredStudy;
import org.fraceeg.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin, unpacked from its zip, in Octave; and in EEGLAB itself where EEGLAB_HOME is set. */
class PluginIT {
  @TempDir Path folder;
  private Path plugin;

  @BeforeEach
  void install() throws IOException {
    plugin =
        Zips.unpack(
            Path.of("target", "fraceeg" + Build.version() + ".zip"), folder.resolve("plugins"));
  }

  private static Path eeglab() {
    assumeTrue(
        System.getenv("EEGLAB_HOME") != null, "EEGLAB_HOME is not set, so this test is skipped.");
    return Path.of(System.getenv("EEGLAB_HOME"));
  }

  @Test
  void hasTheLayoutOfAnExtensionAndSuitsMatlab() throws IOException {
    assertThat(plugin).hasFileName("fraceeg" + Build.version());
    assertThat(plugin.resolve("eegplugin_fraceeg.m"))
        .content()
        .contains("'fraceeg" + Build.version() + "'");
    assertThat(MatlabSyntax.slipsIn(plugin)).isEmpty();
  }

  @Test
  void worksOnAPlainStruct() throws Exception {
    new Octave(folder, plugin).run("test_plain");
  }

  @Test
  void anHourOf64ChannelsNeedsLittleHeap() throws Exception {
    new Octave(folder, plugin).withHeap("128m").run("test_hour");
  }

  @ParameterizedTest
  @ValueSource(strings = {"test_continuous", "test_study", "test_defaults", "test_tour"})
  void menusWorkInEeglab(String script) throws Exception {
    eeglab();
    new Octave(folder).withDisplay().run(script);
  }

  @Test
  @Tag("lsl")
  void aRealStreamIsMonitoredFromTheMenuUntilStop() throws Exception {
    eeglab();
    new Octave(folder).withDisplay().besideLsl("./peer send 1 &\n\"$@\"").run("test_monitor");
  }

  @Test
  void theScriptOfTheWorkflowRunsInEeglab() throws Exception {
    eeglab();
    new Octave(folder)
        .with("PLATFORMS", Shared.ROOT.resolve("test-support/platforms"))
        .withDisplay()
        .run("test_workflow");
  }

  @Test
  void trialsAndComponentsWorkInEeglabAndEqualTheCommandLine() throws Exception {
    Outcome.of(
            Outcome.fraceeg(
                "128m",
                "analyze",
                eeglab().resolve("sample_data/eeglab_data_epochs_ica.set"),
                "--methods",
                "dfa",
                "--epoch",
                3,
                "--out",
                folder.resolve("cli")))
        .succeeded();
    new Octave(folder).withDisplay().run("test_trials");
  }

  @Test
  void opensWhatAnEarlierReleaseStored() throws Exception {
    new Octave(folder, plugin)
        .with("STORED", Shared.ROOT.resolve("test-support/stored/format-1/dataset.mat"))
        .run("test_stored");
  }

  @Test
  void opensADatasetWithAPresetAVariantAndPairs() throws Exception {
    new Octave(folder, plugin).with("STORED", StoredStudy.FOLDER).run("test_stored_preset");
  }

  /** The plugin holds the whole toolbox, and a function's help lists its options and fields. */
  @Test
  void hasEveryReleasedFunctionWithItsOptionsAndFields() throws IOException {
    Map<String, List<String>> released = ReleasedNames.read("functions.txt");
    Map<String, List<String>> today = new HashMap<>();
    for (String function : released.keySet()) {
      Path file = plugin.resolve(function.replace("fraceeg.", "+fraceeg/") + ".m");
      if (Files.exists(file)) {
        today.put(
            function,
            Pattern.compile("(?m)^% {5}(\\w+)")
                .matcher(Files.readString(file))
                .results()
                .map(entry -> entry.group(1))
                .toList());
      }
    }
    ReleasedNames.assertKept(released, today);
  }

  @Test
  void theFieldsOfDialogsComeFromTheDeclarations() throws Exception {
    new Octave(folder, plugin).run("test_fields");
  }

  @Test
  @NeedsData
  void aStudyByClicksEqualsTheCommandLine() throws Exception {
    eeglab();
    Path recordings = Shared.path("data/studies/arithmetic");
    Outcome.of(
            Outcome.fraceeg(
                "512m",
                "study",
                recordings,
                "--names",
                "Subject{subject}_{condition}.edf",
                "--out",
                folder.resolve("cli")))
        .succeeded();
    new Octave(folder).with("RECORDINGS", recordings).withDisplay().run("test_arithmetic");
  }
}
