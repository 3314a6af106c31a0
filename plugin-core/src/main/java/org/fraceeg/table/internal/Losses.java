package org.fraceeg.table.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;

/** How many rows each state has, and how many of them were rejected. */
public final class Losses {
  private static final double UNEQUAL = 0.1;
  private static final int FEWEST_ROWS = 10;

  private final Map<String, long[]> counts = new TreeMap<>();

  public void add(String state, boolean rejected) {
    add(state, 1, rejected ? 1 : 0);
  }

  public void add(String state, long rows, long rejected) {
    long[] count = counts.computeIfAbsent(state, key -> new long[2]);
    count[0] += rows;
    count[1] += rejected;
  }

  /**
   * The warning if two states lose shares that are over 10 points apart, and further than chance
   * puts them.
   */
  public Optional<Warning> warning() {
    List<Map.Entry<String, long[]>> states =
        counts.entrySet().stream()
            .filter(state -> !state.getKey().isEmpty() && state.getValue()[0] >= FEWEST_ROWS)
            .sorted(Comparator.comparingDouble(Losses::share))
            .collect(Collectors.toList());
    Optional<Warning> eaten = eaten(states);
    if (eaten.isPresent()) {
      return eaten;
    } else if (states.size() < 2) {
      return Optional.empty();
    }
    Map.Entry<String, long[]> least = states.get(0);
    Map.Entry<String, long[]> most = states.get(states.size() - 1);
    double error =
        Math.sqrt(
            Stream.of(least, most)
                .mapToDouble(state -> share(state) * (1 - share(state)) / state.getValue()[0])
                .sum());
    return share(most) - share(least) <= Math.max(UNEQUAL, 2 * error)
        ? Optional.empty()
        : Optional.of(
            Advice.KEEP_ALL_STATES.after(
                "The states lose unequal shares to artefacts: "
                    + words(most)
                    + " and "
                    + words(least)
                    + ". What is kept of them may differ for that reason."));
  }

  /**
   * The warning for a seizure or a stage of sleep that loses much, though its waves are large by
   * nature.
   */
  private static Optional<Warning> eaten(List<Map.Entry<String, long[]>> states) {
    return states.stream()
        .filter(
            state ->
                share(state) > UNEQUAL
                    && (StateNames.isSeizure(state.getKey()) || StateNames.isSleep(state.getKey())))
        .max(Comparator.comparingDouble(Losses::share))
        .map(
            state ->
                Advice.KEEP_LARGE_WAVES.after(
                    "The rejection took "
                        + words(state)
                        + ". What is kept may not be typical of the state."));
  }

  private static double share(Map.Entry<String, long[]> state) {
    return state.getValue()[1] / (double) state.getValue()[0];
  }

  private static String words(Map.Entry<String, long[]> state) {
    return Math.round(100 * share(state)) + "% of " + Words.quoted(state.getKey());
  }
}
