package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Tabulator;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Recording;
import org.fraceeg.report.internal.MethodsText;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A variant with steps of its own gives what a run of its own would. */
class VariantStepsTest {
  private static Recording noise() {
    double[] first = Arrays.stream(Signals.noise(256 * 120, 1)).map(x -> 20 * x).toArray();
    double[] second = Arrays.stream(Signals.noise(256 * 120, 2)).map(x -> 20 * x).toArray();
    Arrays.fill(first, 256 * 70, 256 * 71, 3000);
    return Recording.of(256, first, second);
  }

  private static Table run(Map<String, ?> settings) {
    return Tabulator.run(new Plan(noise(), Settings.of(settings)), "noise", share -> true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eeg | 4 | higuchi | dimension | bandpass | 8,13",
        "eeg | 4 | mfdfa | width | bandpass | 30,45",
        "eeg | 60 | dfa | hurst | envelope | 8,13",
        "eeg | | dfa | hurst | envelope | 13,30",
        "eeg | 4 | dcca | lambda | highpass | 2",
        "none | 4 | classic | sd | zscore | epoch",
        "none | | higuchi | dimension | denoise | soft"
      })
  void itEqualsARunOfItsOwnAndChangesNoOtherColumn(
      String preset, Double epoch, String method, String output, String step, String value) {
    Map<String, Object> plain = Json.object("preset", preset, "methods", "higuchi,dfa");
    if (epoch != null) {
      plain.put("epoch", epoch);
    }
    Table without = run(plain);
    Map<String, Object> varied = new LinkedHashMap<>(plain);
    varied.put("variants", "own: " + method + " " + step + "=" + value);
    Table both = run(varied);
    plain.putAll(Json.object("methods", method, step, value));

    assertThat(finite(both, "own_" + output))
        .isNotEmpty()
        .containsExactly(finite(run(plain), method + "_" + output));
    assertThat(finite(both, "dfa_hurst")).containsExactly(finite(without, "dfa_hurst"));
    assertThat(finite(run(SettingsFile.replay(Settings.of(varied))), "own_" + output))
        .containsExactly(finite(both, "own_" + output));
  }

  private static double[] finite(Table table, String column) {
    return Arrays.stream(table.numbers(column)).filter(Double::isFinite).toArray();
  }

  @Test
  void theParagraphNamesItsSteps() {
    Settings settings =
        Settings.of(Json.object("methods", "dfa", "variants", "alpha: higuchi bandpass=8,13"));
    assertThat(MethodsText.of(settings, new Plan(noise(), settings).inForce()))
        .containsPattern("as alpha,.*bandpass = 8 to 13 Hz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: dfa resample=64 | cannot have its own resample",
        "a: dfa reference=average | cannot have its own reference",
        "a: dfa bandpass=100,200 | a: ",
        "a: dfa highpass=20 lowpass=10 | highpass is not below lowpass",
        "a: dfa bandpass=8,13 scales=auto | Give it scales of its own"
      })
  void whatCannotBeIsRefused(String variant, String cause) {
    assertThatThrownBy(() -> run(Json.object("variants", variant))).hasMessageContaining(cause);
  }
}
