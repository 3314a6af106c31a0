package org.fraceeg.trust;

import java.util.Arrays;
import java.util.function.Function;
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
 * 95% confidence intervals for the numbers of an estimator, by resampling six blocks of time. An
 * interval is the estimate ± 2.82 standard deviations of the resamples, and covers chance but not
 * bias. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Bootstrap.Result<Dfa.Result> intervals = Bootstrap.of(Dfa.withDefaults()).run(x);
 * double low = intervals.low(Dfa.Result::hurst);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Bootstrap<R extends Estimate> {
  private final Method<TestedEstimate<R>> method;
  private final Options options;

  private Bootstrap(Method<TestedEstimate<R>> method, Options options) {
    this.method = method;
    this.options = options;
  }

  /**
   * A bootstrap with 200 resamples and seed 1.
   *
   * @throws FracEegException if the estimator is not FracEEG's own, or has no intervals
   */
  public static <R extends Estimate> Bootstrap<R> of(Estimator<R> estimator) {
    Method<R> base = Method.of(estimator);
    if (!base.has(Method.Trait.RESAMPLES)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          base.name()
              + " has no intervals. Use an estimator that has, such as Mfdfa, Dfa or Higuchi.");
    }
    Method<TestedEstimate<R>> method = Trust.extend(base);
    return new Bootstrap<>(method, Trust.optionsOf(estimator, method)).withResamples(200);
  }

  /** The number of resamples, from 19 to 100000. */
  public Bootstrap<R> withResamples(int count) {
    return new Bootstrap<>(
        method, options.with(Trust.BOOTSTRAP, Trust.enough(Trust.BOOTSTRAP, count)));
  }

  /** The same seed, from 0 up, gives the same resamples. */
  public Bootstrap<R> withSeed(int seed) {
    return new Bootstrap<>(method, options.with(Trust.SEED, seed));
  }

  /**
   * Analyses a series and its resamples.
   *
   * @throws FracEegException if the estimator refuses the series
   */
  public Result<R> run(double[] series) {
    return new Result<>(method.estimate(options, series));
  }

  /**
   * The intervals of an estimate. Each method takes an accessor of the estimate, such as {@code
   * FluctuationSpectrum::h2}. It throws a {@link FracEegException} if that reads something without
   * an interval, such as the R² of a fit.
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

    /** The lower end of the interval of a number. */
    public double low(ToDoubleFunction<? super R> number) {
      return tested.intervalOf(number::applyAsDouble)[0][0];
    }

    /** The upper end of the interval of a number. */
    public double high(ToDoubleFunction<? super R> number) {
      return tested.intervalOf(number::applyAsDouble)[0][1];
    }

    /** The lower end for each q of a curve, such as {@code FluctuationSpectrum::hurst}. */
    public double[] lows(Function<? super R, double[]> curve) {
      return Arrays.stream(tested.intervalOf(curve)).mapToDouble(ends -> ends[0]).toArray();
    }

    /** The upper end for each q of a curve. */
    public double[] highs(Function<? super R, double[]> curve) {
      return Arrays.stream(tested.intervalOf(curve)).mapToDouble(ends -> ends[1]).toArray();
    }
  }
}
