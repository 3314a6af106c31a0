package org.fraceeg.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;

/** Writes a small study: people in two conditions, of which the second is smoother. */
final class People {
  static final String NAMES = "p{subject}_{condition}.edf";

  private People() {}

  static Path write(Path folder, int count) throws IOException {
    Files.createDirectories(folder);
    for (int person = 1; person <= count; person++) {
      record(folder.resolve("p" + person + "_rest.edf"), 1, person);
      record(folder.resolve("p" + person + "_task.edf"), 3, 100 + person);
    }
    return folder;
  }

  /** Noise with a memory of so many samples, which lowers its dimension. */
  static Path record(Path file, int memory, int seed) throws IOException {
    EdfFile edf = new EdfFile(16);
    for (String name : List.of("Fz", "Cz")) {
      double[] x = Signals.noise(128 * 16 + memory, 31L * seed + name.hashCode());
      edf.channel(name, 128, i -> 20 * Vectors.sum(x, (int) i, (int) i + memory));
    }
    return edf.write(file);
  }

  /** The content of each file of a folder, by name. */
  static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return all;
  }
}
