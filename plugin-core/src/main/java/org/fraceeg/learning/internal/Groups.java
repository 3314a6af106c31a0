package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.option.FoldBy;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** What stays together in a fold. */
final class Groups {

  private static final double SLACK = 1e-6;
  private static final long RANK_FORM = 10_000_000_000L;

  /** Subjects, files or epochs. */
  final FoldBy kind;

  /** The group of each example; nothing for one that must be left out. */
  final String[] names;

  /** Whether epochs overlap, so that the groups are blocks of time. */
  final boolean inBlocks;

  /**
   * Names the groups by the rank of a number that their examples give, in a form that sorts as the
   * ranks do. Folds and resamples then follow from the data, whatever the files and people are
   * called.
   */
  void nameByValues(IntToDoubleFunction value) {
    Map<String, Double> sums = new HashMap<>();
    IntStream.range(0, names.length)
        .filter(e -> !names[e].isEmpty())
        .forEach(e -> sums.merge(names[e], value.applyAsDouble(e), Double::sum));
    List<String> order = new ArrayList<>(sums.keySet());
    order.sort(
        Comparator.comparing((String name) -> sums.getOrDefault(name, 0.0))
            .thenComparing(NaturalOrder.OF_NAMES));
    Map<String, String> ranks = new HashMap<>();
    order.forEach(name -> ranks.put(name, Long.toString(RANK_FORM + ranks.size())));
    Arrays.setAll(names, e -> ranks.getOrDefault(names[e], ""));
  }

  /** The table has a row for each example. */
  Groups(Table examples, Options options, int[] labels) {
    Layout layout = new Layout(examples, options);
    String[] files = layout.optional("file");
    String[] starts = layout.optional("start_s");
    Map<FoldBy, String[]> kinds = new EnumMap<>(FoldBy.class);
    layout.subjects().ifPresent(subjects -> kinds.put(FoldBy.SUBJECT, subjects));
    kinds.put(FoldBy.FILE, files);
    kinds.put(
        FoldBy.EPOCH,
        IntStream.range(0, files.length)
            .mapToObj(r -> files[r] + "@" + (starts[r].isEmpty() ? r : starts[r]))
            .toArray(String[]::new));
    FoldBy wish = options.get(TrainingOptions.GROUP);
    kind =
        kinds.entrySet().stream()
            .filter(
                entry ->
                    (wish == FoldBy.AUTO || wish == entry.getKey())
                        && Arrays.stream(entry.getValue()).distinct().count() > 1)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badInput",
                        "There are not two groups by "
                            + Values.show(wish)
                            + " to validate with. Set subject, or another group."));
    Optional<String[]> blocks =
        kind == FoldBy.EPOCH
            ? blocks(examples, labels, options.get(TrainingOptions.FOLDS))
            : Optional.empty();
    inBlocks = blocks.isPresent();
    names = blocks.orElse(Objects.requireNonNull(kinds.get(kind))).clone();
  }

  /**
   * If epochs overlap: each state of each file in blocks of time, without the epochs that reach
   * into the block before.
   */
  private static Optional<String[]> blocks(Table examples, int[] labels, int folds) {
    if (!Stream.of("start_s", "end_s")
        .allMatch(name -> examples.has(name) && examples.column(name).isNumeric())) {
      return Optional.empty();
    }
    double[] start = examples.numbers("start_s");
    double[] end = examples.numbers("end_s");
    String[] groups = new String[start.length];
    boolean overlap = false;
    for (Map.Entry<String, List<Integer>> file :
        Layout.grouped(
                IntStream.range(0, start.length),
                new Layout(examples, Options.of(Collections.emptyList())).optional("file"))
            .entrySet()) {
      List<Integer> rows = file.getValue();
      rows.sort(Comparator.comparingDouble(row -> start[row]));
      Map<Integer, double[]> times =
          rows.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> labels[row],
                      Collectors.collectingAndThen(
                          Collectors.toList(),
                          own ->
                              own.stream().mapToDouble(row -> start[row]).distinct().toArray())));
      int kept = rows.get(0);
      for (int row : rows) {
        double[] own = Objects.requireNonNull(times.get(labels[row]));
        groups[row] =
            file.getKey()
                + "@"
                + labels[row]
                + "@"
                + (long) Arrays.binarySearch(own, start[row]) * folds / own.length;
        boolean reaches = start[row] < end[kept] - SLACK;
        overlap |= reaches && start[row] > start[kept];
        if (reaches && !groups[row].equals(groups[kept])) {
          groups[row] = "";
        } else {
          kept = row;
        }
      }
    }

    return overlap ? Optional.of(groups) : Optional.empty();
  }
}
