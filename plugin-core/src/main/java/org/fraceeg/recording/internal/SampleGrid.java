package org.fraceeg.recording.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Samples of one encoding that fill a file from some byte on. Every binary layout is a case of one
 * rule: a channel has so many samples side by side, and then again a fixed stride further on.
 */
public final class SampleGrid {
  /**
   * The value of each low byte, then of each high one. Converting an integer would make each sample
   * wait for the last.
   */
  private static final double[] VALUES =
      IntStream.range(0, 512).mapToDouble(i -> i < 256 ? i : (byte) i << 8).toArray();

  private final ByteSource source;
  private final long base;
  private final Encoding encoding;
  private final ByteOrder order;

  public SampleGrid(ByteSource source, long base, Encoding encoding, ByteOrder order) {
    this.source = source;
    this.base = base;
    this.encoding = encoding;
    this.order = order;
  }

  /** The number of whole samples in the file. */
  public long size() {
    return Math.max(0, source.size() - base) * 8 / encoding.bits();
  }

  public int bits() {
    return encoding.bits();
  }

  /** One of several channels that take turns sample by sample. */
  public Samples interleaved(int channel, int channels) {
    return channel(channel, 1, channels);
  }

  /** A channel that is stored in one run. */
  public Samples contiguous(long first) {
    return channel(first, 1, 1);
  }

  /** A channel that starts at sample {@code first}, with {@code run} samples in every stride. */
  public Samples channel(long first, int run, long stride) {
    return (from, into, offset, count) -> {
      long element = first + from / run * stride + from % run;
      int left = (int) (run - from % run);
      long number = -1;
      ByteBuffer page = null;
      for (int i = offset, end = offset + count; i < end; ) {
        long position = base + ((element * encoding.bits()) >> 3);
        if (page == null || position >> ByteSource.PAGE_BITS != number) {
          number = position >> ByteSource.PAGE_BITS;
          page = source.page(number).order(order);
        }
        int at = (int) position & (ByteSource.PAGE - 1);
        int taken = 1;
        if (encoding == Encoding.INT16) {
          // EDF, the commonest format, has long runs, which need the reckoning above only once.
          taken = Math.min(Math.min(left, end - i), (ByteSource.PAGE + 1 - at) / 2);
          shorts(page, at, into, i, taken);
        } else {
          into[i] = encoding.decode(page, at, (element & 1) == 1);
        }
        i += taken;
        element += taken;
        left -= taken;
        if (left == 0) {
          element += stride - run;
          left = run;
        }
      }
    };
  }

  private void shorts(ByteBuffer page, int at, double[] into, int offset, int count) {
    byte[] bytes = page.array();
    int low = page.arrayOffset() + at + (order.equals(ByteOrder.LITTLE_ENDIAN) ? 0 : 1);
    int high = page.arrayOffset() + at + (order.equals(ByteOrder.LITTLE_ENDIAN) ? 1 : 0);
    for (int k = 0; k < count; k++) {
      into[offset + k] =
          VALUES[(bytes[high + 2 * k] & 0xFF) + 256] + VALUES[bytes[low + 2 * k] & 0xFF];
    }
  }
}
