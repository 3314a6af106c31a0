package org.fraceeg.wavelet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fraceeg.numerics.internal.GaussianTransform;
import org.fraceeg.numerics.internal.Workspace;
import org.jspecify.annotations.Nullable;

/** The modulus maxima of one stretch at one scale, each chained to the line that it continues. */
final class Maxima {
  /** A maximum within so many scales of a border feels that border. */
  static final int REACH = 4;

  final double scale;
  final int count;

  /** The place of each maximum in the series. */
  final int[] places;

  /** The largest modulus along each line, from the finest scale up to this one. */
  final double[] suprema;

  /** The index of each line among the maxima of the next finer scale, or −1 if it begins here. */
  final int[] parents;

  final @Nullable Maxima finer;
  private final boolean[] positive;

  Maxima(
      GaussianTransform transform,
      double scale,
      int origin,
      int length,
      @Nullable Maxima finer,
      Workspace workspace) {
    this.scale = scale;
    this.finer = finer;
    double[] row = transform.at(scale);
    int[] found = workspace.ints("maxima", length / 2 + 1);
    int n = 0;
    int stride = GaussianTransform.stride(scale);
    for (int i = margin(scale) / stride; i < (length - margin(scale)) / stride; i++) {
      double size = Math.abs(row[i]);
      if (size > Math.abs(row[i - 1])
          && size >= Math.abs(row[i + 1])
          && size > transform.rounding()) {
        found[n++] = i;
      }
    }
    count = n;
    places = new int[n];
    suprema = new double[n];
    parents = new int[n];
    positive = new boolean[n];
    for (int m = 0; m < n; m++) {
      // The top of the parabola through the three coefficients.
      int i = found[m];
      double slope = (row[i + 1] - row[i - 1]) / 2;
      double shift = slope / (2 * row[i] - row[i - 1] - row[i + 1]);
      places[m] = origin + (int) Math.round((i + shift) * stride);
      suprema[m] = Math.abs(row[i] + slope * shift / 2);
      positive[m] = row[i] > 0;
      parents[m] = -1;
    }
    if (finer != null) {
      chain(finer);
    }
  }

  static int margin(double scale) {
    int stride = GaussianTransform.stride(scale);
    return stride * (int) Math.ceil(REACH * scale / stride);
  }

  /** A line keeps its sign, and moves by less than the scale from one step to the next. */
  private void chain(Maxima below) {
    int first = 0;
    for (int m = 0; m < count; m++) {
      while (first < below.count && below.places[first] < places[m] - scale) {
        first++;
      }
      int nearest = Integer.MAX_VALUE;
      for (int b = first; b < below.count && below.places[b] <= places[m] + scale; b++) {
        int distance = Math.abs(below.places[b] - places[m]);
        if (below.positive[b] == positive[m] && distance < nearest) {
          nearest = distance;
          parents[m] = b;
        }
      }
      if (parents[m] >= 0) {
        suprema[m] = Math.max(suprema[m], below.suprema[parents[m]]);
      }
    }
  }

  /**
   * The longest lines below these tops: a row of places from 1 and a row of scales, with NaN after
   * each line.
   */
  static double[][] lines(List<Maxima> tops, int most) {
    List<Maxima> all = new ArrayList<>();
    for (Maxima top : tops) {
      for (Maxima level = top; level != null; level = level.finer) {
        all.add(level);
      }
    }
    all.sort(Comparator.comparingDouble(level -> -level.scale));
    Map<Maxima, BitSet> drawn = new HashMap<>();
    DoubleStream.Builder places = DoubleStream.builder();
    DoubleStream.Builder scales = DoubleStream.builder();
    int lines = 0;
    for (Maxima top : all) {
      // Whole scales only, or the lines would crowd at the start of the signal.
      if (lines > 0 && top.count > most) {
        break;
      }
      for (int m = 0; m < Math.min(most, top.count) && lines < 2 * most; m++) {
        if (!drawn.computeIfAbsent(top, key -> new BitSet()).get(m)) {
          top.follow(m, drawn, places, scales);
          lines++;
        }
      }
    }
    return new double[][] {places.build().toArray(), scales.build().toArray()};
  }

  private void follow(
      int line, Map<Maxima, BitSet> drawn, DoubleStream.Builder x, DoubleStream.Builder y) {
    int m = line;
    for (Maxima level = this; level != null && m >= 0; level = level.finer) {
      drawn.computeIfAbsent(level, key -> new BitSet()).set(m);
      x.add(level.places[m] + 1);
      y.add(level.scale);
      m = level.parents[m];
    }
    x.add(Double.NaN);
    y.add(Double.NaN);
  }
}
