package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.jspecify.annotations.Nullable;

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
                    Arrays.stream(table.texts("channel")).distinct().collect(Collectors.toList()),
                    options.find(Common.LOCATIONS).orElse(new String[0])))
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

  private static Map<String, Set<String>> regions(
      String[] wishes, List<String> channels, String[] locations) {
    if (wishes.length == 1 && wishes[0].equalsIgnoreCase("lobes")) {
      return lobes(channels, locations);
    }
    Map<String, Set<String>> regions = new LinkedHashMap<>();
    for (String wish : wishes) {
      String[] sides = wish.split("=", 2);
      if (sides.length < 2) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "regions is lobes, or a list such as front=Fp*+Fz,back=O1+O2, but got "
                + Words.quoted(wish)
                + ".");
      }
      for (String part : sides[1].split("\\+", -1)) {
        List<String> found =
            channels.stream().filter(name -> fits(part.trim(), name)).collect(Collectors.toList());
        if (found.isEmpty()) {
          throw new FracEegException("noChannels", Words.unknown("channel", part, channels));
        }
        regions.computeIfAbsent(sides[0].trim(), key -> new LinkedHashSet<>()).addAll(found);
      }
    }
    return regions;
  }

  /**
   * By the names of the 10-10 system, or else by the electrode of that system that is nearest to
   * each place.
   */
  private static Map<String, Set<String>> lobes(List<String> channels, String[] locations) {
    boolean numbered = Electrodes.isNumberedCap(channels);
    Map<String, Set<String>> regions =
        numbered ? Collections.emptyMap() : lobes(channels, c -> Electrodes.plain(channels.get(c)));
    if (regions.isEmpty()) {
      List<double @Nullable []> places = Electrodes.places(channels, locations);
      regions =
          lobes(
              channels,
              c -> Optional.ofNullable(places.get(c)).flatMap(Electrodes::nearest).orElse(""));
    }
    if (regions.isEmpty()) {
      throw new FracEegException(
          "noChannels",
          (numbered
                  ? "The channels are numbered as in a BioSemi or EGI cap, where a name such as C3"
                      + " is not that of the 10-10 system"
                  : "No channel has a name of the 10-10 system")
              + ", so the lobes are unknown. Give the places in locations or in an electrodes.tsv,"
              + " or list the regions, as in front=C17+C18,back=A22+A23.");
    }
    return regions;
  }

  private static Map<String, Set<String>> lobes(
      List<String> channels, IntFunction<String> electrode) {
    Map<String, Set<String>> regions = new LinkedHashMap<>();
    for (String lobe : LOBES) {
      String[] sides = lobe.split("=", 2);
      IntStream.range(0, channels.size())
          .filter(c -> electrode.apply(c).matches(sides[1] + "(Z|\\d+)(-.*)?"))
          .forEach(
              c ->
                  regions
                      .computeIfAbsent(sides[0], key -> new LinkedHashSet<>())
                      .add(channels.get(c)));
    }
    return regions;
  }

  private static boolean fits(String wish, String channel) {
    return Words.matches(wish, channel)
        || Words.matches(wish, Electrodes.bare(channel))
        || Words.matches(wish, Electrodes.plain(channel));
  }
}
