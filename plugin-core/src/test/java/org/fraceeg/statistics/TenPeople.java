package org.fraceeg.statistics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/**
 * A table of ten people, three states and three channels, by a formula that any language can
 * repeat.
 */
public final class TenPeople {
  private TenPeople() {}

  private static double wobble(int i) {
    return Math.sin(0.37 * i * i + 1);
  }

  private static Column design(String name, IntFunction<Object> value) {
    return Column.of(
        name,
        Role.DESIGN,
        IntStream.range(0, 90).mapToObj(r -> value.apply(r).toString()).toArray(String[]::new));
  }

  public static Table table() {
    return Table.empty()
        .with(design("subject", r -> "s" + r / 9))
        .with(design("label", r -> "abc".charAt(r / 3 % 3)))
        .with(design("group", r -> r / 9 < 4 ? "first" : "second"))
        .with(design("site", r -> "site" + r / 9 % 3))
        .with(design("age", r -> 20 + (r / 9) * (r / 9) * 7 % 31))
        .with("channel", 90, r -> List.of("C3", "Cz", "C4").get(r % 3))
        .with(
            Column.of(
                "x",
                Role.ESTIMATE,
                Vectors.of(
                    90,
                    r ->
                        wobble(r)
                            + 0.5 * wobble(r + 200)
                            + 0.45 * (r / 3 % 3) * (2 - r % 3)
                            + 0.1 * (r / 9))))
        .with(Column.of("b", Role.ESTIMATE, Vectors.of(90, r -> wobble(r + 200))));
  }
}
