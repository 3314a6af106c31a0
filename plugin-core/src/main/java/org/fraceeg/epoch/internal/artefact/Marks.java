package org.fraceeg.epoch.internal.artefact;

import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Order;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The measures by which one epoch of one channel is judged. NaN stands for what could not be
 * measured.
 */
final class Marks {
  /** A window lasts so many seconds, and the next begins half-way through it. */
  private static final double WINDOW = 1;

  /** A step is the change within so many seconds. */
  private static final double STEP = 1 / 128.0;

  /** Shorter runs of equal values happen by chance at high rates. */
  private static final double SHORTEST_RUN = 0.02;

  /** The median and the least of the windows' standard deviations. */
  float level;

  float lowest;

  /** The furthest that a sample lies from its window's median. */
  float excursion;

  /** The median and the most of the windows' RMS second differences, which muscle rules. */
  float roughness;

  float roughest;

  /** The largest and the RMS step of the samples as stored, where no filter has blunted them. */
  float step;

  float usualStep;

  /** The seconds that are flat at an extreme, and those that are flat elsewhere or missing. */
  float clipped;

  float dead;

  /**
   * Measures an epoch as filtered, as stored if it may have flat runs, and as stored with its
   * drop-outs invalid.
   */
  Marks(double[] filtered, double rate, double[] stored, double[] mended, double storedRate) {
    windows(filtered, (int) Math.min(filtered.length, Math.round(WINDOW * rate)));
    int lag = (int) Math.max(1, Math.round(STEP * storedRate));
    int count = steps(mended, lag);
    flats(stored, storedRate);
    dead = Math.max(dead, (float) ((mended.length - lag - count) / storedRate));
  }

  /** Measures the steps between valid samples, and counts them. */
  private int steps(double[] x, int lag) {
    double squares = 0;
    double largest = 0;
    int count = Math.max(0, x.length - lag);
    for (int i = lag; i < x.length; i++) {
      double change = Math.abs(x[i] - x[i - lag]);
      if (change <= largest) {
        squares += change * change;
      } else if (Double.isNaN(change)) {
        count--;
      } else {
        squares += change * change;
        largest = change;
      }
    }
    step = (float) largest;
    usualStep = (float) Math.sqrt(squares / count);
    return count;
  }

  private void flats(double[] stored, double rate) {
    Spans runs = new Spans();
    Flats.find(stored, 0, stored.length, runs);
    double[] ends =
        runs.count() == 0 ? new double[2] : new double[] {Vectors.min(stored), Vectors.max(stored)};
    for (int r = 0; r < runs.count(); r++) {
      double value = stored[runs.start(r)];
      float seconds = runs.length(r) / rate < SHORTEST_RUN ? 0 : (float) (runs.length(r) / rate);
      if (ends[0] < ends[1] && (value == ends[0] || value == ends[1])) {
        clipped += seconds;
      } else {
        dead += seconds;
      }
    }
  }

  private void windows(double[] x, int size) {
    int count = size < 4 ? 0 : 1 + (int) Math.ceil(2.0 * (x.length - size) / size);
    double[] deviations = new double[count];
    double[] bends = new double[count];
    double[] window = new double[size];
    for (int w = 0; w < count; w++) {
      System.arraycopy(x, Math.min(x.length - size, w * size / 2), window, 0, size);
      measure(window, deviations, bends, w);
    }
    level = (float) Math.sqrt(Statistics.median(deviations));
    roughness = (float) Math.sqrt(Statistics.median(bends));
    lowest = count == 0 ? Float.NaN : (float) Math.sqrt(Vectors.min(deviations));
    roughest = count == 0 ? Float.NaN : (float) Math.sqrt(Vectors.max(bends));
  }

  private void measure(double[] window, double[] deviations, double[] bends, int w) {
    int size = window.length;
    double mean = Vectors.mean(window);
    double squares = 0;
    double bent = 0;
    double low = mean;
    double high = mean;
    for (int i = 0; i < size; i++) {
      double value = window[i];
      double bend = i < 2 ? 0 : value - 2 * window[i - 1] + window[i - 2];
      squares += (value - mean) * (value - mean);
      bent += bend * bend;
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    deviations[w] = squares / size;
    bends[w] = bent / (size - 2);
    // The median lies within a standard deviation of the mean, so some windows cannot set a new
    // record.
    if (Math.max(high - mean, mean - low) + Math.sqrt(deviations[w]) >= excursion) {
      double median = Order.select(window, size / 2, low, high);
      excursion = Math.max(excursion, (float) Math.max(high - median, median - low));
    }
  }
}
