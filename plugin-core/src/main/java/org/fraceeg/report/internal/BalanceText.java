package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Balance;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;

/** Says in what else the states differ, and whether the finding is still there without that. */
final class BalanceText {
  private static final int MOST_NAMED = 6;

  private BalanceText() {}

  /** The things in which the states differ, by name; none if they are alike. */
  static List<String> causes(Evidence evidence) {
    return differences(evidence).stream()
        .map(
            item ->
                item.what
                    .replaceFirst(" a minute$|, (% of the time|dB)$", "")
                    .replaceFirst("^srate$", "sampling rate"))
        .collect(Collectors.toList());
  }

  private static List<Balance.Item> differences(Evidence evidence) {
    return evidence.balance().map(Balance::differences).orElse(Collections.emptyList());
  }

  /** The warning that gives each state's value. */
  static Optional<Warning> warning(Evidence evidence) {
    List<String> states = evidence.comparison().states();
    List<String> parts =
        differences(evidence).stream()
            .map(
                item ->
                    item.what
                        + " ("
                        + IntStream.range(0, states.size())
                            .mapToObj(s -> states.get(s) + ": " + item.values.get(s))
                            .collect(Collectors.joining("; "))
                        + ")")
            .collect(Collectors.toList());
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Codes.IMBALANCE,
                "The states are unlike in "
                    + Words.listed(parts, MOST_NAMED)
                    + ". That can make features differ though the brains do not. The table balance"
                    + " has all that was checked."));
  }

  /** What follows from each kind of imbalance for a finding. */
  static List<String> consequences(Evidence evidence) {
    List<String> sentences = new ArrayList<>();
    List<Balance.Item> items = differences(evidence);
    List<String> names = causes(evidence);
    for (Balance.Kind kind : Balance.Kind.values()) {
      String own =
          Words.listed(
              IntStream.range(0, items.size())
                  .filter(i -> items.get(i).kind == kind)
                  .mapToObj(names::get)
                  .collect(Collectors.toList()),
              MOST_NAMED);
      if (own.isEmpty()) {
        continue;
      }
      switch (kind) {
        case RECORDING:
          sentences.add(
              "No test can tell the finding from the difference in "
                  + own
                  + ". Bring all recordings to the narrowest band, the lowest rate and one"
                  + " reference, with bandpass, resample and reference, and see whether it stays.");
          break;
        case DRIFT:
          sentences.add(
              "One state has far less drift under 0.5 Hz, as after a high-pass that no file states."
                  + " That changes every feature of long scales, such as dfaLong, and band power"
                  + " does not control for it. Find out how the recordings were filtered.");
          break;
        case INSEPARABLE:
          sentences.add(
              "No test can tell the states from "
                  + own
                  + ", since no value of that occurs in both.");
          break;
        case LENGTH:
          sentences.add(
              "Unequal lengths change how precise the means are, and matter more if people tire."
                  + " timeRange takes the same part of each recording.");
          break;
        case ARTEFACT:
          evidence
              .recheck(kind)
              .ifPresent(
                  again ->
                      sentences.add(
                          again.needless
                              ? "The epochs with blinks or muscle activity are left out of the"
                                  + " tests already."
                              : outcome(
                                  "Without the epochs that have blinks or muscle activity",
                                  again.p,
                                  "too few people have any left")));
          break;
        default:
          evidence
              .recheck(kind)
              .ifPresent(
                  again ->
                      sentences.add(
                          again.needless
                              ? "The tests allow for " + own + " already."
                              : withCovariates(own, again.p)));
      }
    }
    return sentences;
  }

  private static String withCovariates(String columns, double p) {
    return outcome(
            "With " + columns + " regressed out",
            p,
            "that goes wholly with the states, or the people are too few")
        + (p >= Effect.LEVEL
            ? " Either that explains the finding, or it is itself a sign of the state, as a"
                + " clinical score is."
            : "");
  }

  private static String outcome(String change, double p, String obstacle) {
    return change
        + (Double.isNaN(p)
            ? ", the test cannot be repeated: " + obstacle + "."
            : ", the finding is "
                + (p < Effect.LEVEL ? "still there" : "gone")
                + " (p = "
                + Words.rounded(p, 2)
                + ").");
  }
}
