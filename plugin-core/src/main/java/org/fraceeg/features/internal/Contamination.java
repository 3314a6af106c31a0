package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.artefact.ArtefactCounts;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.preprocess.internal.DropoutMask;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

/** The blinks and muscle of one plan, as its rows, its summary and reject strict take them. */
final class Contamination {
  /** The fault of an epoch with a blink. */
  static final String BLINK = "blink";

  /** Absent if nothing is counted, or the rate is unknown. */
  private final @Nullable ArtefactCounts counts;

  private final Epochs epochs;
  private final boolean hasColumns;

  /**
   * Takes all channels of the recording, or none to count nothing, and the lanes of those that are
   * analysed.
   */
  Contamination(
      Recording recording,
      Settings settings,
      List<Lead> leads,
      List<ChannelPlan> lanes,
      Epochs epochs) {
    this.epochs = epochs;
    hasColumns = !settings.countColumns().isEmpty();
    List<Lead> analysed = lanes.stream().map(lane -> lane.lead).collect(Collectors.toList());
    Function<Lead, Track> filtered =
        lead ->
            analysed.contains(lead)
                ? lanes.get(analysed.indexOf(lead)).asPreset()
                : Preprocessing.eeg().linear(new DropoutMask(lead.track));
    String[] locations =
        recording instanceof Contents.FileRecording
            ? ((Contents.FileRecording) recording).locations().toArray(new String[0])
            : new String[0];
    // Slower data shows neither, and time without a rate has no seconds.
    boolean timed = leads.stream().anyMatch(lead -> lead.channel.rate() >= 16);
    counts =
        timed && settings.counts()
            ? new ArtefactCounts(
                epochs,
                leads,
                analysed,
                locations,
                filtered,
                settings.find(Common.THREADS).orElse(Integer.MAX_VALUE))
            : null;
  }

  /** Counts as far as one of some windows, which another pass has just read. */
  void reach(Epochs windows, int window) {
    if (counts != null) {
      counts.reach(windows, window);
    }
  }

  /** Gives the windows of a channel that have no fault yet that of a blink or of muscle. */
  void addFaults(Lead lead, Epochs windows, String[] faults) {
    for (int w = 0; counts != null && w < faults.length; w++) {
      if (faults[w].isEmpty()) {
        faults[w] =
            counts.muscle(lead, windows, w) > 0
                ? "muscle"
                : counts.blinks(windows, w) > 0 ? BLINK : "";
      }
    }
  }

  /** What reject strict cannot look for in this recording. */
  Optional<Warning> unseen() {
    List<String> causes = new ArrayList<>();
    List<Remedy> remedies = new ArrayList<>();
    if (Double.isNaN(blinksPerMinute())) {
      causes.add(
          "Blinks stay in, since no channel is known as EOG or by the name of a frontal one.");
      remedies.add(Advice.NAME_EYE_CHANNEL.remedy());
    }
    if (Double.isNaN(muscleShare())) {
      causes.add(
          "Only gross muscle activity is left out, since no EEG channel keeps"
              + " the band from 4 to 32 Hz. Use a less filtered copy of the recording.");
    }
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Warning("notCounted", String.join(" ", causes), remedies));
  }

  /**
   * A row with the counts after its features, if the table has them. A pair has the larger share of
   * its two channels.
   */
  Row addTo(Row row, ChannelPlan lane) {
    if (!hasColumns) {
      return row;
    }
    double blinks = Double.NaN;
    double muscle = Double.NaN;
    if (counts != null) {
      blinks = counts.blinks(epochs, row.epoch());
      muscle = counts.muscle(lane.lead, epochs, row.epoch());
      if (lane.partner != null) {
        muscle = Math.max(muscle, counts.muscle(lane.partner.lead, epochs, row.epoch()));
      }
    }
    double[] values = Arrays.copyOf(row.values(), row.values().length + 2);
    values[values.length - 2] = blinks;
    values[values.length - 1] = muscle;
    return new Row(row.channel(), row.epoch(), values, row.warnings());
  }

  double blinksPerMinute() {
    return counts == null ? Double.NaN : counts.blinksPerMinute();
  }

  double muscleShare() {
    return counts == null ? Double.NaN : counts.muscleShare();
  }
}
