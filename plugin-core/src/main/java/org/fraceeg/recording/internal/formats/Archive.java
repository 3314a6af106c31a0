package org.fraceeg.recording.internal.formats;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Zip;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;

/** A .gz or .zip file, unpacked into a temporary folder for as long as its recording is open. */
final class Archive implements Closeable {
  private static final int MOST_FILES = 1000;

  private final Path folder;

  private Archive() throws IOException {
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
    try (Zip zip = new Zip(file)) {
      return Optional.of(entries(zip).stream().map(Archive::plain).collect(Collectors.toList()));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static List<ZipEntry> entries(Zip zip) {
    return zip.entries()
        .filter(entry -> !plain(entry).matches("|\\..*"))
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
    Archive archive = contents.own(new Archive());
    contents.use(file);
    contents.unpackedIn(archive.folder);
    List<Path> files = new ArrayList<>();
    try {
      if (Disk.extension(file).equals("gz")) {
        try (InputStream packed = Files.newInputStream(file);
            InputStream in = new GZIPInputStream(packed, 1 << 16);
            OutputStream out = archive.create(Disk.stem(file), files)) {
          Zip.copy(in, Zip.room(file), (bytes, count) -> out.write(bytes, 0, count));
        }
        return files;
      }
      try (Zip zip = new Zip(file)) {
        for (ZipEntry entry : entries(zip)) {
          if (files.size() == MOST_FILES || Files.exists(archive.folder.resolve(plain(entry)))) {
            throw refused("holds over " + MOST_FILES + " files, or two of one name");
          }
          try (OutputStream out = archive.create(plain(entry), files)) {
            zip.copy(entry, (bytes, count) -> out.write(bytes, 0, count));
          }
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Limits.damaged("The archive cannot be unpacked.");
    }
    return files;
  }

  private OutputStream create(String name, List<Path> files) throws IOException {
    files.add(folder.resolve(name));
    return Files.newOutputStream(folder.resolve(name));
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
