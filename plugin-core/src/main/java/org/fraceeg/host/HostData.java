package org.fraceeg.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Description;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.internal.scalp.Locations;
import org.fraceeg.recording.spi.ReadOptions;

/** What the adapters need to know of signals: those in files, generated ones and their own. */
public final class HostData {
  /** The settings of {@link #describe}. */
  public static final List<Parameter<?>> DESCRIBING =
      Parameter.join(
          ReadOptions.PARAMETERS, Arrays.asList(Common.LABELS, Common.STAGE, Common.LABEL_COLUMN));

  private HostData() {}

  /**
   * A file's channels, events, gaps and warnings as plain values, and its labels if they are asked
   * for; with statistics, it is read through.
   */
  public static Map<String, Object> describe(Path file, Map<String, ?> given, boolean statistics) {
    Options options = Options.of(DESCRIBING).withAll(given);
    Labels.check(options);
    try (Contents.FileRecording recording = Formats.open(file, new ReadOptions(options))) {
      List<Warning> warnings = new ArrayList<>(recording.warnings());
      List<String> inferred = new ArrayList<>(recording.inferred());
      Map<String, Object> description = new LinkedHashMap<>(Description.of(recording, statistics));
      if (options.isGiven(Common.LABELS)) {
        description.put(
            "labels", Description.of(Labels.all(recording, options, warnings, inferred::add)));
        description.put("inferred", inferred);
        description.put("warnings", warnings);
      }
      return description;
    }
  }

  /** One series as a recording whose channel has a name. The rate may be NaN. */
  public static Recording named(String name, double rate, double[] values) {
    return new Recording(
        Collections.singletonList(new Channel(name, rate, values.length, "")),
        Collections.emptyList(),
        Collections.emptyList(),
        Collections.emptyList()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        System.arraycopy(values, (int) from, into, offset, count);
      }
    };
  }

  /**
   * The setting locations for the channels of an EEGLAB dataset that have a place. Each is given as
   * its theta, radius and Z, with NaN for an empty field.
   */
  public static List<String> locations(List<String> names, List<double[]> fields) {
    return Locations.ofEeglab(names, fields);
  }

  /** The kernel that runs, and why. */
  public static String kernel() {
    return Kernels.describe();
  }

  /** The one label that events give each of some epochs, or nothing. */
  public static List<String> labels(List<Event> events, double[] starts, double[] ends) {
    return Labeller.single(events, starts, ends);
  }
}
