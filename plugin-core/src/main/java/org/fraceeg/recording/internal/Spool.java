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
 * Numbers that had to be parsed or unpacked, kept for random access: in memory, or on disk if they
 * are many.
 */
public final class Spool implements Closeable {
  private static final int IN_MEMORY = 4 << 20;

  private byte[] bytes = new byte[1 << 10];
  private ByteBuffer view = ByteBuffer.wrap(bytes);
  private int used;
  private long count;
  private @Nullable RandomAccessFile file;
  private @Nullable File name;

  Spool() {}

  public void add(double value) throws IOException {
    makeRoom();
    view.putDouble(used, value);
    used += Double.BYTES;
    count++;
  }

  /** Adds the first so many of these bytes. */
  public void add(byte[] more, int length) throws IOException {
    for (int done = 0; done < length; ) {
      makeRoom();
      int part = Math.min(length - done, bytes.length - used);
      System.arraycopy(more, done, bytes, used, part);
      used += part;
      done += part;
    }
  }

  private void makeRoom() throws IOException {
    if (used == IN_MEMORY) {
      spill();
    } else if (used == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * used);
      view = ByteBuffer.wrap(bytes);
    }
  }

  /** How many numbers have been added. */
  public long count() {
    return count;
  }

  /** Ends the writing, and gives the numbers in the order in which they came. */
  public SampleGrid finish() throws IOException {
    return new SampleGrid(bytes(), 0, Encoding.FLOAT64, ByteOrder.BIG_ENDIAN);
  }

  /** Ends the writing, and gives the bytes. */
  public ByteSource bytes() throws IOException {
    return file == null ? new ByteSource(bytes, used) : new ByteSource(spill());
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
