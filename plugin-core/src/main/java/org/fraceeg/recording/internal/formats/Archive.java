package org.fraceeg.recording.internal.formats;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;

/** A .gz or .zip file, unpacked into a temporary folder for as long as its recording is open. */
final class Archive implements Closeable {
  private static final int MOST_FILES = 1000;
  private static final long ALWAYS_ALLOWED = 64L << 20;
  private static final int MOST_GROWTH = 200;

  private final Path folder;
  private long room;

  private Archive(Path file) throws IOException {
    room = ALWAYS_ALLOWED + MOST_GROWTH * Files.size(file);
    folder = Files.createTempDirectory("fraceeg");
  }

  static boolean is(Path file) {
    return Disk.extension(file).matches("gz|zip");
  }

  /** The plain names of the files within, without what macOS adds; nothing if it cannot be read. */
  static Optional<List<String>> names(Path file) {
    if (Disk.extension(file).equals("gz")) {
      return Optional.of(Collections.singletonList(Disk.stem(file)));
    }
    try (ZipFile zip = open(file)) {
      return Optional.of(entries(zip).stream().map(Archive::plain).collect(Collectors.toList()));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static List<ZipEntry> entries(ZipFile zip) {
    return zip.stream()
        .filter(entry -> !entry.isDirectory() && !plain(entry).matches("|\\..*"))
        .limit(MOST_FILES + 1L)
        .collect(Collectors.toList());
  }

  /** Folders within the archive are dropped, so nothing is written outside ours. */
  private static String plain(ZipEntry entry) {
    return entry
        .getName()
        .replaceFirst("(?s).*[/\\\\]", "")
        .replaceAll("[\\p{Cntrl}:*?\"<>|]", "_");
  }

  /** Unpacks a file, and gives what it held. */
  static List<Path> unpack(Path file, Contents contents) throws IOException {
    Archive archive = contents.own(new Archive(contents.use(file)));
    contents.unpackedIn(archive.folder);
    List<Path> files = new ArrayList<>();
    try {
      if (Disk.extension(file).equals("gz")) {
        try (InputStream packed = Files.newInputStream(file);
            InputStream in = new GZIPInputStream(packed, 1 << 16)) {
          files.add(archive.copy(in, Disk.stem(file)));
        }
        return files;
      }
      try (ZipFile zip = open(file)) {
        for (ZipEntry entry : entries(zip)) {
          if (files.size() == MOST_FILES || Files.exists(archive.folder.resolve(plain(entry)))) {
            throw refused("holds over " + MOST_FILES + " files, or two of one name");
          }
          try (CheckedInputStream in =
              new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            files.add(archive.copy(in, plain(entry)));
            if (in.getChecksum().getValue() != entry.getCrc()) {
              throw Limits.damaged(
                  "The checksum of " + Words.quoted(plain(entry)) + " in the archive is wrong.");
            }
          }
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Limits.damaged("The archive cannot be unpacked.");
    }
    return files;
  }

  private Path copy(InputStream in, String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] buffer = new byte[1 << 16];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        room -= count;
        if (room < 0) {
          throw refused("grows to over " + MOST_GROWTH + " times its size");
        }
        out.write(buffer, 0, count);
      }
    }
    return file;
  }

  static FracEegException refused(String cause) {
    return new FracEegException(
        "badFile", "The archive " + cause + ". Unpack it, and give the recording or its folder.");
  }

  @Override
  public void close() throws IOException {
    for (Path file : Disk.list(folder, name -> true)) {
      Files.delete(file);
    }
    Files.delete(folder);
  }
}
