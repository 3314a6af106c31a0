package org.fraceeg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dimension.Higuchi;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;

/** Analyses that take seconds, timed by the clock. */
final class WholeRuns {
  private static final int CHANNELS = 23;
  private static final int RATE = 256;
  private static final int ROUNDS = 15;
  private static final Analysis ANALYSIS = Analysis.of("mfdfa", "higuchi").with("epoch", 4);

  private WholeRuns() {}

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** An hour in memory on 1, 2, 4 and so on threads: the best of many runs each, taken in turn. */
  static void threads() {
    Recording hour =
        Recording.of(
            RATE,
            IntStream.range(0, CHANNELS)
                .mapToObj(c -> Signals.noise(3600 * RATE, c))
                .toArray(double[][]::new));
    int[] counts =
        IntStream.iterate(1, n -> n <= Runtime.getRuntime().availableProcessors(), n -> 2 * n)
            .toArray();
    double[][] times = new double[counts.length][ROUNDS];
    double[][] expected = ANALYSIS.run(hour).values("mfdfa_width");
    for (int run = 0; run < ROUNDS * counts.length; run++) {
      Analysis analysis = ANALYSIS.with("threads", counts[run % counts.length]);
      times[run % counts.length][run / counts.length] =
          seconds(
              () -> {
                if (!Arrays.deepEquals(analysis.run(hour).values("mfdfa_width"), expected)) {
                  throw new IllegalStateException("The result depends on the threads.");
                }
              });
    }
    for (int i = 0; i < counts.length; i++) {
      Suite.print(
          "threads %s %d %.3g s, speed-up %.2f",
          counts[i], Vectors.min(times[i]), Vectors.min(times[0]) / Vectors.min(times[i]));
    }
  }

  /** A day's EDF into its results, against the bare estimators on as many epochs and threads. */
  static void night() throws IOException {
    Path folder = Files.createTempDirectory("fraceeg");
    try {
      double tenth = fileToTable(folder, 8640);
      double day = fileToTable(folder, 86400);
      double[][] epochs =
          IntStream.range(0, 64)
              .mapToObj(seed -> Signals.noise(4 * RATE, seed))
              .toArray(double[][]::new);
      Mfdfa mfdfa = Mfdfa.withDefaults();
      Higuchi higuchi = Higuchi.withDefaults();
      double alone =
          seconds(
              () ->
                  IntStream.range(0, CHANNELS * 86400 / 4)
                      .parallel()
                      .mapToDouble(
                          i ->
                              mfdfa.estimate(epochs[i % 64]).h2()
                                  + higuchi.estimate(epochs[i % 64]).dimension())
                      .toArray());
      Suite.print(
          "night %s file to table %.3g s, estimators alone %.3g s, ratio %.2f; a tenth %.3g s",
          day, alone, day / alone, tenth);
    } finally {
      delete(folder);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private static double fileToTable(Path folder, int duration) throws IOException {
    EdfFile edf = new EdfFile(duration);
    IntStream.range(0, CHANNELS).forEach(c -> edf.noise("E" + c, RATE));
    Inputs input = Inputs.of(edf.write(folder.resolve("day.edf")));
    return seconds(
        () ->
            Analysis.of("mfdfa", "higuchi")
                .withEpoch(4)
                .write(input, folder.resolve("out"), true, share -> true));
  }
}
