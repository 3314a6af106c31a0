package org.fraceeg.recording.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The signals of {@link SampleFiles} in more formats, each written from its specification. */
final class BinaryFiles {
  static final int CHANNELS = 3;
  static final int LENGTH = 200;
  static final List<String> FORMATS = List.of("npy", "gdf", "fif", "xdf", "gz", "zip", "device");

  private BinaryFiles() {}

  static Path write(String format, Path folder) throws IOException {
    return switch (format) {
      case "npy" -> Files.write(folder.resolve("a.npy"), npy());
      case "gdf" -> Files.write(folder.resolve("a.gdf"), gdf());
      case "fif" -> Files.write(folder.resolve("a_raw.fif"), fif());
      case "xdf" -> Files.write(folder.resolve("a.xdf"), xdf());
      case "gz" -> gzip(folder.resolve("a.gdf.gz"), gdf());
      case "zip" ->
          zip(folder.resolve("a.zip"), Map.of("night/a.xdf", xdf(), "notes.txt", new byte[] {'x'}));
      default -> Files.writeString(folder.resolve("a.txt"), device());
    };
  }

  static Path gzip(Path file, byte[] content) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(content);
    }
    return file;
  }

  static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : new TreeSet<>(entries.keySet())) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(entries.get(name));
      }
    }
    return file;
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] done(ByteBuffer bytes) {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static ByteBuffer samples(ByteBuffer out, int from, int to) {
    IntStream.range(from * CHANNELS, to * CHANNELS)
        .forEach(i -> out.putShort((short) SampleFiles.value(i % CHANNELS, i / CHANNELS)));
    return out;
  }

  private static byte[] npy() {
    byte[] header = ascii("{'descr': '<i2', 'fortran_order': True, 'shape': (3, 200), }\n");
    return done(
        samples(
            buffer()
                .put((byte) 0x93)
                .put(ascii("NUMPY"))
                .putShort((short) 1)
                .putShort((short) header.length)
                .put(header),
            0,
            LENGTH));
  }

  /** Version 2.20, a sample a record, with the event 769 at 1 s. */
  private static byte[] gdf() {
    ByteBuffer out =
        buffer()
            .put(ascii("GDF 2.20"))
            .putShort(184, (short) 4)
            .putLong(236, LENGTH)
            .putInt(244, 1)
            .putInt(248, 100)
            .putShort(252, (short) CHANNELS);
    for (int c = 0; c < CHANNELS; c++) {
      out.put(256 + 16 * c, ascii("C" + c))
          .putShort(256 + 102 * CHANNELS + 2 * c, (short) 4275)
          .putInt(256 + 216 * CHANNELS + 4 * c, 1)
          .putInt(256 + 220 * CHANNELS + 4 * c, 3);
      for (int k = 0; k < 4; k++) {
        out.putDouble(256 + (104 + 8 * k) * CHANNELS + 8 * c, k % 2 == 0 ? -32768 : 32767);
      }
    }
    return done(
        samples(out.position(1024), 0, LENGTH)
            .putInt(1 | 1 << 8)
            .putFloat(100)
            .putInt(101)
            .putShort((short) 769));
  }

  static ByteBuffer tag(ByteBuffer out, int kind, int type, int size) {
    return out.putInt(kind).putInt(type).putInt(size).putInt(0);
  }

  /** In two buffers, with the annotation 769 at 1 s. */
  private static byte[] fif() {
    ByteBuffer out = tag(buffer().order(ByteOrder.BIG_ENDIAN), 100, 31, 20).put(new byte[20]);
    tag(tag(out, 104, 3, 4).putInt(101), 201, 4, 4).putFloat(100);
    for (int c = 0; c < CHANNELS; c++) {
      tag(out, 203, 30, 96)
          .putLong(0)
          .putInt(2)
          .putFloat(1)
          .putFloat(1e-6f)
          .put(new byte[52])
          .putInt(107)
          .putInt(0)
          .put(Arrays.copyOf(ascii("C" + c), 16));
    }
    tag(tag(out, 105, 3, 4).putInt(101), 104, 3, 4).putInt(3810);
    tag(tag(tag(out, 3568, 4, 4).putFloat(4), 3569, 4, 4).putFloat(4), 206, 10, 3)
        .put(ascii("769"));
    tag(tag(tag(out, 105, 3, 4).putInt(3810), 104, 3, 4).putInt(102), 208, 3, 4).putInt(300);
    samples(tag(out, 300, 16, 2 * CHANNELS * 150), 0, 150);
    samples(tag(out, 300, 16, 2 * CHANNELS * 50), 150, LENGTH);
    return done(tag(out, 105, 3, 4).putInt(102));
  }

  private static void chunk(ByteBuffer out, int tag, int stream, byte[] content) {
    out.put((byte) 4).putInt(content.length + 6).putShort((short) tag).putInt(stream).put(content);
  }

  /** With the marker 769 at 1 s, on a clock that is 7 s behind. */
  private static byte[] xdf() {
    ByteBuffer out = buffer().put(ascii("XDF:"));
    String info =
        "<info><name>%s</name><type>%s</type><channel_count>%d</channel_count><nominal_srate>%d</nominal_srate><channel_format>%s</channel_format></info>";
    chunk(out, 2, 1, ascii(info.formatted("amp", "EEG", CHANNELS, 100, "int16")));
    chunk(out, 2, 2, ascii(info.formatted("cues", "Markers", 1, 0, "string")));
    chunk(out, 2, 3, ascii(info.formatted("head", "Motion", 3, 50, "float32")));
    ByteBuffer rows =
        samples(buffer().put((byte) 4).putInt(LENGTH).put((byte) 8).putDouble(500), 0, 1);
    IntStream.range(1, LENGTH).forEach(i -> samples(rows.put((byte) 0), i, i + 1));
    chunk(out, 3, 1, done(rows));
    chunk(
        out,
        3,
        2,
        done(
            buffer()
                .put(new byte[] {1, 1, 8})
                .putDouble(494)
                .put(new byte[] {1, 3})
                .put(ascii("769"))));
    chunk(out, 4, 2, done(buffer().putDouble(490).putDouble(7)));
    return done(out);
  }

  /**
   * No header: the signals, motion, a clock in milliseconds that comes in bursts, and the marker
   * 769 at 1 s.
   */
  private static String device() {
    return IntStream.range(0, LENGTH)
        .mapToObj(
            i ->
                "%d.0\t%d.0\t%d.0\t0.5\t%d\t%d\n"
                    .formatted(
                        SampleFiles.value(0, i),
                        SampleFiles.value(1, i),
                        SampleFiles.value(2, i),
                        1_700_000_000_000L + i / 5 * 50,
                        i == 100 ? 769 : 0))
        .collect(Collectors.joining());
  }
}
