package org.fraceeg.numerics.internal;

import java.lang.ref.SoftReference;
import java.util.function.Consumer;

/**
 * Lends each thread the series that it last gave back, so that a loop of calls makes buffers once.
 */
public final class Spares {
  /** Buffers for a longer series than this are not kept between calls. */
  private static final int MOST_KEPT = 1 << 20;

  private static final ThreadLocal<SoftReference<Series>> SPARE = new ThreadLocal<>();

  private Spares() {}

  public static Series borrow() {
    SoftReference<Series> kept = SPARE.get();
    Series series = kept == null ? null : kept.get();
    SPARE.set(null);
    return series == null ? new Series() : series;
  }

  /** Ends a loan, and lets go of the caller's samples. */
  public static void giveBack(Series series) {
    if (series.length() <= MOST_KEPT && !series.workspace().isCrowded()) {
      SPARE.set(new SoftReference<>(series.load(new double[0], 0, new int[0])));
    }
  }

  /** Lends a kernel, with its buffers, for one job. */
  public static void withKernel(Consumer<Kernel> job) {
    Series spare = borrow();
    try {
      job.accept(spare.workspace().kernel());
    } finally {
      giveBack(spare);
    }
  }
}
