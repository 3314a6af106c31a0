package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random series that share some properties with one stretch of a signal. */
public final class Surrogates {
  /** Shuffling keeps the values, phase randomisation the power spectrum, and IAAFT both. */
  public static final List<String> KINDS =
      Collections.unmodifiableList(Arrays.asList("iaaft", "phase", "shuffle"));

  private static final int MOST_ROUNDS = 100;

  private final String kind;
  private final int length;
  private final double level;
  private final double unit;
  private final double rise;
  private final double[] signal;
  private final double[] sorted;
  private final double[] spectrum;
  private final double[] amplitudes;
  private final Workspace workspace;

  public Surrogates(String kind, Series series, int from, int length) {
    this.kind = kind;
    this.length = length;
    this.level = series.mean();
    this.unit = series.gain();
    double[] x = series.values();
    // The transform joins the ends. The step there in a walk would add noise to all its surrogates.
    double jump = x[from + length - 1] - x[from];
    boolean mismatched =
        Math.abs(jump) * length > 5 * Increments.sum(x, from, from + length - 1, 1);
    rise = mismatched && !kind.equals("shuffle") ? jump / (length - 1) : 0;
    signal = Vectors.of(length, i -> (x[from + i] - level - rise * i) * unit);
    int[] order = Order.of(signal);
    sorted = Vectors.of(length, rank -> signal[order[rank]]);
    workspace = series.workspace();
    spectrum = signal.clone();
    workspace.transform(spectrum, length);
    amplitudes =
        Vectors.of(
            (length + 1) / 2,
            k ->
                k == 0
                    ? 0
                    : Math.sqrt(
                        spectrum[2 * k] * spectrum[2 * k]
                            + spectrum[imaginary(k)] * spectrum[imaginary(k)]));
  }

  /** JTransforms keeps the last imaginary part of an odd length in place 1. */
  private int imaginary(int k) {
    return 2 * k + 1 == length ? 1 : 2 * k + 1;
  }

  /** Writes one surrogate from an index on. */
  public void draw(Random random, double[] into, int from) {
    double[] y = kind.equals("phase") ? phases(random) : shuffled(random);
    if (kind.equals("iaaft")) {
      adjust(y);
    }
    for (int i = 0; i < length; i++) {
      into[from + i] = y[i] / unit + rise * i + level;
    }
  }

  private double[] shuffled(Random random) {
    double[] y = new double[length];
    for (int i = 0; i < length; i++) {
      int j = random.nextInt(i + 1);
      y[i] = y[j];
      y[j] = signal[i];
    }
    return y;
  }

  private double[] phases(Random random) {
    double[] y = spectrum.clone();
    for (int k = 1; k < amplitudes.length; k++) {
      double phase = 2 * Math.PI * random.nextDouble();
      y[2 * k] = amplitudes[k] * Math.cos(phase);
      y[imaginary(k)] = amplitudes[k] * Math.sin(phase);
    }
    workspace.transformBack(y, length, true);
    return y;
  }

  /**
   * Schreiber and Schmitz (1996): imposes the spectrum and the values in turn, until a round gains
   * under 1%.
   */
  private void adjust(double[] y) {
    Ranking ranking = new Ranking(sorted);
    double[] sizes = new double[amplitudes.length];
    double[] factors = new double[amplitudes.length];
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      workspace.transform(y, length);
      double error = rescale(y, sizes, factors);
      y[1] = length % 2 == 0 ? Math.copySign(spectrum[1], y[1]) : y[1];
      workspace.transformBack(y, length, true);
      ranking.impose(y);
      if (error >= 0.98 * before) {
        return;
      }
      before = error;
    }
  }

  /**
   * Gives a spectrum the signal's amplitudes, and says how far it was from them. The roots and
   * quotients have a loop of their own, which runs in vector registers.
   */
  private double rescale(double[] y, double[] sizes, double[] factors) {
    for (int k = 1; k < sizes.length; k++) {
      sizes[k] = y[2 * k] * y[2 * k] + y[imaginary(k)] * y[imaginary(k)];
    }
    for (int k = 0; k < sizes.length; k++) {
      double size = Math.sqrt(sizes[k]);
      sizes[k] = size;
      factors[k] = amplitudes[k] / size;
    }
    double error = 0;
    for (int k = 1; k < sizes.length; k++) {
      double factor = sizes[k] == 0 ? 0 : factors[k];
      error += (sizes[k] - amplitudes[k]) * (sizes[k] - amplitudes[k]);
      y[2 * k] *= factor;
      y[imaginary(k)] *= factor;
    }
    return error;
  }
}
