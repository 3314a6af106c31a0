package org.fraceeg.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A study with channels all over the scalp and a known finding. Every channel is white noise, but
 * in the task O1 and O2 share one smooth signal.
 */
public final class ScalpStudy {
  public static final List<String> CHANNELS =
      List.of("Fp1", "Fp2", "F3", "F4", "C3", "C4", "P3", "P4", "O1", "O2");

  private static final int SECONDS = 12;
  private static final int RATE = 128;

  private ScalpStudy() {}

  /** Writes s1_rest.edf, s1_task.edf and so on. */
  public static Path write(Path folder, int subjects) throws IOException {
    Files.createDirectories(folder);
    long seed = 0;
    for (int subject = 1; subject <= subjects; subject++) {
      for (String condition : List.of("rest", "task")) {
        double[] shared = Signals.autoregressive(SECONDS * RATE, 0.8, seed++);
        EdfFile file = new EdfFile(SECONDS);
        for (String channel : CHANNELS) {
          double[] own = Signals.noise(SECONDS * RATE, seed++);
          boolean smooth = condition.equals("task") && channel.startsWith("O");
          file.channel(
              channel,
              RATE,
              i -> smooth ? 15 * shared[(int) i] + 3 * own[(int) i] : 20 * own[(int) i]);
        }
        file.write(folder.resolve("s" + subject + "_" + condition + ".edf"));
      }
    }
    return folder;
  }
}
