package org.fraceeg.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.study.Study;
import org.fraceeg.testing.Signals;

/** Writes the same simulated people under any names and in any layout. */
final class GeneratedStudy {
  static final List<String> CHANNELS = List.of("C3", "C4", "Pz");
  static final int RATE = 128;

  enum Form {
    NAMED_COLUMNS,
    PANDAS,
    STACKED,
    FILE_A_CHANNEL
  }

  private GeneratedStudy() {}

  /**
   * Whole numbers, so that every layout holds exactly the same. A longer memory lowers the
   * dimension.
   */
  static long[][] signals(long seed, int memory, int seconds) {
    long[][] data = new long[CHANNELS.size()][RATE * seconds];
    for (int c = 0; c < data.length; c++) {
      double[] x = Signals.noise(RATE * seconds + memory, 97 * seed + c);
      Arrays.setAll(data[c], i -> Math.round(20 * Vectors.sum(x, i, i + memory)));
    }
    return data;
  }

  /** Writes a recording at a path that has no extension yet. */
  static void write(Path stem, long[][] data, Form form) throws IOException {
    Files.createDirectories(form == Form.FILE_A_CHANNEL ? stem : stem.getParent());
    Function<long[], String> column =
        values -> Arrays.stream(values).mapToObj(v -> v + "\n").collect(Collectors.joining());
    if (form == Form.FILE_A_CHANNEL) {
      for (int c = 0; c < data.length; c++) {
        Files.writeString(stem.resolve(CHANNELS.get(c) + ".dat"), column.apply(data[c]));
      }
    } else if (form == Form.STACKED) {
      Files.writeString(
          Path.of(stem + ".eea"), Arrays.stream(data).map(column).collect(Collectors.joining()));
    } else {
      StringBuilder text =
          new StringBuilder(form == Form.PANDAS ? "0,1,2\n" : String.join(",", CHANNELS) + "\n");
      for (int i = 0; i < data[0].length; i++) {
        text.append(data[0][i])
            .append(',')
            .append(data[1][i])
            .append(',')
            .append(data[2][i])
            .append('\n');
      }
      Files.writeString(Path.of(stem + ".csv"), text);
    }
  }

  static void write(Path folder, String... stems) throws IOException {
    for (String stem : stems) {
      write(
          folder.resolve(stem),
          signals(stem.hashCode(), 1 + Math.floorMod(stem.hashCode(), 3), 4),
          Form.NAMED_COLUMNS);
    }
  }

  /** A quick study of files in a layout, whose paths without their ending fit a pattern. */
  static Study study(String names, Form form) {
    Study study =
        Study.withDefaults()
            .with("methods", "higuchi")
            .withClassifier(false)
            .withSamplingRate(RATE)
            .with("permutations", 199);
    return switch (form) {
      case NAMED_COLUMNS -> study.withNames(names + ".csv");
      case PANDAS -> study.withNames(names + ".csv").with("channelNames", CHANNELS);
      case STACKED ->
          study.withNames(names + ".eea").with("stacked", 3).with("channelNames", CHANNELS);
      case FILE_A_CHANNEL -> study.withNames(names + "/{channel}.dat");
    };
  }
}
