package org.fraceeg.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.host.RemedyCases.Case;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Remedies cure their warnings, are never in force already, and are said in each host's words. */
class RemediesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theWarningGoesOnceItsRemedyIsApplied(Advice advice) throws IOException {
    Case example = new RemedyCases(folder).of(advice);
    Map<String, Object> given = example.given();
    List<Warning> before = example.run().apply(given);
    Warning warning =
        before.stream()
            .filter(one -> one.remedies().stream().anyMatch(advice::isGivenBy))
            .findFirst()
            .orElseThrow(() -> new AssertionError(advice + " is in none of " + before));
    Remedy remedy = warning.remedies().stream().filter(advice::isGivenBy).findFirst().orElseThrow();
    assertThat(remedy.value().isPresent())
        .as("whether %s has a value", remedy)
        .isEqualTo(example.chosen().isEmpty());
    String value = remedy.value().orElse(example.chosen());
    assertThat(Values.show(given.getOrDefault(remedy.setting(), ""))).isNotEqualTo(value);

    given.remove(remedy.setting());
    given.put(remedy.setting(), value);
    assertThat(example.run().apply(given))
        .as("%s, after %s", advice, warning)
        .noneMatch(left -> left.code().equals(warning.code()));
  }

  @Test
  void noRemedyIsMadeOutsideTheListThatIsTested() throws IOException {
    try (Stream<Path> files = Files.walk(Shared.ROOT.resolve("plugin-core/src/main"))) {
      List<Path> shipped = files.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(shipped)
          .filteredOn(file -> read(file).contains("new Remedy("))
          .extracting(file -> file.getFileName().toString())
          .containsExactlyInAnyOrder("Advice.java", "Remedy.java");
    }
    for (Advice advice : Advice.values()) {
      assertThat(Arrays.stream(Advice.values()).filter(other -> other.isGivenBy(advice.remedy())))
          .containsExactly(advice);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Warning("gap", "", List.of(Advice.DEMEAN.remedy())));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void whatAPresetHasSetIsNotAdvised() {
    List<Warning> warnings =
        RemedyData.analysis(RemedyData.one(Signals.autoregressive(60 * 128, 0.9, 3)))
            .apply(Map.of("methods", "mfdfa", "preset", "eeg", "epoch", 1));
    assertThat(warnings)
        .filteredOn(warning -> warning.code().equals("mfdfa:spectrumFolds"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.remedies()).isEmpty());
    assertThat(warnings).noneMatch(warning -> warning.message().contains("preset"));
  }

  @Test
  void aVariantIsAdvisedWhereItsSettingsAre() {
    var analysis = RemedyData.analysis(RemedyData.one(Signals.noise(8 * 128, 3)));
    assertThat(analysis.apply(Map.of("methods", "katz", "variants", "slow: dfa scaleRange=0.25,4")))
        .filteredOn(warning -> warning.code().equals("slow:fewSegments"))
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.message())
                    .contains("Set variants anew, and there set scaleRange of slow so that"));
    assertThat(
            analysis.apply(Map.of("methods", "katz", "variants", "slow: dfa scaleRange=0.05,0.5")))
        .noneMatch(warning -> warning.code().equals("slow:fewSegments"));
  }

  @Test
  void aStricterOrMilderRuleCountsAsTaken() {
    Warning flat = Advice.REJECT_FLAT.after("Flat.");
    assertThat(Advice.under(Map.of("reject", "marked"), flat).remedies()).hasSize(1);
    assertThat(Advice.under(Map.of("reject", "strict"), flat).message()).isEqualTo("Flat.");
    assertThat(
            Advice.under(Map.of("reject", "marked"), Advice.KEEP_LARGE_WAVES.after("Lost."))
                .remedies())
        .isEmpty();
  }

  @Test
  void aSingleSeriesIsAdvisedOnlyItsOwnSettings() {
    double[] clipped = RemedyData.noise(0);
    Arrays.fill(clipped, 100, 140, 1);
    List<Warning> warnings = RemedyData.series("higuchi", clipped).apply(Map.of("kmax", 1200));
    assertThat(warnings).extracting(Warning::code).contains("flat", "fewSegments");
    assertThat(warnings.stream().flatMap(warning -> warning.remedies().stream()))
        .extracting(Remedy::setting)
        .containsOnly("kmax");
  }

  @Test
  void aResumedRunHasTheSameRemedies() throws IOException {
    Path group = new RemedyCases(folder).group(2);
    Map<String, Object> given =
        new HashMap<>(
            Map.of("methods", "dfa", "highpass", 2, "out", folder.resolve("out").toString()));
    List<Warning> first = RemedyData.command("analyze", group).apply(given);
    given.put("overwrite", true);
    List<Warning> resumed = RemedyData.command("analyze", group).apply(given);
    assertThat(resumed)
        .flatExtracting(Warning::remedies)
        .isNotEmpty()
        .isEqualTo(first.stream().flatMap(one -> one.remedies().stream()).toList());
  }

  @Test
  void eachHostNamesItsOwnFieldOrFlag() {
    Remedy band = Advice.CLEAR_BAND.to("2,30").withSetting("irasa.band");
    Warning warning =
        Wording.restored(Wording.stored(Advice.warning("Tilted.", band))).orElseThrow();
    assertThat(Arrays.stream(Wording.Host.values()).map(host -> Wording.of(host).say(warning)))
        .containsExactly(
            "Tilted. Set \"Frequency band\" of irasa to 2,30 to keep the fit clear of that.",
            "Tilted. Use 'irasa.band', [2 30] to keep the fit clear of that.",
            "Tilted. Use irasa.band=2,30 to keep the fit clear of that.",
            "Tilted. Use --irasa.band 2,30 to keep the fit clear of that.");
    assertThat(warning.message())
        .isEqualTo("Tilted. Set irasa.band to 2,30 to keep the fit clear of that.");
    assertThat(Wording.of(Wording.Host.DIALOG).say(Advice.FIT_KNEE.after("Bent.")))
        .contains("Tick \"Fit a knee\"");

    assertThat(Advice.ONLY_EEG.after("EOG.", Advice.ALL_TYPES).message())
        .isEqualTo("EOG. Set types to eeg to leave it out. Or set types to all to keep it.");

    Warning odd = Advice.warning("Zero.", Advice.DEAD_ELECTRODE.to("it's $x=bad"));
    assertThat(Wording.of(Wording.Host.MATLAB).say(odd)).endsWith("'channelInfo', 'it''s $x=bad'.");
    assertThat(Wording.of(Wording.Host.MACRO).say(odd)).endsWith("channelInfo=[it's $x=bad].");
    assertThat(Wording.of(Wording.Host.COMMAND_LINE).say(odd))
        .endsWith("--channelInfo 'it'\\''s $x=bad'.");
    assertThat(Stream.of("", "{", "{}", "[1]").map(Wording::restored))
        .allMatch(read -> read.isEmpty());
  }
}
