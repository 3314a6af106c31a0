package org.fraceeg.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final double[] HUM = hum();

  private static double[] hum() {
    double[] noise = Signals.noise(2048, 3);
    return Vectors.of(noise.length, i -> noise[i] + Math.sin(2 * Math.PI * 50 * i / 256));
  }

  @Test
  void aRateThatIsGivenServesARecordingWithoutOne() {
    Check.Result given = Check.withDefaults().with("srate", 256).run(Recording.of(Double.NaN, HUM));
    assertThat(given.rate()).isEqualTo(256);
    assertThat(given.advised().orElseThrow().notch()).hasValue(50);
    assertThat(given.advice()).containsEntry("notch", 50);
    assertThat(Checks.codes(given.doubts())).contains("spectrum");
  }

  @Test
  void aRecordingKeepsItsOwnRateWithAWarning() {
    Check.Result result =
        Check.withDefaults().withRate(100).withTimeRange(0, 1).run(Recording.of(256, HUM));
    assertThat(Checks.codes(result.warnings())).containsExactly("srateIgnored");
    assertThat(result.title()).isEqualTo("Check of ch1, 0 to 1 s only");
    assertThat(result.advised()).isEmpty();
  }

  @Test
  void settingsThatOnlyAFileCouldUseAreRefused() {
    Checks.fails(
        "badSetting", () -> Check.withDefaults().with("decimal", "comma"), "Recordings.open");
    Checks.fails("badSetting", () -> Check.withDefaults().with("variable", "x"), "Recordings.open");
    Checks.fails("badSetting", () -> Check.withDefaults().with("out", "folder"), "out");
  }

  @Test
  void aListenerCanCancelIt() {
    Checks.fails(
        "cancelled", () -> Check.withDefaults().run(Recording.of(256, HUM), share -> false));
  }
}
