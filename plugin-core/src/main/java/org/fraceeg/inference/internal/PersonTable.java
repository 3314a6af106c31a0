package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.trust.internal.Trust;

/**
 * Each person's values in each state: the table to take to another program, and its means by group.
 */
public final class PersonTable {
  private final Table wide;
  private final List<String> features;
  private final List<String> states;
  private final String by;

  PersonTable(Compare comparison) {
    Table table = comparison.features();
    states = comparison.states();
    by = table.column(comparison.options().get(Layout.BY)).name();
    int[] state = comparison.stateOfRows();
    String[] units = comparison.units();
    SubjectMeans people = new SubjectMeans(table, states.size(), state, units);
    Map<String, List<Integer>> members =
        Layout.grouped(
            IntStream.range(0, state.length).filter(row -> state[row] >= 0),
            row -> state[row] + "\n" + units[row]);
    List<int[]> places = new ArrayList<>();
    List<List<Integer>> rows = new ArrayList<>();
    for (int u = 0; u < people.names().size(); u++) {
      for (int s = 0; s < states.size(); s++) {
        List<Integer> own = members.get(s + "\n" + people.names().get(u));
        if (own != null) {
          places.add(new int[] {s, u});
          rows.add(own);
        }
      }
    }
    Map<String, Column> columns = new LinkedHashMap<>();
    Consumer<Column> add = column -> columns.putIfAbsent(column.name(), column);
    add.accept(
        Column.of(
            "subject",
            Role.DESIGN,
            places.stream().map(place -> people.names().get(place[1])).toArray(String[]::new)));
    add.accept(
        Column.of(
            stateColumn(),
            Role.DESIGN,
            places.stream().map(place -> states.get(place[0])).toArray(String[]::new)));
    table.columns().stream()
        .filter(column -> column.role() == Role.DESIGN && !column.name().equals("label"))
        .forEach(column -> add.accept(ofDesign(column, rows)));
    String[] files = new Layout(table, comparison.options()).optional("file");
    add.accept(
        Column.of(
            "recordings",
            Role.DIAGNOSTIC,
            Vectors.of(
                rows.size(), r -> rows.get(r).stream().map(row -> files[row]).distinct().count())));
    add.accept(
        Column.of(
            "epochs",
            Role.DIAGNOSTIC,
            Vectors.of(
                rows.size(),
                r -> Math.ceil(rows.get(r).size() / (double) people.channels().size()))));
    Set<String> names = new LinkedHashSet<>(new Layout(table, comparison.options()).features());
    names.addAll(table.names(Role.ESTIMATE));
    table.names(Role.SUPPLEMENT).stream()
        .filter(name -> name.endsWith(Trust.EXCESS))
        .forEach(names::add);
    features = new ArrayList<>(names);
    ofFeatures(table, features, people, places).forEach(add);
    Table all = Table.empty();
    for (Column column : columns.values()) {
      all = all.with(column);
    }
    wide = all;
  }

  /**
   * Each feature's mean over channels, and after all of those its value at each channel. A place is
   * a state and a subject.
   */
  private static List<Column> ofFeatures(
      Table table, List<String> features, SubjectMeans people, List<int[]> places) {
    List<Column> columns = new ArrayList<>();
    List<Column> byChannel = new ArrayList<>();
    for (String feature : features) {
      Column source = table.column(feature);
      double[][][] means = people.means(source.numbers());
      IntFunction<double[]> channel =
          c -> Vectors.of(places.size(), r -> means[c][places.get(r)[0]][places.get(r)[1]]);
      double[][] each = IntStream.range(0, means.length).mapToObj(channel).toArray(double[][]::new);
      double[] overall =
          Vectors.of(
              places.size(),
              r -> SubjectMeans.overChannels(means, places.get(r)[0], places.get(r)[1]));
      columns.add(
          Column.of(feature, Role.ESTIMATE, overall).in(source.unit()).from(source.method()));
      IntStream.range(0, each.length)
          .filter(c -> Statistics.finite(each[c]).length > 0 && !people.channels().get(c).isEmpty())
          .forEach(
              c ->
                  byChannel.add(
                      Column.of(
                          feature + "_" + people.channels().get(c), Role.DIAGNOSTIC, each[c])));
    }
    columns.addAll(byChannel);
    return columns;
  }

  /** The states cannot go by the name of the subjects' column. */
  String stateColumn() {
    return by.matches("subject|file") ? "state" : by;
  }

  /**
   * A column of the design for each person and state. Numbers that differ between their recordings
   * give their mean, and words are joined.
   */
  private static Column ofDesign(Column column, List<List<Integer>> rows) {
    return column.isNumeric()
        ? Column.of(
            column.name(),
            Role.DESIGN,
            Vectors.of(
                rows.size(),
                r ->
                    rows.get(r).stream()
                        .mapToDouble(column::number)
                        .filter(Double::isFinite)
                        .distinct()
                        .average()
                        .orElse(Double.NaN)))
        : Column.of(
            column.name(),
            Role.DESIGN,
            rows.stream()
                .map(
                    own ->
                        own.stream()
                            .map(column::text)
                            .distinct()
                            .filter(cell -> !cell.isEmpty())
                            .sorted(NaturalOrder.OF_NAMES)
                            .collect(Collectors.joining("+")))
                .toArray(String[]::new));
  }

  /**
   * A row for each subject and state: the design, each feature's mean over channels, and then its
   * value at each channel.
   */
  public Table subjects() {
    return wide;
  }

  /** A row for each feature and state, from the people's means over channels. */
  public Table groups() {
    Rows rows = new Rows();
    for (String feature : features) {
      for (String state : states) {
        double[] values =
            Statistics.finite(
                Vectors.of(
                    wide.rows(),
                    row ->
                        wide.column(stateColumn()).text(row).equals(state)
                            ? wide.column(feature).number(row)
                            : Double.NaN));
        rows.add(
            "feature",
            feature,
            "state",
            state,
            "n",
            values.length,
            "mean",
            Vectors.mean(values),
            "sd",
            Statistics.deviation(values),
            "median",
            values.length == 0 ? Double.NaN : Statistics.quantile(values, 0.5));
      }
    }
    return rows.table();
  }
}
