package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** Averages the channels of each region, epoch by epoch. */
final class Regions {

  private static final List<String> LOBES =
      Arrays.asList(
          "frontal=(FP|AF|F)",
          "central=(FC|C|CP)",
          "temporal=(FT|T|TP)",
          "parietal=P",
          "occipital=(PO|O|I)");

  private Regions() {}

  /** The channels of each region that the options ask for; none if they ask for none. */
  static Map<String, Set<String>> of(Table table, Options options) {
    return options
        .find(ComparisonOptions.REGIONS)
        .map(
            wishes ->
                regions(
                    wishes,
                    Arrays.stream(table.texts("channel")).distinct().collect(Collectors.toList())))
        .orElse(Collections.emptyMap());
  }

  /** A table with a row for each region and epoch; the table itself if there are no regions. */
  static Table apply(Table table, Map<String, Set<String>> regions) {
    if (regions.isEmpty()) {
      return table;
    }
    String[] channels = table.texts("channel");
    List<Column> origins =
        table.columns().stream()
            .filter(column -> column.role() == Role.DESIGN || column.name().matches("file|start_s"))
            .collect(Collectors.toList());
    IntFunction<String> epochs =
        row -> origins.stream().map(column -> column.text(row)).collect(Collectors.joining("\n"));
    List<Table> parts = new ArrayList<>();
    regions.forEach(
        (name, members) -> {
          List<List<Integer>> groups =
              new ArrayList<>(
                  Layout.grouped(
                          IntStream.range(0, channels.length)
                              .filter(row -> members.contains(channels[row])),
                          epochs)
                      .values());
          Set<Integer> firsts =
              groups.stream().map(rows -> rows.get(0)).collect(Collectors.toSet());
          Table part = table.where(firsts::contains).with("channel", groups.size(), row -> name);
          for (Column column : table.columns()) {
            if (column.isNumeric()
                && column.role() != Role.DESIGN
                && column.role() != Role.IDENTIFIER) {
              part =
                  part.with(
                      Column.of(
                              column.name(),
                              column.role(),
                              groups.stream()
                                  .mapToDouble(
                                      rows ->
                                          Vectors.mean(
                                              Statistics.finite(
                                                  rows.stream()
                                                      .mapToDouble(column::number)
                                                      .toArray())))
                                  .toArray())
                          .in(column.unit())
                          .from(column.method()));
            }
          }
          parts.add(part);
        });
    return Table.concat(parts);
  }

  private static Map<String, Set<String>> regions(String[] wishes, List<String> channels) {
    boolean lobes = wishes.length == 1 && wishes[0].equalsIgnoreCase("lobes");
    Map<String, Set<String>> regions = new LinkedHashMap<>();
    for (String wish : lobes ? LOBES : Arrays.asList(wishes)) {
      String[] sides = wish.split("=", 2);
      if (sides.length < 2) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "regions is lobes, or a list such as front=Fp*+Fz,back=O1+O2, but got "
                + Words.quoted(wish)
                + ".");
      }
      for (String part : lobes ? new String[] {sides[1]} : sides[1].split("\\+", -1)) {
        List<String> found =
            channels.stream()
                .filter(
                    name ->
                        lobes
                            ? Electrodes.plain(name).matches(part + "(Z|\\d+)(-.*)?")
                            : fits(part.trim(), name))
                .collect(Collectors.toList());
        if (found.isEmpty() && !lobes) {
          throw new FracEegException("noChannels", Words.unknown("channel", part, channels));
        }
        found.forEach(
            name ->
                regions.computeIfAbsent(sides[0].trim(), key -> new LinkedHashSet<>()).add(name));
      }
    }
    if (regions.isEmpty()) {
      throw new FracEegException(
          "noChannels",
          "No channel has a name of the 10-10 system. List the regions, as in front=A1+A2.");
    }
    return regions;
  }

  private static boolean fits(String wish, String channel) {
    return Words.matches(wish, channel)
        || Words.matches(wish, Electrodes.bare(channel))
        || Words.matches(wish, Electrodes.plain(channel));
  }
}
