package org.fraceeg.inference.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * Epochs that follow each other, joined into blocks whose means are nearly independent. A state of
 * n epochs has about √n blocks, the usual choice for batch means, and at least four.
 */
final class EpochBlocks {
  private static final int FEWEST = 4;

  /**
   * States count as shuffled if they change this often, as a share of how often a random order
   * would.
   */
  private static final double SHUFFLED = 0.7;

  /** For each row its block; nothing if it has no state. */
  final String[] names;

  EpochBlocks(Table table, Layout layout, int[] state) {
    // For each channel and state, the rows of each file.
    Map<String, Map<String, List<Integer>>> series = new LinkedHashMap<>();
    String[] files = layout.optional("file");
    String[] channels = layout.optional("channel");
    Layout.grouped(
            IntStream.range(0, state.length).filter(row -> state[row] >= 0),
            row -> state[row] + "\n" + channels[row])
        .forEach(
            (key, rows) ->
                series.put(key, Layout.grouped(rows.stream().mapToInt(row -> row), files)));
    names = Collections.nCopies(state.length, "").toArray(new String[0]);
    for (Map<String, List<Integer>> own : series.values()) {
      int epochs = own.values().stream().mapToInt(List::size).sum();
      double length =
          Math.max(1, epochs / (double) Math.max(FEWEST, Math.round(Math.sqrt(epochs))));
      own.forEach(
          (file, rows) -> {
            if (table.has("start_s") && table.column("start_s").isNumeric()) {
              rows.sort(Comparator.comparingDouble(table.column("start_s")::number));
            }
            long count = Math.max(1, Math.round(rows.size() / length));
            List<String> blocks =
                LongStream.range(0, count)
                    .mapToObj(b -> file + " " + state[rows.get(0)] + " " + b)
                    .collect(Collectors.toList());
            IntStream.range(0, rows.size())
                .forEach(i -> names[rows.get(i)] = blocks.get((int) (i * count / rows.size())));
          });
    }
  }

  /**
   * Whether the rows are epochs in time whose states come in runs. Slow changes of the EEG then
   * pass for differences between the states, and they are too weak to be told from the data. States
   * that alternate as shuffled trials do share those changes, and need no blocks.
   */
  static boolean areNeeded(Table table, Layout layout, int[] state) {
    if (!table.has("start_s") || !table.column("start_s").isNumeric()) {
      return false;
    }
    String[] files = layout.optional("file");
    String[] channels = layout.optional("channel");
    long changes = 0;
    double expected = 0;
    for (List<Integer> rows :
        Layout.grouped(
                IntStream.range(0, state.length).filter(row -> state[row] >= 0),
                row -> files[row] + "\n" + channels[row])
            .values()) {
      rows.sort(Comparator.comparingDouble(table.column("start_s")::number));
      changes +=
          IntStream.range(1, rows.size())
              .filter(i -> state[rows.get(i)] != state[rows.get(i - 1)])
              .count();
      double alike =
          rows.stream()
              .collect(Collectors.groupingBy(row -> state[row], Collectors.counting()))
              .values()
              .stream()
              .mapToDouble(n -> n * (double) n)
              .sum();
      expected += rows.size() - alike / rows.size();
    }
    return expected == 0 || changes < SHUFFLED * expected;
  }
}
