package org.fraceeg.numerics.internal;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The hot loops in C. That code sees only copies in buffers of this class, whose bounds are checked
 * here.
 */
final class NativeKernel implements Kernel {
  private static final int MOST_LANES = 8;
  private static final int CACHE_LINE = 64;

  /** Larger work stays in Java, so that memory outside the heap is bounded. */
  private static final int MOST_VALUES = 1 << 22;

  private static final int FEWEST_TRANSFORMED = 2 * MOST_LANES * MOST_LANES;
  private static final int MOST_TRANSFORMED = 1 << 18;

  private final Library library;
  private final int level;
  private final Kernel java = new JavaKernel();
  private final Area profile = new Area();
  private final Area values = new Area();
  private final Area indices = new Area();
  private final Area plan = new Area();
  private final Area scratch = new Area();
  private final Area results = new Area();
  private final Area weights = new Area();
  private final Map<Integer, Area> turns = new HashMap<>();
  private @Nullable Polyphase weighed;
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
      values.get(x, 0, count);
    }
  }

  @Override
  public void logistic(double[] x, int count) {
    if (count > MOST_VALUES) {
      java.logistic(x, count);
    } else {
      library.logistic(level, values.put(x, 0, count), count);
      values.get(x, 0, count);
    }
  }

  @Override
  public void hold(Series series, boolean integrate) {
    held = 0;
    if (series.length() > MOST_VALUES) {
      java.hold(series, integrate);
    } else {
      profile.reserve(series.length());
      Spans stretches = series.stretches();
      for (int s = 0; s < stretches.count(); s++) {
        library.profile(
            level,
            profile.place(series.values(), stretches.start(s), stretches.length(s)),
            stretches.length(s),
            series.mean(),
            series.meanRest(),
            series.gain(),
            integrate ? 1 : 0);
      }
    }
    held = series.length();
  }

  @Override
  public void variances(int order, Segments segments, double[] into) {
    if (held > MOST_VALUES) {
      java.variances(order, segments, into);
      return;
    }
    require(order == 1 || order == 2);
    int[] starts = segments.starts;
    int columns = segments.columns();
    for (int c = 0; c < columns; c++) {
      int outside = 0;
      for (int v = segments.from(c), end = segments.to(c), last = held - segments.scale(c);
          v < end;
          v++) {
        outside |= starts[v] | (last - starts[v]);
      }
      require(outside >= 0 && segments.scale(c) >= order + 2);
    }
    int count = segments.count();
    IntBuffer layout = indices.ints(3 + 3 * columns + count);
    layout.put(held).put(order).put(columns).put(segments.columns, 0, 2 * columns);
    ((Buffer) layout).position(3 + 3 * columns);
    layout.put(starts, 0, count);
    library.variances(level, profile.address, indices.address, results.reserve(count));
    results.get(into, 0, count);
  }

  @Override
  public void moments(
      double[] logs, int[] counts, MomentOrders ladder, boolean tilts, double[] into, int offset) {
    long total = 0;
    for (int count : counts) {
      require(count > 0);
      total += count;
    }
    int rungs = ladder.rows.length;
    long written = (long) counts.length * ladder.results(tilts);
    if (total > MOST_VALUES || written * MOST_LANES > MOST_VALUES) {
      java.moments(logs, counts, ladder, tilts, into, offset);
      return;
    }
    indices
        .ints(4 + counts.length)
        .put(counts.length)
        .put(ladder.negatives)
        .put(rungs)
        .put(tilts ? 1 : 0)
        .put(counts);
    library.moments(
        level,
        values.put(logs, 0, (int) total),
        indices.address,
        plan.put(ladder.plan, 0, 2 * rungs),
        scratch.reserve(2 * MOST_LANES * (rungs + MOST_LANES)),
        results.reserve((int) written));
    results.get(into, offset, (int) written);
  }

  @Override
  public void meanSteps(double[] x, int from, int length, int kmax, double[] into) {
    require(kmax >= 1 && kmax <= length / 2);
    if (length > MOST_VALUES) {
      java.meanSteps(x, from, length, kmax, into);
    } else {
      library.steps(level, values.put(x, from, length), length, kmax, results.reserve(kmax));

      results.get(into, 0, kmax);
    }
  }

  @Override
  public void resample(
      Polyphase phases, double[] x, long shift, long from, int count, double[] into, int offset) {
    int taps = phases.weights[0].length;
    long span = phases.before(from + count - 1) - phases.before(from) + taps;
    if (count <= 0 || count > MOST_VALUES || span > MOST_VALUES) {
      java.resample(phases, x, shift, from, count, into, offset);
      return;
    }
    require(taps % MOST_LANES == 0);
    if (!phases.equals(weighed)) {
      weights.reserve(phases.period * taps);
      for (int phase = 0; phase < phases.period; phase++) {
        weights.doubles.put(phases.weights[phase], 0, taps);
      }
      weighed = phases;
    }
    indices
        .ints(5)
        .put(taps)
        .put(phases.old)
        .put(phases.period)
        .put((int) (from % phases.period))
        .put(count);
    library.resample(
        level,
        values.put(x, (int) (phases.before(from) + shift), (int) span),
        weights.address,
        indices.address,
        results.reserve(count));
    results.get(into, offset, count);
  }

  @Override
  public void filter(double[] sections, double[] x) {
    if (x.length > MOST_VALUES) {
      java.filter(sections, x);
    } else {
      library.filter(
          level,
          values.put(x, 0, x.length),
          x.length,
          plan.put(sections, 0, sections.length),
          sections.length / 10);
      values.get(x, 0, x.length);
    }
  }

  @Override
  public boolean fourier(double[] x, int size, double scale) {
    if (Integer.bitCount(size) != 1 || size < FEWEST_TRANSFORMED || size > MOST_TRANSFORMED) {
      return false;
    }
    library.fourier(
        level,
        values.put(x, 0, size),
        size,
        scale,
        turns.computeIfAbsent(size, this::turns).address,
        scratch.reserve(2 * size + 4 * MOST_LANES));
    values.get(x, 0, size);
    return true;
  }

  private Area turns(int size) {
    double[] table = new double[3 * size];
    for (int k = 0; k < size; k++) {
      boolean known = k >= size / 4;
      // A quarter turn on, the cosine is the sine, and the sine the negative cosine.
      table[k] = known ? table[size + k - size / 4] : Math.cos(2 * Math.PI * k / size);
      table[size + k] = known ? -table[k - size / 4] : -Math.sin(2 * Math.PI * k / size);
    }
    int count = size / 2 / (2 << level);
    for (int i = 0; i < size / 2; i++) {
      int turn = 2 * (i / count) * (i % count);
      table[2 * size + i] = table[turn];
      table[2 * size + size / 2 + i] = table[size + turn];
    }
    Area area = new Area();
    area.put(table, 0, table.length);
    return area;
  }

  /** Memory outside the heap that grows as needed, and that no collection of garbage moves. */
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
        long first = library.address(bytes);
        // A vector that straddles two cache lines costs two loads.
        ((Buffer) bytes).position((int) (-first & (CACHE_LINE - 1)));
        address = first + bytes.position();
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

    /** Copies values to the same indices, which must be reserved, and gives their address. */
    long place(double[] x, int from, int count) {
      require(from + count + MOST_LANES <= doubles.capacity());
      ((Buffer) doubles).position(from);
      doubles.put(x, from, count);
      return address + (long) Double.BYTES * from;
    }

    IntBuffer ints(int count) {
      reserve(count / 2 + 1);
      return ints;
    }

    void get(double[] into, int from, int count) {
      reserve(count);
      doubles.get(into, from, count);
    }
  }
}
