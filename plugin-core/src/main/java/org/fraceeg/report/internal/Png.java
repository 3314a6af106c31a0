package org.fraceeg.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a PNG of at most 256 colours. ImageIO is not used, because it loads the windowing
 * libraries, which a cluster's Java may lack.
 */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte[] EIGHT_BIT_PALETTE = {8, 3, 0, 0, 0};

  private Png() {}

  /** The file for RGB pixels, row by row. */
  static byte[] indexed(int width, int[] pixels) {
    try {
      Map<Integer, Integer> palette = new LinkedHashMap<>();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] rows = new byte[pixels.length + pixels.length / width];
      for (int i = 0, index = 0; i < pixels.length; i++) {
        if (i == 0 || pixels[i] != pixels[i - 1]) {
          index = palette.computeIfAbsent(pixels[i], rgb -> palette.size());
        }
        // Each row begins with a 0, for no filter.
        rows[i + i / width + 1] = (byte) index;
      }
      try (OutputStream deflated = new DeflaterOutputStream(packed)) {
        deflated.write(rows);
      }
      ByteBuffer colours = ByteBuffer.allocate(3 * palette.size());
      palette.keySet().forEach(rgb -> colours.put((byte) (rgb >> 16)).putShort(rgb.shortValue()));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(file);
      out.writeLong(SIGNATURE);
      chunk(
          out,
          "IHDR",
          ByteBuffer.allocate(13)
              .putInt(width)
              .putInt(pixels.length / width)
              .put(EIGHT_BIT_PALETTE)
              .array());
      chunk(out, "PLTE", colours.array());
      chunk(out, "IDAT", packed.toByteArray());
      chunk(out, "IEND", new byte[0]);
      return file.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
