package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.table.internal.Layout;

/** Which rows are tested in each round. A group is never split between training and test. */
final class Folds {
  private Folds() {}

  /** The rows of each group, in the order of the rows or else of the names. */
  static List<List<Integer>> members(String[] groups, boolean byName) {
    Map<String, List<Integer>> members =
        Layout.grouped(IntStream.range(0, groups.length).filter(r -> !groups[r].isEmpty()), groups);
    return new ArrayList<>((byName ? new TreeMap<>(members) : members).values());
  }

  private static List<List<Integer>> shuffled(List<List<Integer>> groups, Random random) {
    List<List<Integer>> members = new ArrayList<>(groups);
    Collections.shuffle(members, random);
    return members;
  }

  /** Groups are dealt out class by class, so that each fold gets its share of each. */
  static List<BitSet> even(List<List<Integer>> groups, int[] labels, int folds, Random random) {
    List<List<Integer>> members = shuffled(groups, random);
    members.sort(
        Comparator.comparingInt(
            rows -> rows.stream().mapToInt(row -> labels[row]).max().orElse(0)));
    List<BitSet> tested =
        Stream.generate(BitSet::new)
            .limit(Math.min(folds, members.size()))
            .collect(Collectors.toList());
    IntStream.range(0, members.size())
        .forEach(g -> members.get(g).forEach(tested.get(g % tested.size())::set));
    return tested;
  }

  static List<BitSet> random(List<List<Integer>> groups, int splits, double share, Random random) {
    List<BitSet> tested = new ArrayList<>();
    for (int s = 0; s < splits; s++) {
      List<List<Integer>> members = shuffled(groups, random);
      BitSet rows = new BitSet();
      members
          .subList(
              0,
              (int) Math.max(1, Math.min(members.size() - 1L, Math.round(share * members.size()))))
          .forEach(group -> group.forEach(rows::set));
      tested.add(rows);
    }
    return tested;
  }
}
