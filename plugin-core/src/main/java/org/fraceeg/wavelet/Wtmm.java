package org.fraceeg.wavelet;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Detrend;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.GaussianTransform;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The wavelet transform modulus maxima method (Muzy, Bacry and Arneodo 1993).
 *
 * <p>The maxima of the transform by a derivative of a Gaussian of width a are chained into lines,
 * and each takes the supremum along its line from the finest scale up. Z(q, a) is the sum of their
 * q-th powers, and Z ~ a^τ(q). Maxima within 4a of a border are left out, and Z is scaled up to the
 * whole length.
 *
 * @since 0.1.0
 */
public final class Wtmm implements Estimator<MaximaSpectrum> {
  /** Steps an octave along which lines are followed, whatever the scales of the fit. */
  private static final int VOICES = 8;

  /** Lines begin this many times finer than the fit, or its first suprema would be too small. */
  private static final double RUN_UP = 8;

  /** So many widths hold two borders and some room between them. */
  private static final int ROOM = 2 * Maxima.REACH + 1;

  private static final Parameter<int[]> SCALES =
      Scales.parameter("Widths (standard deviations) of the Gaussian.")
          .byDefault("log-spaced from 8 to N/128, wider for short signals");
  private static final Parameter<Integer> DERIVATIVE =
      Parameter.integer(
              "derivative",
              1,
              8,
              "Which derivative of the Gaussian; it is blind to trends of lower order.")
          .orElse(2);
  private static final Parameter<Boolean> INTEGRATE =
      Detrend.integrate("Analyse the cumulative sum, so that tau compares with that of mfdfa.");

  private static final Method<MaximaSpectrum> METHOD =
      Method.named("wtmm", Wtmm::plan)
          .declaredBy(Wtmm.class, estimator -> estimator.options)
          .about(
              "Wavelet transform modulus maxima",
              "Follows each singularity across scales on a continuous wavelet transform, and"
                  + " measures how their sizes grow.",
              "Muzy, Bacry and Arneodo (1993), Phys. Rev. E 47, 875")
          .parameters(SCALES, Scales.Q, DERIVATIVE, INTEGRATE)
          .scales(SCALES)
          .with(MaximaSpectrum::declareOutputs)
          .traits(Method.Trait.SUMS, Method.Trait.RESAMPLES, Method.Trait.WIDTHS)
          .plottedBy(MaximaSpectrum::plot);

  private final Options options;

  private Wtmm(Options options) {
    this.options = options;
  }

  /** The Mexican hat on the cumulative sum, with scales that suit the length of the series. */
  public static Wtmm withDefaults() {
    return new Wtmm(METHOD.defaults());
  }

  /** Widths of the Gaussian in samples, from 2 to a ninth of the length of the series. */
  public Wtmm withScales(int... scales) {
    return new Wtmm(options.with(SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public Wtmm withQ(double... q) {
    return new Wtmm(options.with(Scales.Q, q));
  }

  /** Which derivative of the Gaussian is the wavelet. */
  public Wtmm withDerivative(int derivative) {
    return new Wtmm(options.with(DERIVATIVE, derivative));
  }

  /** False analyses the samples themselves rather than their cumulative sum. */
  public Wtmm withIntegrate(boolean integrate) {
    return new Wtmm(options.with(INTEGRATE, integrate));
  }

  @Override
  public MaximaSpectrum estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<MaximaSpectrum> plan(Setup setup) {
    int advised = setup.extent().longest() / 32;
    int[] scales =
        Scales.tidy(
            setup,
            SCALES,
            () -> setup.scaleRange(advised).map(Scales::spread).orElseGet(() -> usual(setup)));
    int largest = scales[scales.length - 1];
    setup.requireLength(
        (long) ROOM * largest,
        "A scale of " + largest,
        "Use scales up to " + advised + ", or leave them out.");
    Scales.checkBounds(setup, scales, 2, "for a wavelet");
    Scales.checkSpan(setup, scales);
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    int derivative = setup.get(DERIVATIVE);
    boolean integrate = setup.get(INTEGRATE);
    return (series, notes) -> {
      double[] profile = series.profile(integrate);
      Partition partition = new Partition(series, scales);
      Spans stretches = series.stretches();
      for (int s = 0; s < stretches.count(); s++) {
        if (stretches.length(s) >= ROOM * scales[0]) {
          climb(
              series,
              s,
              new GaussianTransform(
                  profile, stretches.start(s), stretches.length(s), derivative, series.workspace()),
              scales,
              partition);
        }
      }
      return partition.spectrum(notes, q, moments);
    };
  }

  private static int[] usual(Setup setup) {
    setup.requireLength(128, "Choosing scales", "Use a longer signal or epoch.");
    int length = setup.extent().longest();
    int largest = Math.max(length / 128, Math.min(64, length / 32));
    return Scales.spread(Math.max(2, Math.min(8, largest / 4)), largest);
  }

  /** Follows the lines of one stretch up through the scales for which it is long enough. */
  private static void climb(
      Series series, int stretch, GaussianTransform transform, int[] scales, Partition partition) {
    int origin = series.stretches().start(stretch);
    int length = series.stretches().length(stretch);
    Maxima maxima =
        new Maxima(
            transform, Math.max(1, scales[0] / RUN_UP), origin, length, null, series.workspace());
    for (int k = 0; k < scales.length && length >= ROOM * scales[k]; k++) {
      double below = maxima.scale;
      int steps = (int) Math.max(1, Math.round(VOICES * Vectors.log2(scales[k] / below)));
      for (int step = 1; step <= steps; step++) {
        double scale =
            step == steps ? scales[k] : below * Math.pow(scales[k] / below, step / (double) steps);
        maxima = new Maxima(transform, scale, origin, length, maxima, series.workspace());
      }
      partition.add(k, maxima, length);
    }
    partition.end(maxima);
  }
}
