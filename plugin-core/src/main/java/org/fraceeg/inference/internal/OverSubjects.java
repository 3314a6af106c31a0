package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** The part of a comparison that takes subjects as its units. */
final class OverSubjects {

  private final Table table;
  private final Options options;
  private final List<String> states;
  private final SubjectMeans people;
  private final IntPredicate paired;
  private final GroupTests tests;
  private final Map<String, double[][][]> means = new LinkedHashMap<>();
  private final int permutations;
  private final int seed;
  private double smallestP = 1;

  OverSubjects(
      Table table,
      Options options,
      List<String> states,
      IntPredicate paired,
      SubjectMeans people,
      List<String> features) {
    this.paired = paired;
    this.table = table;
    this.options = options;
    this.states = states;
    this.people = people;
    tests = new GroupTests(table, people, options);
    features.forEach(feature -> means.put(feature, people.means(table.numbers(feature))));
    permutations = options.get(ComparisonOptions.PERMUTATIONS);
    seed = options.get(Layout.SEED);
  }

  private boolean isPaired(int state) {
    return paired.test(state);
  }

  /**
   * The subjects of a state in an order that follows from their values, so that no draw depends on
   * their names.
   */
  private int[] byValues(int state) {
    double[] sums = new double[people.names().size()];
    means.values().stream()
        .flatMap(Arrays::stream)
        .forEach(
            channel ->
                Arrays.setAll(
                    sums,
                    u -> sums[u] + (Double.isNaN(channel[state][u]) ? 0 : channel[state][u])));
    return Arrays.stream(people.having(state))
        .boxed()
        .sorted(Comparator.comparingDouble(u -> sums[u]))
        .mapToInt(u -> u)
        .toArray();
  }

  /** Adds its columns to the rows of each feature and state, which go channel by channel. */
  void fill(BiFunction<String, Integer, List<Rows.Row>> rowsOf, Progress progress) {
    for (int s = 1; s < states.size(); s++) {
      int state = s;
      try (Contrast contrast =
          isPaired(s)
              ? Contrast.paired(people, s, permutations, seed)
              : Contrast.unpaired(byValues(s), byValues(0), s, permutations, seed)) {
        tests.fill(
            contrast,
            means,
            feature -> rowsOf.apply(feature, state),
            states.size() - 1,
            share -> progress.advance((state - 1 + share) / (states.size() - 1)));
        smallestP = Math.min(smallestP, (isPaired(s) ? 2.0 : 1.0) / contrast.ways.count());
      }
    }
  }

  /** The smallest p that the permutations could have given. */
  double smallestP() {
    return smallestP;
  }

  /** Whether the states differ at all, if there are more than two. */
  Optional<Table> omnibus() {
    boolean blocks = IntStream.range(1, states.size()).anyMatch(this::isPaired);
    return states.size() > 2
        ? Optional.of(Omnibus.of(people, means, states.size(), blocks, options))
        : Optional.empty();
  }

  /** Whether the change between states differs between groups, if that is asked. */
  Optional<Table> interaction(Progress progress) {
    return options.find(ComparisonOptions.BETWEEN).map(column -> interaction(column, progress));
  }

  private Table interaction(String column, Progress progress) {
    String[] own = people.attribute(table.column(column).name());
    List<String> groups =
        Arrays.stream(own)
            .filter(group -> !group.matches("|NaN"))
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    if (groups.size() < 2
        || groups.size() > 20
        || !IntStream.range(1, states.size()).allMatch(this::isPaired)) {
      throw new FracEegException(
          "badInput",
          "between needs subjects who have both states, in 2 to 20 groups, and "
              + Words.quoted(column)
              + " has "
              + groups.size()
              + ". To compare groups alone, give it as by.");
    }
    Rows all = new Rows();
    for (int s = 1; s < states.size(); s++) {
      for (String group : groups.subList(1, groups.size())) {
        String state = states.get(s);
        Contrast contrast =
            Contrast.interaction(
                people,
                s,
                Vectors.of(
                    own.length,
                    u -> own[u].equals(group) ? 1 : own[u].equals(groups.get(0)) ? 0 : Double.NaN),
                permutations,
                seed);
        Map<String, List<Rows.Row>> rows = new LinkedHashMap<>();
        means.forEach(
            (feature, values) ->
                rows.put(
                    feature,
                    IntStream.range(0, values.length)
                        .mapToObj(
                            c ->
                                withChanges(
                                    all.add(
                                        "feature",
                                        feature,
                                        "channel",
                                        people.channels().get(c),
                                        "state",
                                        state,
                                        "reference",
                                        states.get(0),
                                        "group",
                                        group,
                                        "group_reference",
                                        groups.get(0)),
                                    contrast.samples(values[c])))
                        .collect(Collectors.toList())));
        tests.fill(
            contrast,
            means,
            feature -> rows.getOrDefault(feature, Collections.emptyList()),
            (states.size() - 1) * (groups.size() - 1),
            share -> progress.advance(1));
        contrast.close();
      }
    }
    return SubjectMeans.applicable(all.table());
  }

  private static Rows.Row withChanges(Rows.Row row, double[][] changes) {
    row.put("n", changes[0].length)
        .put("n_reference", changes[1].length)
        .put("change", Vectors.mean(changes[0]))
        .put("change_reference", Vectors.mean(changes[1]));
    Tests.unpaired(changes[0], changes[1]).addTo(row, "t");
    Tests.addHedges(changes[0], changes[1], false, row);
    return row;
  }
}
