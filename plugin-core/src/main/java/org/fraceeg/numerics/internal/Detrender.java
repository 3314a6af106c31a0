package org.fraceeg.numerics.internal;

import org.jspecify.annotations.Nullable;

/**
 * The variance that is left in segments of a series' profile once a polynomial is fitted to each.
 *
 * <p>The quick way subtracts the squared projections on orthonormal polynomials from the sum of
 * squares. It cancels where the residual is tiny beside the trend, and such a segment is done again
 * from the samples. Variances are in units of 1 / {@link Series#gain} squared, and are exactly 0
 * where nothing but rounding error is left.
 */
public final class Detrender {

  /** A shorter series has too few long scales to repay {@link Blocks}. */
  private static final int LONG = 1 << 14;

  private static final double EPSILON = Math.ulp(1.0);

  private final Series series;
  private final double[] profile;
  private final int order;
  private final boolean integrate;

  private final Kernel kernel;
  private @Nullable Blocks blocks;

  public Detrender(Series series, int order, boolean integrate) {
    this(series, order, integrate, series.workspace().kernel());
  }

  Detrender(Series series, int order, boolean integrate, Kernel kernel) {
    this.kernel = kernel;
    this.series = series;
    this.profile = series.profile(integrate);
    this.order = order;
    this.integrate = integrate;
    if (order == 1 || order == 2) {
      kernel.hold(profile, series.length());
    }
  }

  /** Writes the residual variance of the segment at each of the first {@code count} starts. */
  public void variances(int scale, int[] starts, int count, double[] into) {
    if (order == 1 || order == 2) {
      quickly(scale, starts, count, into);
      for (int v = 0; v < count; v++) {
        if (into[v] < 0) {
          into[v] = fromSamples(starts[v], scale);
        }
      }
    } else {
      double[][] basis = series.workspace().basis(scale, order);
      double[] segment = series.workspace().doubles("segment", scale);
      for (int v = 0; v < count; v++) {
        into[v] = aroundPolynomial(starts[v], basis, segment);
      }
    }
  }

  private void quickly(int scale, int[] starts, int count, double[] into) {
    if (order > 1 || scale < Blocks.SMALLEST_SCALE || series.length() < LONG) {
      kernel.variances(order, scale, starts, count, into);
      return;
    }
    if (blocks == null) {
      blocks = new Blocks(profile, series.length(), series.workspace());
    }
    for (int v = 0; v < count; v++) {
      into[v] = blocks.variance(starts[v], scale);
    }
  }

  private double aroundPolynomial(int start, double[][] basis, double[] segment) {
    int scale = basis[0].length;
    double centre = profile[start + scale / 2];
    for (int i = 0; i < scale; i++) {
      segment[i] = profile[start + i] - centre;
    }
    double squares = Polynomials.dot(segment, segment, scale);
    double residual = squares;
    for (double[] polynomial : basis) {
      double weight = Polynomials.dot(segment, polynomial, scale);
      residual -= weight * weight;
    }
    return JavaKernel.sound(residual, squares, centre, scale)
        ? residual / scale
        : fromSamples(start, scale);
  }

  /** Builds the segment's own profile, free of all that came before it, and forms the residuals. */
  private double fromSamples(int start, int scale) {
    double[] x = series.values();
    double[] segment = series.workspace().doubles("segment", scale);
    double gain = series.gain();
    // From order 1 up, the fit takes out any constant added to the samples.
    double level = integrate && order == 0 ? series.mean() : x[start + 1];
    double largest = 0;
    double walk = 0;
    for (int i = 0; i < scale; i++) {
      double deviation = (x[start + i] - level) * gain;
      walk += i == 0 ? 0 : deviation;
      segment[i] = integrate ? walk : deviation;
      largest = Math.max(largest, Math.max(Math.abs(segment[i]), Math.abs(x[start + i]) * gain));
    }
    Polynomials.removeTrend(segment, series.workspace().basis(scale, order), order + 1);
    double variance = Polynomials.dot(segment, segment, scale) / scale;
    double rounding = 2 * EPSILON * largest;
    return variance > rounding * rounding * scale ? variance : 0;
  }
}
