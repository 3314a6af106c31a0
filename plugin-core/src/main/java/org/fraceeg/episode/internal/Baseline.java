package org.fraceeg.episode.internal;

import java.util.Arrays;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;

/** Each channel's mean and spread in a quiet part of a recording. */
public final class Baseline {
  /**
   * A channel's variance is weighed with the median channel's as if that rested on so many epochs.
   * A short baseline gives some channels too small a one by chance.
   */
  private static final int PRIOR_EPOCHS = 8;

  private static final int FEWEST_EPOCHS = 4;

  private final double[] means;
  private final double[] deviations;

  /**
   * Takes each channel's finite values in so many epochs.
   *
   * @param comparable whether channels have like spreads, as they do for a feature with no unit
   * @throws FracEegException if no channel has enough values
   */
  public Baseline(double[][] known, int epochs, boolean comparable, String recording) {
    double[] variances =
        Vectors.of(
            known.length,
            c ->
                known[c].length < FEWEST_EPOCHS
                    ? Double.NaN
                    : Math.pow(Statistics.deviation(known[c]), 2));
    if (Arrays.stream(variances).noneMatch(variance -> variance > 0)) {
      throw new FracEegException(
          "badBaseline",
          "The baseline of "
              + Words.quoted(recording)
              + " holds under "
              + FEWEST_EPOCHS
              + " whole epochs with values"
              + (epochs == 0 ? ": none lies in that time or has that label" : "")
              + ". Give a longer one that lies within the recording, or a shorter epoch.");
    }
    double usual = Statistics.median(variances);
    means = Vectors.of(known.length, c -> Vectors.mean(known[c]));
    deviations =
        Vectors.of(
            known.length,
            c -> {
              double weight =
                  comparable && variances[c] < usual
                      ? PRIOR_EPOCHS / (PRIOR_EPOCHS + (double) known[c].length)
                      : 0;
              return Math.sqrt((1 - weight) * variances[c] + weight * usual);
            });
  }

  private static boolean isPower(Column feature) {
    return feature.unit().endsWith("^2");
  }

  /**
   * A row's value as it is set against a baseline. A power varies by factors, so it is its
   * logarithm.
   */
  public static double value(Column feature, int row) {
    double value = feature.number(row);
    return !isPower(feature) ? value : value > 0 ? Math.log10(value) : Double.NaN;
  }

  /** Whether channels have like spreads in those values. */
  public static boolean isComparable(Column feature) {
    return isPower(feature) || feature.unit().isEmpty();
  }

  /**
   * A value's distance from its channel's mean, in standard deviations; NaN if it has no baseline.
   */
  public double z(int channel, double value) {
    return deviations[channel] > 0 ? (value - means[channel]) / deviations[channel] : Double.NaN;
  }
}
