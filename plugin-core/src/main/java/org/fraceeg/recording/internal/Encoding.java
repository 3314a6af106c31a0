package org.fraceeg.recording.internal;

import java.nio.ByteBuffer;

/** How a sample is stored. */
public enum Encoding {
  INT8(8),
  UINT8(8),
  INT16(16),
  UINT16(16),
  /** Little-endian only, as in BDF. */
  INT24(24),
  INT32(32),
  UINT32(32),
  INT64(64),
  FLOAT32(32),
  FLOAT64(64),
  /** WFDB's format 212: two samples in three bytes. */
  PACKED12(12);

  private final int bits;

  Encoding(int bits) {
    this.bits = bits;
  }

  public int bits() {
    return bits;
  }

  /** The sample whose first byte is at an index; {@code second} if it is the second of a pair. */
  double decode(ByteBuffer page, int at, boolean second) {
    switch (this) {
      case INT8:
        return page.get(at);
      case UINT8:
        return page.get(at) & 0xFF;
      case UINT32:
        return (double) Integer.toUnsignedLong(page.getInt(at));
      case INT64:
        return (double) page.getLong(at);
      case INT16:
        return page.getShort(at);
      case UINT16:
        return page.getChar(at);
      case INT24:
        return page.getChar(at) | (page.get(at + 2) << 16);
      case INT32:
        return page.getInt(at);
      case FLOAT32:
        return page.getFloat(at);
      case FLOAT64:
        return page.getDouble(at);
      default:
        return second
            ? ((page.get(at) >> 4) << 8) | (page.get(at + 1) & 0xFF)
            : (page.getChar(at) << 20) >> 20;
    }
  }
}
