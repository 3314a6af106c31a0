package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Gives one electrode one name in all files of a table, however each spells it. */
public final class SharedChannels {
  private static final int MOST_NAMED = 6;

  private SharedChannels() {}

  /** What the spellings of one electrode have in common. */
  public static String key(String channel) {
    return channel.contains("#") ? channel : Electrodes.plain(channel);
  }

  /**
   * The table with each electrode under its commonest spelling, unless a file has two of one
   * electrode.
   */
  public static Table merged(Table table) {
    if (!table.has("file") || !table.has("channel")) {
      return table;
    }
    Map<String, Set<String>> byFile = byFile(table);
    Map<String, String> keys = new HashMap<>();
    Map<String, List<String>> spellings = new HashMap<>();
    for (Set<String> own : byFile.values()) {
      own.forEach(
          name ->
              spellings
                  .computeIfAbsent(
                      keys.computeIfAbsent(name, SharedChannels::key), key -> new ArrayList<>())
                  .add(name));
      if (own.stream().map(keys::get).distinct().count() < own.size()) {
        return table;
      }
    }
    Map<String, String> chosen = new HashMap<>();
    keys.forEach(
        (name, key) ->
            chosen.put(
                name,
                NaturalOrder.commonest(
                        spellings.getOrDefault(key, Collections.emptyList()).stream())
                    .orElse(name)));
    Column channels = table.column("channel");
    return keys.size() == spellings.size()
        ? table
        : table.with("channel", table.rows(), row -> chosen.getOrDefault(channels.text(row), ""));
  }

  /** The channels of each file. */
  static Map<String, Set<String>> byFile(Table table) {
    Column files = table.column("file");
    Column channels = table.column("channel");
    Map<String, Set<String>> byFile = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      byFile
          .computeIfAbsent(files.text(row), file -> new LinkedHashSet<>())
          .add(channels.text(row));
    }
    return byFile;
  }

  /**
   * Files that each have a single channel are compared on that, under a name that lists them all.
   * That is not done where a channel goes with a state, since the states would then differ by their
   * place on the head.
   *
   * @param by the column of the states
   */
  public static Table singlesAsOne(Table table, String by) {
    Map<String, Integer> index = new HashMap<>();
    int[] state =
        Arrays.stream(table.texts(by))
            .mapToInt(
                cell -> cell.isEmpty() ? -1 : index.computeIfAbsent(cell, key -> index.size()))
            .toArray();
    Map<String, Set<String>> byFile = byFile(table);
    Set<String> names =
        byFile.values().stream()
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (names.size() < 2
        || byFile.values().stream().anyMatch(own -> own.size() > 1)
        || statesOf(table, state).values().stream().noneMatch(own -> own.cardinality() > 1)) {
      return table;
    }
    String name = String.join(" or ", names);
    return table.with("channel", table.rows(), row -> name);
  }

  private static Map<String, BitSet> statesOf(Table table, int[] state) {
    Column channels = table.column("channel");
    Map<String, BitSet> states = new LinkedHashMap<>();
    IntStream.range(0, state.length)
        .filter(row -> state[row] >= 0)
        .forEach(
            row ->
                states.computeIfAbsent(channels.text(row), name -> new BitSet()).set(state[row]));
    return states;
  }

  /** Refuses states of which none has a channel in common with the reference. */
  public static void check(Table table, List<String> states, int[] state) {
    Map<String, BitSet> had =
        table.has("channel") ? statesOf(table, state) : Collections.emptyMap();
    IntFunction<List<String>> of =
        s ->
            had.keySet().stream()
                .filter(name -> had.getOrDefault(name, new BitSet()).get(s))
                .collect(Collectors.toList());
    if (!of.apply(0).isEmpty()
        && !of.apply(1).isEmpty()
        && had.values().stream().noneMatch(own -> own.get(0) && own.cardinality() > 1)) {
      throw new FracEegException(
          "noSharedChannel",
          "The states share no channel: "
              + Words.quoted(states.get(0))
              + " has "
              + Words.listed(of.apply(0), MOST_NAMED)
              + ", but "
              + Words.quoted(states.get(1))
              + " has "
              + Words.listed(of.apply(1), MOST_NAMED)
              + ". Give them the same names, for instance by channelNames, or compare means over"
              + " channels with regions.");
    }
  }
}
