package org.fraceeg.imagej.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a b",
        "[a]",
        "a]",
        "[a",
        "it's ]",
        "'",
        "C:\\my data\\a [1].edf",
        "x=1 y=2",
        "] ["
      })
  void anyTextSurvives(String value) {
    assertThat(Given.parse(Given.format("key", value) + " flag", true).rest())
        .isEqualTo(Map.of("key", value, "flag", "true"));
  }

  @Test
  void slipsAreErrors() {
    Checks.fails("badSetting", () -> Given.parse("file=[a b", true), "never closed");
    Checks.fails("badSetting", () -> Given.parse("q=1 q=2", true), "twice");
  }
}
