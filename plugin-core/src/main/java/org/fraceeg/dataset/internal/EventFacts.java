package org.fraceeg.dataset.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.settings.internal.Settings;

/** What the events of a recording are like, as far as the choice of epochs depends on it. */
public final class EventFacts {
  /** The length of a scored epoch of sleep, in seconds. */
  public static final double STAGE = 30;

  private static final double INSTANT = 0.1;
  private static final int FEWEST_STAGES = 11;
  private static final int MOST_LABELS = 51;

  private final List<String> labels;
  private final boolean instants;
  private final boolean stages;
  private final double spacing;
  private final boolean tabled;
  private final String error;

  EventFacts(Recording recording, Settings settings) {
    List<Event> events = Collections.emptyList();
    boolean hasTable = false;
    String fault = "";
    try {
      hasTable = Labels.isTabled(recording, settings.general());
      events = EventChoice.of(recording, settings, new ArrayList<>());
    } catch (FracEegException e) {
      fault = String.valueOf(e.getMessage()); // The analysis meets it again, and reports it.
    }
    tabled = hasTable;
    error = fault;
    labels =
        events.stream()
            .map(Event::label)
            .distinct()
            .limit(MOST_LABELS)
            .collect(Collectors.toList());
    instants = !events.isEmpty() && events.stream().allMatch(event -> event.duration() < INSTANT);
    stages =
        events.size() >= FEWEST_STAGES
            && events.stream()
                .allMatch(event -> event.duration() > 0 && event.duration() % STAGE == 0);
    double[] onsets = events.stream().mapToDouble(Event::onset).sorted().toArray();
    spacing =
        onsets.length < 2
            ? Double.POSITIVE_INFINITY
            : Statistics.quantile(
                Vectors.of(onsets.length - 1, i -> onsets[i + 1] - onsets[i]), 0.1);
  }

  public List<String> labels() {
    return labels;
  }

  /** Whether there are events, and none lasts any time. */
  public boolean areInstants() {
    return instants;
  }

  /** Whether they are the stages of a hypnogram. */
  public boolean areStages() {
    return stages;
  }

  /** The seconds that nine of ten events have before the next. */
  public double spacing() {
    return spacing;
  }

  /** Whether they come from a table, which may have further columns. */
  public boolean areTabled() {
    return tabled;
  }

  /** Why they could not be read, or nothing. */
  public String error() {
    return error;
  }
}
