package org.fraceeg.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.preprocess.internal.Preprocessing;

/** What a dialog offers for data of a given rate and length. */
public final class Suggestions {
  /** Ihlen advises at least about this many samples. */
  private static final int ENOUGH = 1000;

  private static final double[] ROUND_SECONDS = {1, 2, 4, 8, 10, 20, 30, 60, 120, 300, 600};

  private Suggestions() {}

  /**
   * The length of epoch to offer under a preset, in seconds: the preset's own, or else a round one
   * that holds enough samples at the rate that the methods will see. It is NaN if the longest
   * stretch of the data, of so many samples at this rate, holds fewer than two.
   */
  public static double epoch(String preset, double rate, long longest) {
    Recipe recipe = Recipe.of(Json.object("preset", preset));
    double seen = recipe.find(Preprocessing.RESAMPLE).orElse(rate);
    return recipe
        .find(Common.EPOCH)
        .map(DoubleStream::of)
        .orElseGet(() -> Arrays.stream(ROUND_SECONDS).filter(seconds -> seconds * seen >= ENOUGH))
        .filter(seconds -> 2 * seconds * rate <= longest)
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

  /**
   * The parameters of a method, or of any other group, with the defaults that a preset gives them,
   * so that a dialog shows the values in force.
   */
  public static List<Parameter<?>> under(
      String preset, String group, List<Parameter<?>> parameters) {
    if (!isForEeg(preset)) {
      return parameters;
    }
    boolean ofMethod = MethodSpec.names(MethodSpec.ofAnalyses()).contains(group);
    Map<String, Object> set =
        Recipe.of(Json.object("preset", preset, "methods", ofMethod ? group : "mfdfa")).stated();
    List<Parameter<?>> shown = new ArrayList<>();
    for (Parameter<?> declared : parameters) {
      Object value = set.get((ofMethod ? group + "." : "") + declared.name());
      shown.add(value == null ? declared : declared.orElse(value));
    }
    return shown;
  }

  /** Whether a word is that of preset eeg, or of one that builds on it. */
  public static boolean isForEeg(String preset) {
    return Common.PRESET.choices().contains(preset)
        && PresetValue.isForEeg(
            Options.of(Collections.singletonList(Common.PRESET)).with(Common.PRESET, preset));
  }

  /** The settings of an analysis that a dialog keeps behind a button, preprocessing aside. */
  public static List<Parameter<?>> details() {
    return Arrays.asList(
        Common.TYPES,
        Common.REJECT,
        Common.COUNT_ARTEFACTS,
        Common.TIME_RANGE,
        Common.PAIRS,
        Common.LABELS,
        Common.RENAME,
        Common.STAGE,
        Common.THREADS);
  }
}
