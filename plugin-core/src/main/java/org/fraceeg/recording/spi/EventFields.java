package org.fraceeg.recording.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;

/** The further fields of an EEGLAB dataset's events, any of which may label epochs. */
public final class EventFields {
  /** The field that every event has. */
  public static final String TYPE = "type";

  private final List<Event> events;
  private final List<String> names;
  private final Function<String, List<String>> values;
  private final double[] trials;

  /** A recording whose events may have further fields. */
  public interface Holder {
    Optional<EventFields> eventFields();
  }

  /**
   * Takes the events, and for each named field the value of each event.
   *
   * @param trials the length of a trial, the time within it to which it is locked, and that of a
   *     sample, in seconds; or nothing for continuous data
   */
  public EventFields(
      List<Event> events,
      List<String> names,
      Function<String, List<String>> values,
      double... trials) {
    this.events = events;
    this.names =
        Stream.concat(Stream.of(TYPE), names.stream())
            .filter(name -> !name.matches("latency|duration|urevent|epoch"))
            .distinct()
            .collect(Collectors.toList());
    this.values = values;
    this.trials = trials;
  }

  public static Optional<EventFields> of(Recording recording) {
    return recording instanceof Holder ? ((Holder) recording).eventFields() : Optional.empty();
  }

  public List<String> names() {
    return names;
  }

  /**
   * The events that have a value in a field, with that as their label. In trials, only the
   * time-locking ones, each as long as its trial.
   */
  public List<Event> labelledBy(String field) {
    String name =
        names.stream()
            .filter(field::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badLabels", Words.unknown("field of the events", field, names)));
    List<String> labels =
        name.equals(TYPE)
            ? events.stream().map(Event::label).collect(Collectors.toList())
            : values.apply(name);
    List<Event> all =
        IntStream.range(0, events.size())
            .filter(
                e -> !Latencies.isBoundary(events.get(e).label()) && !labels.get(e).matches("|NaN"))
            .mapToObj(
                e -> new Event(events.get(e).onset(), events.get(e).duration(), labels.get(e)))
            .collect(Collectors.toList());
    if (trials.length == 0 || events.stream().noneMatch(this::locks)) {
      return all;
    }
    // Events that fall together at time 0 are one state.
    Map<Long, Set<String>> locked =
        all.stream()
            .filter(this::locks)
            .collect(
                Collectors.groupingBy(
                    this::trial,
                    TreeMap::new,
                    Collectors.mapping(
                        Event::label, Collectors.<String, Set<String>>toCollection(TreeSet::new))));
    return locked.entrySet().stream()
        .map(
            trial ->
                new Event(
                    trial.getKey() * trials[0], trials[0], String.join("+", trial.getValue())))
        .collect(Collectors.toList());
  }

  private long trial(Event event) {
    return Math.round((event.onset() - trials[1]) / trials[0]);
  }

  private boolean locks(Event event) {
    return Math.abs(event.onset() - trials[1] - trial(event) * trials[0]) < 1.01 * trials[2];
  }
}
