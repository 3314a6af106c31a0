package org.fraceeg.numerics.internal;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The hot loops in C. That code sees only copies in buffers of this class, whose bounds are checked
 * here.
 */
final class NativeKernel implements Kernel {
  private static final int MOST_LANES = 8;

  /** Larger work stays in Java, so that memory outside the heap is bounded. */
  private static final int MOST_VALUES = 1 << 22;

  private final Library library;
  private final int level;
  private final Kernel java = new JavaKernel();
  private final Area profile = new Area();
  private final Area values = new Area();
  private final Area indices = new Area();
  private final Area plan = new Area();
  private final Area scratch = new Area();
  private final Area results = new Area();
  private int held;

  NativeKernel(Library library, int level) {
    this.library = library;
    this.level = level;
  }

  private static void require(boolean inBounds) {
    if (!inBounds) {
      throw new IndexOutOfBoundsException("A call to the native kernel is out of bounds.");
    }
  }

  @Override
  public void logs(double[] x, int count, double factor, double shift) {
    if (count > MOST_VALUES) {
      java.logs(x, count, factor, shift);
    } else {
      library.logs(level, values.put(x, 0, count), count, factor, shift);
      values.get(x, count);
    }
  }

  @Override
  public void logistic(double[] x, int count) {
    if (count > MOST_VALUES) {
      java.logistic(x, count);
    } else {
      library.logistic(level, values.put(x, 0, count), count);
      values.get(x, count);
    }
  }

  @Override
  public void hold(double[] x, int length) {
    java.hold(x, length);
    held = 0;
    if (length <= MOST_VALUES) {
      profile.put(x, 0, length);
    }
    held = length;
  }

  @Override
  public void variances(int order, int scale, int[] starts, int count, double[] into) {
    if (held > MOST_VALUES || count > MOST_VALUES) {
      java.variances(order, scale, starts, count, into);
      return;
    }
    int outside = 0;
    for (int v = 0, last = held - scale; v < count; v++) {
      outside |= starts[v] | (last - starts[v]);
    }
    require(outside >= 0 && (order == 1 || order == 2) && scale >= order + 2);
    library.variances(
        level,
        profile.address,
        indices.put(starts, count),
        count,
        scale,
        order,
        results.reserve(count));
    results.get(into, count);
  }

  @Override
  public void moments(double[] logs, int[] counts, Ladder ladder, boolean tilts, double[] into) {
    long total = 0;
    for (int count : counts) {
      require(count > 0);
      total += count;
    }
    int rungs = ladder.rows.length;
    long written = (long) counts.length * ladder.results(tilts);
    if (total > MOST_VALUES || written * MOST_LANES > MOST_VALUES) {
      java.moments(logs, counts, ladder, tilts, into);
      return;
    }
    int[] sizes =
        Arrays.copyOf(
            new int[] {counts.length, ladder.negatives, rungs, tilts ? 1 : 0}, 4 + counts.length);
    System.arraycopy(counts, 0, sizes, 4, counts.length);
    library.moments(
        level,
        values.put(logs, 0, (int) total),
        indices.put(sizes, sizes.length),
        plan.put(ladder.plan, 0, 2 * rungs),
        scratch.reserve(2 * MOST_LANES * rungs),
        results.reserve((int) written));
    results.get(into, (int) written);
  }

  @Override
  public void meanSteps(double[] x, int from, int length, int kmax, double[] into) {
    require(kmax >= 1 && kmax <= length / 2);
    if (length > MOST_VALUES) {
      java.meanSteps(x, from, length, kmax, into);
    } else {
      library.steps(level, values.put(x, from, length), length, kmax, results.reserve(kmax));

      results.get(into, kmax);
    }
  }

  /**
   * Memory outside the heap that grows as needed. Passing arrays would have JNA copy them both
   * ways.
   */
  private final class Area {
    private DoubleBuffer doubles = DoubleBuffer.allocate(0);
    private IntBuffer ints = IntBuffer.allocate(0);
    private long address;

    long reserve(int count) {
      require(count >= 0);
      // The C code may use one vector beyond the end.
      if (count + MOST_LANES > doubles.capacity()) {
        ByteBuffer bytes =
            ByteBuffer.allocateDirect(Double.BYTES * (count + count / 8 + 64))
                .order(ByteOrder.nativeOrder());
        address = library.address(bytes);
        doubles = bytes.asDoubleBuffer();
        ints = bytes.asIntBuffer();
      }
      ((Buffer) doubles).clear();
      ((Buffer) ints).clear();
      return address;
    }

    long put(double[] x, int from, int count) {
      reserve(count);
      doubles.put(x, from, count);
      return address;
    }

    long put(int[] x, int count) {
      reserve(count);
      ints.put(x, 0, count);
      return address;
    }

    void get(double[] into, int count) {
      reserve(count);
      doubles.get(into, 0, count);
    }
  }
}
