package org.fraceeg.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fraceeg.foundation.text.Words;
import org.junit.jupiter.api.Test;

/** What the hosts offer: an epoch, the places of channels, and our name for a foreign one. */
class SuggestionsTest {
  private static final double NONE = Double.NaN;

  @Test
  void theEpochHoldsEnoughSamplesAtTheRateThatTheMethodsSee() {
    assertThat(Suggestions.epoch("none", 500, 100_000)).isEqualTo(2);
    assertThat(Suggestions.epoch("eeg", 500, 100_000)).isEqualTo(8);
    assertThat(Suggestions.epoch("sleep", 500, 100_000)).isEqualTo(30);
    assertThat(Suggestions.epoch("eeg", 500, 7_999)).isNaN();
  }

  @Test
  void zerosAreTheVertexOnlyWhereSomethingElseSaysSo() {
    double[] front = {0, 0.25, 60};
    assertThat(
            HostData.locations(
                List.of("E1", "E2", "E3", "E4", "E5"),
                List.of(
                    front,
                    new double[] {0, 0, 85},
                    new double[] {0, 0, NONE},
                    new double[] {0, 0, 0},
                    new double[] {NONE, NONE, NONE})))
        .containsExactly("E1=0/0.25", "E2=0/0");
    double[] zeros = {0, 0, NONE};
    assertThat(HostData.locations(List.of("Cz", "EOG"), List.of(zeros, zeros)))
        .containsExactly("Cz=0/0");
    assertThat(HostData.locations(List.of("E129"), List.of(zeros))).containsExactly("E129=0/0");
  }

  @Test
  void aForeignNameLeadsToOursAndAStrangeOneToNone() {
    assertThat(Words.nearest("setting", "Fs", List.of("q", "srate"))).endsWith("'srate'?");
    assertThat(Words.nearest("option", "--n-jobs", List.of("--notch", "--threads")))
        .endsWith("'--threads'?");
    assertThat(Words.nearest("setting", "zz", List.of("q"))).doesNotContain("Did you mean");
  }
}
