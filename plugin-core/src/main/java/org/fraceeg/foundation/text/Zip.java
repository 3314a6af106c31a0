package org.fraceeg.foundation.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fraceeg.FracEegException;

/**
 * A zip file whose entries are checked as they are read. Java's own class ignores their checksums.
 */
public final class Zip implements Closeable {
  /** How many times its own size an archive may unpack to, beyond what any may. */
  public static final int MOST_GROWTH = 200;

  private static final long ALWAYS_ALLOWED = 64L << 20;

  private final ZipFile file;
  private long room;

  /** Takes the bytes of an entry piece by piece. */
  @FunctionalInterface
  public interface Sink {
    void take(byte[] bytes, int count) throws IOException;
  }

  public Zip(Path path) throws IOException {
    room = room(path);
    file = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** The most bytes that a packed file may unpack to. */
  public static long room(Path path) throws IOException {
    return ALWAYS_ALLOWED + MOST_GROWTH * Files.size(path);
  }

  /** The entries that are files. */
  public Stream<? extends ZipEntry> entries() {
    return file.stream().filter(entry -> !entry.isDirectory());
  }

  /** Hands over the bytes of an entry, and fails if they are not those that were packed. */
  public void copy(ZipEntry entry, Sink sink) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(file.getInputStream(entry), new CRC32())) {
      room -= copy(in, room, sink);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new FracEegException(
            "badFile",
            "The checksum of "
                + Words.quoted(entry.getName())
                + " in the archive is wrong. The file is damaged; copy or export it again.");
      }
    }
  }

  /** Hands over a stream of at most so many bytes, and returns how many it had. */
  public static long copy(InputStream in, long most, Sink sink) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > most) {
        throw new FracEegException(
            "badFile",
            "The archive grows to over "
                + MOST_GROWTH
                + " times its size. Unpack it, and give the recording or its folder.");
      }
      sink.take(buffer, count);
    }
    return total;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
