package org.fraceeg.table.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** What a study takes from a feature table: its features, and each row's state and subject. */
public final class Layout {
  public static final Parameter<String[]> FEATURES =
      Parameter.names("features", "The columns, by name or pattern.").byDefault("all estimates");
  public static final Parameter<String> BY =
      Parameter.text("by", "The column that holds the states, such as label, condition or file.")
          .orElse("label");
  public static final Parameter<String[]> STATES =
      Parameter.names(
              "states", "The states, by name or pattern, the reference first; A+B joins two.")
          .byDefault("all, first rest or the like, else the commonest");
  public static final Parameter<String> SUBJECT =
      Parameter.text(
              "subject",
              "The column of subjects, such as file; or folder, the first part of its path; or"
                  + " none.")
          .byDefault("subject, if filled");

  public static final Parameter<Boolean> PAIRED =
      Parameter.flag(
              "paired",
              true,
              "Whether equal ids in two states are one person. If so, a test pairs them, and leaves"
                  + " out those who lack a state.")
          .byDefault("if 2 subjects have both, unless the states are groups");

  /** What adds columns to a table, or renames its states, before it is used. */
  public static final List<Parameter<?>> DESIGNING =
      Collections.unmodifiableList(
          Arrays.asList(Common.NAMES, Common.DESIGN, Common.WHERE, Common.MISSING, Common.RENAME));

  public static final Parameter<Integer> SEED =
      Parameter.integer(
              "seed",
              0,
              Integer.MAX_VALUE,
              "The same seed gives the same permutations, folds and trees.")
          .orElse(1);

  private final Table table;
  private final Options options;

  public Layout(Table table, Options options) {
    this.table = table;
    this.options = options;
  }

  public List<String> features() {
    List<String> numeric =
        table.columns().stream()
            .filter(Column::isNumeric)
            .map(Column::name)
            .collect(Collectors.toList());
    List<String> estimates = table.names(Role.ESTIMATE);
    List<String> chosen =
        Arrays.stream(options.find(FEATURES).orElse(new String[] {"*"}))
            .flatMap(
                wish ->
                    wish.matches(".*[*?].*")
                        ? fitting(wish)
                        : Stream.of(numeric.get(Common.column(wish, numeric))))
            .distinct()
            .collect(Collectors.toList());
    if (chosen.isEmpty()) {
      throw new FracEegException(
          "badInput",
          "No column of the table is among the features. It has: "
              + Words.quoted(String.join(", ", estimates))
              + ".");
    }
    return chosen;
  }

  /** The estimates that fit a pattern, or the supplements if none does. */
  private Stream<String> fitting(String pattern) {
    Predicate<String> fits = name -> Words.matches(pattern, name);
    boolean estimated = table.names(Role.ESTIMATE).stream().anyMatch(fits);
    return table.names(estimated ? Role.ESTIMATE : Role.SUPPLEMENT).stream().filter(fits);
  }

  /** A column as text; empty cells if there is no such column. */
  public String[] optional(String name) {
    return table.has(name)
        ? table.texts(name)
        : Collections.nCopies(table.rows(), "").toArray(new String[0]);
  }

  /** The states, at least two. */
  public List<String> states() {
    return states(row -> 1);
  }

  /** As {@link #states()}, where each row stands for so many. */
  public List<String> states(IntToLongFunction weight) {
    String[] labels = labels();
    Map<String, Long> counts = new TreeMap<>();
    IntStream.range(0, labels.length)
        .filter(row -> !labels[row].isEmpty())
        .forEach(row -> counts.merge(labels[row], weight.applyAsLong(row), Long::sum));
    List<String> states =
        options
            .find(STATES)
            .map(
                wishes ->
                    Arrays.stream(wishes)
                        .map(wish -> counts.containsKey(oneName(wish)) ? oneName(wish) : wish)
                        .collect(Collectors.toList()))
            .orElseGet(() -> ReferenceState.first(counts));
    for (String state : states) {
      for (String part :
          counts.containsKey(state) ? new String[] {state} : state.split("\\+", -1)) {
        if (counts.keySet().stream().noneMatch(label -> Words.matches(part, label))) {
          throw new FracEegException("badLabels", Words.unknown("state", part, counts.keySet()));
        }
      }
    }
    if (states.size() < 2 || states.size() > 50) {
      throw new FracEegException(
          "badLabels",
          "The column "
              + Words.quoted(options.get(BY))
              + " gives "
              + Words.count(states.size(), "state")
              + ", and a study takes 2 to 50. Analyse with labels, or set by or states.");
    }
    return states;
  }

  /** For each row, the index of its state, or −1. */
  public int[] stateOfRows(List<String> states) {
    String[] labels = labels();
    Set<String> known = new HashSet<>(Arrays.asList(labels));
    Map<String, Integer> index = new HashMap<>();
    for (String label : known) {
      int[] matches =
          IntStream.range(0, states.size())
              .filter(
                  s ->
                      known.contains(states.get(s))
                          ? states.get(s).equals(label)
                          : !label.isEmpty()
                              && Arrays.stream(states.get(s).split("\\+", -1))
                                  .anyMatch(part -> Words.matches(part, label)))
              .toArray();
      if (matches.length > 1) {
        throw new FracEegException(
            "badLabels",
            "The label "
                + Words.quoted(label)
                + " fits two of the states. Name them more exactly.");
      }
      index.put(label, matches.length == 0 ? -1 : matches[0]);
    }
    return Arrays.stream(labels).mapToInt(label -> index.getOrDefault(label, -1)).toArray();
  }

  /** Each row's person, if subjects are given. */
  public Optional<String[]> subjects() {
    return identities().map(Identities::ids);
  }

  Optional<Identities> identities() {
    String column =
        options
            .find(SUBJECT)
            .orElse(
                Arrays.stream(optional("subject")).allMatch(String::isEmpty) ? "none" : "subject");
    if (column.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    String[] subjects =
        column.equalsIgnoreCase("folder")
            ? Arrays.stream(table.texts("file"))
                .map(file -> file.replaceFirst("/.*", ""))
                .toArray(String[]::new)
            : table.texts(column);
    if (Arrays.asList(subjects).contains("")) {
      throw new FracEegException(
          "badInput",
          "Some rows have no "
              + Words.quoted(column)
              + ". Fill it in for all, or set subject to none.");
    }
    return Optional.of(
        new Identities(table, subjects, options.isGiven(PAIRED) && options.get(PAIRED)));
  }

  /** The indices that pass a test, by their key, in the order of first appearance. */
  public static Map<String, List<Integer>> grouped(IntStream rows, String[] keys) {
    return grouped(rows, row -> keys[row]);
  }

  /** The same with keys that are made on the way, so that equal ones are held once. */
  public static Map<String, List<Integer>> grouped(IntStream rows, IntFunction<String> key) {
    return rows.boxed()
        .collect(Collectors.groupingBy(key::apply, LinkedHashMap::new, Collectors.toList()));
  }

  private String[] labels() {
    Column column = table.column(options.get(BY));
    String[] cells =
        new Renaming(options)
            .apply(
                IntStream.range(0, column.size())
                    .mapToObj(
                        row ->
                            column.isNumeric() && Double.isNaN(column.number(row))
                                ? ""
                                : column.text(row))
                    .toArray(String[]::new));
    return options.get(BY).equalsIgnoreCase(BY.defaultText())
        ? Arrays.stream(cells).map(Layout::oneName).toArray(String[]::new)
        : cells;
  }

  /** One name for one set of events, in whatever order an earlier release or a user lists them. */
  private static String oneName(String label) {
    return label.matches("[^+]+(\\+[^+]+)+")
        ? Arrays.stream(label.split("\\+", -1)).sorted().collect(Collectors.joining("+"))
        : label;
  }

  /** The columns of the band powers that have values. */
  public static List<String> bands(Table table) {
    return Stream.of("delta", "theta", "alpha", "beta", "gamma")
        .map(band -> "classic_" + band)
        .filter(
            name ->
                table.has(name) && Arrays.stream(table.numbers(name)).anyMatch(power -> power > 0))
        .collect(Collectors.toList());
  }

  /**
   * A column for a linear model: a power as its logarithm, and text that holds only numbers as
   * those.
   */
  public static double[] linear(Table table, String name) {
    Column column = table.column(name);
    if (column.isNumeric()) {
      return column.unit().endsWith("^2")
          ? Vectors.map(column.numbers(), power -> power > 0 ? Math.log10(power) : Double.NaN)
          : column.numbers();
    }
    return Arrays.stream(column.texts())
        .mapToDouble(
            cell -> {
              if (!Cells.isNumber(cell) && !Cells.isMissing(cell)) {
                throw new FracEegException(
                    "badInput",
                    "The column "
                        + Words.quoted(name)
                        + " holds "
                        + Words.quoted(cell)
                        + ". Choose one of numbers.");
              }
              return Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN;
            })
        .toArray();
  }
}
