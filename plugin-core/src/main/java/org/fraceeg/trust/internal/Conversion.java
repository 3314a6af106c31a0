package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Ihlen's (2012) Table 1: the sum or the differences of a signal, which make it a noise, and the
 * shift that undoes that in the exponents.
 */
final class Conversion {
  static final List<String> NAMES =
      Collections.unmodifiableList(Arrays.asList("none", "auto", "cumsum", "diff", "diff2"));

  private static final List<String> BY_SHIFT = Arrays.asList("cumsum", "none", "diff", "diff2");
  private static final Set<String> EXPONENTS =
      new HashSet<>(
          Arrays.asList(
              "hurst", "h2", "alpha", "meanAlpha", "peakAlpha", "mean", "mode", "Ht", "Htbin"));
  private static final Conversion NONE = new Conversion(0, Double.NaN);

  private final int shift;
  private final double hurst;

  private Conversion(int shift, double hurst) {
    this.shift = shift;
    this.hurst = hurst;
  }

  static Conversion of(String name, Series series, Extent extent, Notes notes) {
    if (name.equals("none")) {
      return NONE;
    }
    double hurst = name.equals("auto") ? series.origin().channelHurst() : Double.NaN;
    if (name.equals("auto") && Double.isNaN(hurst)) {
      hurst = hurst(series, extent);
    }
    Conversion conversion =
        new Conversion(name.equals("auto") ? shiftFor(hurst) : BY_SHIFT.indexOf(name) - 1, hurst);
    if (conversion.shift != 0) {
      notes.warn(
          "converted",
          (name.equals("auto") ? "DFA gives H = " + Plots.number(hurst) + ", so the" : "The")
              + " signal was converted by "
              + conversion.name()
              + ", and "
              + conversion.shift
              + " was added to the exponents. Fluctuation functions are those of the converted"
              + " signal.");
    }
    return conversion;
  }

  /** By DFA of order 2, since order 1 cannot exceed 2. */
  static double hurst(Series series, Extent extent) {
    Method<Dfa.Result> dfa = Method.of(Dfa.withDefaults());
    return dfa.prepare(dfa.defaults().with("order", 2), extent).run(series).hurst();
  }

  static int shiftFor(double hurst) {
    return hurst < 0.2 ? -1 : hurst <= 1.2 ? 0 : hurst <= 1.8 ? 1 : 2;
  }

  private String name() {
    return BY_SHIFT.get(shift + 1);
  }

  int shift() {
    return shift;
  }

  Map<String, Object> describe() {
    return Json.object("name", name(), "shift", shift, "hurst", hurst);
  }

  /** The converted series. Each difference costs a stretch its first sample. */
  Series apply(Series series) {
    if (shift == 0) {
      return series;
    }
    double[] y = Arrays.copyOf(shift < 0 ? series.profile(true) : series.values(), series.length());
    double[] converted = Vectors.map(y, any -> Double.NaN);
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      for (int i = stretches.start(s) + Math.max(0, shift); i < stretches.end(s); i++) {
        converted[i] =
            shift < 0
                ? y[i] / series.gain()
                : shift == 1 ? y[i] - y[i - 1] : (y[i] - y[i - 1]) - (y[i - 1] - y[i - 2]);
      }
    }
    return series.sibling().loadLike(series, converted);
  }

  /** An output as it is for the signal before its conversion. */
  Object restore(String name, Function<String, Object> outputs) {
    Object value = outputs.apply(name);
    if (shift != 0 && name.equals("tau")) {
      double[] q = (double[]) outputs.apply("q");
      return Vectors.of(q.length, j -> ((double[]) value)[j] + q[j] * shift);
    } else if (shift == 0 || !EXPONENTS.contains(name)) {
      return value;
    } else if (value instanceof double[][]) {
      return Vectors.map((double[][]) value, h -> h + shift);
    }
    return value instanceof Double
        ? (Object) ((Double) value + shift)
        : Vectors.map((double[]) value, h -> h + shift);
  }
}
