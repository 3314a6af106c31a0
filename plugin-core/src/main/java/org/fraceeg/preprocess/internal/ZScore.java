package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** A channel less its mean, over its standard deviation with N − 1. A constant one becomes 0. */
public final class ZScore extends Step {
  private double @Nullable [] statistics;

  ZScore(Track source) {
    super(source, 0);
  }

  /** Scores the first so many values by their own statistics, in place. */
  public static void epoch(double[] values, int length) {
    double[] own = measure(sink -> sink.accept(Arrays.copyOf(values, length)));
    for (int i = 0; i < length; i++) {
      values[i] = (values[i] - own[0]) / own[1];
    }
  }

  /** Each stretch scored by its own statistics. */
  static Track ofStretches(Track channel) {
    Map<Integer, double[]> known = new ConcurrentHashMap<>();
    return new Derived(channel) {
      @Override
      public double[] read(int stretch, long from, int count) {
        double[] own =
            known.computeIfAbsent(stretch, s -> measure(sink -> channel.forEachTile(s, sink)));
        return Vectors.map(channel.read(stretch, from, count), value -> (value - own[0]) / own[1]);
      }
    };
  }

  private static double[] measure(Consumer<Consumer<double[]>> pieces) {
    Mean mean = new Mean();
    SecondMoment squares = new SecondMoment();
    pieces.accept(
        piece -> {
          for (double value : piece) {
            if (!Double.isNaN(value)) {
              mean.increment(value);
              squares.increment(value);
            }
          }
        });
    double deviation = Math.sqrt(squares.getResult() / (mean.getN() - 1));
    return new double[] {mean.getResult(), deviation > 0 ? deviation : 1};
  }

  private synchronized double[] statistics() {
    if (statistics == null) {
      statistics = measure(source::forEachTile);
    }
    return statistics;
  }

  @Override
  void apply(double[] padded, double level) {
    double[] channel = statistics();
    Arrays.setAll(padded, i -> (padded[i] + (level - channel[0])) / channel[1]);
  }
}
