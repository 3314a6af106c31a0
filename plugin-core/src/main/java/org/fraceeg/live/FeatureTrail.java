package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;

/**
 * One feature by channel and time, in bounded memory: either the latest epochs, or all in ever
 * wider bins.
 */
final class FeatureTrail {
  private static final int MOST_BINS = 600;

  private final boolean keepsAll;
  private final List<Bin> bins = new ArrayList<>();
  private int epochsInBin = 1;

  /** The sums and the counts of some epochs that follow each other. */
  private static final class Bin {
    final double start;
    final double[] sums;
    final int[] counts;
    double end;
    int epochs = 1;

    Bin(double start, double end, double[] values) {
      this.start = start;
      this.end = end;
      sums = Vectors.map(values, value -> Double.isFinite(value) ? value : 0);
      counts = Arrays.stream(values).mapToInt(value -> Double.isFinite(value) ? 1 : 0).toArray();
    }

    void take(Bin later) {
      Arrays.setAll(sums, c -> sums[c] + later.sums[c]);
      Arrays.setAll(counts, c -> counts[c] + later.counts[c]);
      end = later.end;
      epochs += later.epochs;
    }
  }

  FeatureTrail(boolean keepsAll) {
    this.keepsAll = keepsAll;
  }

  void add(double start, double end, double[] values) {
    Bin latest = new Bin(start, end, values);
    Bin last = bins.isEmpty() ? null : bins.get(bins.size() - 1);
    if (last != null && last.epochs < epochsInBin) {
      last.take(latest);
    } else {
      bins.add(latest);
    }
    if (bins.size() > MOST_BINS && keepsAll) {
      for (int b = 0; b + 1 < bins.size(); b++) {
        bins.get(b).take(bins.remove(b + 1));
      }
      epochsInBin *= 2;
    } else if (bins.size() > MOST_BINS / 2 && !keepsAll) {
      bins.remove(0);
    }
  }

  /** The mean over all channels and epochs that it holds. */
  double mean() {
    return bins.stream().flatMapToDouble(bin -> Arrays.stream(bin.sums)).sum()
        / bins.stream().flatMapToInt(bin -> Arrays.stream(bin.counts)).asLongStream().sum();
  }

  /** A row for each channel and bin, with the columns that a time course takes. */
  Table table(String name, List<String> channels, String feature) {
    int count = channels.size();
    int rows = bins.size() * count;
    return Table.empty()
        .with("file", rows, row -> name)
        .with("channel", rows, row -> channels.get(row % count))
        .with("start_s", Vectors.of(rows, row -> bins.get(row / count).start))
        .with("end_s", Vectors.of(rows, row -> bins.get(row / count).end))
        .with(
            feature,
            Vectors.of(
                rows,
                row ->
                    bins.get(row / count).sums[row % count]
                        / bins.get(row / count).counts[row % count]));
  }
}
