package org.fraceeg.dataset.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;

/** The labelled events of one recording, and how long it lasts. It is stored as JSON. */
public final class RecordingMarks {
  private final double[] onsets;
  private final double[] ends;
  private final List<String> labels;
  private final double start;
  private final double end;
  private final List<String[]> warnings;

  private RecordingMarks(Recording recording, Settings settings) {
    Timeline timeline = new Timeline(recording);
    Track track = timeline.track(0);
    int last = track.stretches() - 1;
    double length = timeline.onset(last) + track.length(last) / track.rate();
    double[] range = settings.find(Common.TIME_RANGE).orElse(new double[] {0, length});
    start = Math.max(0, range[0]);
    end = Math.min(length, range[1]);
    List<Warning> found = new ArrayList<>();
    List<Event> events =
        EventChoice.of(recording, settings, found).stream()
            .filter(event -> event.onset() < end && event.onset() + event.duration() >= start)
            .collect(Collectors.toList());
    onsets = events.stream().mapToDouble(Event::onset).toArray();
    ends =
        events.stream()
            .mapToDouble(event -> Math.min(end, event.onset() + event.duration()))
            .toArray();
    labels = events.stream().map(Event::label).collect(Collectors.toList());
    warnings =
        found.stream()
            .map(warning -> new String[] {warning.code(), warning.message(), Json.stored(warning)})
            .collect(Collectors.toList());
  }

  /** Those of each of some recordings of a dataset, by name. */
  public static Map<String, RecordingMarks> of(
      Dataset dataset, Set<String> names, Settings settings, Memory memory) {
    Map<String, RecordingMarks> all = new LinkedHashMap<>();
    for (RecordingSource source : dataset.sources()) {
      if (names.contains(source.name())) {
        try {
          all.put(
              source.name(),
              memory.remembered(
                  source,
                  settings,
                  Json.of(SettingsFile.replay(source.settings(settings))),
                  RecordingMarks.class,
                  RecordingMarks::new));
        } catch (FracEegException e) {
          throw new FracEegException(
              e.code(), Words.printable(source.name()) + ": " + e.getMessage(), e);
        }
      }
    }
    return all;
  }

  /** The events, ending no later than the recording. */
  public List<Event> events() {
    return IntStream.range(0, onsets.length)
        .mapToObj(i -> new Event(onsets[i], ends[i] - onsets[i], labels.get(i)))
        .collect(Collectors.toList());
  }

  /** The second at which the part that is analysed begins. */
  public double start() {
    return start;
  }

  public double end() {
    return end;
  }

  /** What was amiss with the labels. */
  public List<Warning> warnings() {
    return warnings.stream()
        .map(
            parts ->
                Json.restored(parts.length > 2 ? parts[2] : "")
                    .orElse(new Warning(parts[0], parts[1])))
        .collect(Collectors.toList());
  }
}
