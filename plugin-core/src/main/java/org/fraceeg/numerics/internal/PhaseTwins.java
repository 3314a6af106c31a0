package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Copies of a series with its power spectrum and random phases. Each stretch gets phases of its
 * own, and gaps and flat runs stay where they are.
 *
 * <p>A Fourier transform joins the ends of a stretch. The step there would be spread over every
 * twin as noise, and give even a Gaussian signal an excess. So the stretch is joined to its mirror
 * image, which makes no step. Its phases are then 0 or π, and a twin draws each of them anew.
 */
public final class PhaseTwins {
  private static final int SHORTEST = 4;

  private final Workspace workspace;
  private final int[] starts;
  private final double[][] spectra;
  private final double[] samples;
  private final double level;
  private final double unit;

  /** Takes the pieces of the series itself, or of another that was sampled with it. */
  public PhaseTwins(Series series, Spans pieces) {
    workspace = series.workspace();
    level = series.mean();
    unit = series.gain();
    samples = Arrays.copyOf(series.values(), series.length());
    starts = new int[pieces.count()];
    spectra = new double[starts.length][];
    for (int p = 0; p < starts.length; p++) {
      double[] y = new double[pieces.length(p) < SHORTEST ? 0 : 2 * pieces.length(p)];
      starts[p] = pieces.start(p);
      spectra[p] = y;
      for (int i = 0; 2 * i < y.length; i++) {
        y[i] = (samples[starts[p] + i] - level) * unit;
        y[y.length - 1 - i] = y[i];
      }
      if (y.length > 0) {
        workspace.transform(y, y.length);
      }
    }
  }

  /**
   * A number that stands for a series: whether it rises or falls at 64 places. So it does not
   * depend on the unit, the offset or the rounding of a file.
   */
  public static long identity(Series series) {
    double[] x = series.values();
    long bits = 0;
    for (int k = 0; k < Long.SIZE && series.length() > 1; k++) {
      int i = (int) ((series.length() - 1L) * k / Long.SIZE);
      bits = bits << 1 | (x[i + 1] > x[i] ? 1 : 0);
    }
    return bits;
  }

  /**
   * One twin, in a buffer that the next call reuses. Two series that get the same seed are turned
   * by the same phases, and so keep their covariance at every frequency.
   */
  public double[] draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double back = 1 / unit;
    for (int p = 0; p < starts.length; p++) {
      int size = spectra[p].length;
      if (size > 0) {
        double[] y = workspace.doubles("twin", size);
        turn(spectra[p], random, y);
        workspace.transformBack(y, size, true);
        int from = starts[p];
        for (int i = 0; i < size / 2; i++) {
          samples[from + i] = y[i] * back + level;
        }
      }
    }
    return samples;
  }

  /** The first two places hold the mean and the highest frequency, which stay. */
  private static void turn(double[] spectrum, SplittableRandom random, double[] into) {
    into[0] = spectrum[0];
    into[1] = spectrum[1];
    long bits = 0;
    for (int k = 1; k < spectrum.length / 2; k++) {
      bits = k % Long.SIZE == 1 ? random.nextLong() : bits >>> 1;
      double sign = 1 - 2 * (int) (bits & 1);
      into[2 * k] = sign * spectrum[2 * k];
      into[2 * k + 1] = sign * spectrum[2 * k + 1];
    }
  }
}
