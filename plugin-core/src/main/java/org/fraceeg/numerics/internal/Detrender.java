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
  private static final double EPSILON = Math.ulp(1.0);

  private final Series series;

  /** Null where the kernel holds it. */
  private final double @Nullable [] profile;

  private final int order;
  private final boolean integrate;

  private final Kernel kernel;

  public Detrender(Series series, int order, boolean integrate) {
    this.kernel = series.workspace().kernel();
    this.series = series;
    this.order = order;
    this.integrate = integrate;
    this.profile = order == 1 || order == 2 ? null : series.profile(integrate);
    if (profile == null) {
      kernel.hold(series, integrate);
    }
  }

  /** The residual variance of each segment, in a buffer that the next call reuses. */
  public double[] variances(Segments segments) {
    double[] into = series.workspace().doubles("variances", segments.count());
    if (profile == null) {
      kernel.variances(order, segments, into);
    }
    for (int c = 0; c < segments.columns(); c++) {
      int scale = segments.scale(c);
      if (profile != null) {
        double[][] basis = series.workspace().basis(scale, order);
        double[] segment = series.workspace().doubles("segment", scale);
        for (int v = segments.from(c); v < segments.to(c); v++) {
          into[v] = aroundPolynomial(profile, segments.start(v), basis, segment);
        }
      }
      for (int v = segments.from(c), end = segments.to(c); v < end; v++) {
        if (into[v] < 0) {
          into[v] = fromSamples(segments.start(v), scale);
        }
      }
    }
    return into;
  }

  private static double aroundPolynomial(
      double[] profile, int start, double[][] basis, double[] segment) {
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
    return JavaKernel.sound(residual, squares, centre, scale) ? residual / scale : -1;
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
