package org.fraceeg.recording.internal.mat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;

/** One tagged block of a MAT file of version 5 to 7, which is known to lie within its bounds. */
final class Element {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  static final int UTF8 = 16;

  final ByteSource source;
  final ByteOrder order;
  final int type;
  final long start;
  final long length;

  /** Where the next block begins. */
  final long next;

  Element(ByteSource source, ByteOrder order, long position, long limit) {
    this.source = source;
    this.order = order;
    ByteBuffer tag = ByteBuffer.wrap(source.bytes(position, 8)).order(order);
    int first = tag.getInt(0);
    boolean small = first >>> 16 != 0;
    type = first & 0xFFFF;
    start = position + (small ? 4 : 8);
    length = small ? first >>> 16 : Integer.toUnsignedLong(tag.getInt(4));
    next = type == COMPRESSED ? start + length : position + (start - position + length + 7) / 8 * 8;
    if (start + length > limit) {
      throw Limits.damaged("A variable claims " + length + " bytes, more than there are.");
    }
  }

  long end() {
    return start + length;
  }

  /** The block at a position within this one. */
  Element inner(long position) {
    return new Element(source, order, position, end());
  }

  byte[] bytes(int most) {
    return source.bytes(start, (int) Math.min(most, length));
  }

  /** The numbers of this block, of which there must be so many. */
  SampleGrid grid(long count) {
    Encoding encoding = encoding();
    if (count > length / (encoding.bits() / 8)) {
      throw Limits.damaged("A variable claims " + count + " values, more than it holds.");
    }
    return new SampleGrid(source, start, encoding, order);
  }

  /** The block as 32-bit whole numbers. */
  int[] integers() {
    ByteBuffer buffer = ByteBuffer.wrap(bytes(256)).order(order);
    return IntStream.range(0, buffer.capacity() / 4).map(i -> buffer.getInt(4 * i)).toArray();
  }

  private Encoding encoding() {
    Encoding[] byType = {
      null,
      Encoding.INT8,
      Encoding.UINT8,
      Encoding.INT16,
      Encoding.UINT16,
      Encoding.INT32,
      Encoding.UINT32,
      Encoding.FLOAT32,
      null,
      Encoding.FLOAT64,
      null,
      null,
      Encoding.INT64,
      Encoding.INT64,
      null,
      null,
      Encoding.UINT8,
      Encoding.UINT16,
      Encoding.UINT32
    };
    if (type >= byType.length || byType[type] == null) {
      throw Limits.damaged("A variable has the unknown type " + type + ".");
    }
    return byType[type];
  }
}
