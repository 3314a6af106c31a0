package org.fraceeg.synthetic;

import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;

/**
 * A signal whose scaling is known. Immutable. The same settings give the same series on every
 * machine, up to rounding.
 *
 * <pre>{@code
 * double[] x = Generator.fgn(0.8).withSeed(7).generate(16384);
 * }</pre>
 *
 * @since 0.1.0
 */
public final class Generator {
  private final SignalModel model;
  private final Options options;

  private Generator(SignalModel model, Options options) {
    this.model = model;
    this.options = options;
  }

  /** One of fgn, fbm, modfbm, pmodel, binomial, lognormal and weierstrass, at its defaults. */
  public static Generator of(String kind) {
    return of(SignalModels.find(kind));
  }

  private static Generator of(SignalModel model) {
    return new Generator(model, Options.of(model.parameters()));
  }

  /**
   * Exact fractional Gaussian noise of variance 1, with H between 0 and 1; h(q) = H.
   *
   * @since 0.3.0
   */
  public static Generator fgn(double hurst) {
    return of(SignalModels.FGN).set(SignalModels.HURST, hurst);
  }

  /**
   * Exact fractional Brownian motion, the cumulative sum of {@link #fgn}; its dimension is 2 − H.
   *
   * @since 0.3.0
   */
  public static Generator fbm(double hurst) {
    return of(SignalModels.FBM).set(SignalModels.HURST, hurst);
  }

  /**
   * Fractional Brownian motion whose steps are multiplied by amplitudes, each of which holds for an
   * equal share of the series. Without any, they are those of França et al. (2018).
   *
   * @since 0.3.0
   */
  public static Generator modulatedFbm(double hurst, double... amplitudes) {
    Generator generator = of(SignalModels.MODFBM).set(SignalModels.HURST, hurst);
    return amplitudes.length == 0 ? generator : generator.set(SignalModels.MODULATION, amplitudes);
  }

  /**
   * The p-model, a random cascade of mean 1 with τ(q) = −log₂(p^q + (1 − p)^q).
   *
   * @since 0.3.0
   */
  public static Generator pModel(double p) {
    return of(SignalModels.PMODEL).set(SignalModels.P, p);
  }

  /**
   * The binomial cascade of sum 1, in which each right half gets the share a. It needs no seed.
   *
   * @since 0.3.0
   */
  public static Generator binomial(double a) {
    return of(SignalModels.BINOMIAL).set(SignalModels.A, a);
  }

  /**
   * The log-normal wavelet cascade, a walk with ζ(q) = c1 q + c2 q²/2; c1 is from 0 to 2, and c2
   * from −1 to 0.
   *
   * @since 0.3.0
   */
  public static Generator logNormal(double c1, double c2) {
    return of(SignalModels.LOGNORMAL).set(SignalModels.C1, c1).set(SignalModels.C2, c2);
  }

  /**
   * The Weierstrass-Mandelbrot function with random phases, whose dimension is 2 − H. Each
   * frequency is a ratio, from 1.05 to 10, times the next lower one.
   *
   * @since 0.3.0
   */
  public static Generator weierstrass(double hurst, double ratio) {
    return of(SignalModels.WEIERSTRASS)
        .set(SignalModels.HURST, hurst)
        .set(SignalModels.RATIO, ratio);
  }

  /**
   * The same seed, from 0 up, gives the same series. The default is 1.
   *
   * @since 0.3.0
   */
  public Generator withSeed(int seed) {
    return set(SignalModel.SEED, seed);
  }

  private <T> Generator set(Parameter<T> parameter, T value) {
    return new Generator(model, options.with(parameter, value));
  }

  /**
   * This generator with one more setting, such as {@code hurst} or {@code seed}.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Generator with(String name, Object value) {
    return new Generator(model, options.with(name, value));
  }

  /** A series of so many samples. */
  public double[] generate(int length) {
    return model.generate(options.with(SignalModel.LENGTH, length));
  }
}
