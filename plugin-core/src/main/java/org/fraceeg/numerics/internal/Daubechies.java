package org.fraceeg.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Daubechies' orthonormal wavelets of least phase, and the periodic transform by them. */
public final class Daubechies {
  /** The names that users type: db1 has one vanishing moment, and so on. */
  public static final List<String> NAMES =
      Collections.unmodifiableList(
          IntStream.rangeClosed(1, 10).mapToObj(n -> "db" + n).collect(Collectors.toList()));

  private static final Map<String, Daubechies> MADE = new ConcurrentHashMap<>();

  private final double[] low;
  private final double[] high;

  private Daubechies(int moments) {
    low = factor(moments);
    high = Vectors.of(low.length, m -> (m % 2 == 0 ? 1 : -1) * low[low.length - 1 - m]);
  }

  public static Daubechies named(String name) {
    return MADE.computeIfAbsent(name, key -> new Daubechies(NAMES.indexOf(key) + 1));
  }

  /**
   * The filter has n zeros at −1, and of each pair of zeros of Daubechies' polynomial the one
   * inside the unit circle.
   */
  private static double[] factor(int n) {
    List<Complex> zeros = new ArrayList<>(Collections.nCopies(n, new Complex(-1)));
    double[] polynomial =
        Vectors.of(n, k -> CombinatoricsUtils.binomialCoefficientDouble(n - 1 + k, k));
    for (Complex y :
        n == 1
            ? new Complex[0]
            : new LaguerreSolver(1e-15, 1e-15, 1e-15).solveAllComplex(polynomial, 0)) {
      Complex middle = Complex.ONE.subtract(y.multiply(2));
      Complex z = middle.add(middle.multiply(middle).subtract(1).sqrt());
      zeros.add(z.abs() < 1 ? z : z.reciprocal());
    }
    Complex[] taps = new Complex[2 * n];
    Arrays.setAll(taps, m -> m == 0 ? Complex.ONE : Complex.ZERO);
    for (Complex zero : zeros) {
      for (int m = taps.length - 1; m > 0; m--) {
        taps[m] = taps[m].subtract(taps[m - 1].multiply(zero));
      }
    }
    double[] real = Vectors.of(taps.length, m -> taps[m].getReal());
    double sum = Vectors.sum(real, 0, real.length);
    return Vectors.map(real, tap -> tap * Math.sqrt(2) / sum);
  }

  public int taps() {
    return low.length;
  }

  /** The low-pass filter laid over the values from an index on. */
  public double smooth(double[] values, int from) {
    return over(low, values, from);
  }

  /** The high-pass filter laid over the values from an index on. */
  public double detail(double[] values, int from) {
    return over(high, values, from);
  }

  private static double over(double[] filter, double[] values, int from) {
    double even = 0;
    double odd = 0;
    for (int m = 0; m < filter.length; m += 2) {
      even += filter[m] * values[from + m];
      odd += filter[m + 1] * values[from + m + 1];
    }
    return even + odd;
  }

  /**
   * One level, in place: the first {@code length} values become their smooth half, then their
   * details.
   */
  public void split(double[] values, int length) {
    double[] wrapped = Arrays.copyOf(values, length + taps());
    for (int i = length; i < wrapped.length; i++) {
      wrapped[i] = wrapped[i - length];
    }
    for (int k = 0; k < length / 2; k++) {
      values[k] = smooth(wrapped, 2 * k);
      values[length / 2 + k] = detail(wrapped, 2 * k);
    }
  }

  /** Undoes {@link #split}. */
  public void join(double[] values, int length) {
    double[] wrapped = new double[length + taps()];
    for (int k = 0; k < length / 2; k++) {
      for (int m = 0; m < low.length; m++) {
        wrapped[2 * k + m] += low[m] * values[k] + high[m] * values[length / 2 + k];
      }
    }
    for (int i = wrapped.length - 1; i >= length; i--) {
      wrapped[i - length] += wrapped[i];
    }
    System.arraycopy(wrapped, 0, values, 0, length);
  }
}
