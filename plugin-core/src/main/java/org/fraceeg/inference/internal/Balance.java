package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Identities;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.NumericColumn;
import org.fraceeg.table.internal.Rows;

/**
 * Whether the states differ in something besides the brain: how they were recorded, their
 * artefacts, or who the people are.
 */
public final class Balance {
  /** Each thing is tested at this level, since there are several and most are harmless. */
  public static final double LEVEL = 0.01;

  /**
   * The columns of the features that count an epoch's blinks, and give the share of it that has
   * muscle activity.
   */
  public static final String BLINKS = "blinks";

  public static final String MUSCLE = "muscle";

  private static final int MOST_KINDS = 4;

  /** In dB. Drowsiness and moving eyes change the drift by less than an amplifier's filter does. */
  private static final double LEAST_DRIFT = 7;

  /** What a difference calls for. */
  public enum Kind {
    /** The rate, the filters or the reference. Only recording or preprocessing alike mends it. */
    RECORDING,
    /** The minutes that were kept. */
    LENGTH,
    ARTEFACT,
    /** The power at the lowest frequencies, which shows a high-pass that nothing states. */
    DRIFT,
    /** A column of the design that goes wholly with the states. */
    INSEPARABLE,
    /** A column of the design, which can be a covariate. */
    DESIGN
  }

  /** One thing that may differ. */
  public static final class Item {
    public final String what;
    public final Kind kind;

    /** Its value in each state, in words. */
    public final List<String> values;

    public final double p;
    public final boolean differs;

    Item(String what, Kind kind, List<String> values, double p, boolean differs) {
      this.what = what;
      this.kind = kind;
      this.values = values;
      this.p = p;
      this.differs = differs;
    }
  }

  private final Compare comparison;
  private final Table table;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> untestable = new HashSet<>();

  /** For each state, the rows of each person. */
  private final List<Map<String, List<Integer>>> rows = new ArrayList<>();

  /** The table of recordings has no columns if only the features are at hand. */
  Balance(Compare comparison, Table recordings) {
    this.comparison = comparison;
    table = comparison.features();
    int[] state = comparison.stateOfRows();
    IntStream.range(0, comparison.states().size())
        .forEach(
            s ->
                rows.add(
                    Layout.grouped(
                        IntStream.range(0, state.length).filter(row -> state[row] == s),
                        comparison.units())));
    String[] files = new Layout(table, comparison.options()).optional("file");
    boolean byRecording =
        rows.stream()
                .mapToLong(
                    own ->
                        own.values().stream()
                            .flatMap(List::stream)
                            .map(row -> files[row])
                            .distinct()
                            .count())
                .sum()
            == IntStream.range(0, state.length)
                .filter(row -> state[row] >= 0)
                .mapToObj(row -> files[row])
                .distinct()
                .count();
    if (recordings.has("file")) {
      Map<String, Integer> places = new HashMap<>();
      IntStream.range(0, recordings.rows())
          .forEach(row -> places.put(recordings.column("file").text(row), row));
      for (String name : Arrays.asList("srate", "filters", "reference")) {
        Column column = recordings.column(name);
        addCategories(
            name,
            Kind.RECORDING,
            row ->
                column.isNumeric()
                    ? Words.rounded(column.number(places.getOrDefault(files[row], 0)), 3) + " Hz"
                    : column
                        .text(places.getOrDefault(files[row], 0))
                        .replaceFirst("^$", "not stated"));
      }
      Column drift = recordings.column("drift");
      addNumbers(
          "drift, dB",
          Kind.DRIFT,
          own ->
              own.stream()
                  .map(row -> files[row])
                  .distinct()
                  .mapToDouble(file -> drift.number(places.getOrDefault(file, 0)))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN));
    }
    addOfEpochs(byRecording);
    Set<String> asked =
        Stream.of(Layout.BY, Layout.SUBJECT)
            .map(p -> comparison.options().find(p).orElse("").toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    table.columns().stream()
        .filter(
            column ->
                column.role() == Role.DESIGN
                    && !column.name().matches("subject|label")
                    && !asked.contains(column.name().toLowerCase(Locale.ROOT)))
        .forEach(this::addOfDesign);
  }

  /**
   * States within one recording, such as a seizure and the hours around it, differ in length by
   * nature.
   */
  private void addOfEpochs(boolean byRecording) {
    if (!Stream.of("start_s", "end_s")
        .allMatch(name -> table.has(name) && table.column(name).isNumeric())) {
      return;
    }
    Column start = table.column("start_s");
    Column end = table.column("end_s");
    Layout layout = new Layout(table, comparison.options());
    String[] channels = layout.optional("channel");
    List<Column> features =
        layout.features().stream().map(table::column).collect(Collectors.toList());
    ToDoubleFunction<Integer> minutes = row -> (end.number(row) - start.number(row)) / 60;
    if (byRecording) {
      addNumbers(
          "minutes kept",
          Kind.LENGTH,
          own ->
              own.stream()
                      .filter(
                          row ->
                              features.stream()
                                  .anyMatch(column -> Double.isFinite(column.number(row))))
                      .mapToDouble(minutes)
                      .sum()
                  / own.stream().map(row -> channels[row]).distinct().count());
    }
    if (table.has(BLINKS) && table.column(BLINKS).isNumeric()) {
      Column blinks = table.column(BLINKS);
      addNumbers(
          "blinks a minute",
          Kind.ARTEFACT,
          own ->
              own.stream()
                  .mapToDouble(row -> blinks.number(row) / minutes.applyAsDouble(row))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN));
    }
    if (table.has(MUSCLE) && table.column(MUSCLE).isNumeric()) {
      Column muscle = table.column(MUSCLE);
      addNumbers(
          "muscle, % of the time",
          Kind.ARTEFACT,
          own ->
              100
                  * own.stream()
                      .mapToDouble(muscle::number)
                      .filter(Double::isFinite)
                      .average()
                      .orElse(Double.NaN));
    }
  }

  private void addOfDesign(Column column) {
    String[] cells = NumericColumn.cells(column);
    NumericColumn judged =
        new NumericColumn(column.name(), cells, comparison.units(), comparison.options());
    long kinds = IntStream.range(0, column.size()).mapToObj(column::text).distinct().count();
    if (judged.isNumbers() && kinds > 2 && !Identities.isOfAPerson(column.name())) {

      addNumbers(
          column.name(),
          Kind.DESIGN,
          own ->
              own.stream()
                  .map(row -> cells[row])
                  .distinct()
                  .mapToDouble(judged::value)
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN));
    } else if (kinds <= Math.max(2, comparison.people().count() / 2)) {
      addCategories(
          column.name(),
          Kind.DESIGN,
          row -> column.text(row).equals("NaN") ? "" : column.text(row));
    } else {
      // A column with a value for nearly each person, such as a date, is no category.
      items.add(
          new Item(
              column.name(),
              Kind.DESIGN,
              Collections.nCopies(rows.size(), "too many values to test"),
              Double.NaN,
              false));
    }
  }

  private void addNumbers(String what, Kind kind, ToDoubleFunction<List<Integer>> value) {
    List<Map<String, Double>> states = new ArrayList<>();
    for (Map<String, List<Integer>> people : rows) {
      Map<String, Double> own = new HashMap<>();
      people.forEach((person, theirs) -> own.put(person, value.applyAsDouble(theirs)));
      own.values().removeIf(number -> !Double.isFinite(number));
      states.add(own);
    }
    List<String> means =
        states.stream()
            .map(
                own -> own.isEmpty() ? "" : Words.rounded(Vectors.mean(BalanceTests.array(own)), 3))
            .collect(Collectors.toList());
    IntPredicate paired = s -> comparison.hasSubjects() && comparison.people().arePaired(0, s);
    double p = BalanceTests.ofNumbers(states, paired);
    double smallest = BalanceTests.smallestP(states, paired);
    if (smallest >= Effect.LEVEL) {
      untestable.add(what);
    }
    // People who are enough for a finding may be too few for the stricter level.
    boolean shown = p < LEVEL || (p <= smallest && p < Effect.LEVEL);
    double[] levels =
        states.stream().mapToDouble(own -> Vectors.mean(BalanceTests.array(own))).toArray();
    items.add(
        new Item(
            what,
            kind,
            means,
            p,
            shown
                && (kind != Kind.DRIFT
                    || Vectors.max(levels) - Vectors.min(levels) >= LEAST_DRIFT)));
  }

  private void addCategories(String what, Kind kind, IntFunction<String> cell) {
    List<Map<String, String>> states = new ArrayList<>();
    Column files = table.column(table.has("file") ? "file" : what);
    for (Map<String, List<Integer>> people : rows) {
      Map<String, String> own = new HashMap<>();
      people.forEach(
          (person, theirs) -> {
            Set<String> seen = new HashSet<>();
            own.put(
                person,
                theirs.stream()
                    .filter(row -> seen.add(files.text(row)))
                    .map(cell::apply)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining("+")));
          });
      own.values().removeIf(String::isEmpty);
      states.add(own);
    }
    // However few the people are, a way of recording that goes wholly with a state cannot be told
    // from it.
    boolean apart =
        states.stream()
            .skip(1)
            .anyMatch(
                own ->
                    !own.isEmpty() && Collections.disjoint(own.values(), states.get(0).values()));
    double p = BalanceTests.ofCategories(states);
    items.add(
        new Item(
            what,
            apart && kind == Kind.DESIGN ? Kind.INSEPARABLE : kind,
            states.stream().map(Balance::counted).collect(Collectors.toList()),
            p,
            p < LEVEL || (apart && kind == Kind.RECORDING)));
  }

  private static String counted(Map<String, String> people) {
    Map<String, Long> counts =
        people.values().stream()
            .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
    return counts.size() == 1
        ? counts.keySet().iterator().next()
        : Words.listed(
            counts.entrySet().stream()
                .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                .collect(Collectors.toList()),
            MOST_KINDS);
  }

  /** The things in which the states differ. */
  public List<Item> differences() {
    return items.stream().filter(item -> item.differs).collect(Collectors.toList());
  }

  /** A row for each thing, with its value in each state and its p. */
  public Table table() {
    Rows all = new Rows();
    for (Item item : items) {
      Rows.Row row = all.add("what", item.what);
      IntStream.range(0, item.values.size())
          .forEach(
              s ->
                  row.put(
                      comparison.states().get(s).replaceFirst("^(what|p|differs)$", "state $1"),
                      item.values.get(s)));
      row.put("p", item.p)
          .put(
              "differs",
              untestable.contains(item.what) ? "too few people" : Boolean.toString(item.differs));
    }
    return all.table();
  }
}
