package org.fraceeg.wavelet;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.FittedScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Wavelet leaders (Wendt, Abry and Jaffard 2007), with the conventions of Domingues et al. (2019).
 *
 * <p>A leader is the largest of the coefficients |d| 2^((γ − ½)j) at its level j and all finer
 * ones, over three neighbouring places. The log-cumulant c_p is the slope over j of the p-th
 * cumulant of ln L, divided by ln 2. No cumulative sum is taken, and γ is not subtracted:
 * fractional Brownian motion has c1 = H + γ.
 *
 * @since 0.1.0
 */
public final class Leaders implements Estimator<LeaderSpectrum> {
  private static final int ENOUGH = 8;
  private static final int DEEPEST = 30;
  private static final Parameter<String> WAVELET =
      Parameter.choice(
              "wavelet",
              Daubechies.NAMES,
              "The Daubechies wavelet; dbN is blind to trends of order below N.")
          .orElse("db3");
  private static final Parameter<Integer> J1 =
      Parameter.integer(
              "j1", 1, DEEPEST, "Finest level of the fit. Level j has a scale of 2^j samples.")
          .byDefault("(j2 + 4)/3, less for short signals");
  private static final Parameter<Integer> J2 =
      Parameter.integer("j2", 2, DEEPEST, "Coarsest level of the fit.")
          .byDefault("the last with " + ENOUGH + " leaders");
  private static final Parameter<Double> GAMMA =
      Parameter.number(
              "gamma",
              -5,
              10,
              "Order of fractional integration, which must exceed -hmin. It adds to c1 and alpha.")
          .orElse(0);
  private static final Parameter<Boolean> WEIGHTED =
      Parameter.flag("weighted", true, "Weigh each level of the fit by its number of leaders.");

  private static final Parameter<Double> P =
      Parameter.number(
              "p",
              0.1,
              16,
              "Take p-leaders, the p-norm of the coefficients in place of their largest.")
          .byDefault("none: the largest");
  private static final Method<LeaderSpectrum> METHOD =
      Method.named("leaders", Leaders::plan)
          .declaredBy(Leaders.class, estimator -> estimator.options)
          .about(
              "Wavelet leaders",
              "Sums up the spectrum in log-cumulants: c1 is its peak, c2 its width (0 if"
                  + " monofractal, else negative) and c3 its skew.",
              "Wendt, Abry and Jaffard (2007), IEEE Signal Process. Mag. 24(4), 38; Domingues et"
                  + " al. (2019), IEEE ISBI")
          .parameters(WAVELET, J1, J2, GAMMA, WEIGHTED, Scales.Q, P)
          .scaleRangeSets(J1, J2)
          .fitsOver(FittedScales.levels(J1, J2))
          .with(LeaderSpectrum::declareOutputs)
          .traits(Method.Trait.RESAMPLES)
          .plottedBy(LeaderSpectrum::plot);

  private final Options options;

  private Leaders(Options options) {
    this.options = options;
  }

  /** db3, γ = 0, a weighted fit, and levels that suit the length of the series. */
  public static Leaders withDefaults() {
    return new Leaders(METHOD.defaults());
  }

  /** "db1" to "db10". */
  public Leaders withWavelet(String wavelet) {
    return new Leaders(options.with(WAVELET, wavelet));
  }

  /** The finest and the coarsest level of the fit. */
  public Leaders withLevels(int j1, int j2) {
    return new Leaders(options.with(J1, j1).with(J2, j2));
  }

  /** The order of fractional integration, which must exceed −hmin. */
  public Leaders withGamma(double gamma) {
    return new Leaders(options.with(GAMMA, gamma));
  }

  /** False weighs all levels alike, as Domingues et al. do. */
  public Leaders withWeighted(boolean weighted) {
    return new Leaders(options.with(WEIGHTED, weighted));
  }

  /**
   * p-leaders (Jaffard et al. 2016), with the correction of Leonarduzzi et al. (2017).
   *
   * @since 0.2.0
   */
  public Leaders withP(double p) {
    return new Leaders(options.with(P, p));
  }

  /** Moment orders, at any spacing. */
  public Leaders withQ(double... q) {
    return new Leaders(options.with(Scales.Q, q));
  }

  @Override
  public LeaderSpectrum estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<LeaderSpectrum> plan(Setup setup) {
    Daubechies wavelet = Daubechies.named(setup.get(WAVELET));
    int[] levels = levels(setup, wavelet);
    int[] scales = IntStream.rangeClosed(levels[0], levels[1]).map(j -> 1 << j).toArray();
    Scales.checkSpan(setup, scales);
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    double gamma = setup.get(GAMMA);
    boolean weighted = setup.get(WEIGHTED);
    double p = setup.find(P).map(given -> setup.use(P, given)).orElse(Double.NaN);
    return (series, notes) -> {
      LeaderPyramid pyramid = new LeaderPyramid(series, wavelet, gamma, p, levels[0], levels[1]);
      if (p > 0 && !pyramid.correct(weighted)) {
        notes.warn(
            Advice.GAMMA_FOR_NORMS.after(
                "The p-norms do not grow with the level, so the p-leaders follow the finest one,"
                    + " and are not corrected."));
      }
      pyramid.report(notes);
      LeaderSpectrum result = LeaderSpectrum.of(notes, scales, q, moments, pyramid, weighted);
      if (Double.isNaN(p) && result.hmin() + gamma <= 0) {
        notes.warn(
            Advice.warning(
                "hmin is "
                    + Plots.number(result.hmin())
                    + ", so with gamma "
                    + Words.exact(gamma)
                    + " the leaders follow the finest level instead of the signal's scaling.",
                Advice.GAMMA_FOR_LEADERS.to(Math.ceil(2 * (0.25 - result.hmin())) / 2)));
      }
      return result;
    };
  }

  private static int[] levels(Setup setup, Daubechies wavelet) {
    int longest = setup.extent().longest();
    int advised = LeaderPyramid.deepest(longest, wavelet, ENOUGH);
    Optional<double[]> range = setup.scaleRange(1 << advised).map(Vectors::log2);

    int j2 =
        setup.get(
            J2,
            () ->
                range
                    .map(r -> (int) Math.round(r[1]))
                    .orElse(Math.max(advised, setup.find(J1).orElse(1) + 1)));
    int j1 =
        setup.get(
            J1,
            () ->
                range
                    .map(r -> (int) Math.round(r[0]))
                    .orElse(Math.max(1, Math.min((j2 + 4) / 3, j2 - 2))));
    if (j1 < 1 || j1 >= j2) {
      throw new FracEegException(
          range.isPresent() ? "tooShort" : FracEegException.BAD_SETTING,
          "The levels are j1 = "
              + j1
              + " and j2 = "
              + j2
              + ", and a slope needs at least 2, from level 1 up. Widen the range.");
    }
    if (j2 > LeaderPyramid.deepest(longest, wavelet, 1)) {
      throw new FracEegException(
          "tooShort",
          "Level "
              + j2
              + " has no leader in "
              + setup.extent().describe()
              + ". "
              + (advised > 1
                  ? "Use levels up to " + advised + ", or leave them out."
                  : "Use a longer signal or a shorter wavelet."));
    }
    return new int[] {j1, j2};
  }
}
