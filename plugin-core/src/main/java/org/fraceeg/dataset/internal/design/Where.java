package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** The setting where: for some columns, the values that a recording or a row must have. */
public final class Where {
  /**
   * The columns that a recording has only once it is analysed, and that differ between its rows.
   */
  private static final List<String> OF_ROWS = Arrays.asList("label", "channel");

  private final Map<String, List<String>> wanted = new LinkedHashMap<>();

  private Where() {}

  public static Where of(Options options) {
    Where where = new Where();
    for (String clause : options.find(Common.WHERE).orElse(new String[0])) {
      int equals = clause.indexOf('=');
      if (equals < 1
          || equals == clause.length() - 1
          || "!<>".indexOf(clause.charAt(equals - 1)) >= 0) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "where takes columns with their values, such as condition=closed,site=A+B, but got "
                + Words.quoted(clause)
                + ".");
      }
      where
          .wanted
          .computeIfAbsent(Design.heading(clause.substring(0, equals)), key -> new ArrayList<>())
          .add(clause.substring(equals + 1).trim());
    }
    return where;
  }

  private Where only(Predicate<String> column) {
    Where part = new Where();
    wanted.forEach(
        (name, values) -> {
          if (column.test(name.toLowerCase(Locale.ROOT))) {
            part.wanted.put(name, values);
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
      for (String wish : clause.getValue()) {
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
      values.removeIf(value -> clause.getValue().stream().noneMatch(wish -> fits(wish, value)));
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
