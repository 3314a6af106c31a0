package org.fraceeg.learning.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.episode.internal.Confusion;
import org.fraceeg.episode.internal.EventScore;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.StateNames;

/** A prediction against the marks: events by the rules of SzCORE, and stages by kappa. */
public final class PredictionScore {
  private final List<String> classes;
  private final Map<String, List<Event>> marks = new HashMap<>();
  private final Set<String> foreign = new TreeSet<>();
  private final List<String> targets;
  private final Confusion confusion;
  private final Rows rows = new Rows();
  private final boolean ofStages;

  PredictionScore(
      List<String> classes,
      List<Predicted> all,
      Map<String, RecordingMarks> recordings,
      Unscored unscored) {
    this.classes = classes;
    recordings.forEach(
        (file, own) ->
            marks.put(
                file,
                own.events().stream()
                    .map(event -> new Event(event.onset(), event.duration(), state(event.label())))
                    .filter(event -> !event.label().isEmpty())
                    .collect(Collectors.toList())));
    Set<String> named =
        marks.values().stream().flatMap(List::stream).map(Event::label).collect(Collectors.toSet());
    if (named.isEmpty() && !foreign.isEmpty()) {
      throw new FracEegException(
          "badLabels",
          "The marks are "
              + Words.listed(foreign, 6)
              + ", and the model's states "
              + Words.listed(classes, 6)
              + ". Say which is which in rename.");
    }
    List<String> seizures =
        classes.stream().filter(StateNames::isSeizure).collect(Collectors.toList());
    ofStages =
        seizures.isEmpty() && (named.size() > 2 || classes.stream().anyMatch(StateNames::isSleep));
    List<String> others =
        classes.stream()
            .skip(1)
            .filter(state -> named.isEmpty() || named.contains(state))
            .collect(Collectors.toList());
    targets = seizures.isEmpty() ? others : seizures;
    confusion = new Confusion(classes.size());
    EventScore events = new EventScore();
    for (Predicted one : all) {
      RecordingMarks own = Objects.requireNonNull(recordings.get(one.course.file));
      Confusion alone = new Confusion(classes.size());
      count(one, alone);
      count(one, confusion);
      double unwatched = unscored.unwatched(one.course.file);
      add(one, own, unwatched, events);
      row(
          one.course.file,
          add(one, own, unwatched, new EventScore()),
          alone,
          unscored.share(one.course.file));
    }
    row("all", events, confusion, unscored.share());
  }

  /** The model's state that a label names, or nothing. */
  private String state(String label) {
    Optional<String> state = classes.stream().filter(label::equalsIgnoreCase).findFirst();
    String found =
        state.orElseGet(
            () ->
                classes.stream()
                    .filter(own -> StateNames.isSeizure(own) && StateNames.isSeizure(label))
                    .findFirst()
                    .orElse(""));
    if (found.isEmpty()) {
      foreign.add(label);
    }
    return found;
  }

  /** The marks of a recording, under the names of the model's states. */
  public List<Event> marks(String file) {
    return marks.getOrDefault(file, Collections.emptyList());
  }

  private EventScore add(Predicted one, RecordingMarks own, double unwatched, EventScore score) {
    Function<List<Event>, List<double[]>> spans =
        events ->
            events.stream()
                .filter(event -> targets.contains(event.label()))
                .map(
                    event ->
                        new double[] {
                          event.onset() - own.start(),
                          event.onset() + event.duration() - own.start()
                        })
                .collect(Collectors.toList());
    return score.add(
        spans.apply(marks(one.course.file)),
        spans.apply(one.episodes),
        own.end() - own.start(),
        unwatched);
  }

  /**
   * An epoch has the state that covers most of it. Between events, marked or predicted, it has the
   * reference. In a hypnogram an unmarked one is left out.
   */
  private void count(Predicted one, Confusion into) {
    List<String> truth =
        Labeller.byMajority(marks(one.course.file), one.course.starts, one.course.ends);
    List<String> found = Labeller.byMajority(one.episodes, one.course.starts, one.course.ends);
    for (int e = 0; e < truth.size(); e++) {
      if (!ofStages) {
        into.add(
            Math.max(0, classes.indexOf(truth.get(e))),
            Math.max(0, classes.indexOf(found.get(e))),
            1);
      } else if (!truth.get(e).isEmpty()) {
        into.add(classes.indexOf(truth.get(e)), one.likeliest(e), 1);
      }
    }
  }

  private void row(String file, EventScore events, Confusion epochs, double unscored) {
    Rows.Row row = rows.add("file", file);
    if (!ofStages) {
      events.addTo(row);
    }
    row.put("epochs", epochs.total())
        .put("accuracy", epochs.accuracy())
        .put("kappa", epochs.kappa())
        .put("unscored", unscored);
    if (ofStages) {
      new EventScore().addTo(row);
    }
  }

  /** Whether the marks are the stages of a hypnogram, and not events. */
  public boolean isOfStages() {
    return ofStages;
  }

  /** The states whose episodes are scored as events. */
  public List<String> targets() {
    return targets;
  }

  /** A row for each recording, and a last one for all together. */
  public Table table() {
    return rows.table();
  }

  public Confusion confusion() {
    return confusion;
  }

  Optional<Warning> warning() {
    return foreign.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Advice.MATCH_LABELS.after(
                "These marks are no states of the model, and count as none: "
                    + Words.listed(foreign, 6)
                    + "."));
  }
}
