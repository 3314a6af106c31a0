package org.fraceeg.benchmark;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;

/** Large studies through the command line, in a heap of 256 MB. */
final class Scale {
  private Scale() {}

  private static double seconds(Object... arguments) throws Exception {
    long start = System.nanoTime();
    int status =
        Outcome.fraceeg("256m", arguments)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException("It failed: " + Arrays.toString(arguments));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("fraceeg");
    try {
      double once = study(folder, 1);
      double tenfold = study(folder, 10);
      Suite.print(
          "study %s 36 files %.3g s, 360 files %.3g s, ratio %.1f", once, tenfold, tenfold / once);
      EdfFile night = new EdfFile(8 * 3600);
      IntStream.range(0, 64).forEach(c -> night.noise("EEG " + c, 500));
      Suite.print(
          "night/64 %s %.3g s",
          seconds(
              "analyze",
              night.write(folder.resolve("night.edf")),
              "--preset",
              "eeg",
              "--epoch",
              4,
              "--out",
              folder.resolve("night")));
    } finally {
      WholeRuns.delete(folder);
    }
  }

  /** The arithmetic study so many times over, as other people. */
  private static double study(Path folder, int copies) throws Exception {
    Path people = Files.createDirectory(folder.resolve("people" + copies));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Shared.path("data/studies/arithmetic"), "*.edf")) {
      for (Path file : files) {
        for (int copy = 0; copy < copies; copy++) {
          Files.createSymbolicLink(people.resolve(copy + "" + file.getFileName()), file);
        }
      }
    }
    return seconds(
        "study",
        people,
        "--names",
        "{subject}_{condition}.edf",
        "--out",
        folder.resolve("out" + copies));
  }
}
