package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Tracks that are made from arrays or from other tracks, sample by sample. */
public final class Tracks {
  private Tracks() {}

  /** An array that holds stretches of these lengths, one after another. */
  public static Track of(double rate, double[] values, int[] lengths) {
    int[] ends = lengths.clone();
    Arrays.parallelPrefix(ends, Integer::sum);
    return new Track() {
      @Override
      public double rate() {
        return rate;
      }

      @Override
      public int stretches() {
        return lengths.length;
      }

      @Override
      public long length(int stretch) {
        return lengths[stretch];
      }

      @Override
      public double[] read(int stretch, long from, int count) {
        int start = ends[stretch] - lengths[stretch] + (int) from;
        return Arrays.copyOfRange(values, start, start + count);
      }
    };
  }

  /** A track in microvolts, or as it is if its unit is no known voltage. */
  public static Track inMicrovolts(Track track, String unit) {
    double size = Lead.microvolts(unit);
    return Double.isNaN(size) || size == 1 ? track : sum(Collections.singletonList(track), size);
  }

  /** The weighted sum of tracks of one rate. */
  static Track sum(List<Track> parts, double... weights) {
    return new Derived(parts.get(0)) {
      @Override
      public double[] read(int stretch, long from, int count) {
        double[] sum = new double[count];
        for (int p = 0; p < weights.length; p++) {
          double[] part = parts.get(p).read(stretch, from, count);
          for (int i = 0; i < count; i++) {
            sum[i] += weights[p] * part[i];
          }
        }
        return sum;
      }
    };
  }

  /**
   * A track that is invalid in some ranges, each given as its stretch, its first sample and the one
   * after its last.
   */
  public static Track without(Track track, List<long[]> ranges) {
    return new Derived(track) {
      @Override
      public double[] read(int stretch, long from, int count) {
        double[] values = track.read(stretch, from, count);
        for (long[] range : ranges) {
          if (range[0] == stretch && range[1] < from + count && range[2] > from) {
            Arrays.fill(
                values,
                (int) Math.max(0, range[1] - from),
                (int) Math.min(count, range[2] - from),
                Double.NaN);
          }
        }
        return values;
      }
    };
  }
}
