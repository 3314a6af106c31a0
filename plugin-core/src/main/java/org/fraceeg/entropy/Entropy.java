package org.fraceeg.entropy;

import java.util.Collections;
import java.util.List;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;

/**
 * One number for a signal's irregularity, with the curve that it rests on.
 *
 * @since 0.2.0
 */
public final class Entropy extends AbstractEstimate {
  private final double value;
  private final double[] places;
  private final double[] curve;

  Entropy(Notes notes, double value, double[] places, double[] curve) {
    super(notes);
    this.value = value;
    this.places = places;
    this.curve = curve;
  }

  /** The entropy, the complexity, or the sum over the factors; NaN if no templates match. */
  public double value() {
    return value;
  }

  /**
   * The entropy at each factor, the share of each pattern, the matches at m and m + 1, or the count
   * of phrases.
   */
  public double[] curve() {
    return curve.clone();
  }

  double[] places() {
    return places.clone();
  }

  static List<Panel> plot(
      Fields result, String headline, String x, String y, String horizontal, String vertical) {
    return Collections.singletonList(
        Plots.curve(
            headline + " = " + Plots.number(result.number(headline)),
            horizontal,
            vertical,
            result.vector(x),
            result.vector(y)));
  }
}
