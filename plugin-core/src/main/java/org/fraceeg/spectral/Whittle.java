package org.fraceeg.spectral;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Whittle's estimate of H (Beran 1994): the fractional Gaussian noise whose spectrum makes the
 * periodogram likeliest. All frequencies count, so rhythms and filters bias it.
 *
 * @since 0.2.0
 */
public final class Whittle implements Estimator<Whittle.Result> {
  private static final int FEWEST = 16;
  private static final double MARGIN = 1e-3;
  private static final int TERMS = 8;
  private static final int MOST_EVALUATIONS = 200;

  /** For a variance of 1, a periodogram below this holds only rounding error. */
  private static final double ROUNDING = 1e-20;

  private static final Method<Whittle.Result> METHOD =
      Method.named("whittle", Whittle::plan)
          .declaredBy(Whittle.class, estimator -> estimator.options)
          .about(
              "Whittle's estimate",
              "Gives the likeliest H of a fractional Gaussian noise. Raw EEG is none, and runs to"
                  + " the bound of 1.",
              "Beran (1994), Statistics for Long-Memory Processes")
          .feature("hurst", "H, between 0 and 1.", Result::hurst)
          .spectral()
          .output(
              "frequencies",
              "Places in the longest stretch's spectrum, in cycles a sample.",
              result -> result.curve[0].clone())
          .output(
              "power",
              "The mean periodogram there, for a variance of 1.",
              result -> result.curve[1].clone())
          .output("model", "The fitted spectrum there.", result -> result.curve[2].clone())
          .plottedBy(
              result ->
                  Collections.singletonList(
                      new Panel(
                              "H = " + Plots.number(result.number("hurst")),
                              "log₂ cycles a sample",
                              "log₂ power")
                          .add(
                              Trace.Style.POINTS,
                              0,
                              "periodogram",
                              Vectors.log2(result.vector("frequencies")),
                              Vectors.log2(result.vector("power")))
                          .add(
                              Trace.Style.LINE,
                              1,
                              "fGn",
                              Vectors.log2(result.vector("frequencies")),
                              Vectors.log2(result.vector("model")))));

  private final Options options;

  private Whittle(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Whittle withDefaults() {
    return new Whittle(METHOD.defaults());
  }

  @Override
  public Whittle.Result estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Result> plan(Setup setup) {
    setup.requireLength(FEWEST, "A periodogram", "Use a longer signal or epoch.");
    return (series, notes) -> {
      List<double[]> bins = new ArrayList<>();
      for (double[] x : series.standardised()) {
        double[] power = Density.periodogram(x, Fourier.of(x.length));
        IntStream.rangeClosed(1, (x.length - 1) / 2)
            .forEach(
                k ->
                    bins.add(
                        new double[] {
                          k / (double) x.length, Math.max(ROUNDING / 2, power[k] / x.length)
                        }));
      }
      Notes.some(bins.size(), FEWEST);
      bins.sort(Comparator.comparingDouble(bin -> bin[0]));
      // The root of the slope can be found far more exactly than the minimum itself.
      UnivariateFunction slope = h -> misfit(bins, h + MARGIN / 10) - misfit(bins, h - MARGIN / 10);
      // A signal that alternates has all its power at half the rate, which is in no bin. That is
      // the limit of fGn as H falls to 0.
      boolean alternates = bins.stream().allMatch(bin -> bin[1] < ROUNDING);
      double hurst =
          alternates || slope.value(MARGIN) >= 0
              ? MARGIN
              : slope.value(1 - MARGIN) <= 0
                  ? 1 - MARGIN
                  : root(slope, MOST_EVALUATIONS, notes::warn);
      if (Math.abs(hurst - 0.5) > 0.49) {
        notes.warn(
            "atBound",
            "H runs to its bound, so the signal is no fractional Gaussian noise. "
                + (hurst < 0.5
                    ? "It alternates, or has been differenced: check the channel,"
                    : "Difference a walk first,")
                + " or measure it by DFA.");
      }
      return new Result(notes, hurst, curve(bins, hurst));
    };
  }

  /** The H at which a slope is 0, or else, with a warning, the H tried at which it came nearest. */
  static double root(UnivariateFunction slope, int evaluations, BiConsumer<String, String> warn) {
    TreeMap<Double, Double> tried = new TreeMap<>();
    UnivariateFunction recorded =
        h -> {
          double value = slope.value(h);
          tried.put(Math.abs(value), h);
          return value;
        };
    try {
      return new BrentSolver(1e-14, 1e-10, 0).solve(evaluations, recorded, MARGIN, 1 - MARGIN);
    } catch (TooManyEvaluationsException e) {
      warn.accept(
          "notConverged",
          "The search for H did not converge, and its best point is used. Compare it with dfa.");
      return tried.firstEntry().getValue();
    }
  }

  private static double misfit(List<double[]> bins, double hurst) {
    double ratios = 0;
    double logs = 0;
    for (double[] bin : bins) {
      double model = spectrum(bin[0], hurst);
      ratios += bin[1] / model;
      logs += Math.log(model);
    }
    return Math.log(ratios / bins.size()) + logs / bins.size();
  }

  private static double spectrum(double frequency, double hurst) {
    return Math.pow(Math.sin(Math.PI * frequency), 2)
        * (zeta(2 * hurst + 1, frequency) + zeta(2 * hurst + 1, 1 - frequency));
  }

  /** Hurwitz's ζ, with the tail by Euler and Maclaurin. */
  private static double zeta(double s, double from) {
    double end = from + TERMS;
    double sum =
        Math.pow(end, -s)
            * (end / (s - 1) + 0.5 + s / (12 * end) * (1 - (s + 1) * (s + 2) / (60 * end * end)));
    for (int k = 0; k < TERMS; k++) {
      sum += Math.pow(from + k, -s);
    }
    return sum;
  }

  /** Frequency, periodogram and model as means over bands of equal logarithmic width. */
  private static double[][] curve(List<double[]> bins, double hurst) {
    double level =
        bins.stream().mapToDouble(bin -> bin[1] / spectrum(bin[0], hurst)).average().orElse(0);
    Collection<List<double[]>> bands =
        bins.stream()
            .collect(
                Collectors.groupingBy(
                    bin -> Math.round(3 * Vectors.log2(bin[0])), TreeMap::new, Collectors.toList()))
            .values();
    return Stream.<ToDoubleFunction<double[]>>of(
            bin -> bin[0], bin -> bin[1], bin -> level * spectrum(bin[0], hurst))
        .map(
            part ->
                bands.stream()
                    .mapToDouble(band -> band.stream().mapToDouble(part).average().orElse(0))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * The exponent.
   *
   * @since 0.2.0
   */
  public static final class Result extends AbstractEstimate {
    private final double hurst;
    private final double[][] curve;

    private Result(Notes notes, double hurst, double[][] curve) {
      super(notes);
      this.hurst = hurst;
      this.curve = curve;
    }

    /** Between 0 and 1. */
    public double hurst() {
      return hurst;
    }
  }
}
