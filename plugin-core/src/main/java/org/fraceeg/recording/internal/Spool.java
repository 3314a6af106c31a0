package org.fraceeg.recording.internal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that had to be parsed, kept for random access: in memory, or on disk if they are many.
 */
public final class Spool implements Closeable {
  private static final int IN_MEMORY = 4 << 20;

  private byte[] bytes = new byte[1 << 16];
  private ByteBuffer view = ByteBuffer.wrap(bytes);
  private int used;
  private @Nullable RandomAccessFile file;
  private @Nullable File name;

  Spool() {}

  public void add(double value) throws IOException {
    if (used == IN_MEMORY) {
      spill();
    } else if (used == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * used);
      view = ByteBuffer.wrap(bytes);
    }
    view.putDouble(used, value);
    used += Double.BYTES;
  }

  /** Ends the writing, and gives the numbers in the order in which they came. */
  public SampleGrid finish() throws IOException {
    ByteSource source = file == null ? new ByteSource(bytes, used) : new ByteSource(spill());
    return new SampleGrid(source, 0, Encoding.FLOAT64, ByteOrder.BIG_ENDIAN);
  }

  private RandomAccessFile spill() throws IOException {
    if (file == null) {
      File made = Files.createTempFile("fraceeg", ".samples").toFile();
      file = new RandomAccessFile(made, "rw");
      // Where an open file can be deleted, not even a killed process leaves it behind.
      name = made.delete() ? null : made;
    }
    file.write(bytes, 0, used);
    used = 0;
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
    if (name != null) {
      Files.deleteIfExists(name.toPath());
    }
  }
}
