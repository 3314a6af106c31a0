package org.fraceeg.recording.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;

/** Finds the files that a header names. They are looked for only in the header's own folder. */
public final class Companions {
  private Companions() {}

  /** The file of this name beside another, in any letter case. */
  public static Optional<Path> beside(Path file, String name) {
    String plain = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    File folder = file.toAbsolutePath().toFile().getParentFile();
    if (new File(folder, plain).isFile()) {
      return Optional.of(file.resolveSibling(plain));
    }
    return Listing.around(file)
        .find(
            "any case",
            other -> Optional.of(other.toLowerCase(Locale.ROOT)),
            Collections.singleton(plain.toLowerCase(Locale.ROOT)))
        .stream()
        .findFirst();
  }

  /**
   * The file that a header names or, as after renaming, the one with the header's own name and one
   * of these extensions.
   */
  public static Optional<Path> find(
      Path header, String name, Contents contents, String... extensions) {
    Optional<Path> named = beside(header, name.replace("$b", Disk.stem(header)));
    Optional<Path> own =
        Arrays.stream(extensions)
            .map(extension -> header.resolveSibling(Disk.stem(header) + "." + extension))
            .filter(Files::isRegularFile)
            .findFirst();
    if (!named.isPresent() && own.isPresent()) {
      contents.warn(
          "renamed",
          "The header names a file that is not there, so "
              + Words.quoted(Disk.name(own.get()))
              + " is read in its place.");
      return own;
    }
    return named;
  }

  public static Path require(Path header, String name, Contents contents, String... extensions) {
    return find(header, name, contents, extensions)
        .orElseThrow(
            () ->
                new FracEegException(
                    "io",
                    "The data file "
                        + Words.quoted(name)
                        + " is missing. Put it beside "
                        + Words.quoted(Disk.name(header))
                        + "."));
  }
}
