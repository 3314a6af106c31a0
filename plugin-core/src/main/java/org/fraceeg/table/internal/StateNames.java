package org.fraceeg.table.internal;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.NaturalOrder;

/** The usual names of seizures and of the stages of sleep. */
public final class StateNames {
  private static final Pattern SEIZURE = Pattern.compile("(?i)seizures?|ictal|sz([-_].*)?|seiz");
  private static final Pattern SLEEP =
      Pattern.compile("(?i)(sleep )?stage ?\\w+|n[1-4]|n?rem\\d?|sws");
  private static final Pattern[] DEPTHS =
      Stream.of("w|wake.*|awake", "r|rem", "[ns]?1", "[ns]?2", "[ns]?3|sws", "[ns]?4")
          .map(stage -> Pattern.compile("(?i)((sleep )?stage ?)?(" + stage + ")"))
          .toArray(Pattern[]::new);

  private StateNames() {}

  public static boolean isSeizure(String state) {
    return SEIZURE.matcher(state).matches();
  }

  public static boolean isSleep(String state) {
    return SLEEP.matcher(state).matches();
  }

  /** States in the order of a hypnogram from its top, with any others after them. */
  public static List<String> fromTheTop(Stream<String> states) {
    return states
        .distinct()
        .sorted(
            Comparator.comparingInt(
                    (String state) ->
                        IntStream.range(0, DEPTHS.length)
                            .filter(d -> DEPTHS[d].matcher(state).matches())
                            .findFirst()
                            .orElse(DEPTHS.length))
                .thenComparing(NaturalOrder.OF_NAMES))
        .collect(Collectors.toList());
  }
}
