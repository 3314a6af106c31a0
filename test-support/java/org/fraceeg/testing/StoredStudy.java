package org.fraceeg.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The synthetic recordings from which release 0.2.0 wrote test-support/stored/format-2. They must
 * never change, since the stored tables belong to them.
 */
public final class StoredStudy {
  /** The folder of what the release wrote. */
  public static final Path FOLDER = Shared.ROOT.resolve("test-support/stored/format-2");

  /** The pattern of the recordings' names. */
  public static final String NAMES = "{subject}_{condition}.edf";

  private static final int SUBJECTS = 6;
  private static final int SECONDS = 12;
  private static final int RATE = 128;

  private StoredStudy() {}

  /**
   * Writes two recordings for each subject. The noise has a longer memory at rest than in a task.
   */
  public static Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (int subject = 1; subject <= SUBJECTS; subject++) {
      for (String condition : new String[] {"rest", "task"}) {
        boolean rest = condition.equals("rest");
        double memory = (rest ? 0.8 : 0.74) + 0.01 * subject;
        double[] front =
            Signals.autoregressive(SECONDS * RATE, memory, 10 * subject + (rest ? 0 : 1));
        double[] back =
            Signals.autoregressive(SECONDS * RATE, memory, 10 * subject + (rest ? 2 : 3));
        new EdfFile(SECONDS)
            .channel("Fz", RATE, i -> 20 * front[(int) i])
            .channel("Pz", RATE, i -> 20 * back[(int) i])
            .write(folder.resolve("s" + subject + "_" + condition + ".edf"));
      }
    }
    return folder;
  }
}
