package org.fraceeg.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.figure.Panel;
import org.fraceeg.host.recording.ChannelChoice;
import org.fraceeg.host.recording.Latencies;
import org.fraceeg.host.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.labels.Labels;

/** An analysis of one recording with all settled: its channels, epochs, labels and methods. */
public final class Plan {
  private final Settings settings;
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<Double, Battery> batteries = new LinkedHashMap<>();
  private final Epochs epochs;
  private final List<Event> events;
  private final List<Warning> warnings;
  private final int storedChannels;
  private final List<String> labels;
  private final List<String> names;

  public Plan(Recording recording, Settings given) {
    settings = given.checked().awaitsScales() ? ScaleSurvey.over(recording, given) : given;
    List<Channel> channels = recording.channels();
    storedChannels = channels.size();
    warnings = new ArrayList<>(recording.warnings());
    int[] chosen =
        settings
            .find(Common.CHANNELS)
            .filter(wishes -> !channels.isEmpty())
            .map(wishes -> ChannelChoice.matching(channels, wishes))
            .orElseGet(() -> ChannelChoice.signals(channels));
    boolean timed = !Double.isNaN(channels.get(chosen[0]).rate());
    if (!timed) {
      Preprocessing.checkNeedsNoRate(settings.preprocessing().inForce(), Settings.PARAMETERS);
    }
    Timeline timeline = new Timeline(recording);
    List<Track> stored =
        Arrays.stream(chosen).mapToObj(timeline::track).collect(Collectors.toList());
    Map<Track, FracEegException> refusals = new LinkedHashMap<>();
    List<Track> tracks =
        stored.stream()
            .map(track -> preprocessed(track, settings, refusals))
            .collect(Collectors.toList());
    if (refusals.size() == tracks.size()) {
      throw Collections.max(
              refusals.entrySet(), Comparator.comparingDouble(entry -> entry.getKey().rate()))
          .getValue();
    }
    Map<Double, Track> byRate = new LinkedHashMap<>();
    tracks.forEach(track -> byRate.putIfAbsent(track.rate(), track));
    epochs = new Epochs(timeline, settings.general(), new ArrayList<>(byRate.values()), timed);
    names =
        Collections.unmodifiableList(
            Arrays.stream(chosen)
                .mapToObj(ChannelChoice.uniqueNames(channels)::get)
                .collect(Collectors.toList()));
    for (int i = 0; i < chosen.length; i++) {
      Track track = tracks.get(i);
      FracEegException refusal = refusals.get(track);
      Battery battery =
          refusal != null
              ? new Battery(settings, extent(epochs, track, timed), refusal)
              : batteries.computeIfAbsent(
                  track.rate(), rate -> new Battery(settings, extent(epochs, track, timed), null));
      lanes.add(new Lane(stored.get(i), track, battery));
    }
    events = chosenEvents(Labels.of(recording, settings.general(), warnings), settings, warnings);
    labels = Labeller.labels(events, epochs);
    settings.scaling().ifPresent(scaling -> warnings.addAll(scaling.warnings()));
    check();
  }

  /** A channel that the filters do not suit stays as it is, and its reason is noted. */
  private static Track preprocessed(
      Track stored, Settings settings, Map<Track, FracEegException> refusals) {
    try {
      return settings.preprocessing().apply(stored);
    } catch (FracEegException e) {
      refusals.put(stored, e);
      return stored;
    }
  }

  private static Extent extent(Epochs epochs, Track track, boolean timed) {
    long samples = epochs.samples(track);
    if (samples > Math.min(1 << 30, Runner.samplesThatFit())) {
      throw new FracEegException(
          "outOfMemory",
          "An epoch of "
              + samples
              + " samples does not fit in Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Give a shorter epoch, or give Java more memory.");
    }
    return new Extent(
        (int) samples, (int) epochs.unbroken(track), timed ? track.rate() : Double.NaN);
  }

  private static List<Event> chosenEvents(
      List<Event> all, Settings settings, List<Warning> warnings) {
    String[] wishes = settings.find(Common.EVENTS).orElse(null);
    if (wishes == null) {
      return all.stream()
          .filter(event -> !Latencies.isBoundary(event.label()))
          .collect(Collectors.toList());
    }
    Set<String> known =
        all.stream().map(Event::label).collect(Collectors.toCollection(TreeSet::new));
    for (String wish : wishes) {
      if (known.stream().noneMatch(label -> Words.matches(wish, label))) {
        warnings.add(new Warning("noSuchEvent", Words.unknown("event", wish, known)));
      }
    }
    return all.stream()
        .filter(event -> Arrays.stream(wishes).anyMatch(wish -> Words.matches(wish, event.label())))
        .collect(Collectors.toList());
  }

  private void check() {
    for (Method<?> method : settings.methods()) {
      try {
        batteries.values().stream()
            .filter(battery -> battery.suits(method))
            .findFirst()
            .orElse(batteries.values().iterator().next())
            .prepared(method);
      } catch (FracEegException e) {
        throw Battery.named(method, e);
      }
    }
    if (!settings.find(Common.LABELS).orElse("none").equalsIgnoreCase("none")
        && labels.stream().allMatch(String::isEmpty)) {
      warnings.add(
          new Warning(
              "noLabels",
              "No epoch has a label. Check that the labels belong to this recording and count in"
                  + " seconds, and that epochs are short enough for one to cover half."));
    }
    long passedOver = epochs.passedOver(lanes.get(0).track);
    if (passedOver > 0) {
      warnings.add(
          new Warning(
              "shortStretches",
              "Left out "
                  + Words.count(passedOver, "stretch")
                  + " between gaps, shorter than an epoch."));
    }
  }

  public Settings settings() {
    return settings;
  }

  /** The chosen channels' names, no two alike. */
  public List<String> channels() {
    return names;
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

  /** The warnings that concern the whole recording. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** For each sampling rate, the samples of an epoch and each method's values in force. */
  public List<Map<String, Object>> inForce() {
    return batteries.values().stream().map(Battery::inForce).collect(Collectors.toList());
  }

  /** The figure of one method on one epoch of one chosen channel. */
  public List<Panel> plot(Method<?> method, int channel, int epoch) {
    Lane lane = lanes.get(channel);
    return new Loader(this)
        .map(lane, epoch, 1, (series, number) -> lane.battery.prepared(method).plot(series))
        .get(0);
  }

  List<Lane> lanes() {
    return lanes;
  }

  int storedChannels() {
    return storedChannels;
  }
}
