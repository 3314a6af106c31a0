package org.fraceeg.dataset.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.scalp.References;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

/** What one look at a recording shows, before it is analysed. It is stored as JSON. */
public final class RecordingFacts {
  private static final int PROBED_CHANNELS = 4;
  private static final int PROBED_SAMPLES = 128;

  /** The names of the channels that would be analysed. */
  final List<String> channels;

  /** The names of all its channels, if they are only numbers; else none. */
  final List<String> standIns;

  final double rate;

  /**
   * The length of all its samples and of its longest stretch, in seconds; in samples if it has no
   * rate.
   */
  final double length;

  final double longest;
  final String reference;
  final String filters;
  final List<String> locations;

  /** A hash of some of its samples; empty if none was taken, or they are all the same. */
  final String fingerprint;

  /** As {@link Drift} measures it; NaN if it was not measured. */
  final double drift;

  /** Whether it is text whose first row counts up. */
  final boolean numbered;

  /** The message of the warning that its only column looks like several channels, or nothing. */
  final String stacked;

  /** That warning with its remedies. The facts that a release up to 0.2 stored have none. */
  final @Nullable Warning stackedWarning;

  private final EventFacts events;

  /** Samples are looked at only if there are other recordings to compare them with. */
  RecordingFacts(Recording recording, Settings settings, @Nullable Path file, boolean probe) {
    List<Channel> all = recording.channels();
    int[] chosen = ChannelChoice.chosen(all, settings.general());
    List<String> names = ChannelChoice.uniqueNames(all);
    channels = Arrays.stream(chosen).mapToObj(names::get).collect(Collectors.toList());
    standIns =
        names.stream().allMatch(name -> name.matches("(ch)?\\d+"))
            ? names
            : Collections.emptyList();
    Channel first = all.get(chosen[0]);
    Track track = new Timeline(recording).track(chosen[0]);
    rate = first.rate();
    length = first.samples() / track.rate();
    longest =
        IntStream.range(0, track.stretches()).mapToLong(track::length).max().orElse(0)
            / track.rate();
    String stated = file == null ? "" : References.worded(Bids.reference(file));
    reference = stated.isEmpty() ? References.ofNames(channels) : stated;
    filters = filters(first);
    locations =
        recording instanceof Contents.FileRecording
            ? ((Contents.FileRecording) recording).locations()
            : Collections.emptyList();
    fingerprint = probe ? fingerprint(recording, chosen) : "";
    drift = probe ? Drift.of(recording, probed(chosen)) : Double.NaN;
    numbered =
        recording instanceof Contents.FileRecording
            && ((Contents.FileRecording) recording).numbersItsColumns();
    stackedWarning =
        recording.warnings().stream()
            .filter(warning -> warning.code().equals(Codes.STACKED))
            .findFirst()
            .orElse(null);
    stacked = stackedWarning == null ? "" : stackedWarning.message();
    events = new EventFacts(recording, settings);
  }

  private static String filters(Channel channel) {
    List<String> parts = new ArrayList<>();
    if (channel.highpass() > 0) {
      parts.add("high-pass " + Words.rounded(channel.highpass(), 3) + " Hz");
    }
    if (Double.isFinite(channel.lowpass())) {
      parts.add("low-pass " + Words.rounded(channel.lowpass(), 3) + " Hz");
    }
    double[] notches = channel.notches();
    IntStream.range(0, notches.length / 2)
        .mapToDouble(i -> (notches[2 * i] + notches[2 * i + 1]) / 2)
        .sorted()
        .mapToObj(centre -> "notch " + Words.rounded(centre, 3) + " Hz")
        .distinct()
        .forEach(parts::add);
    return String.join(", ", parts);
  }

  private static int[] probed(int[] chosen) {
    int count = Math.min(PROBED_CHANNELS, chosen.length);
    return IntStream.range(0, count).map(p -> chosen[p * chosen.length / count]).toArray();
  }

  /** Single precision is enough, and lets a copy in another format be found too. */
  private static String fingerprint(Recording recording, int[] chosen) {
    StringBuilder text = new StringBuilder();
    boolean varies = false;
    for (int channel : probed(chosen)) {
      long samples = recording.channels().get(channel).samples();
      double[] values = new double[(int) Math.min(PROBED_SAMPLES, samples)];
      for (int quarter = 1; quarter < 4; quarter++) {
        recording.read(channel, (samples - values.length) * quarter / 4, values, 0, values.length);
        varies |= Vectors.max(values) > Vectors.min(values);
        text.append(Arrays.hashCode(Vectors.map(values, value -> (float) value))).append(' ');
      }
      text.append(samples).append(' ');
    }
    return varies
        ? UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8)).toString()
        : "";
  }

  public boolean hasRate() {
    return rate > 0;
  }

  public List<String> channels() {
    return channels;
  }

  /** Its longest stretch without a gap, in seconds. */
  public double longest() {
    return longest;
  }

  public EventFacts events() {
    return events;
  }
}
