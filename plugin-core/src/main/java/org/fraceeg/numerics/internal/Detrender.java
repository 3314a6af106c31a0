package org.fraceeg.numerics.internal;

/**
 * The variance that is left in segments of a series' profile once a polynomial is fitted to each.
 *
 * <p>The quick way subtracts the squared projections on orthonormal polynomials from the sum of
 * squares. It cancels where the residual is tiny beside the trend, and such a segment is done again
 * from the samples. Variances are in units of 1 / {@link Series#gain} squared, and are exactly 0
 * where nothing but rounding error is left.
 */
public final class Detrender {
  /** Below this share of the sum of squares, the quick residual has under 11 good digits. */
  private static final double CANCELLATION = 1e-5;

  /** Below this share of the profile's own square, the profile's rounding shows as much. */
  private static final double DRIFT = 1e-11;

  private static final double EPSILON = Math.ulp(1.0);

  private final Series series;
  private final double[] profile;
  private final int order;
  private final boolean integrate;

  public Detrender(Series series, int order, boolean integrate) {
    this.series = series;
    this.profile = series.profile(integrate);
    this.order = order;
    this.integrate = integrate;
  }

  /** Writes the residual variance of the segment at each of the first {@code count} starts. */
  public void variances(int scale, int[] starts, int count, double[] into) {
    if (order == 1) {
      for (int v = 0; v < count; v++) {
        into[v] = aroundLine(starts[v], scale);
      }
    } else if (order == 2) {
      for (int v = 0; v < count; v++) {
        into[v] = aroundParabola(starts[v], scale);
      }
    } else {
      double[][] basis = series.workspace().basis(scale, order);
      double[] segment = series.workspace().doubles("segment", scale);
      for (int v = 0; v < count; v++) {
        into[v] = aroundPolynomial(starts[v], basis, segment);
      }
    }
  }

  /** The usual order needs no table and no copy: one pass, two points at a time. */
  private double aroundLine(int start, int scale) {
    double[] y = profile;
    // Centre on the segment's midpoint: the profile can be 1e9 times the residual.
    double centre = y[start + scale / 2];
    double sum = 0;
    double moment = 0;
    double leftSquares = 0;
    double rightSquares = 0;
    double arm = (scale - 1) / 2.0;
    // Points as far left as right of the middle share one multiplication by their distance.
    for (int i = start, last = 2 * start + scale - 1, end = start + scale / 2; i < end; i++) {
      double left = y[i] - centre;
      double right = y[last - i] - centre;
      sum += left + right;
      moment += arm * (right - left);
      leftSquares += left * left;
      rightSquares += right * right;
      arm -= 1;
    }
    double n = scale;
    double squares = leftSquares + rightSquares;
    double residual = squares - sum * sum / n - 12 * moment * moment / (n * (n * n - 1));
    return sound(residual, squares, centre, scale) ? residual / n : fromSamples(start, scale);
  }

  /** As {@link #aroundLine}, with the even part weighed by the squared distance as well. */
  private double aroundParabola(int start, int scale) {
    double[] y = profile;
    double centre = y[start + scale / 2];
    double sum = 0;
    double moment = 0;
    double bend = 0;
    double squares = 0;
    double arm = (scale - 1) / 2.0;
    for (int i = start, last = 2 * start + scale - 1, end = start + scale / 2; i < end; i++) {
      double left = y[i] - centre;
      double right = y[last - i] - centre;
      sum += left + right;
      moment += arm * (right - left);
      bend += arm * arm * (left + right);
      squares += left * left + right * right;
      arm -= 1;
    }
    double n = scale;
    double spread = n * (n * n - 1) / 12;
    bend -= sum * spread / n;
    double residual =
        squares
            - sum * sum / n
            - moment * moment / spread
            - 15 * bend * bend / (spread * (n * n - 4));
    return sound(residual, squares, centre, scale) ? residual / n : fromSamples(start, scale);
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
    return sound(residual, squares, centre, scale) ? residual / scale : fromSamples(start, scale);
  }

  private static boolean sound(double residual, double squares, double centre, int scale) {
    return residual > CANCELLATION * squares + DRIFT * centre * centre * scale;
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
