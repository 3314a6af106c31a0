package org.fraceeg.study.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.dataset.internal.EventFacts;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.option.Examples;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Preset;
import org.fraceeg.table.internal.Layout;

/**
 * The settings of a study beyond those of its analysis, and the defaults that it gives its stages.
 */
public final class StudyOptions {
  public static final Parameter<String> BY =
      Parameter.text(
              "by",
              "The column whose states are compared: one of the design, label, or a column of the"
                  + " events.")
          .byDefault("condition, task, group, session or label");
  public static final Parameter<Boolean> CLASSIFY =
      Parameter.flag("classify", true, "Also validate a classifier.");

  public static final Parameter<Boolean> ROBUSTNESS =
      Parameter.flag(
          "robustness",
          false,
          "Repeat the leading finding over nearby scales, q, orders, epoch lengths and"
              + " references.");

  static final double USUAL_EPOCH = 4;

  static final int MOST_FOLDS = 20;
  static final List<String> METHODS =
      Collections.unmodifiableList(Arrays.asList("mfdfa", "higuchi"));

  /** The method of the band powers, which every study runs. */
  static final String CONTROL = "classic";

  /** What a study sets, whatever its data. */
  private static final Map<Parameter<?>, Object> FIXED = new LinkedHashMap<>();

  /** How it chooses the rest, in words for the help. */
  private static final Map<Parameter<?>, String> RULES = new HashMap<>();

  static {
    FIXED.put(Common.PRESET, Preset.EEG);
    FIXED.put(Common.LABELS, LabelSource.AUTO);
    FIXED.put(Common.COUNT_ARTEFACTS, true);
    FIXED.put(TrainingOptions.EXAMPLES, Examples.EPOCH);
    FIXED.put(TrainingOptions.LEARNER, Learner.LOGISTIC);
    FIXED.put(TrainingOptions.BALANCE, true);
    RULES.put(
        Common.METHODS,
        String.join(", ", METHODS)
            + ", and dfa over short and long scales; "
            + CONTROL
            + " is always added");
    RULES.put(
        Common.EPOCH,
        Words.exact(USUAL_EPOCH) + ", or " + Words.exact(EventFacts.STAGE) + " for sleep stages");
    RULES.put(Common.LABEL_BY, "majority, or onset for events that last no time");

    RULES.put(Layout.FEATURES, "all but " + CONTROL + "; for the classifier, all");
    RULES.put(Layout.SUBJECT, "subject, else file");
    RULES.put(ComparisonOptions.ADJUST, "bands");
    RULES.put(TrainingOptions.NORMALIZE, "subject, if each has files of all states");
    RULES.put(TrainingOptions.FOLDS, "one a subject, at most " + MOST_FOLDS);
  }

  /** All that a study takes besides the settings of an analysis. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Parameter.join(
                  Arrays.asList(BY, CLASSIFY, ROBUSTNESS),
                  ComparisonOptions.PARAMETERS,
                  TrainingOptions.PARAMETERS,
                  OutputOptions.PARAMETERS)
              .stream()
              .filter(parameter -> !Layout.DESIGNING.contains(parameter))
              .collect(Collectors.toList()));

  private StudyOptions() {}

  /** Some stage's options with the study's fixed defaults. */
  static Options withDefaults(Options options) {
    Options all = options;
    for (Map.Entry<Parameter<?>, Object> entry : FIXED.entrySet()) {
      if (options.parameters().contains(entry.getKey())) {
        all = all.orElse(entry.getKey(), entry.getValue(), SetBy.COMMAND);
      }
    }
    return all;
  }

  /** A stage's parameter as the study's help shows it, with the default that it has here. */
  public static Parameter<?> restated(Parameter<?> parameter) {
    Object fixed = FIXED.get(parameter);
    String rule = fixed == null ? RULES.get(parameter) : Values.show(fixed);
    return rule == null ? parameter : parameter.byDefault(rule);
  }
}
