package org.fraceeg.spectral;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The aperiodic part of a spectrum, log₁₀P = offset − log₁₀(knee + f^exponent). With a knee of 0
 * that is a line.
 */
final class Background {
  final double offset;
  final double exponent;
  final boolean converged;
  private final double knee;
  private final boolean bends;
  private final DoubleUnaryOperator curve;

  private Background(LineFit line) {
    offset = line.at(0);
    exponent = -line.slope();
    converged = true;
    knee = 0;
    bends = false;
    curve = f -> line.at(Math.log10(f));
  }

  private Background(BoundedFit fit) {
    offset = fit.values()[0];
    knee = fit.values()[1];
    exponent = fit.values()[2];
    converged = fit.converged();
    bends = true;
    curve = f -> offset - Math.log10(knee + Math.pow(f, exponent));
  }

  /** The least-squares fit. A knee starts from fooof's guess and, as there, has no bounds. */
  static Background of(double[] frequencies, double[] logs, boolean knee) {
    int last = logs.length - 1;
    return knee
        ? bent(
            frequencies,
            logs,
            logs[0],
            0,
            Math.abs((logs[last] - logs[0]) / Math.log10(frequencies[last] / frequencies[0])))
        : new Background(LineFit.of(Vectors.map(frequencies, Math::log10), logs));
  }

  private static Background bent(double[] frequencies, double[] logs, double... start) {
    double[] ln = Vectors.map(frequencies, Math::log);
    double decade = Math.log(10);
    BoundedFit.Model model =
        (values, slopes) -> {
          double[] curve = new double[ln.length];
          for (int k = 0; k < ln.length; k++) {
            double power = Math.exp(values[2] * ln[k]);
            double sum = values[1] + power;
            curve[k] = values[0] - Math.log10(sum);
            slopes[0][k] = 1;
            slopes[1][k] = -1 / (sum * decade);
            slopes[2][k] = slopes[1][k] * power * ln[k];
          }
          return curve;
        };
    return new Background(
        new BoundedFit(
            model,
            logs,
            start,
            Vectors.of(3, i -> Double.NEGATIVE_INFINITY),
            Vectors.of(3, i -> Double.POSITIVE_INFINITY)));
  }

  /**
   * The same kind of curve through only the points at or below this one, which peaks do not lift.
   */
  Background floor(double[] frequencies, double[] logs) {
    int[] below =
        IntStream.range(0, logs.length).filter(k -> logs[k] <= at(frequencies[k])).toArray();
    if (below.length < (bends ? 3 : 2)) {
      return this;
    }
    double[] places = Vectors.of(below.length, i -> frequencies[below[i]]);
    double[] levels = Vectors.of(below.length, i -> logs[below[i]]);
    Background floor =
        bends ? bent(places, levels, offset, knee, exponent) : of(places, levels, false);
    // A negative knee can leave the curve undefined at the points that were not fitted.
    return Arrays.stream(frequencies).map(floor::at).allMatch(Double::isFinite) ? floor : this;
  }

  double at(double frequency) {
    return curve.applyAsDouble(frequency);
  }

  /** Where the power has fallen to half its plateau, in Hz; 0 if the curve has no plateau. */
  double kneeFrequency() {
    return knee > 0 && exponent > 0 ? Math.pow(knee, 1 / exponent) : 0;
  }
}
