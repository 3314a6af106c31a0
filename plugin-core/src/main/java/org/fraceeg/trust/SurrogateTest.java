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
 * Ranks the numbers of an estimator among those of surrogates of the signal (Theiler et al. 1992;
 * Schreiber and Schmitz 1996). Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * SurrogateTest.Result<FluctuationSpectrum> test = SurrogateTest.of(Mfdfa.withDefaults()).run(x);
 * double p = test.p(FluctuationSpectrum::width);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class SurrogateTest<R extends Estimate> {
  private final Method<TestedEstimate<R>> method;
  private final Options options;

  /**
   * What the surrogates keep of the signal, and so which null hypothesis is tested.
   *
   * @since 0.3.0
   */
  public enum Kind {
    /** Its values and its power spectrum: a linear Gaussian process, seen through a fixed curve. */
    IAAFT,
    /** Its power spectrum: a linear Gaussian process. */
    PHASE,
    /** Its values: independent samples. */
    SHUFFLE
  }

  private SurrogateTest(Method<TestedEstimate<R>> method, Options options) {
    this.method = method;
    this.options = options;
  }

  /**
   * A test against 199 IAAFT surrogates, with seed 1.
   *
   * @throws FracEegException if the estimator is not FracEEG's own, or gives no single number
   */
  public static <R extends Estimate> SurrogateTest<R> of(Estimator<R> estimator) {
    Method<TestedEstimate<R>> method = Trust.extend(Method.of(estimator));
    if (method.features().isEmpty()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          method.name() + " gives no single number to test. Use Mfdfa or LocalHurst.");
    }
    return new SurrogateTest<>(method, Trust.optionsOf(estimator, method)).withSurrogates(199);
  }

  /** The number N of surrogates, from 19 to 100000. The least possible p is 1/(N + 1). */
  public SurrogateTest<R> withSurrogates(int count) {
    return new SurrogateTest<>(
        method, options.with(Trust.SURROGATES, Trust.enough(Trust.SURROGATES, count)));
  }

  /** The kind of surrogates. */
  public SurrogateTest<R> withKind(Kind kind) {
    return new SurrogateTest<>(method, options.with(Trust.SURROGATE, kind.name()));
  }

  /** The same seed, from 0 up, gives the same surrogates. */
  public SurrogateTest<R> withSeed(int seed) {
    return new SurrogateTest<>(method, options.with(Trust.SEED, seed));
  }

  /**
   * Analyses a series and its surrogates.
   *
   * @throws FracEegException if the estimator refuses the series
   */
  public Result<R> run(double[] series) {
    return new Result<>(method.estimate(options, series));
  }

  /**
   * The tests of all single numbers of an estimate. Each method takes an accessor of the estimate,
   * such as {@code FluctuationSpectrum::width}. It throws a {@link FracEegException} if that reads
   * none of the numbers that the estimator's page lists for tables.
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
     * The one-sided p = (k + 1)/(N + 1), where k of N surrogates are at least as large as the
     * signal; for an entropy and for c2, at least as small. It is NaN if the number is undefined.
     */
    public double p(ToDoubleFunction<? super R> number) {
      return tested.rankOf(number).p();
    }

    /**
     * The signal's number less the surrogates' mean, in their standard deviations; NaN if they do
     * not vary.
     */
    public double z(ToDoubleFunction<? super R> number) {
      return tested.rankOf(number).z();
    }

    /** The mean of the number over the surrogates. */
    public double mean(ToDoubleFunction<? super R> number) {
      return tested.rankOf(number).mean();
    }
  }
}
