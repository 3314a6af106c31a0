package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.preprocess.internal.Cached;
import org.fraceeg.preprocess.internal.DropoutMask;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.Tracks;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/**
 * One chosen channel: its samples from the file to the methods, and what is known against its rows.
 * Only its plan changes it.
 */
final class ChannelPlan {
  private static final int MOST_SURVEYED = 24;

  final Lead lead;

  /** With its drop-outs invalid. */
  final DropoutMask mended;

  /** After the filters and the change of rate. */
  final Track filtered;

  /** Why the steps do not suit this channel, which then stays as it is. */
  final @Nullable FracEegException refusal;

  /** The second channel, if this lane stands for a pair. */
  final @Nullable ChannelPlan partner;

  final Preprocessing steps;

  /** The same channel for each variant with steps of its own. */
  final Map<Method<?>, ChannelPlan> branches = new LinkedHashMap<>();

  private final int channels;
  private @Nullable Track asPreset;
  private final List<Warning> standing = new ArrayList<>();
  private Track input;
  private Track track;
  private @Nullable PreparedMethods battery;
  private String[] faults = {};
  private String[] marks = {};
  private String[] withoutLabels = {};
  private @Nullable Double hurst;

  /**
   * One of so many channels. If they are read twice, their filtered samples are kept for a while.
   */
  ChannelPlan(Lead lead, Preprocessing steps, int channels, boolean readTwice) {
    this.lead = lead;
    this.steps = steps;
    this.channels = channels;
    mended = new DropoutMask(lead.track);
    input = mended;
    Track linear = lead.track;
    Track shaped = lead.track;
    FracEegException failure = null;
    try {
      if (!steps.apply(mended).equals(mended)) {
        linear = readTwice ? new Cached(steps.linear(mended), channels) : steps.linear(mended);
        shaped = steps.shaped(linear);
      }
    } catch (FracEegException e) {
      failure = e;
    }
    filtered = linear;
    track = shaped;
    refusal = failure;
    partner = null;
  }

  /** A pair of two lanes that are settled. It loses the epochs that either does. */
  ChannelPlan(ChannelPlan first, ChannelPlan second) {
    if (first.track.rate() != second.track.rate()) {
      throw new FracEegException(
          "badInput",
          Words.quoted(first.lead.channel.name())
              + " and "
              + Words.quoted(second.lead.channel.name())
              + " differ in their sampling rate, so they make no pair. Give resample, or choose"
              + " channels of one rate.");
    }
    lead = first.lead;
    steps = first.steps;
    channels = first.channels;
    mended = first.mended;
    filtered = first.filtered;
    input = first.input;
    track = first.track;
    refusal = first.refusal != null ? first.refusal : second.refusal;
    battery = second.refusal != null ? second.battery : first.battery;
    partner = second;
    marks = first.marks;
    faults =
        IntStream.range(0, Math.max(first.faults.length, second.faults.length))
            .mapToObj(
                epoch ->
                    first.rejects(epoch)
                        ? first.faults[epoch]
                        : second.rejects(epoch) ? second.faults[epoch] : "")
            .toArray(String[]::new);
    first.branches.forEach(
        (method, branch) -> {
          ChannelPlan other = second.branches.get(method);
          if (other != null && refusal == null) {
            branches.put(method, new ChannelPlan(branch, other));
          }
        });
    standing.addAll(first.standing);
    second.standing.stream()
        .filter(
            warning ->
                first.standing.stream().noneMatch(known -> known.code().equals(warning.code())))
        .forEach(standing::add);
  }

  /** Adds the way of a variant through steps of its own. */
  ChannelPlan branch(Method<?> variant, Preprocessing own) {
    ChannelPlan branch = new ChannelPlan(lead, own, channels, false);
    if (branch.refusal != null) {
      branch.track = track; // No method runs on it, but its epochs must be those of this lane.
    }
    branches.put(variant, branch);
    return branch;
  }

  /** The lane whose samples a method gets. */
  ChannelPlan of(Method<?> method) {
    return branches.getOrDefault(method, this);
  }

  /** The samples that the methods get. */
  Track track() {
    return track;
  }

  /** The samples as preset eeg filters them, in which artefacts are looked for. */
  Track asPreset() {
    if (asPreset == null) {
      asPreset =
          steps.filtersAsEeg() && refusal == null
              ? filtered
              : new Cached(Preprocessing.eeg().linear(mended), channels);
    }
    return asPreset;
  }

  /** The samples that the steps get. */
  Track input() {
    return input;
  }

  boolean isProcessed() {
    return !track.equals(lead.track) && !track.equals(input);
  }

  PreparedMethods battery() {
    return Objects.requireNonNull(battery);
  }

  void use(PreparedMethods prepared) {
    battery = prepared;
  }

  /** Adds a warning to each row. */
  void warn(Warning warning) {
    standing.add(warning);
  }

  /** Takes each epoch's fault, or nothing. */
  void reject(String[] found) {
    faults = found;
    branches.values().forEach(branch -> branch.reject(found));
  }

  /** Takes the fault that each epoch would have if no label were known, or nothing. */
  void rejectedWithoutLabels(String[] found) {
    withoutLabels = found;
  }

  /** Takes for each epoch the mark that it has and is analysed in spite of, or nothing. */
  void keepMarked(String[] labels) {
    marks = labels;
  }

  boolean rejects(int epoch) {
    return faults.length > 0 && !faults[epoch].isEmpty();
  }

  /** Makes gaps of some ranges of the stored samples, and says so in each row. */
  void cut(List<long[]> ranges, Warning warning) {
    if (refusal == null) {
      input = Tracks.without(mended, ranges);
      track = steps.apply(input);
      warn(warning);
    }
    branches.values().forEach(branch -> branch.cut(ranges, warning));
  }

  /** Keeps some ranges of the stored samples from the steps, which would spread them to others. */
  void mask(List<long[]> ranges) {
    if (refusal == null && isProcessed() && !ranges.isEmpty()) {
      input = Tracks.without(mended, ranges);
      track = steps.apply(input);
    }
    branches.values().forEach(branch -> branch.mask(ranges));
  }

  Row row(Series series, int channel, int epoch) {
    Row row =
        rejects(epoch)
            ? battery()
                .blank(
                    channel,
                    epoch,
                    Advice.KEEP_ARTEFACT.after(
                        "Rejected (" + faults[epoch] + "), so it has no value."))
            : battery().run(series, channel, epoch);
    row.warnings().addAll(standing);
    if (!rejects(epoch) && withoutLabels.length > 0 && !withoutLabels[epoch].isEmpty()) {
      row.warnings()
          .add(
              Advice.KEEP_IN_PREDICTION.after(
                  "Kept because others of its label are alike. A prediction knows no labels, and"
                      + " would reject it ("
                      + withoutLabels[epoch]
                      + ")."));
    }
    if (marks.length > 0 && !marks[epoch].isEmpty()) {
      row.warnings()
          .add(
              Advice.REJECT_MARKED.after(
                  "Analysed although it is marked as bad ("
                      + Words.printable(marks[epoch])
                      + ")."));
    }
    return row;
  }

  /**
   * The median DFA exponent over a sample of the epochs, so that convert auto treats them all
   * alike.
   */
  synchronized double hurst(Plan plan) {
    if (hurst == null) {
      Loader loader = new Loader(plan);
      int[] kept =
          IntStream.range(0, plan.epochs().count()).filter(epoch -> !rejects(epoch)).toArray();
      hurst =
          Statistics.median(
              Arrays.stream(ScaleSurvey.spread(kept.length, MOST_SURVEYED))
                  .mapToDouble(
                      index ->
                          loader
                              .map(
                                  this,
                                  kept[index],
                                  1,
                                  (series, epoch) -> {
                                    try {
                                      return Trust.hurst(series, battery().extent());
                                    } catch (FracEegException e) {
                                      return Double
                                          .NaN; // The analysis itself gives this epoch's reason.
                                    }
                                  })
                              .get(0))
                  .toArray());
    }
    return hurst;
  }
}
