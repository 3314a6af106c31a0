package org.fraceeg.synthetic.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Vectors;

/** Multiplicative cascades. A length that is no power of two takes the start of the next one. */
public final class Cascades {
  private static final String WAVELET = "db5";

  private Cascades() {}

  /**
   * Splits each value into two, times these factors, which change places when {@code swap} says so.
   */
  public static double[] halving(int length, double left, double right, BooleanSupplier swap) {
    double[] values = new double[Fourier.padded(length)];
    values[0] = 1;
    for (int count = 1; count < values.length; count *= 2) {
      for (int i = count - 1; i >= 0; i--) {
        boolean swapped = swap.getAsBoolean();
        values[2 * i + 1] = values[i] * (swapped ? left : right);
        values[2 * i] = values[i] * (swapped ? right : left);
      }
    }
    return Arrays.copyOf(values, length);
  }

  /**
   * Arneodo, Bacry and Muzy (1998): each wavelet coefficient is its parent's times a random sign
   * and a factor W, where log₂ W is normal with mean −c1 and variance −c2 / ln 2.
   */
  public static double[] logNormal(int length, double c1, double c2, Random random) {
    double[] values = new double[Fourier.padded(length)];
    values[1] = Math.sqrt(values.length);
    for (int i = 2; i < values.length; i++) {
      double log = -c1 * Vectors.LN2 + Math.sqrt(-c2 * Vectors.LN2) * random.nextGaussian();
      // The root of a half turns the L1 norm of the theory into the L2 norm of the transform.
      values[i] = values[i / 2] * Math.exp(log) * Math.sqrt(0.5) * (random.nextBoolean() ? 1 : -1);
    }
    for (int size = 2; size <= values.length; size *= 2) {
      Daubechies.named(WAVELET).join(values, size);
    }
    return Arrays.copyOf(values, length);
  }
}
