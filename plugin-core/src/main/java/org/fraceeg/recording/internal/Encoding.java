package org.fraceeg.recording.internal;

import java.nio.ByteBuffer;

/** How a sample is stored. */
public enum Encoding {
  INT16(16),
  UINT16(16),
  /** Little-endian only, as in BDF. */
  INT24(24),
  INT32(32),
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
