package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** The part of a comparison that takes subjects as its units, or else files or blocks of epochs. */
final class OverSubjects {
  private static final int MOST_GROUPS = 20;

  private final Table table;
  private final Options options;
  private final List<String> states;
  private final List<StatePair> pairs;
  private final SubjectMeans people;
  private final GroupTests tests;
  private final Map<String, double[][][]> means = new LinkedHashMap<>();
  private double smallestP = 1;
  private boolean bootstrapped;
  private double smallestBetweenP = 1;

  OverSubjects(
      Table table,
      Options options,
      List<String> states,
      List<StatePair> pairs,
      SubjectMeans people,
      boolean ofBlocks) {
    this.table = table;
    this.options = options;
    this.states = states;
    this.pairs = pairs;
    this.people = people;
    tests = new GroupTests(table, people, options, ofBlocks);
    new Layout(table, options)
        .features()
        .forEach(feature -> means.put(feature, people.means(table.numbers(feature))));
  }

  /**
   * Some subjects in an order that follows from their values in a state, so that no draw depends on
   * their names.
   */
  private int[] byValues(IntStream subjects, int state) {
    double[] sums = new double[people.names().size()];
    means.values().stream()
        .flatMap(Arrays::stream)
        .forEach(
            channel ->
                Arrays.setAll(
                    sums,
                    u -> sums[u] + (Double.isNaN(channel[state][u]) ? 0 : channel[state][u])));
    return subjects
        .boxed()
        .sorted(Comparator.comparingDouble(u -> sums[u]))
        .mapToInt(u -> u)
        .toArray();
  }

  /** Those who have some value in a state. */
  private int[] group(int state) {
    return byValues(
        Arrays.stream(people.having(state))
            .filter(
                u ->
                    means.values().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(channel -> !Double.isNaN(channel[state][u]))),
        state);
  }

  /**
   * Adds its columns to the rows of each feature and pair of states, which go channel by channel.
   */
  void fill(BiFunction<String, StatePair, List<Rows.Row>> rowsOf, Progress progress) {
    for (int p = 0; p < pairs.size(); p++) {
      StatePair pair = pairs.get(p);
      try (Contrast contrast =
          pair.paired
              ? Contrast.paired(
                  Contrast.inBoth(people, pair.state, pair.reference),
                  pair.state,
                  pair.reference,
                  options)
              : Contrast.unpaired(
                  group(pair.state), group(pair.reference), pair.state, pair.reference, options)) {
        tests.fill(
            contrast,
            means,
            feature -> rowsOf.apply(feature, pair),
            pairs.size(),
            Listener.part(progress, p / (double) pairs.size(), (p + 1.0) / pairs.size()));
        smallestP = Math.min(smallestP, pairs.size() * contrast.smallestP());
        bootstrapped |= contrast.isBootstrapped(!tests.covariates().isEmpty());
      }
    }
  }

  /** The smallest p over all that is tried that so many subjects could have given. */
  double smallestP() {
    return smallestP;
  }

  /** The same for the interaction. */
  double smallestBetweenP() {
    return smallestBetweenP;
  }

  /** Whether some states were compared by the wild bootstrap. */
  boolean isBootstrapped() {
    return bootstrapped;
  }

  /** Whether the states differ at all, if there are more than two. */
  Optional<Table> omnibus() {
    if (states.size() < 3) {
      return Optional.empty();
    }
    List<int[]> groups =
        pairs.stream().anyMatch(pair -> pair.paired)
            ? Collections.emptyList()
            : IntStream.range(0, states.size()).mapToObj(this::group).collect(Collectors.toList());
    return Optional.of(Omnibus.of(people, means, groups, tests.covariates(), options));
  }

  /** Whether the change between states differs between groups, if that is asked. */
  Optional<Table> interaction(Progress progress) {
    return options.find(ComparisonOptions.BETWEEN).map(column -> interaction(column, progress));
  }

  /** The groups of between, given each subject's. */
  private List<String> groups(String column, String[] own) {
    List<String> groups =
        Arrays.stream(own)
            .filter(group -> !group.matches("|NaN"))
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    if (groups.size() < 2
        || groups.size() > MOST_GROUPS
        || !pairs.stream().allMatch(pair -> pair.paired)) {
      throw new FracEegException(
          "badInput",
          "between needs subjects who have both states, in 2 to "
              + MOST_GROUPS
              + " groups, and "
              + Words.quoted(column)
              + " has "
              + groups.size()
              + ". To compare groups alone, give it as by.");
    }
    return groups;
  }

  private Table interaction(String column, Progress progress) {
    String[] own = people.attribute(table.column(column).name());
    List<String> groups = groups(column, own);
    List<StatePair> ofGroups = StatePair.of(groups.size(), options, (first, second) -> false);
    Rows all = new Rows();
    for (StatePair pair : pairs) {
      IntFunction<int[]> members =
          g ->
              byValues(
                  Arrays.stream(Contrast.inBoth(people, pair.state, pair.reference))
                      .filter(u -> own[u].equals(groups.get(g))),
                  pair.state);
      for (StatePair two : ofGroups) {
        try (Contrast contrast =
            Contrast.interaction(
                members.apply(two.state),
                members.apply(two.reference),
                pair.state,
                pair.reference,
                options)) {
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
                                          states.get(pair.state),
                                          "reference",
                                          states.get(pair.reference),
                                          "group",
                                          groups.get(two.state),
                                          "group_reference",
                                          groups.get(two.reference)),
                                      contrast.samples(values[c])))
                          .collect(Collectors.toList())));
          tests.fill(
              contrast,
              means,
              feature -> rows.getOrDefault(feature, Collections.emptyList()),
              pairs.size() * ofGroups.size(),
              share -> progress.advance(1));
          smallestBetweenP =
              Math.min(smallestBetweenP, pairs.size() * ofGroups.size() * contrast.smallestP());
        }
      }
    }
    return TestColumns.ordered(SubjectMeans.applicable(all.table()));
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
