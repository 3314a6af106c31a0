package org.fraceeg;

/**
 * A singularity spectrum: one τ, α and f for each moment order q. Nothing is clipped. The summary
 * numbers are NaN where fewer than two q give a point, and a warning then says so.
 *
 * @since 0.1.0
 */
public interface Spectrum extends Estimate {
  /** The moment orders, ascending. */
  double[] q();

  /** The mass exponents τ(q). */
  double[] tau();

  /** The singularity exponents α(q). */
  double[] alpha();

  /** The dimensions f(α(q)). */
  double[] f();

  /** The largest α less the smallest. */
  double width();

  /** The largest f less the smallest. */
  double height();

  /** The mean of α over q. */
  double meanAlpha();

  /** The mean of f over q. */
  double meanF();

  /** The α at which f is largest. */
  double peakAlpha();

  /** (left − right) / (left + right) of the widths on the two sides of the peak, from −1 to 1. */
  double asymmetry();
}
