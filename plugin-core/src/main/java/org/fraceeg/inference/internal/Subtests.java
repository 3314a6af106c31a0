package org.fraceeg.inference.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** Further tests that follow a comparison, with its states, people and covariates. */
final class Subtests {
  private Subtests() {}

  /** The options for a table that has its design already. Who is paired has been decided. */
  static Options settled(Compare done) {
    Options options = done.options().with(Layout.STATES, done.states());
    for (Parameter<?> parameter : Layout.DESIGNING) {
      options =
          parameter.equals(Common.MISSING) || parameter.equals(Common.RENAME)
              ? options
              : options.without(parameter);
    }
    return done.hasSubjects()
            && done.people().arePaired(0, 1)
            && !done.people().inference().isPresent()
        ? options.orElse(Layout.PAIRED, true, SetBy.COMMAND)
        : options;
  }

  /** The same for a plain test of some features, with no control and no interaction. */
  static Options plain(Compare done, List<String> features) {
    return settled(done)
        .without(ComparisonOptions.ADJUST)
        .without(ComparisonOptions.BETWEEN)
        .with(Layout.FEATURES, features);
  }

  /** The tests of each unit's mean over the channels. */
  static Compare onMeans(Compare done, Options options, Progress progress) {
    return done.isOfPeople()
        ? onMeans(done, new PersonTable(done), options, progress)
        : new Compare(done.designed(), options.with(ComparisonOptions.REGIONS, "mean=*"), progress);
  }

  static Compare onMeans(Compare done, PersonTable persons, Options options, Progress progress) {
    Table means = persons.subjects();
    return new Compare(
        means
            .with("file", means.rows(), Integer::toString)
            .with("channel", means.rows(), row -> "mean"),
        options
            .without(Common.RENAME)
            .without(ComparisonOptions.REGIONS)
            .with(Layout.BY, persons.stateColumn())
            .with(Layout.SUBJECT, "subject")
            .with(Layout.PAIRED, done.hasSubjects() && done.people().arePaired(0, 1)),
        progress);
  }

  /** Whether a row has a blink or muscle activity. */
  static IntPredicate contaminated(Table table) {
    List<Column> marks =
        Stream.of(Balance.BLINKS, Balance.MUSCLE)
            .filter(table::has)
            .map(table::column)
            .collect(Collectors.toList());
    return row -> marks.stream().anyMatch(column -> column.number(row) > 0);
  }
}
