package org.fraceeg.recording.internal.clock;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fraceeg.recording.internal.Samples;

/** A column that counts packets, perhaps round and round, and so shows those that were lost. */
public final class Counter {
  private static final int SHORTEST = 16;

  private Counter() {}

  /** The step, 1 or 2, by which nearly all of these whole numbers rise; 0 if they count nothing. */
  public static int step(double[] first) {
    if (first.length < SHORTEST
        || Arrays.stream(first).anyMatch(value -> value != Math.rint(value))) {
      return 0;
    }
    return IntStream.of(1, 2)
        .filter(
            step ->
                IntStream.range(1, first.length)
                        .filter(i -> first[i] - first[i - 1] == step)
                        .count()
                    > 0.85 * first.length)
        .findFirst()
        .orElse(0);
  }

  /** Notes each place where the count does not go on. */
  public static void losses(Samples counts, long length, int step, SampleTimes times) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    counts.each(
        length,
        (value, at) -> {
          if (Double.isFinite(value)) {
            range.accept(value);
          }
        });
    double period = range.getMax() - range.getMin() + step;
    double[] before = {Double.NaN};
    counts.each(
        length,
        (value, at) -> {
          double rise = value - before[0];
          double skipped = (rise < 0 ? rise + period : rise) / step - 1;
          if (Math.abs(skipped) >= 1) {
            times.lose(at, Math.floor(skipped));
          }
          before[0] = value;
        });
  }
}
