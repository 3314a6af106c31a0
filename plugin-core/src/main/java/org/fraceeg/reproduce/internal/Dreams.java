package org.fraceeg.reproduce.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;

/**
 * The excerpts of the DREAMS databases, whose files state neither their rate nor what their stages'
 * codes mean.
 */
final class Dreams {
  private static final double STAGE_SECONDS = 5;
  private static final double EXCERPT_SECONDS = 1800;
  private static final int RATE_STEP = 10;

  private Dreams() {}

  /**
   * For an excerpt with its hypnogram, these settings with what the user has left out; else as they
   * are.
   */
  static Settings settings(Path file, Settings given) {
    if (!Disk.name(file).matches("excerpt\\d+\\.txt")
        || !Files.isRegularFile(file.resolveSibling("Hypnogram_" + Disk.name(file)))) {
      return given;
    }
    Options options =
        given
            .general()
            .orElse(Common.STAGE.name(), STAGE_SECONDS)
            .orElse(Common.RENAME.name(), "5=W,4=REM,3=N1,2=N2,1=N3,0=N3");
    if (!options.isGiven(ReadOptions.SRATE) && !options.isGiven(Common.DESIGN)) {
      try (Recording recording = Formats.open(file, new ReadOptions(options))) {
        options =
            options.with(
                ReadOptions.SRATE,
                RATE_STEP
                    * Math.rint(
                        recording.channels().get(0).samples() / EXCERPT_SECONDS / RATE_STEP));
      }
    }
    return given.with(
        UserSettings.of(
            Options.of(Arrays.asList(Common.STAGE, Common.RENAME, ReadOptions.SRATE))
                .withAll(options)));
  }
}
