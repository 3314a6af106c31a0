package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fraceeg.numerics.internal.Kaiser;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Any change of rate, by a windowed sinc that is flat up to 0.8 of the lower Nyquist frequency and
 * 90 dB down from that frequency on. Each stretch keeps the time of its first sample.
 */
final class Resampler implements Track {
  static final double CUTOFF = 0.45;
  private static final int HALF = (int) Kaiser.halfLength(0.1);
  private static final int FINE = 1024;
  private static final int MOST_WEIGHTS = 1 << 15;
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

  /** The weights of each place between two samples. A simple ratio of rates has few. */
  private final Map<Double, double[]> phases = new ConcurrentHashMap<>();

  Resampler(Track source, double rate) {
    this.source = source;
    this.rate = rate;
    step = source.rate() / rate;
    reach = Filter.checkedReach(HALF * Math.max(1, step) + 1);
  }

  @Override
  public double[] read(int stretch, long from, int count) {
    double[] result = new double[count];
    Arrays.fill(result, Double.NaN);
    // A piece at the low rate may be very many samples at the high one.
    int most = (int) Math.max(1, Math.max(TILE, source.margin() + reach) / Math.max(1, step));
    for (int done = 0; done < count; done += most) {
      fill(stretch, from + done, result, done, Math.min(most, count - done));
    }
    return result;
  }

  private void fill(int stretch, long from, double[] into, int offset, int count) {
    long first = Math.max(0, (long) (from * step) - reach - 1);
    long last = Math.min(source.length(stretch), (long) ((from + count) * step) + reach + 2);
    double[] values = source.read(stretch, first, (int) (last - first));
    Spans runs = new Spans();
    runs.addFinite(values, 0, values.length);

    for (int r = 0; r < runs.count(); r++) {
      int start = runs.start(r);
      int end = runs.end(r);
      double[] padded = Step.mirrored(values, start, end, start - reach, end + reach + 1);
      // The first value after a gap stays invalid, or a short gap could vanish between two values.
      long low = start == 0 ? 0 : atOrAfter(first + start - 1) + 1;
      for (long m = Math.max(from, Math.max(low, atOrAfter(first + start)));
          m < Math.min(from + count, atOrAfter(first + end));
          m++) {
        double place = m * step;
        long whole = (long) (place + SLACK);
        into[offset + (int) (m - from)] =
            dot(weights(place - whole), padded, (int) (whole - first) - start + 1) + values[start];
      }
    }
  }

  /** In four chains, so that the additions overlap. */
  private static double dot(double[] weights, double[] x, int at) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int w = 0;
    for (; w + 3 < weights.length; w += 4) {
      a += weights[w] * x[at + w];
      b += weights[w + 1] * x[at + w + 1];
      c += weights[w + 2] * x[at + w + 2];
      d += weights[w + 3] * x[at + w + 3];
    }
    for (; w < weights.length; w++) {
      a += weights[w] * x[at + w];
    }
    return (a + b) + (c + d);
  }

  private double[] weights(double fraction) {
    double[] weights = phases.get(fraction);
    if (weights == null) {
      weights = new double[2 * reach];
      weigh(fraction, weights);
      if (phases.size() <= MOST_WEIGHTS / weights.length) {
        phases.put(fraction, weights);
      }
    }
    return weights;
  }

  /** The first new sample that is not before this sample of the source. */
  private long atOrAfter(long sample) {
    return (long) Math.ceil((sample - SLACK) / step);
  }

  /**
   * The weights for a place so far past a sample. They sum to 1, so that a level passes exactly.
   */
  private void weigh(double fraction, double[] weights) {
    double pace = FINE / Math.max(1, step);
    for (int w = 0; w < weights.length; w++) {
      double place = Math.abs(w + 1 - reach - fraction) * pace;
      int i = (int) place;
      weights[w] = i >= HALF * FINE ? 0 : KERNEL[i] + (place - i) * (KERNEL[i + 1] - KERNEL[i]);
    }
    double share = 1 / Vectors.sum(weights, 0, weights.length);
    for (int w = 0; w < weights.length; w++) {
      weights[w] *= share;
    }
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
    return atOrAfter(source.length(stretch));
  }

  @Override
  public long margin() {
    return (long) ((source.margin() + reach) / step);
  }
}
