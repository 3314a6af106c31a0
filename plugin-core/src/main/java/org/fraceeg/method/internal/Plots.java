package org.fraceeg.method.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;

/** The panels that several methods share. */
public final class Plots {
  public static final String LOG_SCALE = "log₂ scale (samples)";

  private Plots() {}

  /** A number as it appears in a title or a legend. */
  public static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }

  /** The indices of the first, middle and last of so many values, without repeats. */
  public static int[] firstMiddleLast(int count) {
    return IntStream.of(0, (count - 1) / 2, count - 1).distinct().toArray();
  }

  /** Rows of logarithms against log₂ scale, with their lines, at the first, middle and last q. */
  public static Panel fits(
      String title, String vertical, double[] scales, double[] q, double[][] logs) {
    Panel panel = new Panel(title, LOG_SCALE, vertical);
    int colour = 0;
    for (int j : firstMiddleLast(q.length)) {
      panel.addFit(colour++, "q = " + Words.rounded(q[j], 3), Vectors.log2(scales), logs[j]);
    }
    return panel;
  }

  /** One curve with its points. */
  public static Panel curve(
      String title, String horizontal, String vertical, double[] x, double[] y) {
    return new Panel(title, horizontal, vertical).add(Trace.Style.LINE_AND_POINTS, 0, "", x, y);
  }

  /** The singularity spectrum of a result, with its width in the title. */
  public static Panel spectrum(Fields result) {
    return curve(
        "Spectrum, width " + number(result.number("width")),
        "α",
        "f(α)",
        result.vector("alpha"),
        result.vector("f"));
  }

  /** A single log-log fit, with the exponent that it gives in the title. */
  public static Panel scaling(Fields result, String exponent, String curve, String vertical) {
    return scaling(result, exponent, curve, vertical, new double[] {0, Double.POSITIVE_INFINITY});
  }

  /**
   * As {@link #scaling(Fields, String, String, String)}, with the fit over a range of the scales.
   */
  public static Panel scaling(
      Fields result, String exponent, String curve, String vertical, double[] range) {
    String title =
        exponent
            + " = "
            + number(result.number(exponent))
            + ", R² = "
            + String.format(Locale.ROOT, "%.3f", result.number("r2"));
    double[] scales = result.vector("scales");
    double[] x = Vectors.log2(scales);
    double[] y = Vectors.log2(result.vector(curve));
    int from = (int) Arrays.stream(scales).filter(scale -> scale < range[0]).count();
    int to = (int) Arrays.stream(scales).filter(scale -> scale <= range[1]).count();
    Panel panel = new Panel(title, LOG_SCALE, vertical);
    if (to - from < x.length) {
      panel.add(
          Trace.Style.POINTS,
          Trace.GREY,
          "not fitted",
          x,
          Vectors.of(x.length, k -> k < from || k >= to ? y[k] : Double.NaN));
    }
    return panel.addFit(0, "", Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
  }
}
