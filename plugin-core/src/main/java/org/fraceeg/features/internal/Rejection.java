package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.MarkedSpans;
import org.fraceeg.epoch.internal.artefact.Inspection;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.preprocess.internal.DropoutMask;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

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
  private final MarkedSpans marks;
  private final MarkedSpans lasting;
  private final long markedTrials;

  private final @Nullable StreamPlans stream;

  Rejection(
      Settings settings,
      Timeline timeline,
      List<Event> events,
      List<Event> marked,
      @Nullable StreamPlans stream) {
    this.stream = stream;
    this.marks = new MarkedSpans(marked);
    this.lasting =
        new MarkedSpans(
            marked.stream().filter(mark -> mark.duration() > 0).collect(Collectors.toList()));
    this.markedTrials = marked.stream().filter(mark -> mark.label().equals(BadMarks.TRIAL)).count();
    this.settings = settings;
    this.timeline = timeline;
    this.events = events;
    this.rule = settings.find(Common.REJECT).orElse("none").toLowerCase(Locale.ROOT);
  }

  boolean isOn() {
    return !rule.equals("none");
  }

  private boolean isAutomatic() {
    return rule.matches("technical|auto|strict");
  }

  private Epochs windows(Track track, boolean timed) {
    if (!timed) {
      throw new FracEegException(
          "noRate",
          "reject needs the sampling rate, which the data does not state. Give srate, in Hz.");
    }
    if (stream != null) {
      return new Epochs(
          timeline,
          stream.options().without(Common.STEP).with(Common.EPOCH, stream.span()),
          Collections.singletonList(track),
          true);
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
        marks.over(windows),
        stream == null ? settings.find(Common.THREADS).orElse(Integer.MAX_VALUE) : Threads.CALLING);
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
    Lead.storedReference(leads).ifPresent(eeg::remove);
    if (!isAutomatic() || eeg.isEmpty()) {
      return leads;
    }
    List<DropoutMask> mended =
        eeg.stream().map(lead -> new DropoutMask(lead.track)).collect(Collectors.toList());
    Epochs windows = windows(eeg.get(0).track, !Double.isNaN(eeg.get(0).channel.rate()));
    List<Track> filtered =
        mended.stream().map(Preprocessing.eeg()::linear).collect(Collectors.toList());
    List<String[]> faults =
        stream == null
            ? judge(windows, eeg, mended, filtered, window -> {}).byLabel
            : inspection(windows)
                .afterEarlier(eeg, mended, filtered, stream.stored, rule.equals("technical"));
    String[] marked = stream == null ? marks.over(windows) : new String[0];
    return leads.stream()
        .map(
            lead ->
                eeg.contains(lead) && isMostlyBad(faults.get(eeg.indexOf(lead)), marked)
                    ? lead.markedBad()
                    : lead)
        .collect(Collectors.toList());
  }

  /**
   * Whether over half of the windows that have no mark have a fault. A blink is none of the
   * channel.
   */
  private static boolean isMostlyBad(String[] faults, String[] marked) {
    return IntStream.range(0, faults.length)
            .filter(w -> w >= marked.length || marked[w].isEmpty())
            .map(w -> faults[w].isEmpty() || faults[w].equals(Contamination.BLINK) ? -1 : 1)
            .sum()
        > 0;
  }

  /** Tells each lane which of its epochs are rejected or, if none are to be, which are marked. */
  void apply(
      List<ChannelPlan> lanes, Epochs epochs, Contamination contamination, List<Warning> warnings) {
    String[] marked = marks.over(epochs);
    String[] badChannel = Collections.nCopies(epochs.count(), "bad channel").toArray(new String[0]);
    if (!isOn()) {
      lanes.forEach(lane -> lane.keepMarked(lane.lead.channel.isBad() ? badChannel : marked));
      return;
    }
    if (markedTrials > 0) {
      warnings.add(
          Advice.KEEP_TRIALS.after(
              "Left without values: "
                  + Words.count(markedTrials, "trial")
                  + " marked for rejection in EEGLAB."));
    }
    List<ChannelPlan> judged = lanes.stream().filter(this::isJudged).collect(Collectors.toList());
    Epochs windows =
        epochs.whole() && !judged.isEmpty()
            ? windows(judged.get(0).track(), !Double.isNaN(judged.get(0).lead.channel.rate()))
            : epochs;
    Inspection.Judgement judgement =
        judged.isEmpty() ? alike(Collections.emptyList()) : faults(judged, windows, contamination);
    List<String[]> faults = judgement.byLabel;
    for (int c = 0; !epochs.whole() && c < judged.size(); c++) {
      judged.get(c).rejectedWithoutLabels(judgement.unlabelled.get(c));
    }
    if (rule.equals("strict")) {
      contamination.unseen().ifPresent(warnings::add);
    }
    for (ChannelPlan lane : lanes) {
      String[] found = judged.contains(lane) ? faults.get(judged.indexOf(lane)) : new String[0];
      if (lane.lead.channel.isBad()) {
        lane.reject(badChannel);
      } else if (epochs.whole()) {
        cut(lane, windows, found);
      } else {
        lane.mask(lasting.ranges(timeline, lane.lead.track));
        lane.reject(
            IntStream.range(0, marked.length)
                .mapToObj(
                    e ->
                        !marked[e].isEmpty()
                            ? because(marked[e])
                            : found.length > 0 ? found[e] : "")
                .toArray(String[]::new));
      }
    }
  }

  /** Automatic rules judge only EEG, since a heartbeat is no artefact of an ECG. */
  private boolean isJudged(ChannelPlan lane) {
    return !lane.lead.channel.isBad()
        && !rule.equals("marked")
        && (lane.lead.isEeg() || !isAutomatic());
  }

  private static String because(String mark) {
    return "marked as " + Words.printable(mark);
  }

  private Inspection.Judgement faults(
      List<ChannelPlan> lanes, Epochs windows, Contamination contamination) {
    return isAutomatic()
        ? automatic(lanes, windows, contamination)
        : alike(
            inspection(windows)
                .beyond(
                    lanes.stream().map(lane -> lane.filtered).collect(Collectors.toList()),
                    lanes.stream()
                        .mapToDouble(lane -> Lead.microvolts(lane.lead.channel.unit()))
                        .map(size -> Cells.number(rule) / (Double.isNaN(size) ? 1 : size))
                        .toArray()));
  }

  /** The faults of a rule that knows no labels. */
  private static Inspection.Judgement alike(List<String[]> faults) {
    return new Inspection.Judgement(faults, faults);
  }

  private Inspection.Judgement judge(
      Epochs windows,
      List<Lead> leads,
      List<DropoutMask> mended,
      List<Track> filtered,
      IntConsumer follower) {
    if (stream != null) {
      return alike(
          inspection(windows)
              .afterEarlier(leads, mended, filtered, stream.analysed, rule.equals("technical"))
              .stream()
              .map(faults -> new String[] {faults[faults.length - 1]})
              .collect(Collectors.toList()));
    }
    return rule.equals("technical")
        ? alike(inspection(windows).technical(leads, mended, filtered, follower))
        : inspection(windows).automatic(leads, mended, filtered, follower);
  }

  private Inspection.Judgement automatic(
      List<ChannelPlan> lanes, Epochs windows, Contamination contamination) {
    List<DropoutMask> mended = lanes.stream().map(lane -> lane.mended).collect(Collectors.toList());
    Inspection.Judgement faults =
        judge(
            windows,
            lanes.stream().map(lane -> lane.lead).collect(Collectors.toList()),
            mended,
            lanes.stream().map(ChannelPlan::asPreset).collect(Collectors.toList()),
            window -> contamination.reach(windows, window));
    if (rule.equals("strict")) {
      IntStream.range(0, lanes.size())
          .forEach(c -> contamination.addFaults(lanes.get(c).lead, windows, faults.byLabel.get(c)));
    }
    return faults;
  }

  /** Cuts the marked samples and the windows with a fault out of a whole channel. */
  private void cut(ChannelPlan lane, Epochs windows, String[] faults) {
    int[] bad = IntStream.range(0, faults.length).filter(w -> !faults[w].isEmpty()).toArray();
    if (isMostlyBad(faults, marks.over(windows))) {
      lane.reject(
          new String[] {
            Arrays.stream(bad)
                .mapToObj(w -> faults[w])
                .filter(fault -> !fault.equals(Contamination.BLINK))
                .findFirst()
                .orElse("")
          });
      return;
    }
    Track stored = lane.lead.track;
    List<long[]> ranges = new ArrayList<>(marks.ranges(timeline, stored));
    Arrays.stream(bad)
        .forEach(
            w ->
                ranges.add(
                    new long[] {
                      windows.stretch(w),
                      windows.first(stored, w),
                      windows.first(stored, w) + windows.samples(stored)
                    }));
    long lost = covered(ranges, windows, stored);
    if (lost
        == IntStream.range(0, stored.stretches())
            .mapToLong(s -> windows.to(stored, s) - windows.from(stored, s))
            .sum()) {
      lane.reject(new String[] {because("bad throughout")});
    } else if (lost > 0) {
      lane.cut(
          ranges,
          Advice.SEE_EPOCHS.after(
              Words.rounded(lost / stored.rate(), 4)
                  + " s with artefacts are cut out, and count as gaps."));
    }
  }

  /** How many samples within the time range lie in any of some ranges. */
  private static long covered(List<long[]> ranges, Epochs windows, Track stored) {
    ranges.sort(Comparator.comparingLong(range -> range[1]));
    long[] reached =
        IntStream.range(0, stored.stretches()).mapToLong(s -> windows.from(stored, s)).toArray();
    long count = 0;
    for (long[] range : ranges) {
      int s = (int) range[0];
      long end = Math.max(reached[s], Math.min(range[2], windows.to(stored, s)));
      count += Math.max(0, end - Math.max(reached[s], range[1]));
      reached[s] = end;
    }
    return count;
  }
}
