package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A resampler's weights where so many new samples span a whole number of old ones, and so the
 * weights repeat. The samples that share weights are computed side by side, in loops that the JIT
 * puts into vector registers.
 */
public final class Polyphase {
  private static final int MOST_WEIGHTS = 1 << 17;

  /** The table of samples holds about so many, and then stays in the second-level cache. */
  private static final int TABLE = 1 << 15;

  private static final int FEWEST_COLUMNS = 16;
  private static final ThreadLocal<double[][]> TABLES =
      ThreadLocal.withInitial(() -> new double[0][0]);

  /** The old samples and the new ones of one period. */
  final int old;

  final int period;
  final double[][] weights;

  Polyphase(int old, double[][] weights) {
    this.old = old;
    this.period = weights.length;
    this.weights = weights;
  }

  /**
   * For new samples that lie a step apart, if they repeat soon enough.
   *
   * @param weigh gives the weights for a place so far past a sample; their number is a multiple of
   *     8
   */
  public static Optional<Polyphase> of(double step, int taps, DoubleFunction<double[]> weigh) {
    for (int period = 1; period <= MOST_WEIGHTS / taps; period++) {
      double old = Math.rint(step * period);
      if (old >= 1 && old <= TABLE && Math.abs(step * period - old) <= 2 * Math.ulp(old)) {
        double[][] weights = new double[period][];
        Arrays.setAll(
            weights,
            phase -> weigh.apply(phase * (long) old % weights.length / (double) weights.length));
        return Optional.of(new Polyphase((int) old, weights));
      }
    }
    return Optional.empty();
  }

  /** The old sample at or before a new one. */
  long before(long sample) {
    return sample * old / period;
  }

  /**
   * Computes some new samples into an array, from an offset on.
   *
   * @param shift added to the number of an old sample, gives the index in x at which its weights
   *     begin
   */
  void fill(double[] x, long shift, long from, int count, double[] into, int offset) {
    int height = old + weights[0].length;
    int most = Math.max(4 * FEWEST_COLUMNS, Math.min(1024, TABLE / height));
    int done = 0;
    while (height <= TABLE / 8 && count - done >= FEWEST_COLUMNS * period) {
      int columns = Math.min(most, (count - done) / period);
      abreast(
          x,
          (int) (before(from + done) + shift),
          from + done,
          table(height + 1, most + height / old + 1),
          columns,
          into,
          offset + done);
      done += columns * period;
    }
    for (; done < count; done++) {
      into[offset + done] =
          dot(weights[(int) ((from + done) % period)], x, (int) (before(from + done) + shift));
    }
  }

  private static double[][] table(int rows, int width) {
    double[][] table = TABLES.get();
    if (table.length != rows || table[0].length != width) {
      table = new double[rows][width];
      TABLES.set(table);
    }
    return table;
  }

  /** Row r of the table holds every period's sample number r, and the last row is for the sums. */
  private void abreast(
      double[] x, int start, long first, double[][] table, int columns, double[] into, int offset) {
    int height = table.length - 1;
    for (int r = 0; r < old; r++) {
      gather(
          x,
          start + r,
          table[r],
          Math.min(columns + (height - 1 - r) / old, (x.length - 1 - start - r) / old + 1));
    }
    for (int r = old; r < height; r++) {
      System.arraycopy(table[r % old], r / old, table[r], 0, columns);
    }
    double[] sums = table[height];
    for (int p = 0; p < period; p++) {
      double[] own = weights[(int) ((first + p) % period)];
      int row = (int) (before(first + p) - before(first));
      Arrays.fill(sums, 0, columns, 0);
      for (int w = 0; w < own.length; w += 4) {
        add(sums, columns, own, w, table, row + w);
      }
      for (int c = 0, at = offset + p; c < columns; c++, at += period) {
        into[at] = sums[c];
      }
    }
  }

  private void gather(double[] x, int from, double[] row, int count) {
    for (int c = 0, at = from; c < count; c++, at += old) {
      row[c] = x[at];
    }
  }

  private static void add(
      double[] sums, int columns, double[] weights, int w, double[][] table, int row) {
    double w0 = weights[w];
    double w1 = weights[w + 1];
    double w2 = weights[w + 2];
    double w3 = weights[w + 3];
    double[] x0 = table[row];
    double[] x1 = table[row + 1];
    double[] x2 = table[row + 2];
    double[] x3 = table[row + 3];
    for (int c = 0; c < columns; c++) {
      sums[c] += (w0 * x0[c] + w1 * x1[c]) + (w2 * x2[c] + w3 * x3[c]);
    }
  }

  /**
   * One sample, with the very additions of {@link #add}, so that no value depends on the piece that
   * it is read in.
   */
  public static double dot(double[] weights, double[] x, int at) {
    double sum = 0;
    for (int w = 0; w < weights.length; w += 4) {
      sum +=
          (weights[w] * x[at + w] + weights[w + 1] * x[at + w + 1])
              + (weights[w + 2] * x[at + w + 2] + weights[w + 3] * x[at + w + 3]);
    }
    return sum;
  }
}
