package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.command.Answer;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** What stays together in a fold. */
final class Groups {
  static final Parameter<String> GROUP =
      Parameter.choice(
              "group",
              Arrays.asList("auto", "subject", "file", "epoch"),
              "What stays together in a fold; auto takes the first of these of which there are"
                  + " several.")
          .orElse("auto");

  private static final double SLACK = 1e-6;

  private Groups() {}

  /**
   * The group of each example, of which the table has a row each; nothing for one that must be left
   * out.
   */
  static String[] of(Table examples, Options options, int[] labels, int folds, Answer findings) {
    Layout layout = new Layout(examples, options);
    String[] files = layout.optional("file");
    String[] starts = layout.optional("start_s");
    Map<String, String[]> kinds = new LinkedHashMap<>();
    layout.subjects().ifPresent(subjects -> kinds.put("subject", subjects));
    kinds.put("file", files);
    kinds.put(
        "epoch",
        IntStream.range(0, files.length)
            .mapToObj(r -> files[r] + "@" + (starts[r].isEmpty() ? r : starts[r]))
            .toArray(String[]::new));
    String wish = options.get(GROUP);
    String kind =
        kinds.entrySet().stream()
            .filter(
                entry ->
                    (wish.equals("auto") || wish.equals(entry.getKey()))
                        && Arrays.stream(entry.getValue()).distinct().count() > 1)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badInput",
                        "There are not two groups by "
                            + wish
                            + " to validate with. Set subject, or another group."));
    findings.note("No " + kind + " is in both training and test.");
    if (!kind.equals("epoch")) {
      return Objects.requireNonNull(kinds.get(kind));
    }
    findings.warn(
        "noGroups",
        "Epochs of one recording are in both training and test, and neighbours resemble each other."
            + " The accuracy will be lower on a new recording.");
    return blocks(examples, labels, folds, findings)
        .orElse(Objects.requireNonNull(kinds.get(kind)));
  }

  /**
   * If epochs overlap: each state of each file in blocks of time, without the epochs that reach
   * into the block before.
   */
  private static Optional<String[]> blocks(
      Table examples, int[] labels, int folds, Answer findings) {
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
    if (overlap) {
      findings.note(
          "Since epochs overlap, folds are made of blocks of time, and the "
              + Arrays.stream(groups).filter(String::isEmpty).count()
              + " examples that overlap another block are left out of the validation.");
    }
    return overlap ? Optional.of(groups) : Optional.empty();
  }
}
