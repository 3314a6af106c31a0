package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;

/** Buffers and tables that one thread reuses from epoch to epoch. */
public final class Workspace {
  private final Map<String, double[]> doubles = new HashMap<>();
  private final Kernel kernel;
  private final Segments segments = new Segments();
  private final Map<String, int[]> ints = new HashMap<>();
  private final Map<Long, double[][]> bases = new HashMap<>();

  private final Map<Integer, DoubleFFT_1D> transforms = new HashMap<>();

  Workspace(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The buffer of this name, at least so long. It holds whatever was left in it. */
  public double[] doubles(String name, int length) {
    double[] buffer = doubles.get(name);
    if (buffer == null || buffer.length < length) {
      buffer = new double[length];
      doubles.put(name, buffer);
    }
    return buffer;
  }

  /** As {@link #doubles}, but its content stays if it has to grow. */
  public double[] grown(String name, int length) {
    double[] buffer = doubles(name, 0);
    if (buffer.length < length) {
      buffer = Arrays.copyOf(buffer, length + length / 2);
      doubles.put(name, buffer);
    }
    return buffer;
  }

  /** Whether tables for many different lengths have piled up. */
  boolean isCrowded() {
    return bases.size() + transforms.size() > 128;
  }

  /** The batch of segments, emptied. */
  public Segments segments() {
    return segments.clear();
  }

  public Kernel kernel() {
    return kernel;
  }

  /** As {@link #doubles}, for indices. */
  public int[] ints(String name, int length) {
    int[] buffer = ints.get(name);
    if (buffer == null || buffer.length < length) {
      buffer = new int[length];
      ints.put(name, buffer);
    }
    return buffer;
  }

  DoubleFFT_1D fourier(int size) {
    return transforms.computeIfAbsent(size, Fourier::of);
  }

  /** The spectrum of so many real values, in place and packed as JTransforms does it. */
  void transform(double[] values, int size) {
    if (!kernel.fourier(values, size, 0)) {
      fourier(size).realForward(values);
    }
  }

  /**
   * The way back. Unless it is scaled, a power of two of values comes out size / 2 times too large.
   */
  void transformBack(double[] values, int size, boolean scaled) {
    if (!kernel.fourier(values, size, scaled ? 2.0 / size : 1)) {
      fourier(size).realInverse(values, scaled);
    }
  }

  double[][] basis(int points, int order) {
    return bases.computeIfAbsent(
        (long) order << 32 | points, key -> Polynomials.orthonormal(points, order));
  }
}
