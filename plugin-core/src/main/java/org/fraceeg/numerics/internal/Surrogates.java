package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jtransforms.fft.DoubleFFT_1D;

/** Random series that share some properties with one stretch of a signal. */
public final class Surrogates {
  /** Shuffling keeps the values, phase randomisation the power spectrum, and IAAFT both. */
  public static final List<String> KINDS =
      Collections.unmodifiableList(Arrays.asList("iaaft", "phase", "shuffle"));

  private static final int MOST_ROUNDS = 100;
  private static final int DIGIT = 11;

  private final String kind;
  private final int length;
  private final double level;
  private final double unit;
  private final double rise;
  private final double[] signal;
  private final double[] sorted;
  private final double[] spectrum;
  private final double[] amplitudes;
  private final DoubleFFT_1D fourier;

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
    sorted = signal.clone();
    Arrays.sort(sorted);
    fourier = series.workspace().fourier(length);
    spectrum = signal.clone();
    fourier.realForward(spectrum);
    amplitudes =
        Vectors.of(
            (length + 1) / 2,
            k -> k == 0 ? 0 : Math.hypot(spectrum[2 * k], spectrum[imaginary(k)]));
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
    fourier.realInverse(y, true);
    return y;
  }

  /**
   * Schreiber and Schmitz (1996): imposes the spectrum and the values in turn, until a round gains
   * under 1%.
   */
  private void adjust(double[] y) {
    long[] keys = new long[length];
    long[] spare = new long[length];
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      fourier.realForward(y);
      double error = 0;
      for (int k = 1; k < amplitudes.length; k++) {
        int im = imaginary(k);
        double size = Math.sqrt(y[2 * k] * y[2 * k] + y[im] * y[im]);
        double factor = size == 0 ? 0 : amplitudes[k] / size;
        error += (size - amplitudes[k]) * (size - amplitudes[k]);
        y[2 * k] *= factor;
        y[im] *= factor;
      }
      y[1] = length % 2 == 0 ? Math.copySign(spectrum[1], y[1]) : y[1];
      fourier.realInverse(y, true);
      rank(y, keys, spare);
      if (error >= 0.98 * before) {
        return;
      }
      before = error;
    }
  }

  /**
   * Gives the signal's own values the order of y, by a radix sort of its leading 33 bits with the
   * index behind.
   */
  private void rank(double[] y, long[] keys, long[] spare) {
    int[][] places = new int[3][(1 << DIGIT) + 1];
    int mask = (1 << DIGIT) - 1;
    for (int i = 0; i < length; i++) {
      long bits = Double.doubleToRawLongBits(y[i]);
      keys[i] = ((bits ^ ((bits >> 63) | Long.MIN_VALUE)) >>> 31 << 31) | i;
      for (int pass = 0; pass < 3; pass++) {
        places[pass][((int) (keys[i] >>> (31 + DIGIT * pass)) & mask) + 1]++;
      }
    }
    for (int pass = 0; pass < 3; pass++) {
      int[] next = places[pass];
      for (int digit = 0; digit < mask; digit++) {
        next[digit + 1] += next[digit];
      }
      long[] target = pass == 1 ? keys : spare;
      for (long key : pass == 1 ? spare : keys) {
        target[next[(int) (key >>> (31 + DIGIT * pass)) & mask]++] = key;
      }
    }
    for (int r = 0; r < length; r++) {
      y[(int) spare[r] & Integer.MAX_VALUE] = sorted[r];
    }
  }
}
