package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.People;

/**
 * The rows and the people that a comparison takes, and a warning that names those whom it cannot.
 */
final class Sample {
  /** For each row the index of its state; −1 if it has none, or lacks a covariate. */
  final int[] state;

  /** Those who have some value. */
  final People people;

  final List<Warning> warnings = new ArrayList<>();

  Sample(Table table, Options options, List<String> states) {
    Layout layout = new Layout(table, options);
    state = layout.stateOfRows(states);
    String[] ids = layout.subjects().orElseGet(() -> layout.optional("file"));
    for (String name : options.find(ComparisonOptions.COVARIATES).orElse(new String[0])) {
      Column column = table.column(name);
      if (column.method().isEmpty()) {
        leaveOut(
            state, ids, row -> isEmpty(column, row), "for lack of " + Words.quoted(column.name()));
      }
    }
    List<Column> features =
        layout.features().stream().map(table::column).collect(Collectors.toList());
    int[] valued = state.clone();
    leaveOut(
        valued,
        ids,
        row -> features.stream().noneMatch(column -> Double.isFinite(column.number(row))),
        "since every epoch was rejected or gave no value");
    people = new People(table, options, states, valued);
    if (layout.subjects().isPresent()) {
      warnings.addAll(people.check());
      Set<String> stateless = new TreeSet<>(NaturalOrder.OF_NAMES);
      Column by = table.column(options.get(Layout.BY));
      IntStream.range(0, ids.length)
          .filter(row -> isEmpty(by, row))
          .forEach(row -> stateless.add(ids[row]));
      if (!stateless.isEmpty()) {
        IntStream.range(0, ids.length)
            .filter(row -> !isEmpty(by, row))
            .forEach(row -> stateless.remove(ids[row]));
      }
      warn(stateless, "for lack of " + Words.quoted(by.name()));
    }
  }

  private static boolean isEmpty(Column column, int row) {
    return column.isNumeric() ? Double.isNaN(column.number(row)) : column.text(row).isEmpty();
  }

  private void leaveOut(int[] states, String[] ids, IntPredicate lacks, String cause) {
    Set<String> before = new HashSet<>();
    Set<String> after = new HashSet<>();
    for (int row = 0; row < states.length; row++) {
      if (states[row] >= 0) {
        before.add(ids[row]);
        states[row] = lacks.test(row) ? -1 : states[row];
        if (states[row] >= 0) {
          after.add(ids[row]);
        }
      }
    }
    before.removeAll(after);
    warn(before.stream().sorted(NaturalOrder.OF_NAMES).collect(Collectors.toList()), cause);
  }

  private void warn(Collection<String> ids, String cause) {
    if (!ids.isEmpty()) {
      warnings.add(
          new Warning(
              Codes.PEOPLE_LEFT_OUT,
              "The tests leave out " + Words.listed(ids, People.MOST_NAMED) + ", " + cause + "."));
    }
  }
}
