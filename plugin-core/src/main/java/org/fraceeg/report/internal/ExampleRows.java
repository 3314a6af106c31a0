package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.features.internal.Row;
import org.fraceeg.synthetic.internal.Gaussian;
import org.jspecify.annotations.Nullable;

/** Keeps the rows with a feature's lowest, middle and highest value, in bounded memory. */
final class ExampleRows {
  private static final int KEPT = 1001;

  private final int column;
  private final Comparator<Row> byValue;
  private final List<Row> sample = new ArrayList<>();
  private final Random random = Gaussian.random(0);
  private @Nullable Row lowest;
  private @Nullable Row highest;
  private long count;

  ExampleRows(int column) {
    this.column = column;
    this.byValue = Comparator.comparingDouble(row -> row.values()[column]);
  }

  void add(Row row) {
    if (!Double.isFinite(row.values()[column])) {
      return;
    }
    count++;

    lowest = lowest == null || byValue.compare(row, lowest) < 0 ? row : lowest;
    highest = highest == null || byValue.compare(row, highest) > 0 ? row : highest;
    if (sample.size() < KEPT) {
      sample.add(row);
    } else if (random.nextDouble() * count < KEPT) {
      sample.set(random.nextInt(KEPT), row);
    }
  }

  /** At most so many rows, evenly spread over the feature's values. */
  List<Row> spread(int most) {
    sample.sort(byValue);
    int size = Math.min(most, sample.size());
    return IntStream.range(0, size)
        .mapToObj(i -> sample.get((2 * i + 1) * sample.size() / (2 * size)))
        .collect(Collectors.toList());
  }

  int column() {
    return column;
  }

  /** The rows by what they exemplify, the typical one first, and none twice. */
  Map<Row, String> rows() {
    Map<Row, String> rows = new LinkedHashMap<>();
    if (lowest != null && highest != null) {
      sample.sort(byValue);
      rows.put(sample.get(sample.size() / 2), "Typical");
      rows.putIfAbsent(lowest, "Lowest");
      rows.putIfAbsent(highest, "Highest");
    }
    return rows;
  }
}
