package org.fraceeg.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.table.Table;
import org.junit.jupiter.api.Test;

class StackingTest {
  private static Table part(String file, double... values) {
    return Table.empty()
        .with("file", values.length, row -> file)
        .with("dfa_hurst", values)
        .with("warnings", values.length, row -> "");
  }

  @Test
  void givesWhatConcatGivesAndLetsGoOfTheNumbers() {
    List<Table> parts = new ArrayList<>(List.of(part("a", 1, 2), part("b", 3)));
    Table due = Table.concat(parts);
    assertThat(Stacking.consume(parts).columns())
        .usingRecursiveComparison()
        .isEqualTo(due.columns());
    assertThat(parts).allMatch(part -> part.numbers("dfa_hurst").length == 0);
  }

  @Test
  void refusesOtherColumns() {
    List<Table> parts =
        new ArrayList<>(List.of(part("a", 1).with("dfa_r2", new double[1]), part("b", 3)));
    assertThatThrownBy(() -> Stacking.consume(parts)).hasMessageContaining("different columns");
  }
}
