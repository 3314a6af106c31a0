package org.fraceeg.foundation.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes PNG files. ImageIO is not used: it loads the windowing libraries, which a cluster's Java
 * may lack and the images within an SVG do not need, and Java 8 cannot set its speed.
 */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte PALETTE = 3;
  private static final byte TRUE_COLOUR = 2;

  /** The filter that takes from each row the one above it. */
  private static final byte UP = 2;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  private Png(int width, int height, byte type) {
    put(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    chunk(
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(type).array());
  }

  /** The file for RGB pixels of at most 256 colours, row by row. */
  static byte[] indexed(int width, int[] pixels) {
    Map<Integer, Integer> palette = new LinkedHashMap<>();
    byte[] rows = new byte[pixels.length + pixels.length / width];
    for (int i = 0, index = 0; i < pixels.length; i++) {
      if (i == 0 || pixels[i] != pixels[i - 1]) {
        index = palette.computeIfAbsent(pixels[i], rgb -> palette.size());
      }
      // Each row begins with a 0, for no filter.
      rows[i + i / width + 1] = (byte) index;
    }
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.size());
    palette.keySet().forEach(rgb -> colours.put((byte) (rgb >> 16)).putShort(rgb.shortValue()));
    Png png = new Png(width, pixels.length / width, PALETTE);
    png.chunk("PLTE", colours.array());
    return png.finish(Deflater.DEFAULT_COMPRESSION, 1, row -> rows);
  }

  /** The file for any RGB pixels, with its resolution and a description. */
  static byte[] of(int width, int[] pixels, int dotsPerInch, String description) {
    int dotsPerMetre = (int) Math.round(dotsPerInch / 0.0254);
    Png png = new Png(width, pixels.length / width, TRUE_COLOUR);
    png.chunk(
        "pHYs",
        ByteBuffer.allocate(9).putInt(dotsPerMetre).putInt(dotsPerMetre).put((byte) 1).array());
    png.chunk("iTXt", ("Description\0\0\0\0\0" + description).getBytes(StandardCharsets.UTF_8));
    byte[] line = new byte[1 + 3 * width];
    return png.finish(
        Deflater.BEST_SPEED,
        pixels.length / width,
        row -> difference(pixels, row * width, width, line));
  }

  private static byte[] difference(int[] pixels, int first, int width, byte[] line) {
    Arrays.fill(line, (byte) 0);
    line[0] = UP;
    for (int x = 0; x < width; x++) {
      int own = pixels[first + x];
      int above = first == 0 ? 0 : pixels[first + x - width];
      if (own != above) {
        line[3 * x + 1] = (byte) ((own >> 16) - (above >> 16));
        line[3 * x + 2] = (byte) ((own >> 8) - (above >> 8));
        line[3 * x + 3] = (byte) (own - above);
      }
    }
    return line;
  }

  private byte[] finish(int level, int pieces, IntFunction<byte[]> piece) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      for (int i = 0; i < pieces; i++) {
        out.write(piece.apply(i));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    chunk("IDAT", packed.toByteArray());
    chunk("IEND", new byte[0]);
    return file.toByteArray();
  }

  private void put(byte[] bytes) {
    file.write(bytes, 0, bytes.length);
  }

  private void chunk(String type, byte[] data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    put(
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(name)
            .put(data)
            .putInt((int) check.getValue())
            .array());
  }
}
