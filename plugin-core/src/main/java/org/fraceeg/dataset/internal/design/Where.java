package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.NumericColumn;

/** The setting where: for some columns, the values that a recording or a row must have. */
public final class Where {
  /**
   * The columns that a recording has only once it is analysed, and that differ between its rows.
   */
  private static final List<String> OF_ROWS = Arrays.asList("label", "channel");

  private static final Pattern CLAUSE = Pattern.compile("(?s)([^=<>]*[^=<>!])(!=|<=|>=|<|>|=)(.+)");

  /** For each column, the conditions besides equality, of which all must hold. */
  private final Map<String, List<String[]>> limits = new LinkedHashMap<>();

  private final Map<String, List<String>> wanted = new LinkedHashMap<>();

  private final Options options;

  private Where(Options options) {
    this.options = options;
  }

  public static Where of(Options options) {
    Where where = new Where(options);
    for (String clause : options.find(Common.WHERE).orElse(new String[0])) {
      Matcher parts = CLAUSE.matcher(clause);
      if (!parts.matches()
          || (parts.group(2).matches("[<>]=?") && !Cells.isNumber(parts.group(3).trim()))) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "where takes columns with their values, such as"
                + " condition=closed,site=A+B,subject!=7,age<70, but got "
                + Words.quoted(clause)
                + ".");
      }
      String column = Design.heading(parts.group(1));
      List<String> values = where.wanted.computeIfAbsent(column, key -> new ArrayList<>());
      if (parts.group(2).equals("=")) {
        values.add(parts.group(3).trim());
      } else {
        where
            .limits
            .computeIfAbsent(column, key -> new ArrayList<>())
            .add(new String[] {parts.group(2), parts.group(3).trim()});
      }
    }
    return where;
  }

  private Where only(Predicate<String> column) {
    Where part = new Where(options);
    wanted.forEach(
        (name, values) -> {
          if (column.test(name.toLowerCase(Locale.ROOT))) {
            part.wanted.put(name, values);
            part.limits.put(name, limits.getOrDefault(name, Collections.emptyList()));
          }
        });
    return part;
  }

  /** The part that chooses whole recordings. */
  Where ofRecordings() {
    return only(name -> !OF_ROWS.contains(name));
  }

  /** The part that chooses among the rows of a recording. */
  public Where ofRows() {
    return only(OF_ROWS::contains);
  }

  public boolean keepsAll() {
    return wanted.isEmpty();
  }

  private static boolean fits(String wish, String cell) {
    return Levels.isSame(wish, cell)
        || parts(wish)
            .anyMatch(
                part ->
                    Levels.isSame(part, cell) || (!cell.isEmpty() && Words.matches(part, cell)));
  }

  /** A cell that has no number meets no bound. */
  private static boolean holds(String relation, String wish, String cell, double number) {
    if (relation.equals("!=")) {
      return !fits(wish, cell);
    }
    double excess = number - Cells.number(wish);
    return (relation.endsWith("=") && excess == 0)
        || (relation.startsWith("<") ? excess < 0 : excess > 0);
  }

  private static Stream<String> parts(String wish) {
    return Arrays.stream(wish.split("\\+", -1)).map(String::trim).filter(part -> !part.isEmpty());
  }

  /**
   * The rows that are kept.
   *
   * @throws FracEegException if a column or a value does not occur, or no row is left
   */
  public Table apply(Table table) {
    Table kept = table;
    for (Map.Entry<String, List<String>> clause : wanted.entrySet()) {
      Set<String> values = new TreeSet<>(Arrays.asList(table.column(clause.getKey()).texts()));
      List<String[]> bounds = limits.getOrDefault(clause.getKey(), Collections.emptyList());
      List<String> named = new ArrayList<>(clause.getValue());
      bounds.stream().filter(bound -> bound[0].equals("!=")).forEach(bound -> named.add(bound[1]));
      for (String wish : named) {
        (values.contains(wish) ? Stream.<String>empty() : parts(wish))
            .filter(part -> values.stream().noneMatch(value -> fits(part, value)))
            .findFirst()
            .ifPresent(
                part -> {
                  throw new FracEegException(
                      FracEegException.BAD_SETTING,
                      "where: " + Words.unknown(clause.getKey(), part, values));
                });
      }
      String[] cells = values.toArray(new String[0]);
      NumericColumn numbers = new NumericColumn(clause.getKey(), cells, cells, options);
      values.removeIf(
          value ->
              (!clause.getValue().isEmpty()
                      && clause.getValue().stream().noneMatch(wish -> fits(wish, value)))
                  || !bounds.stream()
                      .allMatch(bound -> holds(bound[0], bound[1], value, numbers.value(value))));
      Column column = kept.column(clause.getKey());
      kept = kept.where(row -> values.contains(column.text(row)));
    }
    if (kept.rows() == 0 && !keepsAll()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "Nothing has all the values that where asks for at once. Ask for fewer.");
    }
    return kept;
  }
}
