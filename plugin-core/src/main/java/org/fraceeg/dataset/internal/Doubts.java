package org.fraceeg.dataset.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.PatternOffer;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.internal.Confounds;

/** What suggests that files are not the separate, whole recordings that they are taken for. */
final class Doubts {
  private static final int MOST_NAMED = 5;

  private Doubts() {}

  static List<Warning> of(Map<String, RecordingFacts> facts) {
    List<Warning> warnings = new ArrayList<>();
    List<String> stacked =
        facts.keySet().stream()
            .filter(name -> !Objects.requireNonNull(facts.get(name)).stacked.isEmpty())
            .sorted(NaturalOrder.OF_NAMES)
            .collect(Collectors.toList());
    if (!stacked.isEmpty()) {
      String message =
          NaturalOrder.commonest(
                  facts.values().stream().map(own -> own.stacked).filter(one -> !one.isEmpty()))
              .orElse("");
      Warning usual =
          facts.values().stream()
              .filter(own -> own.stacked.equals(message))
              .map(own -> own.stackedWarning)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(new Warning(Codes.STACKED, message));
      warnings.add(
          new Warning(
              Codes.STACKED,
              stacked.size()
                  + " of "
                  + Words.count(facts.size(), "recording")
                  + ", such as "
                  + Words.quoted(stacked.get(0))
                  + ": "
                  + usual.cause(),
              usual.remedies()));
    }
    channelFiles(facts).ifPresent(warnings::add);
    Map<String, String> fingerprints = new HashMap<>();
    facts.forEach((name, own) -> fingerprints.put(name, own.fingerprint));
    Confounds.duplicates(fingerprints).ifPresent(warnings::add);
    return warnings;
  }

  /** Files of one unnamed column whose paths name electrodes. */
  private static Optional<Warning> channelFiles(Map<String, RecordingFacts> facts) {
    List<String> single =
        facts.entrySet().stream()
            .filter(file -> file.getValue().standIns.size() == 1)
            .map(Map.Entry::getKey)
            .collect(Collectors.toList());
    return PatternOffer.of(single)
        .filter(pattern -> pattern.contains("{channel}"))
        .map(
            pattern ->
                Advice.warning(
                    Words.count(single.size(), "file")
                        + " hold one channel each and are named after electrodes, such as "
                        + Words.listed(single.subList(0, 2), MOST_NAMED)
                        + ". They are pooled as one channel.",
                    Advice.JOIN_CHANNEL_FILES.to(Words.printable(pattern))));
  }
}
