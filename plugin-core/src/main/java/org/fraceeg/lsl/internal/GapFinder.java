package org.fraceeg.lsl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells from time stamps where samples were lost or a clock has jumped. Stamps often jitter, so the
 * samples after a jump wait until it is clear whether the stamps come back.
 */
final class GapFinder {
  /** In the first seconds the jitter is not known yet, and only a long jump counts. */
  private static final double LEARNING = 3;

  private static final double WHILE_LEARNING = 0.25;

  /** Stamps that jitter at all may do so by this much. */
  private static final double LEAST_WITH_JITTER = 0.05;

  /** A sender that stamps a late block of samples as it sends it goes back by up to this much. */
  private static final double LEAST_BACKWARD = 1.5;

  private static final double DOUBT = 0.5;
  private static final double JITTER_MEMORY = 60;

  /** Gets the samples in order, with the gaps between them. */
  interface Sink {
    void sample(double[] values, double stamp);

    void gap(double seconds);
  }

  private final double rate;
  private final Sink sink;
  private final List<double[]> doubted = new ArrayList<>();
  private final List<Double> stamps = new ArrayList<>();
  private double last = Double.NaN;
  private double jitter;
  private long count;

  GapFinder(double rate, Sink sink) {
    this.rate = rate;
    this.sink = sink;
  }

  void add(double[] values, double stamp) {
    if (doubted.isEmpty() && !isJump(stamp - last - 1 / rate)) {
      pass(values, stamp);
      return;
    }
    doubted.add(values);
    stamps.add(stamp);
    if (Math.abs(offset(stamps.size() - 1)) < Math.abs(offset(0)) / 2) {
      for (int i = 0; i < doubted.size(); i++) {
        pass(doubted.get(i), stamps.get(i));
      }
      doubted.clear();
      stamps.clear();
    } else if (doubted.size() >= DOUBT * rate) {
      settle();
    }
  }

  private boolean isJump(double jump) {
    double limit =
        Math.max(
            3 * jitter,
            count < LEARNING * rate ? WHILE_LEARNING : jitter > 0.1 / rate ? LEAST_WITH_JITTER : 0);
    return jump > Math.max(limit, 0.6 / rate) || jump < -Math.max(limit, LEAST_BACKWARD);
  }

  /** How much later than its due a doubted sample is stamped. */
  private double offset(int index) {
    return stamps.get(index) - last - (index + 1) / rate;
  }

  private void pass(double[] values, double stamp) {
    double jump = Math.abs(stamp - last - 1 / rate);
    jitter *= 1 - 1 / (JITTER_MEMORY * rate);
    jitter = jump > jitter ? jump : jitter;
    last = stamp;
    count++;
    sink.sample(values, stamp);
  }

  /** Takes a jump that is still in doubt for a gap. */
  void settle() {
    while (!doubted.isEmpty()) {
      List<double[]> values = new ArrayList<>(doubted);
      List<Double> times = new ArrayList<>(stamps);
      // A sample can be stamped late, but not early.
      sink.gap(
          Math.max(0, IntStream.range(0, times.size()).mapToDouble(this::offset).min().orElse(0)));
      doubted.clear();
      stamps.clear();
      last = Double.NaN;
      IntStream.range(0, values.size()).forEach(i -> add(values.get(i), times.get(i)));
    }
  }

  /** Says that the next stamp is from another run of the stream. */
  void restart() {
    settle();
    last = Double.NaN;
  }
}
