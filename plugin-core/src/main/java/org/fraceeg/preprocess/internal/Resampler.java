package org.fraceeg.preprocess.internal;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.numerics.internal.Kaiser;
import org.fraceeg.numerics.internal.Polyphase;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Spares;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Any change of rate, by a windowed sinc that is flat up to 0.8 of the lower Nyquist frequency and
 * 90 dB down from that frequency on. Each stretch keeps the time of its first sample.
 */
final class Resampler implements Track {
  static final double CUTOFF = 0.45;
  private static final int HALF = (int) Kaiser.halfLength(0.1);
  private static final int FINE = 1024;

  private static final double SLACK = 1e-9;

  /** The kernel, at so many places for each sample of the lower rate. */
  private static final double[] KERNEL =
      Vectors.of(
          HALF * FINE + 2,
          i ->
              i == 0
                  ? 2 * CUTOFF
                  : Math.sin(2 * Math.PI * CUTOFF * i / FINE)
                      / (Math.PI * i / FINE)
                      * Kaiser.at(i / (double) (HALF * FINE)));

  private final Track source;
  private final double rate;
  private final double step;
  private final int reach;

  /** The weights of the last ratio of rates, which all channels and most files share. */
  private static volatile Map.@Nullable Entry<Double, Optional<Polyphase>> shared;

  Resampler(Track source, double rate) {
    this.source = source;
    this.rate = rate;
    step = source.rate() / rate;
    reach = Filter.checkedReach(HALF * Math.max(1, step) + 1);
  }

  /** The gain in amplitude at a frequency, given as a share of the lower rate. */
  static double gain(double frequency) {
    // The kernel holds nothing above half the lower rate, so two places a sample give its
    // transform.
    double sum = KERNEL[0];
    for (int i = 1; i < 2 * HALF; i++) {
      sum += 2 * KERNEL[i * FINE / 2] * Math.cos(Math.PI * frequency * i);
    }
    return sum / 2;
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    double[] result = new double[count];
    Arrays.fill(result, Double.NaN);
    // A piece at the low rate may be very many samples at the high one.
    int most = (int) Math.max(1, Math.max(TILE, source.margin() + reach) / Math.max(1, step));
    for (int done = 0; done < count; done += most) {
      int at = done;
      Spares.withWorkspace(
          workspace ->
              fill(
                  workspace,
                  stretch,
                  origin() + from + at,
                  result,
                  at,
                  Math.min(most, count - at)));
    }
    return result;
  }

  private void fill(
      Workspace workspace, int stretch, long from, double[] into, int offset, int count) {
    long origin = source.origin();
    long first = Math.max(origin, (long) (from * step) - reach - 1);
    long last =
        Math.min(origin + source.length(stretch), (long) ((from + count) * step) + reach + 2);
    double[] values = source.read(stretch, first - origin, (int) (last - first));
    Spans runs = new Spans();
    runs.addFinite(values, 0, values.length);

    for (int r = 0; r < runs.count(); r++) {
      int start = runs.start(r);
      int end = runs.end(r);
      double[] padded = workspace.doubles("resampled", end - start + 2 * reach + 8);
      Step.mirrored(values, start, end, start - reach, end + reach + 8, padded);
      // The first value after a gap stays invalid, or a short gap could vanish between two values.
      long low = start == 0 ? 0 : atOrAfter(first + start - 1) + 1;
      long begin = Math.max(from, Math.max(low, atOrAfter(first + start)));
      int many = (int) (Math.min(from + count, atOrAfter(first + end)) - begin);
      int at = offset + (int) (begin - from);
      interpolate(workspace, padded, 1 - first - start, begin, many, into, at);
      for (int i = at; i < at + many; i++) {
        into[i] += values[start];
      }
    }
  }

  private void interpolate(
      Workspace workspace,
      double[] padded,
      long shift,
      long from,
      int count,
      double[] into,
      int offset) {
    Map.Entry<Double, Optional<Polyphase>> known = shared;
    if (known == null || known.getKey() != step) {
      known =
          new AbstractMap.SimpleImmutableEntry<>(
              step, Polyphase.of(step, 2 * reach, this::weights));
      shared = known;
    }
    if (known.getValue().isPresent()) {
      workspace.kernel().resample(known.getValue().get(), padded, shift, from, count, into, offset);
      return;
    }
    for (int i = 0; i < count; i++) {
      double place = (from + i) * step;
      long whole = (long) (place + SLACK);
      into[offset + i] = Polyphase.dot(weights(place - whole), padded, (int) (whole + shift));
    }
  }

  /** The first new sample that is not before this sample of the source. */
  private long atOrAfter(long sample) {
    return (long) Math.ceil((sample - SLACK) / step);
  }

  /**
   * The weights for a place so far past a sample. They sum to 1, so that a level passes exactly.
   */
  private double[] weights(double fraction) {
    double[] weights = new double[(2 * reach + 7) / 8 * 8];
    double pace = FINE / Math.max(1, step);
    for (int w = 0; w < 2 * reach; w++) {
      double place = Math.abs(w + 1 - reach - fraction) * pace;
      int i = (int) place;
      weights[w] = i >= HALF * FINE ? 0 : KERNEL[i] + (place - i) * (KERNEL[i + 1] - KERNEL[i]);
    }
    double share = 1 / Vectors.sum(weights, 0, weights.length);
    for (int w = 0; w < weights.length; w++) {
      weights[w] *= share;
    }
    return weights;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public int stretches() {
    return source.stretches();
  }

  @Override
  public long length(int stretch) {
    return atOrAfter(source.origin() + source.length(stretch)) - origin();
  }

  @Override
  public long origin() {
    return atOrAfter(source.origin());
  }

  @Override
  public long margin() {
    return (long) ((source.margin() + reach) / step);
  }
}
