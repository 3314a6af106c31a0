package org.fraceeg.method.internal;

import org.fraceeg.Estimate;
import org.fraceeg.Estimator;

/** A method's declaration together with values for its parameters. */
public abstract class AbstractEstimator<R extends Estimate> implements Estimator<R> {
  private final Method<R> method;
  private final Options options;

  protected AbstractEstimator(Method<R> method, Options options) {
    this.method = method;
    this.options = options;
  }

  protected final Options options() {
    return options;
  }

  final Method<R> method() {
    return method;
  }

  @Override
  public final R estimate(double[] series) {
    return method.estimate(options, series);
  }
}
