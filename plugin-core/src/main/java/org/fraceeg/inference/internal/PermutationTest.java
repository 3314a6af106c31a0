package org.fraceeg.inference.internal;

import java.util.List;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The tests of one feature over its channels, corrected by permutation: by the largest statistic
 * (Nichols and Holmes 2002), and by the mass of clusters of neighbours (Maris and Oostenveld 2007).
 */
final class PermutationTest {
  /** Arrangements that mirror each other differ by rounding alone. */
  private static final double TIE = 1 - 1e-9;

  /** The statistic of each channel. */
  final double[] observed;

  /** For each arrangement, the largest size over the channels. */
  final double[] largest;

  /**
   * Each channel's cluster, counted from 1; 0 if it is in none, and NaN where there are no
   * neighbours.
   */
  final double[] cluster;

  /** The observed values as they are compared with chance. */
  final double[] counted;

  private final List<int[]> neighbours;
  private final double[] thresholds;
  private final double[] heaviest;
  private final double[] mass;

  /** With no neighbours there are no clusters. */
  PermutationTest(List<? extends Statistic> channels, Permutations ways, List<int[]> neighbours) {
    this(channels, ways, neighbours, 0);
  }

  /**
   * As the other constructor. Each observed t counts only as far as estimates of this skewness
   * leave it.
   */
  PermutationTest(
      List<? extends Statistic> channels,
      Permutations ways,
      List<int[]> neighbours,
      double skewness) {
    this.neighbours = neighbours;
    boolean clusters = neighbours.stream().anyMatch(near -> near.length > 0);
    thresholds =
        channels.stream()
            .mapToDouble(one -> clusters ? EffectSize.critical(one.freedom()) : Double.NaN)
            .toArray();
    double[] truth = ways.get(0);
    observed = channels.stream().mapToDouble(one -> one.at(truth)).toArray();
    counted = Vectors.map(observed, t -> allowingForSkew(t, skewness));
    largest = new double[ways.count()];
    heaviest = new double[largest.length];
    double[] t = new double[observed.length];
    for (int way = 0; way < largest.length; way++) {
      double[] dealt = ways.get(way);
      for (int c = 0; c < t.length; c++) {
        t[c] = Double.isNaN(observed[c]) ? Double.NaN : channels.get(c).at(dealt);
        largest[way] = Math.abs(t[c]) > largest[way] ? Math.abs(t[c]) : largest[way];
      }
      heaviest[way] = clusters ? Vectors.max(masses(t, new double[t.length])) : 0;
    }
    cluster = Vectors.of(t.length, c -> clusters ? 0 : Double.NaN);
    mass = clusters ? masses(counted, cluster) : cluster;
  }

  /**
   * For each channel, the sum of |t| over its cluster, whose number is written into {@code
   * numbers}.
   */
  private double[] masses(double[] t, double[] numbers) {
    double[] masses = new double[t.length];
    int[] members = new int[t.length];
    int found = 0;
    for (int seed = 0; seed < t.length; seed++) {
      if (numbers[seed] == 0 && Math.abs(t[seed]) > thresholds[seed]) {
        numbers[seed] = ++found;
        members[0] = seed;
        int size = 1;
        double sum = 0;
        for (int m = 0; m < size; m++) {
          sum += Math.abs(t[members[m]]);
          for (int near : neighbours.get(members[m])) {
            if (numbers[near] == 0 && Math.signum(t[seed]) * t[near] > thresholds[near]) {
              numbers[near] = found;
              members[size++] = near;
            }
          }
        }
        for (int m = 0; m < size; m++) {
          masses[members[m]] = sum;
        }
      }
    }
    return masses;
  }

  /**
   * A t after Hall's (1992) transformation, if that brings it nearer to zero. Random signs and
   * orders treat both tails alike, whereas skewed values give a large t on the side of their short
   * tail far more often.
   */
  static double allowingForSkew(double t, double skewness) {
    double even = t + skewness * t * t / 3 + skewness * skewness * t * t * t / 27 + skewness / 6;
    return Math.abs(even) < Math.abs(t) ? even : t;
  }

  /** The share of arrangements, the true one among them, that reach a size. */
  static double share(double[] sizes, double size) {
    int count = 0;
    for (double other : sizes) {
      count += other >= TIE * Math.abs(size) ? 1 : 0;
    }
    return Double.isNaN(size) ? Double.NaN : count / (double) sizes.length;
  }

  double corrected(int channel) {
    return share(largest, counted[channel]);
  }

  double clusterP(int channel) {
    return cluster[channel] > 0 ? share(heaviest, mass[channel]) : Double.NaN;
  }
}
