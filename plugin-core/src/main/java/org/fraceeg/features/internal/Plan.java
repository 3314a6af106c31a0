package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.EventChoice;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.option.LabelBy;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.internal.scalp.ChannelPairs;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

/** An analysis of one recording with all settled: its channels, epochs, labels and methods. */
public final class Plan {
  private final Settings settings;
  private final Preprocessing steps;
  private final List<ChannelPlan> lanes;
  private final Map<List<Object>, PreparedMethods> batteries;
  private final Epochs epochs;
  private final List<Event> events;
  private final List<Warning> warnings;
  private final int storedChannels;
  private final List<String> labels;
  private final List<String> names;
  private final Contamination contamination;

  public Plan(Recording recording, Settings given) {
    this(recording, given, null);
  }

  /** With a stream, the recording is a window about one of its epochs. */
  Plan(Recording recording, Settings given, @Nullable StreamPlans stream) {
    batteries = stream == null ? new LinkedHashMap<>() : stream.batteries;
    settings = given.checked().awaitsScales() ? ScaleSurvey.over(recording, given) : given;
    steps = settings.preprocessing();
    storedChannels = recording.channels().size();
    warnings = new ArrayList<>(recording.warnings());
    warnings.removeIf(
        warning -> ChannelChoice.isSettled(warning, new ReadOptions(given.general())));
    if (storedChannels == 0) {
      throw ChannelChoice.noSignal();
    }
    boolean timed = !Double.isNaN(recording.channels().get(0).rate());
    if (!timed) {
      Preprocessing.checkNeedsNoRate(steps.inForce(), Settings.PARAMETERS);
    }
    events = EventChoice.of(recording, settings, warnings);
    Timeline timeline = new Timeline(recording);
    Rejection rejection =
        new Rejection(
            settings,
            timeline,
            events,
            Labels.marks(recording, settings.general(), warnings),
            stream);
    List<Lead> stored = steps.leads(recording, timeline);
    List<Lead> leads =
        steps.referenced(steps.references() ? rejection.withBadMarked(stored) : stored, warnings);
    ChannelChoice.undeclared(recording.channels(), new ReadOptions(settings.general()))
        .ifPresent(warnings::add);
    int[] chosen = ChannelChoice.chosen(Lead.channels(leads), settings.general());
    names =
        Arrays.stream(chosen)
            .mapToObj(ChannelChoice.uniqueNames(Lead.channels(leads))::get)
            .collect(Collectors.toList());
    lanes =
        Arrays.stream(chosen)
            .mapToObj(
                c ->
                    new ChannelPlan(
                        leads.get(c),
                        steps,
                        chosen.length,
                        settings.counts() || settings.hasPairs()))
            .collect(Collectors.toList());
    checkAnyServes(lanes);
    Map<Double, Track> byRate = new LinkedHashMap<>();
    lanes.forEach(lane -> byRate.putIfAbsent(lane.track().rate(), lane.track()));
    epochs =
        new Epochs(
            timeline,
            stream == null ? settings.general() : stream.options(),
            new ArrayList<>(byRate.values()),
            timed);
    if (settings.labelBy() == LabelBy.ONSET) {
      epochs.lockTo(events, new ArrayList<>(byRate.values()));
    }
    lanes.forEach(lane -> equip(lane, rejection.isOn()));
    labels = settings.labels(events, epochs);
    settings.scaling().ifPresent(scaling -> warnings.addAll(scaling.warnings()));
    check();
    contamination =
        new Contamination(
            recording, settings, stream == null ? leads : Collections.emptyList(), lanes, epochs);
    rejection.apply(lanes, epochs, contamination, warnings);
    if (settings.hasPairs()) {
      addPairs();
    }
    warnings.addAll(settings.leftOut());
  }

  /** If every channel is refused, the fastest gives the reason. */
  private static void checkAnyServes(List<ChannelPlan> lanes) {
    if (lanes.stream().allMatch(lane -> lane.refusal != null)) {
      throw Objects.requireNonNull(
          Collections.max(lanes, Comparator.comparingDouble(lane -> lane.track().rate())).refusal);
    }
  }

  /** The pairs follow the channels, which stay only if some method is for them. */
  private void addPairs() {
    int singles = lanes.size();
    for (int[] pair :
        ChannelPairs.chosen(settings.find(Common.PAIRS).orElse(new String[] {"all"}), names)) {
      lanes.add(new ChannelPlan(lanes.get(pair[0]), lanes.get(pair[1])));
      names.add(ChannelPairs.name(names.get(pair[0]), names.get(pair[1])));
    }
    if (settings.methods().stream().allMatch(method -> method.has(Method.Trait.PAIRS))) {
      lanes.subList(0, singles).clear();
      names.subList(0, singles).clear();
    }
  }

  private void prepare(ChannelPlan lane, Settings own) {
    Channel channel = lane.lead.channel;
    Sampling sampling =
        lane.refusal != null ? Sampling.at(channel.rate()) : lane.steps.sampling(channel);
    Supplier<PreparedMethods> battery =
        () -> new PreparedMethods(own, extent(epochs, lane.track(), sampling), lane.refusal);
    lane.use(
        lane.refusal != null
            ? battery.get()
            : batteries.computeIfAbsent(Arrays.asList(own, sampling), key -> battery.get()));
  }

  private void equip(ChannelPlan lane, boolean rejects) {
    Channel channel = lane.lead.channel;
    prepare(lane, settings);
    if (lane.refusal == null) {
      settings
          .branches()
          .forEach((variant, own) -> prepare(lane.branch(variant, own.preprocessing()), own));
    }
    if (!lane.lead.isEeg()
        && lane.refusal == null
        && !settings.find(Common.CHANNELS).isPresent()
        && !settings.find(Common.TYPES).isPresent()) {
      lane.warn(
          Advice.ONLY_EEG.after(
              "The channel is of the type " + ChannelChoice.type(channel) + ", not EEG.",
              Advice.ALL_TYPES));
    }
    if (channel.isBad() && !rejects) {
      lane.warn(Advice.REJECT_BAD_CHANNEL.after("The dataset marks the channel as bad."));
    }
  }

  private static Extent extent(Epochs epochs, Track track, Sampling sampling) {
    long samples = epochs.samples(track);
    if (samples > Math.min(1 << 30, EpochRunner.samplesThatFit())) {
      throw new FracEegException(
          "outOfMemory",
          "An epoch of "
              + samples
              + " samples does not fit in Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Give a shorter epoch, or give Java more memory.");
    }
    return new Extent((int) samples, (int) epochs.unbroken(track), sampling);
  }

  private void check() {
    for (Method<?> method : settings.methods()) {
      try {
        List<PreparedMethods> all =
            lanes.stream()
                .filter(lane -> lane.refusal == null)
                .map(lane -> lane.of(method).battery())
                .collect(Collectors.toList());
        all.stream()
            .filter(battery -> battery.suits(method))
            .findFirst()
            .orElse(all.get(0))
            .prepared(method);
      } catch (FracEegException e) {
        throw PreparedMethods.named(method, e);
      }
    }
    if (!settings.find(Common.LABELS).orElse("none").matches("(?i)none|auto")
        && labels.stream().allMatch(String::isEmpty)) {
      warnings.add(
          new Warning(
              "noLabels",
              "No epoch has a label. Check that the labels belong to this recording and count in"
                  + " seconds, and that epochs are short enough for one to cover half."));
    }
    long passedOver = epochs.passedOver(lanes.get(0).track());
    if (passedOver > 0) {
      warnings.add(
          new Warning(
              "shortStretches",
              "Left out "
                  + Words.count(passedOver, "stretch")
                  + " between gaps, shorter than an epoch."));
    }
  }

  /**
   * Leaves out all other channels, now that they have served for the reference and the rejection.
   */
  public void keep(Predicate<String> channel) {
    List<String> all = new ArrayList<>(names);
    boolean[] kept = new boolean[all.size()];
    IntStream.range(0, kept.length).forEach(c -> kept[c] = channel.test(all.get(c)));
    for (int c = kept.length - 1; c >= 0; c--) {
      if (!kept[c]) {
        names.remove(c);
        lanes.remove(c);
      }
    }
  }

  public Settings settings() {
    return settings;
  }

  /** The names of the chosen channels and pairs, no two alike. */
  public List<String> channels() {
    return Collections.unmodifiableList(names);
  }

  public Epochs epochs() {
    return epochs;
  }

  /** The events that label epochs. */
  public List<Event> events() {
    return events;
  }

  /** A label for each epoch, or nothing. */
  public List<String> labels() {
    return labels;
  }

  /** A warning of a row, with the remedies that would change something in this analysis. */
  public Warning advised(Warning warning) {
    return settings.advised(warning, !Double.isNaN(lanes.get(0).lead.channel.rate()));
  }

  /** The warnings that concern the whole recording. */
  public List<Warning> warnings() {
    return Advice.under(settings.general().values(), warnings);
  }

  /** For each sampling rate, the samples of an epoch and each method's values in force. */
  public List<InForce> inForce() {
    boolean anyEeg = lanes.stream().anyMatch(lane -> lane.lead.isEeg());
    boolean unitMatters = settings.dependsOnUnit();
    Map<List<Object>, InForce> kinds = new LinkedHashMap<>();
    lanes.stream()
        .filter(lane -> lane.refusal == null)
        .sorted(Comparator.comparing(lane -> !lane.lead.isEeg()))
        .forEach(
            lane -> {
              double rate = lane.track().rate();
              String unit = unitMatters ? Lead.spelled(lane.lead.channel.unit()) : "";
              boolean aside = anyEeg && !lane.lead.isEeg();
              if (!kinds.containsKey(Arrays.asList(rate, unit))
                  && !(aside && kinds.keySet().stream().anyMatch(key -> key.get(0).equals(rate)))) {
                InForce kind = lane.battery().inForce();
                for (ChannelPlan branch : lane.branches.values()) {
                  kind = branch.battery().addTo(kind);
                }
                kinds.put(
                    Arrays.asList(rate, unit),
                    aside ? kind.ofOtherChannels() : unit.isEmpty() ? kind : kind.withUnit(unit));
              }
            });
    return new ArrayList<>(kinds.values());
  }

  /** The figure of one method on one epoch of one chosen channel. */
  public List<Panel> plot(Method<?> method, int channel, int epoch) {
    ChannelPlan lane = lanes.get(channel).of(method);
    return new Loader(this)
        .map(lane, epoch, 1, (series, number) -> lane.battery().prepared(method).plot(series))
        .get(0);
  }

  /** A chosen channel as it was recorded, and referenced; empty for a pair. */
  public Optional<Lead> lead(int channel) {
    return Optional.of(lanes.get(channel))
        .filter(lane -> lane.partner == null)
        .map(lane -> lane.lead);
  }

  Contamination contamination() {
    return contamination;
  }

  List<ChannelPlan> lanes() {
    return lanes;
  }

  int storedChannels() {
    return storedChannels;
  }
}
