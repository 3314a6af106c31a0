package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The one rule for the state that the others are compared with, where the user names none. */
public final class ReferenceState {
  private static final Pattern BASELINE =
      Pattern.compile("(?i).*(inter-?ictal|non-?seizure|background|baseline).*");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)rest(ing)?|base|controls?|ctr?l|healthy|hc|normal|sham|placebo|a?wake|before");
  private static final Pattern WHOLE = Pattern.compile("(?i)pre|w|.*stage w");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private ReferenceState() {}

  /**
   * States with their counts of rows, in order: one that is named as a reference, then the
   * commonest.
   */
  public static List<String> first(Map<String, Long> rows) {
    List<String> states = new ArrayList<>(new TreeSet<>(rows.keySet()));
    states.sort(
        Comparator.comparing((String state) -> !BASELINE.matcher(state).matches())
            .thenComparing(state -> -rows.getOrDefault(state, 0L)));
    states.stream()
        .filter(ReferenceState::isNamedAsOne)
        .findFirst()
        .ifPresent(
            reference -> {
              states.remove(reference);
              states.add(0, reference);
            });
    return states;
  }

  /** Only whole words count: "restricted" is not rest, and nor is "not rest". */
  private static boolean isNamedAsOne(String state) {
    List<String> words = Arrays.asList(BETWEEN_WORDS.split(state, -1));
    return BASELINE.matcher(state).matches()
        || WHOLE.matcher(state).matches()
        || (words.stream().anyMatch(word -> WORD.matcher(word).matches())
            && words.stream().noneMatch(word -> word.matches("(?i)no[nt]?")));
  }
}
