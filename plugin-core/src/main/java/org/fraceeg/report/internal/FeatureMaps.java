package org.fraceeg.report.internal;

import java.util.Arrays;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.numerics.internal.Vectors;

/** Channel × time maps of all features, averaged over time bins so that any length fits a page. */
final class FeatureMaps {
  private static final int MOST_CELLS = 1_200_000;
  private static final int MOST_BINS = 600;

  private final Epochs epochs;
  private final int channels;
  private final int bins;
  private final double binSeconds;
  private final double[][] sums;
  private final int[][] counts;

  FeatureMaps(Plan plan) {
    epochs = plan.epochs();
    channels = plan.channels().size();
    int features = plan.settings().columns().size();
    int most = Math.max(2, Math.min(MOST_BINS, MOST_CELLS / (channels * features)));
    double steps = (epochs.start(epochs.count() - 1) - epochs.start(0)) / epochs.step() + 1;
    binSeconds = epochs.step() * Math.ceil(steps / most - 1e-9);
    bins = bin(epochs.count() - 1) + 1;
    sums = new double[features][channels * bins];
    counts = new int[features][channels * bins];
  }

  /** The bin of an epoch; 0 where each channel is analysed whole. */
  int bin(int epoch) {
    return (int) ((epochs.start(epoch) - epochs.start(0)) / binSeconds + 1e-6);
  }

  void add(Row row) {
    int cell = row.channel() * bins + bin(row.epoch());
    for (int f = 0; f < sums.length; f++) {
      if (Double.isFinite(row.values()[f])) {
        sums[f][cell] += row.values()[f];
        counts[f][cell]++;
      }
    }
  }

  int bins() {
    return bins;
  }

  double binSeconds() {
    return binSeconds;
  }

  /** The mean of a feature in each bin of each channel in turn; NaN where it has no value. */
  double[] means(int feature) {
    return Vectors.of(channels * bins, cell -> sums[feature][cell] / counts[feature][cell]);
  }

  /** The mean of a feature over all time, for each channel. */
  double[] overall(int feature) {
    return Vectors.of(
        channels,
        c ->
            Vectors.sum(sums[feature], c * bins, (c + 1) * bins)
                / Arrays.stream(counts[feature], c * bins, (c + 1) * bins).sum());
  }
}
