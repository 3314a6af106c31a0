package org.fraceeg.foundation.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @Test
  void aRangeHoldsZeroAndItsEndExactly() {
    assertThat(Values.numbers("-5:0.1:5")).hasSize(101).contains(0.0, 5.0, -3.6);
    assertThat(Values.numbers("[16, 32 64;1:3]")).containsExactly(16, 32, 64, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1:0:5", "5:1", "1:2:3:4", "1e9999", "0:1e-9:1", "NaN", "1,,x", "0x10"})
  void whatIsNoListOfNumbersIsRefused(String text) {
    Checks.fails("badSetting", () -> Scales.Q.read(text), "q must be numbers");
  }

  @Property(tries = 200, seed = "3")
  void whatIsShownReadsBackTheSame(
      @ForAll @Size(min = 1, max = 9) List<@DoubleRange(min = -1e6, max = 1e6) Double> numbers) {
    assertThat(Values.numbers(Values.show(numbers)))
        .containsExactly(numbers.stream().mapToDouble(n -> n + 0.0).toArray());
  }
}
