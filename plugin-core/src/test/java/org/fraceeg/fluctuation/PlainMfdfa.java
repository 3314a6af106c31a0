package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fraceeg.testing.Signals;

/** MF-DFA as its paper words it, with no thought for speed. */
final class PlainMfdfa {
  private PlainMfdfa() {}

  static double[] profile(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return Signals.walk(Arrays.stream(x).map(value -> value - mean).toArray());
  }

  static double rms(double[] profile, int start, int scale, int order) {
    RealMatrix powers = new Array2DRowRealMatrix(scale, order + 1);
    for (int i = 0; i < scale; i++) {
      for (int k = 0; k <= order; k++) {
        powers.setEntry(i, k, Math.pow(2.0 * i / (scale - 1) - 1, k));
      }
    }
    RealVector segment = new ArrayRealVector(profile, start, scale);
    RealVector trend = powers.operate(new QRDecomposition(powers).getSolver().solve(segment));
    return segment.getDistance(trend) / Math.sqrt(scale);
  }

  /** The RMS of the segments that start a step apart. */
  static double[] segments(double[] profile, int scale, int step, int order) {
    return IntStream.iterate(0, start -> start + scale <= profile.length, start -> start + step)
        .mapToDouble(start -> rms(profile, start, scale, order))
        .toArray();
  }

  static double moment(double[] rms, double q) {
    return q == 0
        ? Math.exp(Arrays.stream(rms).map(Math::log).average().orElseThrow())
        : Math.pow(
            Arrays.stream(rms).map(value -> Math.pow(value, q)).average().orElseThrow(), 1 / q);
  }
}
