package org.fraceeg.numerics.internal;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;

/** Lends the series that was last given back, so that calls and threads make their buffers once. */
public final class Spares {
  /** Buffers for a longer series than this are not kept between calls. */
  private static final int MOST_KEPT = 1 << 20;

  private static final Deque<SoftReference<Series>> SPARE = new ConcurrentLinkedDeque<>();

  private Spares() {}

  public static Series borrow() {
    SoftReference<Series> kept = SPARE.poll();
    Series series = kept == null ? null : kept.get();
    return series == null ? new Series() : series;
  }

  /** Ends a loan, and lets go of the caller's samples. */
  public static void giveBack(Series series) {
    if (series.length() <= MOST_KEPT && !series.workspace().isCrowded()) {
      SPARE.push(new SoftReference<>(series.load(new double[0], 0, new int[0])));
    }
  }

  /** Lends a kernel and buffers for one job. */
  public static void withWorkspace(Consumer<Workspace> job) {
    Series spare = borrow();
    try {
      job.accept(spare.workspace());
    } finally {
      giveBack(spare);
    }
  }
}
