package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** The tests of one feature and one contrast, with a row for each channel. */
public final class Effect {
  /** A corrected p passes if it is under this. */
  public static final double LEVEL = 0.05;

  private final Table rows;

  private Effect(Table rows) {
    this.rows = rows;
  }

  /** Those of a table of tests that have a corrected p, the strongest evidence first. */
  public static List<Effect> ranked(Table tests) {
    List<Column> parts =
        Stream.of("feature", "state", "reference", "group", "group_reference")
            .filter(tests::has)
            .map(tests::column)
            .collect(Collectors.toList());
    String[] keys =
        IntStream.range(0, tests.rows())
            .mapToObj(
                row -> parts.stream().map(part -> part.text(row)).collect(Collectors.joining("\n")))
            .toArray(String[]::new);
    return Arrays.stream(keys)
        .distinct()
        .map(key -> new Effect(tests.where(row -> keys[row].equals(key))))
        .filter(effect -> !Double.isNaN(effect.pOverChannels()))
        .sorted(
            Comparator.comparing((Effect effect) -> !effect.isFinding())
                .thenComparingDouble(Effect::pOverAll)
                .thenComparingDouble(Effect::pOverChannels)
                .thenComparingDouble(
                    effect -> -Math.abs(effect.rows.column("t").number(effect.strongest()))))
        .collect(Collectors.toList());
  }

  public Table rows() {
    return rows;
  }

  /** The smallest p, corrected for the feature's channels. */
  public double pOverChannels() {
    return Vectors.min(rows.numbers("t_fwer"));
  }

  /** The smallest p, corrected for all features and states too. */
  public double pOverAll() {
    return Vectors.min(rows.numbers("t_fwer_all"));
  }

  /** The row with the largest |t|. */
  public int strongest() {
    return Vectors.argMax(Vectors.map(rows.numbers("t"), Math::abs));
  }

  /** Whether a row passes the correction over all that was tried, also when skew is allowed for. */
  public boolean passes(int row) {
    return rows.column("t_fwer_skew").number(row) < LEVEL;
  }

  /** Whether some row passes. */
  public boolean isFinding() {
    return Vectors.min(rows.numbers("t_fwer_skew")) < LEVEL;
  }

  public String feature() {
    return rows.column("feature").text(0);
  }

  /** The states, and any groups, that are set against each other. */
  public List<String> contrast() {
    return Stream.of("state", "reference", "group", "group_reference")
        .filter(rows::has)
        .map(name -> rows.column(name).text(0))
        .collect(Collectors.toList());
  }

  /** Whether the tests were repeated with other features regressed out. */
  public boolean isControlled() {
    return rows.has("t_adjusted");
  }

  /** Whether a row passes, and passes with the same sign under that control too. */
  public boolean survives(int row) {
    return passes(row)
        && rows.column("t_adjusted_fwer").number(row) < LEVEL
        && rows.column("t_adjusted").number(row) * rows.column("t").number(row) > 0;
  }

  /** The smallest corrected p under the control, among the rows that pass without it. */
  public double pUnderControl() {
    return Vectors.min(rows.where(this::passes).numbers("t_adjusted_fwer"));
  }
}
