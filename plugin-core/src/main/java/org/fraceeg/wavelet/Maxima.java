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
    int[] found = workspace.ints("maxima", length / 2 + 2);
    int stride = GaussianTransform.stride(scale);
    int n =
        peaks(
            row,
            margin(scale) / stride,
            (length - margin(scale)) / stride,
            transform.rounding(),
            found);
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
      places[m] = origin + (int) ((i + shift) * stride + 0.5);
      suprema[m] = Math.abs(row[i] + slope * shift / 2);
      positive[m] = row[i] > 0;
      parents[m] = -1;
    }
    if (finer != null) {
      chain(finer);
    }
  }

  /**
   * Without a branch, which chance would decide: the bits of moduli are in the order of their
   * sizes.
   */
  private static int peaks(double[] row, int from, int to, double least, int[] found) {
    int count = 0;
    long floor = bits(least);
    long here = from < to ? bits(row[from]) : 0;
    long rise = from < to ? bits(row[from - 1]) - here : 0;
    for (int i = from; i < to; i++) {
      long next = bits(row[i + 1]);
      found[count] = i;
      count += (int) ((rise & ~(here - next) & (floor - here)) >>> 63);
      rise = here - next;
      here = next;
    }
    return count;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }

  static int margin(double scale) {
    int stride = GaussianTransform.stride(scale);
    return stride * (int) Math.ceil(REACH * scale / stride);
  }

  /** A line keeps its sign, and moves by less than the scale from one step to the next. */
  private void chain(Maxima below) {
    int reach = (int) scale;
    int[] there = below.places;
    // The nearest of its sign; of two as near, the earlier.
    for (int m = 0, next = 0; m < count; m++) {
      int place = places[m];
      while (next < there.length && there[next] < place - reach) {
        next++;
      }
      int nearest = reach + 1;
      int parent = -1;
      for (int b = next; b < there.length && there[b] < place + nearest; b++) {
        int distance = Math.abs(there[b] - place);
        if (below.positive[b] == positive[m] && distance < nearest) {
          nearest = distance;
          parent = b;
        }
      }
      parents[m] = parent;
      if (parent >= 0) {
        suprema[m] = Math.max(suprema[m], below.suprema[parent]);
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
