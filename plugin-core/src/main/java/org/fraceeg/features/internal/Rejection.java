package org.fraceeg.features.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.artefact.Inspection;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.preprocess.internal.DropoutMask;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.settings.internal.Settings;

/**
 * Applies the setting reject to the channels of one recording. Without epochs, it cuts out short
 * windows instead.
 */
final class Rejection {
  private static final double WINDOW_SECONDS = 2;
  private final Settings settings;
  private final Timeline timeline;
  private final List<Event> events;
  private final String rule;

  Rejection(Settings settings, Timeline timeline, List<Event> events) {
    this.settings = settings;
    this.timeline = timeline;
    this.events = events;
    this.rule = settings.find(Common.REJECT).orElse("none").toLowerCase(Locale.ROOT);
  }

  boolean isOn() {
    return !rule.equals("none");
  }

  private Epochs windows(Track track, boolean timed) {
    if (!timed) {
      throw new FracEegException(
          "noRate",
          "reject needs the sampling rate, which the data does not state. Give srate, in Hz.");
    }
    double longest =
        new Epochs(timeline, settings.general(), Collections.singletonList(track), true)
                .unbroken(track)
            / track.rate();
    return new Epochs(
        timeline,
        settings.general().orElse(Common.EPOCH.name(), Math.min(WINDOW_SECONDS, longest)),
        Collections.singletonList(track),
        true);
  }

  private Inspection inspection(Epochs windows) {
    return new Inspection(
        windows,
        settings.labels(events, windows),
        settings.find(Common.THREADS).orElse(Integer.MAX_VALUE));
  }

  /**
   * The channels with those marked as bad that are so in most epochs, which a new reference must
   * leave out.
   */
  List<Lead> withBadMarked(List<Lead> leads) {
    List<Lead> eeg =
        leads.stream()
            .filter(lead -> lead.isEeg() && !lead.channel.isBad())
            .collect(Collectors.toList());
    if (!rule.equals("auto") || eeg.isEmpty()) {
      return leads;
    }
    List<DropoutMask> mended =
        eeg.stream().map(lead -> new DropoutMask(lead.track)).collect(Collectors.toList());
    List<String[]> faults =
        inspection(windows(eeg.get(0).track, !Double.isNaN(eeg.get(0).channel.rate())))
            .automatic(
                eeg,
                mended,
                mended.stream().map(Preprocessing.eeg()::linear).collect(Collectors.toList()));
    return leads.stream()
        .map(
            lead ->
                eeg.contains(lead) && isMostlyBad(faults.get(eeg.indexOf(lead)))
                    ? lead.markedBad()
                    : lead)
        .collect(Collectors.toList());
  }

  private static boolean isMostlyBad(String[] faults) {
    return 2 * Arrays.stream(faults).filter(fault -> !fault.isEmpty()).count() > faults.length;
  }

  /**
   * Tells each lane which of its epochs are rejected. auto judges only EEG, since a heartbeat is no
   * artefact of an ECG.
   */
  void apply(List<ChannelPlan> lanes, Epochs epochs) {
    lanes.stream()
        .filter(lane -> lane.lead.channel.isBad())
        .forEach(
            lane ->
                lane.reject(
                    Collections.nCopies(epochs.count(), "bad channel").toArray(new String[0])));
    List<ChannelPlan> judged =
        lanes.stream()
            .filter(
                lane -> !lane.lead.channel.isBad() && (lane.lead.isEeg() || !rule.equals("auto")))
            .collect(Collectors.toList());
    if (judged.isEmpty()) {
      return;
    }
    Epochs windows =
        epochs.whole()
            ? windows(judged.get(0).track(), !Double.isNaN(judged.get(0).lead.channel.rate()))
            : epochs;
    List<String[]> faults =
        rule.equals("auto")
            ? automatic(judged, windows)
            : inspection(windows)
                .beyond(
                    judged.stream().map(lane -> lane.filtered).collect(Collectors.toList()),
                    judged.stream()
                        .mapToDouble(lane -> Lead.microvolts(lane.lead.channel.unit()))
                        .map(size -> Cells.number(rule) / (Double.isNaN(size) ? 1 : size))
                        .toArray());
    for (int c = 0; c < judged.size(); c++) {
      if (epochs.whole()) {
        cut(judged.get(c), windows, faults.get(c));
      } else {
        judged.get(c).reject(faults.get(c));
      }
    }
  }

  private List<String[]> automatic(List<ChannelPlan> lanes, Epochs windows) {
    List<DropoutMask> mended = lanes.stream().map(lane -> lane.mended).collect(Collectors.toList());
    return inspection(windows)
        .automatic(
            lanes.stream().map(lane -> lane.lead).collect(Collectors.toList()),
            mended,
            lanes.stream()
                .map(
                    lane ->
                        settings.preprocessing().filtersAsEeg()
                            ? lane.filtered
                            : Preprocessing.eeg().linear(lane.mended))
                .collect(Collectors.toList()));
  }

  private static void cut(ChannelPlan lane, Epochs windows, String[] faults) {
    int[] bad = IntStream.range(0, faults.length).filter(w -> !faults[w].isEmpty()).toArray();
    Track stored = lane.lead.track;
    if (isMostlyBad(faults)) {
      lane.reject(new String[] {faults[bad[0]]});
    } else if (bad.length > 0) {
      lane.cut(
          Arrays.stream(bad)
              .mapToObj(
                  w ->
                      new long[] {
                        windows.stretch(w),
                        windows.first(stored, w),
                        windows.first(stored, w) + windows.samples(stored)
                      })
              .collect(Collectors.toList()),
          new Warning(
              Codes.ARTEFACTS_CUT,
              Words.rounded(bad.length * windows.step(), 4)
                  + " s with artefacts are cut out, and count as gaps. Give an epoch to see"
                  + " which."));
    }
  }
}
