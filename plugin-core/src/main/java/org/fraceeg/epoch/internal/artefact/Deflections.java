package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Track;

/**
 * The deflections in the shape of a blink, of either sign, that some channels near the eyes show in
 * one block. Their size is in robust standard deviations of the block, so no unit matters.
 */
final class Deflections {
  /** The least size that is kept. */
  static final double LEAST = 3;

  /** The difference of these two Gaussians, of 0.05 and 0.3 s, matches a blink. */
  private static final double[] NARROW = gaussian(0.05 * TimeGrid.RATE);

  private static final double[] WIDE = gaussian(0.3 * TimeGrid.TICKS);

  // In ticks: the reach of one deflection, of its rebounds, and of its surroundings.
  private static final int OWN = 12;
  private static final int REBOUND = 20;
  private static final int AROUND = 80;
  private static final int MARGIN = AROUND + WIDE.length / 2;

  /** The most seconds at half the height. Slow waves are wider. */
  private static final double WIDEST = 0.35;

  /** A rebound of this share makes it a wave, or the step of a saccade. */
  private static final double MOST_REBOUND = 0.75;

  /**
   * A blink is this many robust standard deviations of its surroundings, which a train of waves is
   * not.
   */
  private static final double ALONE = 2.5;

  /** So much of the back of the head is subtracted, which takes out much of what the brain adds. */
  private static final double BACK = 0.5;

  private static final double MOST_AT_BACK = 0.8;

  /** A channel this many times larger or smaller than its peers is left out of a block. */
  private static final double LOUD = 3;

  private static final double FAINT = 20;

  /** One deflection. */
  static final class Peak {
    final int tick;

    /** With its sign. */
    final double size;

    /** The ticks at half its height, which is also how far its body reaches on each side. */
    final int width;

    private Peak(int tick, double size, int width) {
      this.tick = tick;
      this.size = size;
      this.width = width;
    }
  }

  final List<Peak> peaks = new ArrayList<>();

  /** The cells in which a blink could have been seen. */
  final List<Integer> judged = new ArrayList<>();

  private final List<TimeGrid.Piece> block;

  /**
   * The tick of each value, or −1 for one of a margin. The pieces follow each other with their
   * margins.
   */
  private final int[] ticks;

  private final List<Trace> fronts;
  private final Trace front;
  private final Trace back;
  private final Trace signal;

  /** A signal at each tick: smoothed, and then also without its baseline. */
  private static final class Trace {
    final double[] smooth;
    final double[] matched;

    Trace(int length) {
      smooth = new double[length];
      matched = new double[length];
    }

    Trace add(Trace other, double weight) {
      for (int i = 0; i < smooth.length; i++) {
        smooth[i] += weight * other.smooth[i];
        matched[i] += weight * other.matched[i];
      }
      return this;
    }
  }

  Deflections(BlinkSource source, List<TimeGrid.Piece> block) {
    this.block = block;
    ticks =
        block.stream()
            .flatMapToInt(
                piece ->
                    IntStream.range(-MARGIN, piece.ticks + MARGIN)
                        .map(i -> i < 0 || i >= piece.ticks ? -1 : piece.origin + piece.from + i))
            .toArray();
    fronts = sound(source.front);
    front = mean(fronts);
    back = mean(fronts.isEmpty() ? fronts : sound(source.back));
    signal = new Trace(ticks.length).add(front, 1).add(back, -BACK);
    double usual = deviationBetweenPeaks();
    for (int i = 0; i < ticks.length && usual > 0; i++) {
      if (ticks[i] >= 0 && Double.isFinite(signal.matched[i])) {
        if (ticks[i] % TimeGrid.CELL == 0) {
          judged.add(ticks[i] / TimeGrid.CELL);
        }
        if (Math.abs(signal.matched[i]) > LEAST * usual && standsAlone(i) && isOfEyes(i)) {
          keepIfNarrow(i, signal.matched[i] / usual);
        }
      }
    }
  }

  private static double[] gaussian(double sigma) {
    int reach = (int) Math.round(3 * sigma);
    double[] bell =
        Vectors.of(2 * reach + 1, i -> Math.exp(-0.5 * Math.pow((i - reach) / sigma, 2)));
    double area = Vectors.sum(bell, 0, bell.length);
    return Vectors.map(bell, weight -> weight / area);
  }

  /** The weighted mean of the valid values around one; NaN if that one is invalid. */
  private static double smoothed(double[] x, int at, double[] kernel) {
    int reach = kernel.length / 2;
    double centre = x[at];
    if (Double.isNaN(centre)) {
      return Double.NaN;
    }
    // Differences are summed, so that a flat channel gives exactly 0 whatever its offset.
    if (at >= reach && at + reach < x.length) {
      double change = 0;
      for (int k = 1; k <= reach; k++) {
        change += kernel[reach + k] * (x[at - k] + x[at + k] - 2 * centre);
      }
      if (!Double.isNaN(change)) {
        return centre + change;
      }
    }
    double sum = 0;
    double weight = 0;
    for (int i = Math.max(0, at - reach); i < Math.min(x.length, at + reach + 1); i++) {
      if (!Double.isNaN(x[i])) {
        sum += kernel[i - at + reach] * (x[i] - centre);
        weight += kernel[i - at + reach];
      }
    }
    return centre + sum / weight;
  }

  private Trace trace(Track track) {
    Trace trace = new Trace(ticks.length);
    int at = 0;
    for (TimeGrid.Piece piece : block) {
      double[] samples = piece.read(track, MARGIN);
      double[] smooth = new double[piece.ticks + 2 * MARGIN];
      for (int i = 0; i < smooth.length; i++) {
        smooth[i] = smoothed(samples, i * TimeGrid.SAMPLES_IN_TICK, NARROW);
      }
      for (int i = 0; i < smooth.length; i++, at++) {
        trace.smooth[at] = smooth[i];
        trace.matched[at] = smooth[i] - smoothed(smooth, i, WIDE);
      }
    }
    return trace;
  }

  /** The channels that are neither missing, flat nor noisy in this block. */
  private List<Trace> sound(List<Track> tracks) {
    List<Trace> traces = tracks.stream().map(this::trace).collect(Collectors.toList());
    long own = Arrays.stream(ticks).filter(tick -> tick >= 0).count();
    double[] levels =
        traces.stream()
            .map(this::ownValues)
            .mapToDouble(
                values -> 2L * Statistics.finite(values).length < own ? 0 : deviation(values))
            .toArray();
    double faint = Statistics.median(levels) / FAINT;
    double[] live = Arrays.stream(levels).filter(level -> level > faint).sorted().toArray();
    return IntStream.range(0, levels.length)
        .filter(c -> levels[c] > faint && levels[c] <= LOUD * live[(live.length - 1) / 2])
        .mapToObj(traces::get)
        .collect(Collectors.toList());
  }

  private double[] ownValues(Trace trace) {
    return Vectors.of(ticks.length, i -> ticks[i] < 0 ? Double.NaN : trace.matched[i]);
  }

  private Trace mean(List<Trace> traces) {
    Trace mean = new Trace(ticks.length);
    traces.forEach(trace -> mean.add(trace, 1.0 / traces.size()));
    return mean;
  }

  /** The robust standard deviation about 0 of the valid values. */
  private static double deviation(double[] values) {
    return 1.4826 * Statistics.median(Vectors.map(values, Math::abs));
  }

  /** Frequent blinks would raise their own threshold, so it is taken again without them. */
  private double deviationBetweenPeaks() {
    double[] values = ownValues(signal);
    double rough = deviation(values);
    double[] between = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > (LEAST + 0.5) * rough) {
        Arrays.fill(between, i - OWN, i + OWN + 1, Double.NaN);
      }
    }
    return 3 * Statistics.finite(between).length < Statistics.finite(values).length
        ? rough
        : deviation(between);
  }

  /** Whether it is the largest nearby, swings little the other way, and has calm surroundings. */
  private boolean standsAlone(int at) {
    double[] x = signal.matched;
    for (int i = at - REBOUND; i <= at + REBOUND; i++) {
      double share = x[i] / x[at];
      boolean larger = share > 1 || (share == 1 && i < at);
      if (share < -MOST_REBOUND || (larger && Math.abs(i - at) <= OWN)) {
        return false;
      }
    }
    double[] around = Arrays.copyOfRange(x, at - AROUND, at + AROUND + 1);
    Arrays.fill(around, AROUND - OWN, AROUND + OWN + 1, Double.NaN);
    return !(ALONE * deviation(around) > Math.abs(x[at]));
  }

  /** Whether it is smaller at the back, and is not the pop of one electrode among several. */
  private boolean isOfEyes(int at) {
    double height = front.matched[at];
    return !(back.matched[at] / height > MOST_AT_BACK)
        && fronts.stream().filter(one -> one.matched[at] / height >= 0.5).count()
            >= Math.min(2, fronts.size());
  }

  private void keepIfNarrow(int at, double size) {
    double sign = Math.signum(size);
    double[] before = Vectors.of(OWN + 2, i -> sign * (signal.smooth[at] - signal.smooth[at - i]));
    double[] after = Vectors.of(OWN + 2, i -> sign * (signal.smooth[at] - signal.smooth[at + i]));
    double height =
        Math.min(Vectors.max(Statistics.finite(before)), Vectors.max(Statistics.finite(after)));
    double width = crossing(before, height / 2) + crossing(after, height / 2);
    // It falls on both sides, which a step does not.
    if (height > 0.8 * Math.abs(signal.matched[at]) && width < WIDEST * TimeGrid.TICKS) {
      peaks.add(new Peak(ticks[at], size, (int) Math.round(width)));
    }
  }

  /** The ticks after which the fall from a peak first exceeds a depth; NaN if it never does. */
  private static double crossing(double[] fall, double depth) {
    for (int i = 1; i < fall.length; i++) {
      if (fall[i] > depth) {
        return i - (fall[i] - depth) / (fall[i] - fall[i - 1]);
      }
    }
    return Double.NaN;
  }
}
