package org.fraceeg.dimension;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.fraceeg.FracEegException;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Li et al.'s (2021) rule for the straight part of a log-log curve. With f a polynomial of order 7
 * through it, that is the longest run with |f″| under 0.5 and f′ within 0.75 |f′| of the mean f′ of
 * such points.
 */
final class ScalingRegion {
  private static final int ORDER = 7;
  private static final double MOST_BEND = 0.5;
  private static final double MOST_TILT = 0.75;

  /** ln scale, mapped onto −1 to 1 so that its powers stay well conditioned. */
  private final double[] places;

  private final double halfSpan;
  private final RealMatrix fitter;

  ScalingRegion(int[] scales) {
    if (scales.length <= ORDER) {
      throw new FracEegException(
          "tooShort",
          "intercept needs at least "
              + (ORDER + 1)
              + " scales, and there are "
              + scales.length
              + ". Give more scales or a longer signal.");
    }
    double[] logs = Vectors.ln(scales);
    halfSpan = (logs[logs.length - 1] - logs[0]) / 2;
    places = Vectors.map(logs, log -> (log - logs[0]) / halfSpan - 1);
    double[][] powers = new double[scales.length][];
    Arrays.setAll(powers, i -> Vectors.of(ORDER + 1, k -> Math.pow(places[i], k)));
    fitter = new QRDecomposition(new Array2DRowRealMatrix(powers)).getSolver().getInverse();
  }

  /**
   * The first index of the region and the one after its last; all, with a warning, unless it holds
   * over half.
   */
  int[] find(double[] logs, Notes notes) {
    PolynomialFunction first = new PolynomialFunction(fitter.operate(logs)).polynomialDerivative();
    PolynomialFunction second = first.polynomialDerivative();
    IntPredicate straight =
        i -> Math.abs(second.value(places[i])) < MOST_BEND * halfSpan * halfSpan;
    double[] slopes = Vectors.map(places, first::value);
    double usual =
        IntStream.range(0, slopes.length)
            .filter(straight)
            .mapToDouble(i -> slopes[i])
            .average()
            .orElse(Double.NaN);
    int[] best = {0, 0};
    int start = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (!(straight.test(i) && Math.abs(slopes[i] - usual) < MOST_TILT * Math.abs(slopes[i]))) {
        start = i + 1;
      } else if (i + 1 - start > best[1] - best[0]) {
        best = new int[] {start, i + 1};
      }
    }
    if (2 * (best[1] - best[0]) > slopes.length) {
      return best;
    }
    notes.warn(
        "noScalingRegion",
        "The longest straight part holds "
            + (best[1] - best[0])
            + " of "
            + slopes.length
            + " scales, not over half, so the fit is over all of them.");
    return new int[] {0, slopes.length};
  }
}
