package org.fraceeg.dataset.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.option.LabelBy;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.Latencies;
import org.fraceeg.settings.internal.Settings;

/** The events that label a recording's epochs, under the names that the user wants. */
public final class EventChoice {
  /** An event that covers this share of a recording is about all of it. */
  private static final double WHOLE = 0.98;

  /** The marker with which BrainVision begins a recording, or goes on after a pause. */
  private static final String NEW_SEGMENT = "New Segment";

  private EventChoice() {}

  public static List<Event> of(Recording recording, Settings settings, List<Warning> warnings) {
    List<Event> all = Labels.of(recording, settings.general(), warnings);
    Renaming renaming = new Renaming(settings.general());
    String[] wishes = settings.find(Common.EVENTS).orElse(null);
    Predicate<Event> wanted =
        event -> !Latencies.isBoundary(event.label()) && !event.label().equals(NEW_SEGMENT);
    if (wishes != null) {
      Set<String> known =
          all.stream().map(Event::label).collect(Collectors.toCollection(TreeSet::new));
      Arrays.stream(wishes)
          .filter(wish -> known.stream().noneMatch(label -> Words.matches(wish, label)))
          .forEach(
              wish ->
                  warnings.add(new Warning("noSuchEvent", Words.unknown("event", wish, known))));
      wanted = event -> Arrays.stream(wishes).anyMatch(wish -> Words.matches(wish, event.label()));
    } else if (settings.labelBy() != LabelBy.COVER
        && !settings.find(Common.LABELS).orElse("").equalsIgnoreCase("folder")) {
      Channel first = recording.channels().get(0);
      double seconds = first.samples() / first.rate();
      // One exporter writes the length into the text of an annotation that lasts no time.
      wanted =
          wanted.and(
              event ->
                  !(Math.min(seconds, event.onset() + event.duration()) - Math.max(0, event.onset())
                          >= WHOLE * seconds)
                      && !event.label().startsWith("[Total time]"));
    }
    return all.stream()
        .filter(wanted)
        .map(event -> new Event(event.onset(), event.duration(), renaming.apply(event.label())))
        .filter(event -> !event.label().isEmpty())
        .collect(Collectors.toList());
  }
}
