package org.fraceeg.host;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;

/**
 * The features of each pixel's time course. Pixels go through the analysis as channels, a band at a
 * time.
 */
public final class PixelMaps {
  private static final int BAND_SAMPLES = 1 << 22;
  private static final int BAND_PIXELS = 1 << 13;

  private final float[][] maps;
  private final Map<String, WarningCount> tallies = new TreeMap<>();

  /** A stack of images. */
  @FunctionalInterface
  public interface Frames {
    /**
     * Sets {@code courses[i][frame]} to pixel {@code first + i} of those that are mapped, for each
     * i.
     */
    void read(int frame, int first, double[][] courses);
  }

  /** Maps some of the settings' columns. The rate may be NaN. */
  public PixelMaps(
      Frames frames,
      int pixels,
      int length,
      double rate,
      Recipe recipe,
      int[] columns,
      Progress progress) {
    maps = new float[columns.length][pixels];
    int band = Math.max(1, Math.min(BAND_PIXELS, BAND_SAMPLES / length));
    double[][] courses = new double[0][];
    Settings settled = recipe.settings;
    for (int first = 0; first < pixels; first += band) {
      int count = Math.min(band, pixels - first);
      courses = count == courses.length ? courses : new double[count][length];
      for (int frame = 0; frame < length; frame++) {
        frames.read(frame, first, courses);
      }
      int done = first;
      Plan plan = new Plan(Recording.of(rate, courses), settled);
      settled = plan.settings(); // Automatic scales are found once, on the first band.

      new EpochRunner(plan)
          .run(
              row -> add(row, done, columns, plan),
              share -> progress.advance((done + share * count) / pixels));
    }
  }

  private void add(Row row, int first, int[] columns, Plan plan) {
    for (int m = 0; m < columns.length; m++) {
      maps[m][first + row.channel()] = (float) row.values()[columns[m]];
    }
    for (Warning warning : row.warnings()) {
      Warning kind = tallies.containsKey(warning.code()) ? warning : plan.advised(warning);
      tallies.merge(warning.code(), new WarningCount(kind, "", 1), WarningCount::plus);
    }
  }

  /** The pixels of one map; NaN where the feature is undefined. */
  public float[] map(int index) {
    return maps[index];
  }

  /** One for each kind, with the number of pixels that have it. */
  public List<Warning> warnings() {
    return tallies.values().stream()
        .map(
            tally ->
                new Warning(
                    tally.code(),
                    Words.count(tally.count(), "pixel") + ": " + tally.first().cause(),
                    tally.first().remedies()))
        // A map has no epochs to reject.
        .map(warning -> Advice.keeping(warning, remedy -> !Advice.REJECT_FLAT.isGivenBy(remedy)))
        .collect(Collectors.toList());
  }
}
