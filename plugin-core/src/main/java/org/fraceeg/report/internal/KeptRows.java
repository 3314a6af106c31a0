package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** The part of a study's page on who and what was kept. */
final class KeptRows {
  private static final int MOST_CHANNELS = 3;

  private KeptRows() {}

  static Findings of(Table table, Options compared) {
    String[] codes = table.texts("warnings");
    long rejected = Arrays.stream(codes).filter(cell -> Codes.has(cell, Codes.ARTEFACT)).count();
    FindingsDraft draft =
        new FindingsDraft("Who and what was kept")
            .note(
                Words.count(Arrays.stream(table.texts("file")).distinct().count(), "recording")
                    + " gave "
                    + Words.count(table.rows(), "row")
                    + ", one for each channel and epoch. "
                    + rejected
                    + " ("
                    + Words.rounded(100.0 * rejected / table.rows(), 2)
                    + "%) were rejected as artefacts.")
            .put("People", people(table, new Layout(table, compared), codes));
    Rows warnings = new Rows();
    table.warnings().stream()
        .filter(warning -> !warning.code().equals(Codes.UNEQUAL_LOSS))
        .sorted(Codes.byGravity(Warning::code))
        .forEach(
            warning ->
                warnings.add(
                    "code", warning.code(), "how often, and its first case", warning.message()));
    return (warnings.table().rows() > 0
            ? draft.put("Warnings of the analysis", warnings.table())
            : draft)
        .findings();
  }

  private static Table people(Table table, Layout layout, String[] codes) {
    List<String> states = layout.states();
    int[] state = layout.stateOfRows(states);
    Column channels = table.column("channel");
    Rows people = new Rows();
    Layout.grouped(
            IntStream.range(0, state.length).filter(row -> state[row] >= 0),
            layout.subjects().orElseGet(() -> table.texts("file")))
        .forEach(
            (person, rows) -> {
              int[] all = new int[states.size()];
              int[] kept = new int[states.size()];
              Map<String, Integer> lost = new TreeMap<>();
              for (int row : rows) {
                all[state[row]]++;
                if (Codes.has(codes[row], Codes.ARTEFACT)) {
                  lost.merge(channels.text(row), 1, Integer::sum);
                } else {
                  kept[state[row]]++;
                }
              }
              Rows.Row line = people.add("subject", person);
              for (int s = 0; s < all.length; s++) {
                line.put(
                    states.get(s) + ": rows kept",
                    all[s] == 0 ? "none" : kept[s] + " of " + all[s]);
              }
              line.put(
                  "channels that lost most",
                  lost.entrySet().stream()
                      .sorted(Comparator.comparingInt(channel -> -channel.getValue()))
                      .limit(MOST_CHANNELS)
                      .map(channel -> channel.getKey() + " (" + channel.getValue() + ")")
                      .collect(Collectors.joining(", ")));
            });
    return people.table();
  }
}
