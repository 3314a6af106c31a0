package org.fraceeg.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.AnalysisRun;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.foundation.text.Csv;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;

/** A simulated recording in which the scaling of some channels changes for a while. */
public final class Demonstration {
  public static final int RATE = 256;
  private static final int SECONDS = 120;
  private static final int ONSET = 48;
  private static final int DURATION = 32;
  public static final List<String> CHANNELS =
      Collections.unmodifiableList(Arrays.asList("F3", "F4", "C3", "C4", "T7", "T8", "O1", "O2"));
  private static final List<String> AFFECTED =
      Collections.unmodifiableList(Arrays.asList("F3", "C3", "T7"));
  private static final double USUAL_HURST = 0.6;
  private static final double EPISODE_HURST = 0.9;

  private static final double MICROVOLTS = 20;

  private Demonstration() {}

  /** Writes the recording and its labels into a folder, and analyses them there. */
  public static FolderAnalysis run(
      Path recording, Recipe recipe, Path out, boolean overwrite, Progress progress) {
    try (ResultFolder folder = ResultFolder.claim(out, ResultKind.ANALYSIS, overwrite)) {
      Disk.write(recording, writer -> Csv.writeSignals(writer, CHANNELS, simulate(), RATE));
      Disk.write(
          out.resolve(Disk.stem(recording) + "_events.tsv"), writer -> writer.write(events()));
      Dataset dataset = Dataset.of(Inputs.of(recording), recipe.settings, Memory.NONE, progress);
      return new FolderAnalysis(
          AnalysisRun.into(folder, dataset, recipe.settings, describe(), progress));
    }
  }

  /** Fractional Gaussian noise for each channel, more persistent in the episode. */
  private static double[][] simulate() {
    Random random = Gaussian.random(1);
    double[][] data = new double[CHANNELS.size()][];
    for (int c = 0; c < data.length; c++) {
      double[] noise = Gaussian.fractionalNoise(SECONDS * RATE, USUAL_HURST, random);
      if (AFFECTED.contains(CHANNELS.get(c))) {
        double[] episode = Gaussian.fractionalNoise(DURATION * RATE, EPISODE_HURST, random);
        System.arraycopy(episode, 0, noise, ONSET * RATE, episode.length);
      }
      data[c] = Vectors.map(noise, value -> MICROVOLTS * value);
    }
    return data;
  }

  /** The episode and the time around it, as a table of labels. */
  private static String events() {
    return String.format(
        Locale.ROOT,
        "onset\tduration\tlabel%n0\t%d\tbackground%n%d\t%d\tepisode%n%d\t%d\tbackground%n",
        ONSET,
        ONSET,
        DURATION,
        ONSET + DURATION,
        SECONDS - ONSET - DURATION);
  }

  /** What was simulated, in words. */
  public static String describe() {
    return "This recording is simulated, not real EEG. It is "
        + SECONDS
        + " s of fractional Gaussian noise with a Hurst exponent of "
        + USUAL_HURST
        + ". In an episode from "
        + ONSET
        + " to "
        + (ONSET + DURATION)
        + " s, that rises to "
        + EPISODE_HURST
        + " in "
        + String.join(", ", AFFECTED)
        + ".";
  }
}
