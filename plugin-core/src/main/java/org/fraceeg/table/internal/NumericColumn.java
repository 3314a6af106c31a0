package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.fraceeg.foundation.parameter.Advice;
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

  private static final int MOST_CODES = 5;
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-?.x*_\u2013\u2014]+|unknown|missing|n\\.?[ad]\\.?");
  private static final Pattern CODE = Pattern.compile("-1|-9+|99+");

  private final String name;

  /** Each cell that has no value, with those whose cell it is. */
  private final Map<String, Set<String>> odd = new TreeMap<>();

  /** The number of each cell that is one. */
  private final Map<String, Double> values = new HashMap<>();

  private final Optional<String> grouped;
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
    NumberSpelling spelling = new NumberSpelling(all.keySet());
    grouped = spelling.grouped;
    all.keySet().forEach(cell -> values.put(cell, spelling.number(cell)));
    values.values().removeIf(number -> number.isNaN());
    numbers = count(all, values::containsKey);
    words =
        count(
            all,
            cell ->
                !values.containsKey(cell)
                    && !Cells.isMissing(cell)
                    && !NO_VALUE.matcher(cell).matches());
    if (Arrays.stream(options.find(Common.MISSING).orElse(new String[0]))
        .noneMatch("none"::equalsIgnoreCase)) {
      double[] others =
          values.values().stream()
              .mapToDouble(number -> number)
              .filter(number -> !hasFormOfCode(number))
              .toArray();
      values.keySet().stream()
          .filter(cell -> hasFormOfCode(value(cell)) && liesApart(value(cell), others))
          .forEach(codes::add);
      values.keySet().removeAll(codes);
    }
    all.keySet().removeIf(cell -> !Double.isNaN(value(cell)));
    odd.putAll(all);
  }

  /**
   * A column as text. Numbers that were read as such all get decimals, so that 1.422 among them
   * stays just that.
   */
  public static String[] cells(Column column) {
    Map<Double, String> spelled = new HashMap<>();
    return column.isNumeric()
        ? Arrays.stream(column.numbers())
            .mapToObj(number -> spelled.computeIfAbsent(number, String::valueOf))
            .toArray(String[]::new)
        : column.texts();
  }

  /**
   * A table in which a column is ready to be a covariate. Sites and the like are categories,
   * however they are coded.
   */
  public static Table asCovariate(
      Table table, String wish, Options options, List<Warning> warnings) {
    Table converted = converted(table, wish, options, warnings);
    Column column = converted.column(wish);
    double[] values =
        column.isNumeric() && column.method().isEmpty()
            ? Arrays.stream(column.numbers()).filter(Double::isFinite).distinct().toArray()
            : new double[0];
    if (values.length > 2 && Identities.isOfAPerson(column.name())) {
      return converted.with(
          column.name(),
          column.size(),
          row ->
              Double.isNaN(column.number(row))
                  ? ""
                  : column.name() + " " + Words.exact(column.number(row)));
    } else if (values.length > 2
        && values.length <= MOST_CODES
        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      warnings.add(
          new Warning(
              "codedCovariate",
              Words.quoted(column.name())
                  + " has only "
                  + values.length
                  + " values, and is fitted as a straight line through them. If they stand for"
                  + " categories, write them as words."));
    }
    return converted;
  }

  private static long count(Map<String, Set<String>> cells, Predicate<String> test) {
    return cells.entrySet().stream()
        .filter(cell -> test.test(cell.getKey()))
        .mapToLong(cell -> cell.getValue().size())
        .sum();
  }

  private static boolean hasFormOfCode(double number) {
    return CODE.matcher(Words.exact(number)).matches();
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

  /** A cell's number, or NaN. */
  public double value(String cell) {
    return values.getOrDefault(cell, Double.NaN);
  }

  /**
   * Names the cells that have no value, unless all of them are empty, and says if a mark is taken
   * for thousands.
   */
  public Optional<Warning> warning() {
    String thousands =
        grouped
            .map(
                cell ->
                    " In "
                        + Words.quoted(name)
                        + ", "
                        + Words.quoted(cell)
                        + " is read as "
                        + Words.exact(value(cell))
                        + ", since no other cell has decimals. If those are decimals, give all"
                        + " cells some.")
            .orElse("");
    if (!isNumbers() || odd.keySet().stream().allMatch(String::isEmpty)) {
      return isNumbers()
          ? grouped.map(cell -> new Warning("oddCells", thousands.trim()))
          : Optional.empty();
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
                + ". Correct any that are slips."
                + thousands,
            codes.isEmpty()
                ? Collections.singletonList(Advice.LIST_MISSING.remedy())
                : Arrays.asList(Advice.LIST_MISSING.remedy(), Advice.NOTHING_MISSING.remedy())));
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
    String[] cells = cells(column);
    NumericColumn judged =
        new NumericColumn(
            column.name(),
            cells,
            layout.subjects().orElseGet(() -> layout.optional("file")),
            options);
    if (!judged.isNumbers()) {
      if (judged.values.size() > 2 && judged.numbers >= judged.words) {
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
