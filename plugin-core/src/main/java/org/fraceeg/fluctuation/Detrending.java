package org.fraceeg.fluctuation;

import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Detrend;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;

/** How segments are cut and detrended: the settings that the DFA family shares. */
final class Detrending {
  static final Parameter<int[]> SCALES =
      Scales.parameter("Segment lengths.").byDefault(Scales.USUAL);
  static final Parameter<Integer> ORDER =
      Detrend.order("Order of the polynomial that is taken out of each segment.");
  static final Parameter<Boolean> INTEGRATE =
      Detrend.integrate(
          "Analyse the cumulative sum. Without it, exponents are lower by 1, down to about 0.");
  static final Parameter<Boolean> BOTH_ENDS =
      Parameter.flag(
          "bothEnds", false, "Cut segments from the end as well, so that no remainder is lost.");
  static final Parameter<Double> OVERLAP =
      Parameter.number(
              "overlap", 0, 0.99, "Share of a segment that the next one overlaps, such as 0.5.")
          .orElse(0);
  static final Parameter<Double> MIN_RMS =
      Parameter.number(
              "minRms",
              0,
              Double.POSITIVE_INFINITY,
              "Leave out segments whose RMS is below this: Ihlen's threshold, the precision of the"
                  + " device.")
          .orElse(0)
          .in("signal units");

  final int order;
  final boolean integrate;
  final boolean bothEnds;
  final double overlap;
  final double minRms;

  /** A parameter that the method does not declare stays at its default. */
  Detrending(Setup setup, int order) {
    this.order = order;
    this.integrate = setup.get(INTEGRATE);
    this.bothEnds = setup.get(BOTH_ENDS);
    this.overlap = setup.get(OVERLAP);
    this.minRms = setup.get(MIN_RMS);
  }

  /** The scales in force for a fit, checked. */
  int[] scales(Setup setup) {
    int[] scales = Scales.tidy(setup, SCALES, () -> Scales.usual(setup, order + 2));
    checkBounds(setup, scales);
    Scales.checkSpan(setup, scales);
    return scales;
  }

  void checkBounds(Setup setup, int[] scales) {
    Scales.checkBounds(
        setup, scales, order + 2, "to leave a residual after detrending of order " + order);
  }

  /** From the start of one segment to that of the next. */
  int step(int scale) {
    return Math.max(1, (int) Math.round(scale * (1 - overlap)));
  }
}
