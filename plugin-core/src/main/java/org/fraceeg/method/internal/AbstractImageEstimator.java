package org.fraceeg.method.internal;

import java.util.Arrays;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;

/** The declaration of a method for images, together with values for its parameters. */
public abstract class AbstractImageEstimator<R extends Estimate> {
  private final Method<R> method;
  private final Options options;

  protected AbstractImageEstimator(Method<R> method, Options options) {
    this.method = method;
    this.options = options;
  }

  protected final Options options() {
    return options;
  }

  final Method<R> method() {
    return method;
  }

  /** Analyses rows of pixels, all of one length. A square that holds NaN is left out. */
  public final R estimate(double[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    if (Arrays.stream(rows).anyMatch(row -> row.length != width)) {
      throw new FracEegException("badInput", "The rows differ in length. Fill them up with NaN.");
    }
    return method.estimateImage(
        options, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(), width);
  }
}
