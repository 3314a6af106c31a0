package org.fraceeg.study.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fraceeg.dataset.internal.EventFacts;
import org.fraceeg.dataset.internal.RecordingFacts;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.option.LabelBy;
import org.fraceeg.settings.internal.UserSettings;

/**
 * The epochs of a study, from all of its recordings. No single one, however short or odd, decides.
 */
final class EpochChoice {
  private EpochChoice() {}

  /**
   * Epochs of 4 s; of 30 s for the stages of a hypnogram; and from each event, if the states are
   * events that last no time.
   *
   * @param byEvents whether the states are the labels of events
   */
  static UserSettings of(
      UserSettings general, Collection<RecordingFacts> recordings, boolean byEvents) {
    List<EventFacts> events =
        recordings.stream()
            .map(RecordingFacts::events)
            .filter(own -> byEvents && !own.labels().isEmpty())
            .collect(Collectors.toList());
    Predicate<Predicate<EventFacts>> mostly =
        test -> 2 * events.stream().filter(test).count() > events.size();
    Options typed = general.general();
    double wanted = StudyOptions.USUAL_EPOCH;
    LabelBy labelBy = LabelBy.MAJORITY;
    if (mostly.test(EventFacts::areInstants)
        && !typed.isGiven(Common.LABEL_BY)
        && !typed.isGiven(Common.STEP)) {
      labelBy = LabelBy.ONSET;
      double[] spacings =
          events.stream()
              .filter(EventFacts::areInstants)
              .mapToDouble(EventFacts::spacing)
              .sorted()
              .toArray();
      wanted = Math.min(wanted, Math.max(1, Math.floor(spacings[(spacings.length - 1) / 2])));
    } else if (typed.isGiven(Common.STAGE) || mostly.test(EventFacts::areStages)) {
      wanted = EventFacts.STAGE;
    }
    double[] lengths =
        recordings.stream()
            .mapToDouble(RecordingFacts::longest)
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return general
        .orElse(Common.LABEL_BY, labelBy)
        .orElse(Common.EPOCH, Math.min(wanted, room(lengths, wanted)));
  }

  /**
   * The epoch that most recordings have room for. Where they are short, it is their usual length,
   * or else the shortest that is near it.
   */
  private static double room(double[] sorted, double wanted) {
    double median = sorted.length == 0 ? wanted : sorted[(sorted.length - 1) / 2];
    return median >= wanted
            || 2 * Arrays.stream(sorted).filter(length -> length == median).count() >= sorted.length
        ? median
        : Arrays.stream(sorted).filter(length -> length >= median / 2).min().orElse(median);
  }
}
