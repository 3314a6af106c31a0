package org.fraceeg.foundation.work;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of doubles. Few lie in the heap. Many lie in a temporary file that is mapped into
 * memory, so that the tables of a large study need not fit in the heap.
 */
public final class Doubles implements AutoCloseable {
  /** An array goes into a file if it would take more than this share of the heap. */
  private static final int SHARE = 512;

  private final DoubleBuffer values;
  private final @Nullable FileChannel file;

  private Doubles(DoubleBuffer values, @Nullable FileChannel file) {
    this.values = values;
    this.file = file;
  }

  /** A copy of some values. Its file, if it has one, goes when the copy is collected. */
  public static Doubles copyOf(double[] values) {
    Doubles copy = allocate(values.length, false);
    copy.put(0, values);
    return copy;
  }

  /** Zeros, to be closed once they are no longer needed. */
  public static Doubles scratch(long count) {
    return allocate(count, true);
  }

  private static Doubles allocate(long count, boolean closed) {
    if (count > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError();
    }
    long bytes = count * Double.BYTES;
    if (bytes > Runtime.getRuntime().maxMemory() / SHARE && bytes <= Integer.MAX_VALUE) {
      try {
        return mapped((int) bytes, closed);
      } catch (IOException e) {
        // With no room for a temporary file, the heap may still do.
        return new Doubles(DoubleBuffer.allocate((int) count), null);
      }
    }
    return new Doubles(DoubleBuffer.allocate((int) count), null);
  }

  private static Doubles mapped(int bytes, boolean keepOpen) throws IOException {
    FileChannel file =
        FileChannel.open(
            Files.createTempFile("fraceeg", ".numbers"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    boolean kept = false;
    try {
      // A full disk shows here as an error, where a write to the mapping would end the process.
      byte[] zeros = new byte[1 << 16];
      for (int done = 0; done < bytes; ) {
        done += file.write(ByteBuffer.wrap(zeros, 0, Math.min(zeros.length, bytes - done)));
      }
      DoubleBuffer values =
          file.map(FileChannel.MapMode.READ_WRITE, 0, bytes)
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer();
      kept = keepOpen;
      return new Doubles(values, keepOpen ? file : null);
    } finally {
      if (!kept) {
        file.close();
      }
    }
  }

  public int size() {
    return values.capacity();
  }

  public double get(int index) {
    return values.get(index);
  }

  public void set(int index, double value) {
    values.put(index, value);
  }

  private DoubleBuffer at(int index) {
    DoubleBuffer view = values.duplicate();
    view.position(index);
    return view;
  }

  /** Fills an array from an index on, and returns it. */
  public double[] get(int from, double[] into) {
    at(from).get(into);
    return into;
  }

  public void put(int from, double[] source) {
    at(from).put(source);
  }

  /** Gives the file's space back. The values must not be read again. */
  @Override
  public void close() {
    if (file != null) {
      try (FileChannel closing = file) {
        closing.truncate(0);
      } catch (IOException e) {
        return; // Windows cannot cut a mapped file, and removes it when the mapping is collected.
      }
    }
  }
}
