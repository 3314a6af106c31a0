package org.fraceeg.epoch.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.recording.Event;

/**
 * Labels epochs in one sweep. An epoch takes the label of the event that covers most of it, if that
 * is at least half; of two such, the shorter. Failing that it takes those of the events that lie
 * within it, in alphabetical order and joined by "+". By majority, it takes the label whose events
 * together cover the most, if half of it is labelled at all.
 */
public final class Labeller {
  private static final double SLACK = 1e-9;
  private static final int MOST_JOINED = 8;

  private final List<Event> events;
  private final boolean joins;
  private final boolean byMajority;
  private final List<Event> open = new ArrayList<>();
  private int next;

  private Labeller(List<Event> events, boolean joins, boolean byMajority) {
    this.byMajority = byMajority;
    this.events = new ArrayList<>(events);
    this.events.sort(Comparator.comparingDouble(Event::onset));
    this.joins = joins;
  }

  /** A label for each epoch, or nothing. A whole channel is labelled only by what covers it. */
  public static List<String> labels(List<Event> events, Epochs epochs, boolean byMajority) {
    if (!epochs.events().isEmpty()) {
      return epochs.events().stream().map(Event::label).collect(Collectors.toList());
    }
    Labeller labeller = new Labeller(events, !epochs.whole(), byMajority);
    List<String> labels = new ArrayList<>();
    for (int epoch = 0; epoch < epochs.count(); epoch++) {
      // With no rate the end is unknown, and only a label of the whole recording can cover it.
      double end = Double.isNaN(epochs.end(epoch)) ? 1e15 : epochs.end(epoch);
      labels.add(labeller.label(epochs.start(epoch), end));
    }
    return Collections.unmodifiableList(labels);
  }

  /** For each of some spans that follow each other, the label that covers most of it. */
  public static List<String> byMajority(List<Event> events, double[] starts, double[] ends) {
    Labeller labeller = new Labeller(events, false, true);
    return IntStream.range(0, starts.length)
        .mapToObj(i -> labeller.label(starts[i], ends[i]))
        .collect(Collectors.toList());
  }

  /** The label of each of some spans that follow each other; none where several would be joined. */
  public static List<String> single(List<Event> events, double[] starts, double[] ends) {
    Labeller labeller = new Labeller(events, true, false);
    Set<String> known = events.stream().map(Event::label).collect(Collectors.toSet());
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      String label = labeller.label(starts[i], ends[i]);
      labels.add(known.contains(label) ? label : "");
    }
    return labels;
  }

  private String label(double start, double end) {
    while (next < events.size() && events.get(next).onset() < end - SLACK) {
      open.add(events.get(next++));
    }
    open.removeIf(event -> event.onset() + event.duration() < start - SLACK);
    ToDoubleFunction<Event> share =
        e ->
            Math.rint(
                    (Math.min(end, e.onset() + e.duration()) - Math.max(start, e.onset()))
                        / (end - start)
                        / SLACK)
                * SLACK;
    if (byMajority && open.stream().anyMatch(event -> share.applyAsDouble(event) > 0)) {
      Map<String, Double> totals =
          open.stream()
              .collect(
                  Collectors.groupingBy(
                      Event::label,
                      LinkedHashMap::new,
                      Collectors.summingDouble(event -> Math.max(0, share.applyAsDouble(event)))));
      boolean enough =
          totals.values().stream().mapToDouble(Double::doubleValue).sum() >= 0.5 - SLACK;
      // Of two that hold as much, the one within the other is the more telling.
      return !enough
          ? ""
          : open.stream()
              .min(
                  Comparator.comparingDouble(
                          (Event event) ->
                              -Math.rint(totals.getOrDefault(event.label(), 0.0) / SLACK / 100))
                      .thenComparingDouble(Event::duration))
              .map(Event::label)
              .orElse("");
    }
    Optional<Event> cover =
        open.stream()
            .filter(event -> share.applyAsDouble(event) >= 0.5 - SLACK)
            .min(Comparator.comparingDouble(share).reversed().thenComparingDouble(Event::duration));
    if (cover.isPresent() || !joins) {
      return cover.map(Event::label).orElse("");
    }
    return open.stream()
        .filter(e -> e.onset() >= start - SLACK && e.onset() + e.duration() <= end + SLACK)
        .map(Event::label)
        .distinct()
        .sorted()
        .limit(MOST_JOINED)
        .collect(Collectors.joining("+"));
  }
}
