package org.fraceeg.testing;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded test signals, simple enough to check by eye. */
public final class Signals {
  private Signals() {}

  public static double[] noise(int length, long seed) {
    Random random = new Random(seed * 7919 + 17);
    return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
  }

  /** Noise in which each sample keeps a share of the one before. */
  public static double[] autoregressive(int length, double memory, long seed) {
    double[] x = noise(length, seed);
    for (int i = 1; i < length; i++) {
      x[i] += memory * x[i - 1];
    }
    return x;
  }

  public static double[] walk(double[] steps) {
    double[] sums = steps.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  public static double[] sine(int length, double cyclesASample) {
    return IntStream.range(0, length)
        .mapToDouble(i -> Math.sin(2 * Math.PI * cyclesASample * i))
        .toArray();
  }

  /** The binomial measure of 2^levels cells, whose τ(q) is {@link #binomialTau}. */
  public static double[] binomial(int levels, double a) {
    return IntStream.range(0, 1 << levels)
        .map(Integer::bitCount)
        .mapToDouble(ones -> Math.pow(a, ones) * Math.pow(1 - a, levels - ones))
        .toArray();
  }

  /** Kantelhardt et al. (2002), for the binomial measure. */
  public static double binomialTau(double a, double q) {
    return -Math.log(Math.pow(a, q) + Math.pow(1 - a, q)) / Math.log(2);
  }
}
