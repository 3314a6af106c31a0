package org.fraceeg.imagej.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The size and time of some files, by which a change in any of them shows later. */
final class FileStamps {
  private final Map<Path, String> stamps = new LinkedHashMap<>();

  FileStamps(Collection<Path> files) {
    files.forEach(file -> stamps.put(file, stamp(file)));
  }

  private static String stamp(Path path) {
    File file = path.toFile();
    return file.length() + " " + file.lastModified();
  }

  /** The first that has been changed or removed. */
  Optional<Path> changed() {
    return stamps.entrySet().stream()
        .filter(file -> !file.getValue().equals(stamp(file.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
