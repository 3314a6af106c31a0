package org.fraceeg.fluctuation;

import org.fraceeg.numerics.internal.Vectors;

/**
 * The distribution of a table's values other than NaN, in round(√n) bins as MATLAB's hist makes
 * them.
 */
final class Histogram {
  private final double min;
  private final double binWidth;
  private final int[] counts;
  private final long total;
  private final double mean;
  private final double deviation;

  Histogram(double[][] rows) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double sum = 0;
    long n = 0;
    for (double[] row : rows) {
      for (double value : row) {
        if (!Double.isNaN(value)) {
          low = value < low ? value : low;
          high = value > high ? value : high;
          sum += value;
          n++;
        }
      }
    }
    counts = new int[(int) Math.round(Math.sqrt((double) n))];
    min = low;
    binWidth = (high - low) / counts.length;
    total = n;
    mean = sum / n;
    double squares = 0;
    for (double[] row : rows) {
      for (double value : row) {
        if (!Double.isNaN(value)) {
          // A bin holds its upper edge, and the first one its lower edge too.
          int bin = (int) Math.ceil((value - low) / binWidth) - 1;
          counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
          squares += (value - mean) * (value - mean);
        }
      }
    }
    deviation = Math.sqrt(squares / (n - 1));
  }

  double binWidth() {
    return binWidth;
  }

  double[] centres() {
    return Vectors.of(counts.length, bin -> min + (bin + 0.5) * binWidth);
  }

  double[] shares() {
    return Vectors.of(counts.length, bin -> counts[bin] / (double) total);
  }

  double mean() {
    return mean;
  }

  double deviation() {
    return deviation;
  }
}
