package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/**
 * A column of the design that is numbers, or nearly: its odd cells and likely codes for "missing"
 * have no value.
 */
public final class NumericColumn {
  /** The share of the filled cells that must be numbers. */
  private static final double NEARLY_ALL = 0.75;

  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-?.x*_\u2013\u2014]+|unknown|missing|n\\.?[ad]\\.?");
  private static final Pattern CODE = Pattern.compile("-1|-9+|99+");

  private final String name;

  /** Each cell that has no value, with those whose cell it is. */
  private final Map<String, Set<String>> odd = new TreeMap<>();

  private final Set<String> codes = new HashSet<>();
  private final long numbers;
  private final long words;

  /** Judges the cells of a column, each of which belongs to a person or a file. */
  public NumericColumn(String name, String[] cells, String[] owners, Options options) {
    this.name = name;
    Map<String, Set<String>> all = new HashMap<>();
    IntStream.range(0, cells.length)
        .forEach(
            row ->
                all.computeIfAbsent(
                        cells[row].equals("NaN") ? "" : cells[row],
                        cell -> new TreeSet<>(NaturalOrder.OF_NAMES))
                    .add(owners[row]));
    numbers = count(all, Cells::isNumber);
    words =
        count(
            all,
            cell ->
                !Cells.isNumber(cell)
                    && !Cells.isMissing(cell)
                    && !NO_VALUE.matcher(cell).matches());
    if (Arrays.stream(options.find(Common.MISSING).orElse(new String[0]))
        .noneMatch("none"::equalsIgnoreCase)) {
      double[] others =
          all.keySet().stream()
              .filter(cell -> Cells.isNumber(cell) && !hasFormOfCode(cell))
              .mapToDouble(Cells::number)
              .toArray();
      all.keySet().stream()
          .filter(
              cell ->
                  Cells.isNumber(cell)
                      && hasFormOfCode(cell)
                      && liesApart(Cells.number(cell), others))
          .forEach(codes::add);
    }
    all.keySet().removeIf(cell -> !Double.isNaN(value(cell)));
    odd.putAll(all);
  }

  private static long count(Map<String, Set<String>> cells, Predicate<String> test) {
    return cells.entrySet().stream()
        .filter(cell -> test.test(cell.getKey()))
        .mapToLong(cell -> cell.getValue().size())
        .sum();
  }

  private static boolean hasFormOfCode(String cell) {
    return CODE.matcher(Words.exact(Cells.number(cell))).matches();
  }

  /**
   * A negative code among values that are not, or any code further from the values than they span.
   */
  private static boolean liesApart(double code, double[] others) {
    if (others.length < 2) {
      return false;
    }
    double low = Vectors.min(others);
    double high = Vectors.max(others);
    return code == -1
        ? low >= 1
        : (code < 0 && low >= 0) || code < 2 * low - high || code > 2 * high - low;
  }

  /** Whether the column is numbers, and not a list of categories. */
  public boolean isNumbers() {
    return numbers > 0 && numbers >= NEARLY_ALL * (numbers + words);
  }

  private double value(String cell) {
    return Cells.isNumber(cell) && !codes.contains(cell) ? Cells.number(cell) : Double.NaN;
  }

  /** Names the cells that have no value, unless all of them are empty. */
  public Optional<Warning> warning() {
    if (!isNumbers() || odd.keySet().stream().allMatch(String::isEmpty)) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    odd.forEach(
        (cell, owners) ->
            parts.add(
                (cell.isEmpty() ? "an empty cell" : Words.quoted(cell))
                    + " ("
                    + Words.listed(owners, People.MOST_NAMED)
                    + ")"));
    return Optional.of(
        new Warning(
            "oddCells",
            Words.quoted(name)
                + " holds numbers, and these count as no value wherever it is used as one: "
                + Words.listed(parts, People.MOST_NAMED)
                + ". Correct them, or list them in missing."
                + (codes.isEmpty() ? "" : " If every number is meant, set missing to none.")));
  }

  /**
   * A table in which a column is numbers, if nearly all of it is.
   *
   * @throws FracEegException if it is neither numbers nor a few categories
   */
  public static Table converted(Table table, String wish, Options options, List<Warning> warnings) {
    Column column = table.column(wish);
    if (!column.method().isEmpty()) {
      return table;
    }
    Layout layout = new Layout(table, options);
    String[] cells = column.texts();
    NumericColumn judged =
        new NumericColumn(
            column.name(),
            cells,
            layout.subjects().orElseGet(() -> layout.optional("file")),
            options);
    if (!judged.isNumbers()) {
      if (Arrays.stream(cells).distinct().filter(Cells::isNumber).count() > 2
          && judged.numbers >= judged.words) {
        throw new FracEegException(
            "badDesign",
            Words.quoted(column.name())
                + " holds numbers, and also "
                + Words.listed(
                    judged.odd.keySet().stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(Words::quoted)
                        .collect(Collectors.toList()),
                    People.MOST_NAMED)
                + ". If it is a number, correct those cells or list them in missing. If it is a"
                + " category, write its values as words.");
      }
      return table;
    }
    judged.warning().ifPresent(warnings::add);
    return table.with(
        Column.of(
                column.name(),
                column.role(),
                Vectors.of(cells.length, row -> judged.value(cells[row])))
            .in(column.unit()));
  }
}
