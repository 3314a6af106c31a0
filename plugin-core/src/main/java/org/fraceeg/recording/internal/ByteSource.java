package org.fraceeg.recording.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.foundation.text.Disk;
import org.jspecify.annotations.Nullable;

/**
 * Random access to a file through a small cache of pages. Memory mapping is avoided, because
 * Windows would keep the file locked until the garbage collector runs.
 */
public final class ByteSource {
  static final int PAGE_BITS = 16;
  static final int PAGE = 1 << PAGE_BITS;

  /** Each page also holds the start of the next, so that no sample is split between two. */
  private static final int OVERLAP = 8;

  private static final long MOST_PAGES =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8) / PAGE;

  private final Map<Long, ByteBuffer> pages = new LinkedHashMap<>(16, 0.75f, true);
  private final @Nullable RandomAccessFile file;
  private final byte[] memory;
  private final long size;

  ByteSource(RandomAccessFile file) throws IOException {
    this.file = file;
    this.memory = new byte[0];
    this.size = file.length();
  }

  public ByteSource(byte[] memory, int size) {
    this.file = null;
    this.memory = memory;
    this.size = size;
  }

  public long size() {
    return size;
  }

  /** A copy of some bytes, which must lie within the file. */
  public byte[] bytes(long position, int count) {
    if (position < 0 || count < 0 || position > size - count) {
      throw Limits.damaged(
          "The file ends after " + size + " bytes, where " + (position + count) + " are due.");
    }
    byte[] bytes = new byte[count];
    fill(position, bytes, count);
    return bytes;
  }

  /** Some bytes, to be read as numbers. */
  public ByteBuffer buffer(long position, int count, ByteOrder order) {
    return ByteBuffer.wrap(bytes(position, count)).order(order);
  }

  /** The page with this number, valid until the next call. */
  ByteBuffer page(long number) {
    if (file == null) {
      int start = (int) (number << PAGE_BITS);
      return ByteBuffer.wrap(memory, start, memory.length - start).slice();
    }
    ByteBuffer page = pages.get(number);
    if (page == null) {
      if (pages.size() < MOST_PAGES) {
        page = ByteBuffer.allocate(PAGE + OVERLAP);
      } else {
        Iterator<ByteBuffer> oldest = pages.values().iterator();
        page = oldest.next();
        oldest.remove();
      }
      long position = number << PAGE_BITS;
      fillPage(position, page);
      pages.put(number, page);
    }
    return page;
  }

  @SuppressWarnings("ByteBufferBackingArray") // Pages are allocated here, with no offset.
  private void fillPage(long position, ByteBuffer page) {
    fill(position, page.array(), (int) Math.min(PAGE + OVERLAP, size - position));
  }

  private void fill(long position, byte[] into, int count) {
    if (file == null) {
      System.arraycopy(memory, (int) position, into, 0, count);
      return;
    }
    try {
      file.seek(position);
      file.readFully(into, 0, count);
    } catch (IOException e) {
      throw Disk.failure("read the recording, which may have changed while it was open", e);
    }
  }
}
