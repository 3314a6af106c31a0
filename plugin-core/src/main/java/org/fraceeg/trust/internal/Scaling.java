package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/** Where a log-log curve is straight, and whether it is better seen as two lines. */
public final class Scaling {
  /**
   * A point counts as on the line within this distance in ln F, or within twice its uncertainty.
   */
  private static final double STRAIGHT = 0.04;

  private static final double LEAST_BEND = 0.2;
  private static final double LEAST_Z = 3.5;

  /** Above a high-pass F stops growing, which no EEG does by itself. */
  private static final double PLATEAU = 0.25;

  private final double rate;
  private final double[] x;
  private final double[] y;
  private final double[] errors;
  private final int[] range = new int[2];
  private double crossover = Double.NaN;
  private double below = Double.NaN;
  private double above = Double.NaN;

  Scaling(int[] scales, double[] logF, double[] errors, double rate) {
    this.rate = rate;
    this.x = Vectors.ln(scales);
    this.y = logF;
    this.errors = errors;
    findCrossover();
    boolean levelsOff =
        hasCrossover() && above < PLATEAU && below > 2 * PLATEAU && crossover >= 8.0 * scales[0];
    double top = levelsOff ? crossover / 2 : Double.POSITIVE_INFINITY;
    double widest = -1;
    for (int from = 0; from < x.length; from++) {
      for (int to = from + 2; to <= x.length; to++) {
        boolean spansBreak = scales[from] < crossover && crossover < scales[to - 1];
        if (x[to - 1] - x[from] > widest + 0.05
            && !spansBreak
            && scales[to - 1] <= top
            && isStraight(from, to)) {
          widest = x[to - 1] - x[from];
          range[0] = scales[from];
          range[1] = scales[to - 1];
        }
      }
    }
  }

  private double weight(int k) {
    return 1 / (errors[k] * errors[k] + STRAIGHT * STRAIGHT / 16);
  }

  private boolean isStraight(int from, int to) {
    LineFit line =
        LineFit.of(
            Arrays.copyOfRange(x, from, to),
            Arrays.copyOfRange(y, from, to),
            Vectors.of(to - from, k -> weight(from + k)));
    return IntStream.range(from, to)
        .allMatch(k -> Math.abs(y[k] - line.at(x[k])) <= Math.max(STRAIGHT, 2 * errors[k]));
  }

  /** Fits two lines that merge smoothly, as DFA's do, each over an octave at least. */
  private void findCrossover() {
    double[] weights = Vectors.of(x.length, this::weight);
    LineFit single = LineFit.of(x, y, weights);
    double best = LEAST_Z;
    for (double place = x[0] + Vectors.LN2; place <= x[x.length - 1] - Vectors.LN2; place += 0.02) {
      double knot = place;
      // The variances of two processes add, which rounds a bend of 1 by this much.
      double[] hinge = Vectors.map(x, v -> 0.5 * Math.log1p(Math.exp(2 * (v - knot))));
      LineFit linear = LineFit.of(x, hinge, weights);
      double product = 0;
      double norm = 0;
      for (int k = 0; k < x.length; k++) {
        double rest = hinge[k] - linear.at(x[k]);
        product += weights[k] * rest * (y[k] - single.at(x[k]));
        norm += weights[k] * rest * rest;
      }
      if (Math.abs(product) / Math.sqrt(norm) > best) {
        best = Math.abs(product) / Math.sqrt(norm);
        boolean claimed = Math.abs(slope(x[0], knot) - slope(knot, x[x.length - 1])) >= LEAST_BEND;
        crossover = claimed ? Math.exp(knot) : Double.NaN;
      }
    }
    if (hasCrossover()) {
      double knot = Math.log(crossover);
      // The slopes are those of the points themselves, away from the bend where there is room.
      below = slope(x[0], Math.max(x[0] + Vectors.LN2, knot - Vectors.LN2));
      above = slope(Math.min(x[x.length - 1] - Vectors.LN2, knot + Vectors.LN2), x[x.length - 1]);
    }
  }

  private double slope(double from, double to) {
    return LineFit.of(x, y, Vectors.of(x.length, k -> x[k] >= from && x[k] <= to ? weight(k) : 0))
        .slope();
  }

  /** The smallest and largest scale of the widest straight part, in samples. */
  public int[] range() {
    return range.clone();
  }

  public boolean hasCrossover() {
    return !Double.isNaN(crossover);
  }

  /** Whether the straight part spans at least two octaves. */
  public boolean isWide() {
    return range[1] >= 4 * range[0];
  }

  /** Plans a method over the range, at any rate. The top comes down as far as the method needs. */
  public <R extends Estimate> Prepared<R> prepare(
      Method<R> method, Options options, Extent extent) {
    double stretch = Double.isNaN(rate + extent.rate()) ? 1 : extent.rate() / rate;
    for (double top = range[1]; ; top /= Math.sqrt(2)) {
      try {
        return method.prepare(options, extent.withScales(range[0] * stretch, top * stretch));
      } catch (FracEegException e) {
        if (!e.code().equals("tooShort") || top < 2.0 * range[0]) {
          throw e;
        }
      }
    }
  }

  /** A scale in samples, and in seconds if the rate is known. */
  public String words(double... scales) {
    DoubleFunction<String> in =
        unit ->
            Arrays.stream(scales)
                .mapToObj(
                    s -> unit == 1 ? Long.toString(Math.round(s)) : Words.rounded(s / unit, 3))
                .collect(Collectors.joining(" to "));
    return in.apply(1) + " samples" + (Double.isNaN(rate) ? "" : " (" + in.apply(rate) + " s)");
  }

  public String crossoverWords() {
    return "The slope of DFA changes from "
        + Plots.number(below)
        + " to "
        + Plots.number(above)
        + " at "
        + words(crossover)
        + ".";
  }

  public List<Warning> warnings() {
    return hasCrossover()
        ? Collections.singletonList(
            new Warning(
                "crossover",
                crossoverWords() + " The fit is over " + words(range[0], range[1]) + " only."))
        : Collections.emptyList();
  }

  /** The range and the crossover as plain values, for hosts and JSON. */
  public Map<String, Object> describe() {
    return Json.object(
        "samples",
        range(),
        "seconds",
        new double[] {range[0] / rate, range[1] / rate},
        "crossover",
        crossover,
        "crossoverSeconds",
        crossover / rate,
        "slopeBelow",
        below,
        "slopeAbove",
        above);
  }
}
