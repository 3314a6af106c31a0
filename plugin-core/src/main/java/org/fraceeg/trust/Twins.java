package org.fraceeg.trust;

import java.util.function.ToDoubleFunction;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimate;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Method;
import org.fraceeg.trust.internal.TestedEstimate;
import org.fraceeg.trust.internal.Trust;

/**
 * Measures how much of an estimate is more than the power spectrum gives, by copies of the signal
 * with random phases. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * double excess = Twins.of(Mfdfa.withDefaults()).run(x).excess(FluctuationSpectrum::width);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Twins<R extends Estimate> {
  private final Method<TestedEstimate<R>> method;
  private final Options options;

  private Twins(Method<TestedEstimate<R>> method, Options options) {
    this.method = method;
    this.options = options;
  }

  /**
   * Eight twins, with seed 1.
   *
   * @throws FracEegException if the estimator is not FracEEG's own
   */
  public static <R extends Estimate> Twins<R> of(Estimator<R> estimator) {
    Method<TestedEstimate<R>> method = Trust.extend(Method.of(estimator));
    return new Twins<>(method, Trust.optionsOf(estimator, method)).withTwins(Trust.USUAL_TWINS);
  }

  /** The number of twins, from 1 to 100000. */
  public Twins<R> withTwins(int count) {
    if (count < 1) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "An excess needs at least 1 twin. Give 8, say.");
    }
    return new Twins<>(method, options.with(Trust.TWINS, count));
  }

  /** The same seed, from 0 up, gives a series the same twins. */
  public Twins<R> withSeed(int seed) {
    return new Twins<>(method, options.with(Trust.SEED, seed));
  }

  /**
   * Analyses a series and its twins.
   *
   * @throws FracEegException if the estimator refuses the series
   */
  public Result<R> run(double[] series) {
    return new Result<>(method.estimate(options, series));
  }

  /**
   * An estimate with its excess over the twins.
   *
   * @since 0.3.0
   */
  public static final class Result<R extends Estimate> extends AbstractEstimate {
    private final TestedEstimate<R> tested;

    private Result(TestedEstimate<R> tested) {
      super(tested);
      this.tested = tested;
    }

    /** The estimate of the series itself. */
    public R estimate() {
      return tested.estimate();
    }

    /**
     * A number, such as {@code FluctuationSpectrum::width}, less its mean over the twins. It is 0
     * for a function of the power spectrum, such as h(2).
     *
     * @throws FracEegException if the accessor reads none of the estimator's features
     */
    public double excess(ToDoubleFunction<? super R> number) {
      return tested.excessOf(number);
    }
  }
}
