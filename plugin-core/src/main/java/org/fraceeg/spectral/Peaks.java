package org.fraceeg.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The Gaussians in a flattened spectrum, guessed one by one and then fitted together, by fooof's
 * rules.
 */
final class Peaks {
  private static final double NARROWEST = 0.25;
  private static final double WIDEST = 6;

  private final double[] frequencies;
  private final double[] flat;

  /** The place of each frequency among evenly spaced bins, of which some may be skipped. */
  private final int[] bins;

  private final double resolution;

  /** The centre, height and deviation of each in turn, and the bounds of each of those. */
  private final double[] values;

  private final double[] low;
  private final double[] high;
  private double leastCost = Double.POSITIVE_INFINITY;
  private boolean converged = true;

  Peaks(double[] frequencies, int[] bins, double resolution, double[] flat) {
    this.bins = bins;
    this.resolution = resolution;
    this.frequencies = frequencies;
    this.flat = flat;
    List<double[]> guesses = apart(guesses());
    double top = 10 * Vectors.max(flat);
    values = guesses.stream().flatMapToDouble(Arrays::stream).toArray();
    low =
        guesses.stream()
            .flatMapToDouble(
                peak ->
                    DoubleStream.of(Math.max(frequencies[0], peak[0] - 3 * peak[2]), 0, NARROWEST))
            .toArray();
    high =
        guesses.stream()
            .flatMapToDouble(
                peak ->
                    DoubleStream.of(
                        Math.min(frequencies[flat.length - 1], peak[0] + 3 * peak[2]), top, WIDEST))
            .toArray();
    if (values.length > 0) {
      fit();
    }
  }

  private static double bell(double frequency, double centre, double deviation) {
    return Math.exp(-0.5 * Math.pow((frequency - centre) / deviation, 2));
  }

  private List<double[]> guesses() {
    List<double[]> found = new ArrayList<>();
    double[] rest = flat.clone();
    for (int top = Vectors.argMax(rest);
        rest[top] > Math.max(0, 2 * Statistics.deviation(rest) * Math.sqrt(1 - 1.0 / rest.length))
            && found.size() < rest.length;
        top = Vectors.argMax(rest)) {
      int at = top;
      int reach =
          IntStream.range(1, rest.length)
              .filter(k -> k != at && rest[k] <= rest[at] / 2)
              .map(k -> Math.abs(bins[k] - bins[at]))
              .min()
              .orElse(rest.length);
      double[] peak = {
        frequencies[at],
        rest[at],
        Math.max(NARROWEST, Math.min(WIDEST, reach * resolution / Math.sqrt(2 * Vectors.LN2)))
      };
      Arrays.setAll(rest, k -> rest[k] - peak[1] * bell(frequencies[k], peak[0], peak[2]));
      found.add(peak);
    }
    return found;
  }

  /** Drops the peaks at the edges of the band, and the lower of any two that overlap. */
  private List<double[]> apart(List<double[]> guesses) {
    List<double[]> inner =
        guesses.stream()
            .filter(
                peak ->
                    peak[0] - frequencies[0] > peak[2]
                        && frequencies[flat.length - 1] - peak[0] > peak[2])
            .sorted(Comparator.comparingDouble(peak -> peak[0]))
            .collect(Collectors.toList());
    BitSet dropped = new BitSet();
    for (int p = 1; p < inner.size(); p++) {
      double[] left = inner.get(p - 1);
      double[] right = inner.get(p);
      if (right[0] - left[0] < 0.75 * (left[2] + right[2])) {
        dropped.set(left[1] <= right[1] ? p - 1 : p);
      }
    }
    return IntStream.range(0, inner.size())
        .filter(p -> !dropped.get(p))
        .mapToObj(inner::get)
        .collect(Collectors.toList());
  }

  /**
   * The optimiser takes no bounds, so each value is written as a sine that spans its bounds, and
   * the angles are fitted.
   */
  private void fit() {
    double[] start =
        Vectors.of(
            values.length,
            i ->
                Math.asin(
                    Math.max(
                        -0.999,
                        Math.min(0.999, 2 * (values[i] - low[i]) / (high[i] - low[i]) - 1))));
    if (!new TrustRegionFit(this::model, flat, start).settles()) {
      // A sine is level at a bound, so a value that ends there slows all others to a crawl.
      BoundedFit rest = new BoundedFit(this::bells, flat, values.clone(), low, high);
      System.arraycopy(rest.values(), 0, values, 0, values.length);
      converged = rest.converged();
    }
  }

  /** False if the fit was stopped before it had settled. */
  boolean converged() {
    return converged;
  }

  private double[] model(double[] angles, double[][] slopes) {
    double[] own =
        Vectors.of(values.length, i -> low[i] + (high[i] - low[i]) * (1 + Math.sin(angles[i])) / 2);
    double[] sums = bells(own, slopes);
    for (int i = 0; i < own.length; i++) {
      double rate = (high[i] - low[i]) * Math.cos(angles[i]) / 2;
      for (int k = 0; k < flat.length; k++) {
        slopes[i][k] *= rate;
      }
    }
    double cost = 0;
    for (int k = 0; k < flat.length; k++) {
      cost += (sums[k] - flat[k]) * (sums[k] - flat[k]);
    }
    if (cost < leastCost) {
      leastCost = cost;
      System.arraycopy(own, 0, values, 0, own.length);
    }
    return sums;
  }

  /** The model of {@link BoundedFit}, in the values themselves. */
  private double[] bells(double[] own, double[][] slopes) {
    double[] sums = new double[flat.length];
    for (int i = 0; i < own.length; i += 3) {
      double sharpness = 1 / own[i + 2];
      for (int k = 0; k < flat.length; k++) {
        double z = (frequencies[k] - own[i]) * sharpness;
        double bell = Math.abs(z) > 8 ? 0 : Math.exp(-0.5 * z * z);
        sums[k] += own[i + 1] * bell;
        slopes[i][k] = own[i + 1] * bell * z * sharpness;
        slopes[i + 1][k] = bell;
        slopes[i + 2][k] = own[i + 1] * bell * z * z * sharpness;
      }
    }
    return sums;
  }

  /** The sum of all at one bin. */
  double at(int bin) {
    return IntStream.range(0, values.length / 3)
        .mapToDouble(
            p -> values[3 * p + 1] * bell(frequencies[bin], values[3 * p], values[3 * p + 2]))
        .sum();
  }

  /** The centre at whose nearest bin the sum is largest, or NaN. */
  double strongest() {
    return IntStream.range(0, values.length / 3)
        .mapToObj(p -> values[3 * p])
        .max(Comparator.comparingDouble(this::near))
        .orElse(Double.NaN);
  }

  /** The sum of all at the bin that is nearest to a frequency; NaN for NaN. */
  double near(double frequency) {
    return Double.isNaN(frequency)
        ? Double.NaN
        : at(Vectors.argMin(Vectors.map(frequencies, f -> Math.abs(f - frequency))));
  }
}
