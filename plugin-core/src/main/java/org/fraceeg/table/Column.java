package org.fraceeg.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Doubles;

/**
 * One named column of numbers or of text, with what it is for. Immutable.
 *
 * @since 0.2.0
 */
public final class Column {
  private final String name;
  private final Object cells;
  private final Role role;
  private final String unit;
  private final String method;

  private Column(String name, Object cells, Role role, String unit, String method) {
    this.name = name;
    this.cells = cells;
    this.role = role;
    this.unit = unit;
    this.method = method;
  }

  /** A column of numbers, with no unit and from no method. NaN is a missing value. */
  public static Column of(String name, Role role, double[] numbers) {
    return new Column(name, Doubles.copyOf(numbers), role, "", "");
  }

  /** A column of text. An empty cell is a missing value. */
  public static Column of(String name, Role role, String[] texts) {
    return new Column(name, texts.clone(), role, "", "");
  }

  /** This column with a unit. */
  public Column in(String newUnit) {
    return new Column(name, cells, role, newUnit, method);
  }

  /** This column as an output of a method. */
  public Column from(String newMethod) {
    return new Column(name, cells, role, unit, newMethod);
  }

  /** This column in another role. */
  public Column as(Role newRole) {
    return new Column(name, cells, newRole, unit, method);
  }

  /** The heading. */
  public String name() {
    return name;
  }

  /** What the column is for. */
  public Role role() {
    return role;
  }

  /** The unit, or nothing for a pure number. "signal unit" is that of the analysed channel. */
  public String unit() {
    return unit;
  }

  /** The method that gave it, or nothing. */
  public String method() {
    return method;
  }

  /** Whether it holds numbers rather than text. */
  public boolean isNumeric() {
    return cells instanceof Doubles;
  }

  /** The number of cells. */
  public int size() {
    return isNumeric() ? own().size() : ((String[]) cells).length;
  }

  /**
   * A copy of the numbers.
   *
   * @throws FracEegException if the column holds text
   */
  public double[] numbers() {
    return own().get(0, new double[size()]);
  }

  /** One number. */
  public double number(int row) {
    return own().get(row);
  }

  private Doubles own() {
    if (!isNumeric()) {
      throw new FracEegException(
          "badInput", "The column " + Words.quoted(name) + " holds text. Choose one of numbers.");
    }
    return (Doubles) cells;
  }

  /** The cells as text, whatever they hold. */
  public String[] texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toArray(String[]::new);
  }

  /** One cell as text; a number with all its digits. */
  public String text(int row) {
    return isNumeric() ? Words.exact(number(row)) : ((String[]) cells)[row];
  }

  Column at(int[] rows) {
    return new Column(
        name,
        isNumeric()
            ? Doubles.copyOf(Arrays.stream(rows).mapToDouble(this::number).toArray())
            : Arrays.stream(rows).mapToObj(this::text).toArray(String[]::new),
        role,
        unit,
        method);
  }

  /** Columns one below the other, described as the first is. */
  static Column concat(List<Column> parts) {
    Column first = parts.get(0);
    Object cells =
        first.isNumeric()
            ? Doubles.copyOf(
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.numbers())).toArray())
            : parts.stream().flatMap(part -> Arrays.stream(part.texts())).toArray(String[]::new);
    return new Column(first.name, cells, first.role, first.unit, first.method);
  }
}
