package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.recording.internal.scalp.ChannelPairs;

/** The figure of a feature of pairs: channels by channels. */
public final class PairGrid {
  private PairGrid() {}

  /** From a value for each of some rows. Empty unless one that names a pair has a value. */
  public static Optional<Panel> of(String title, String key, List<String> rows, double[] values) {
    Set<String> known = new HashSet<>(rows);
    Map<List<String>, Double> cells = new LinkedHashMap<>();
    for (int row = 0; row < values.length; row++) {
      if (rows.get(row).contains(":") && Double.isFinite(values[row])) {
        cells.put(Arrays.asList(ChannelPairs.members(rows.get(row), known::contains)), values[row]);
      }
    }
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    List<String> names =
        cells.keySet().stream().flatMap(List::stream).distinct().collect(Collectors.toList());
    double[][] square =
        names.stream()
            .map(
                a ->
                    names.stream()
                        .mapToDouble(
                            b ->
                                cells.getOrDefault(
                                    Arrays.asList(a, b),
                                    cells.getOrDefault(Arrays.asList(b, a), Double.NaN)))
                        .toArray())
            .toArray(double[][]::new);
    double[] all = cells.values().stream().mapToDouble(Double::doubleValue).toArray();
    double[] range = Colours.areSigned(all) ? Colours.aboutZero(all, 0) : Colours.range(all);
    return Optional.of(new Panel(title, key, new Grid(names, square, range[0], range[1])));
  }
}
