package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.Locale;
import org.fraceeg.Estimate;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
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
public final class Conversion {
  /** The values of the parameter convert. */
  enum Choice {
    NONE(0),
    AUTO(0),
    CUMSUM(-1),
    DIFF(1),
    DIFF2(2);

    private final int shift;

    Choice(int shift) {
      this.shift = shift;
    }

    static Choice in(Options options) {
      return valueOf(options.get(Trust.CONVERT).toUpperCase(Locale.ROOT));
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Conversion NONE = new Conversion(0, Double.NaN);

  private final int shift;
  private final double hurst;

  private Conversion(int shift, double hurst) {
    this.shift = shift;
    this.hurst = hurst;
  }

  static Conversion of(Choice choice, Series series, Extent extent, Notes notes) {
    if (choice == Choice.NONE) {
      return NONE;
    }
    boolean auto = choice == Choice.AUTO;
    double hurst = auto ? series.origin().channelHurst() : Double.NaN;
    if (auto && Double.isNaN(hurst)) {
      hurst = hurst(series, extent);
    }
    Conversion conversion = new Conversion(auto ? shiftFor(hurst) : choice.shift, hurst);
    if (conversion.shift != 0) {
      notes.warn(
          "converted",
          (auto ? "DFA gives H = " + Plots.number(hurst) + ", so the" : "The")
              + " signal was converted by "
              + nameOf(conversion.shift)
              + ", and "
              + conversion.shift
              + " was added to the exponents. Fluctuation functions are those of the converted"
              + " signal.");
    }
    return conversion;
  }

  /** Estimates H by DFA of order 2, because DFA of order 1 cannot give more than 2. */
  static double hurst(Series series, Extent extent) {
    Dfa estimator = Dfa.withDefaults().withOrder(2);
    Method<Dfa.Result> dfa = Method.of(estimator);
    return dfa.prepare(dfa.optionsOf(estimator), extent).run(series).hurst();
  }

  /** How often a signal with this H is to be differenced; -1 means that it is to be summed. */
  public static int shiftFor(double hurst) {
    return hurst < 0.2 ? -1 : hurst <= 1.2 ? 0 : hurst <= 1.8 ? 1 : 2;
  }

  /** The value of convert that causes a shift. */
  public static String nameOf(int shift) {
    return Arrays.stream(Choice.values())
        .filter(choice -> choice.shift == shift)
        .findFirst()
        .orElseThrow(IllegalArgumentException::new)
        .word();
  }

  int shift() {
    return shift;
  }

  /** The H by which the conversion was chosen, or NaN if the user chose it. */
  double measuredHurst() {
    return hurst;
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

  /** The value that an output has for the signal before its conversion. */
  <R extends Estimate> Object restore(Method<R> method, Output<R> output, R result) {
    Object value = output.of(result);
    if (shift == 0) {
      return value;
    }
    switch (output.quantity()) {
      case MASS_EXPONENTS:
        double[] q =
            (double[])
                method
                    .output(Output.Quantity.MOMENT_ORDERS)
                    .orElseThrow(IllegalStateException::new)
                    .of(result);
        return Vectors.of(q.length, j -> ((double[]) value)[j] + q[j] * shift);
      case EXPONENT:
      case SINGULARITY_EXPONENTS:
        return shifted(value);
      default:
        return value;
    }
  }

  private Object shifted(Object exponents) {
    if (exponents instanceof double[][]) {
      return Vectors.map((double[][]) exponents, h -> h + shift);
    }
    return exponents instanceof Double
        ? (Object) ((Double) exponents + shift)
        : Vectors.map((double[]) exponents, h -> h + shift);
  }
}
