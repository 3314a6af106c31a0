package org.fraceeg.synthetic.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Cascades;
import org.fraceeg.synthetic.internal.Gaussian;

/** Every kind of synthetic signal that the hosts offer. */
public final class SignalModels {
  public static final Parameter<Double> HURST = share("hurst", "The Hurst exponent H.").orElse(0.7);
  public static final Parameter<double[]> MODULATION =
      Parameter.numbers(
              "modulation",
              0,
              1e12,
              "Amplitudes, each of which holds for an equal share of the series.")
          .byDefault("1, with a ramp up to 5.5 in the second quarter");
  public static final Parameter<Double> P =
      share("p", "Share of the mass that one half, chosen at random, gets.").orElse(0.4);
  public static final Parameter<Double> A =
      share("a", "Share of the mass that the right half gets.").orElse(0.6);
  public static final Parameter<Double> C1 =
      Parameter.number("c1", 0, 2, "First log-cumulant: the typical exponent.").orElse(0.7);
  public static final Parameter<Double> C2 =
      Parameter.number("c2", -1, 0, "Second log-cumulant.").orElse(-0.04);
  public static final Parameter<Double> RATIO =
      Parameter.number("ratio", 1.05, 10, "Ratio of each frequency to the next lower one.")
          .orElse(1.5);

  public static final SignalModel FGN =
      new SignalModel(
          "fgn",
          "Exact fractional Gaussian noise of variance 1; h(q) = H.",
          (n, o, random) -> Gaussian.fractionalNoise(n, o.get(HURST), random),
          HURST);

  public static final SignalModel FBM =
      new SignalModel(
          "fbm",
          "Exact fractional Brownian motion, the cumulative sum of fgn; its dimension is 2"
              + " - H.",
          (n, o, random) -> Vectors.cumulative(Gaussian.fractionalNoise(n, o.get(HURST), random)),
          HURST);

  public static final SignalModel MODFBM =
      new SignalModel(
          "modfbm",
          "fbm whose steps are multiplied by an amplitude that changes over time.",
          SignalModels::modulated,
          HURST,
          MODULATION);

  public static final SignalModel PMODEL =
      new SignalModel(
          "pmodel",
          "The p-model, a random cascade of mean 1; tau(q) = -log2(p^q + (1-p)^q).",
          (n, o, random) ->
              Cascades.halving(n, 2 * o.get(P), 2 * (1 - o.get(P)), random::nextBoolean),
          P);

  public static final SignalModel BINOMIAL =
      new SignalModel(
          "binomial",
          "The binomial cascade, of sum 1 and with no chance in it; tau(q) = -log2(a^q +"
              + " (1-a)^q).",
          (n, o, random) -> Cascades.halving(n, 1 - o.get(A), o.get(A), () -> false),
          A);

  public static final SignalModel LOGNORMAL =
      new SignalModel(
          "lognormal",
          "The log-normal wavelet cascade, a walk with zeta(q) = c1 q + c2 q^2/2.",
          (n, o, random) -> Cascades.logNormal(n, o.get(C1), o.get(C2), random),
          C1,
          C2);

  public static final SignalModel WEIERSTRASS =
      new SignalModel(
          "weierstrass",
          "The Weierstrass-Mandelbrot function with random phases; its dimension is 2 - H.",
          SignalModels::weierstrass,
          HURST,
          RATIO);

  private static final List<SignalModel> ALL =
      Collections.unmodifiableList(
          Arrays.asList(FGN, FBM, MODFBM, PMODEL, BINOMIAL, LOGNORMAL, WEIERSTRASS));

  private SignalModels() {}

  private static Parameter<Double> share(String name, String help) {
    return Parameter.number(
        name, "a number between 0 and 1", value -> value > 0 && value < 1, help);
  }

  public static List<SignalModel> all() {
    return ALL;
  }

  public static SignalModel find(String name) {
    return ALL.get(
        Words.indexOf(
            "kind of signal",
            name,
            ALL.stream().map(SignalModel::name).collect(Collectors.toList())));
  }

  private static double[] modulated(int length, Options options, Random random) {
    // The default is that of França et al. (2018), over their 1800 epochs.
    double[] amplitudes =
        options
            .find(MODULATION)
            .orElseGet(
                () ->
                    Vectors.of(
                        1800, e -> e + 1 >= 450 && e + 1 <= 900 ? 1 + 0.01 * (e + 1 - 450) : 1));
    double[] steps = Gaussian.fractionalNoise(length, options.get(HURST), random);
    return Vectors.cumulative(
        Vectors.of(
            length, i -> steps[i] * amplitudes[(int) ((long) i * amplitudes.length / length)]));
  }

  /**
   * Σ ω^(−H) (cos φ − cos(ωt + φ)), from far below one cycle in the series to far above the
   * sampling rate.
   */
  private static double[] weierstrass(int length, Options options, Random random) {
    double[] sum = new double[length];
    double ratio = options.get(RATIO);
    // Downward, so that a longer series with the same seed only adds slower terms.
    for (double omega = 1e6; omega > 1e-3 / length; omega /= ratio) {
      double amplitude = Math.pow(omega, -options.get(HURST));
      double phase = 2 * Math.PI * random.nextDouble();
      double half = Math.IEEEremainder(omega, 2 * Math.PI) / 2;
      for (int t = 0; t < length; t++) {
        sum[t] += 2 * amplitude * Math.sin(half * t) * Math.sin(half * t + phase);
      }
    }
    return sum;
  }
}
