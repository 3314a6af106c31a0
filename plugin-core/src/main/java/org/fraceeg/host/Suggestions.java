package org.fraceeg.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;

/** What a dialog offers for data of a given rate and length. */
public final class Suggestions {
  /** Ihlen advises at least about this many samples. */
  private static final int ENOUGH = 1000;

  private static final double[] ROUND_SECONDS = {1, 2, 4, 8, 10, 20, 30, 60, 120, 300, 600};

  private Suggestions() {}

  /** A round length of epoch in seconds, or NaN if the longest stretch holds fewer than two. */
  public static double epoch(double rate, long longest) {
    return Arrays.stream(ROUND_SECONDS)
        .filter(seconds -> seconds * rate >= ENOUGH && 2 * seconds * rate <= longest)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * The choices that a menu offers: those of the parameter, and its default if that is no value.
   */
  public static List<String> choices(Parameter<?> parameter) {
    List<String> choices = new ArrayList<>(parameter.choices());
    if (!choices.isEmpty() && !choices.contains(parameter.defaultText())) {
      choices.add(0, parameter.defaultText());
    }
    return choices;
  }

  /** What a field shows at first. A field that is left so is not passed on. */
  public static String preset(Parameter<?> parameter) {
    return parameter.choices().isEmpty()
            && !Options.of(Collections.singletonList(parameter)).find(parameter).isPresent()
        ? ""
        : parameter.defaultText();
  }

  /**
   * A flag whose default follows from other settings is none, since it must be able to stay unset.
   */
  public static boolean isCheckbox(Parameter<?> parameter) {
    return parameter.type().equals(Boolean.class) && !preset(parameter).isEmpty();
  }

  /** The settings of an analysis that a dialog keeps behind a button, preprocessing aside. */
  public static List<Parameter<?>> details() {
    return Arrays.asList(
        Common.TYPES,
        Common.REJECT,
        Common.TIME_RANGE,
        Common.PAIRS,
        Common.LABELS,
        Common.RENAME,
        Common.STAGE,
        Common.THREADS);
  }
}
