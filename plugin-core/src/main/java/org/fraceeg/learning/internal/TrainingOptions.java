package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.option.Examples;
import org.fraceeg.option.FoldBy;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Normalize;
import org.fraceeg.table.internal.Layout;

/** The settings of a classifier and of its validation. */
public final class TrainingOptions {
  public static final Parameter<String> MODEL =
      Parameter.text("model", "The file of the model.").picks(Parameter.Pick.NEW_FILE);
  public static final Parameter<Learner> LEARNER =
      Parameter.choice(
              "learner",
              Learner.class,
              "A random forest, or a logistic regression. With context, the default is logistic.")
          .orElse(Learner.FOREST);
  public static final Parameter<Boolean> BALANCE =
      Parameter.flag(
          "balance", false, "Weigh all states alike in learning, however many examples each has.");
  public static final Parameter<Boolean> EXPLAIN =
      Parameter.flag(
          "explain",
          true,
          "Also measure which features matter, and repeat the folds on band powers alone.");
  public static final Parameter<Integer> FOLDS =
      Parameter.integer("folds", 2, 100_000, "Folds of the cross-validation, at most one a group.")
          .orElse(5);
  public static final Parameter<Integer> SPLITS =
      Parameter.integer("splits", 1, 10_000, "Use so many random splits in place of folds.");
  public static final Parameter<Double> TEST_SHARE =
      Parameter.number("testShare", 0.01, 0.99, "The share of the groups that each split tests.")
          .orElse(0.4);
  public static final Parameter<Integer> TREES =
      Parameter.integer("trees", 1, 10_000, "Trees in the forest.").orElse(100);
  public static final Parameter<Integer> DEPTH =
      Parameter.integer("depth", 1, 64, "The most levels in a tree.").orElse(32);
  public static final Parameter<Examples> EXAMPLES =
      Parameter.choice(
              "examples",
              Examples.class,
              "One example is one channel in one epoch, or an epoch with all channels side by"
                  + " side.")
          .orElse(Examples.CHANNEL);
  public static final Parameter<Normalize> NORMALIZE =
      Parameter.choice(
              "normalize",
              Normalize.class,
              "subject z-scores each person's channels by their own rows. It needs all states from"
                  + " each person.")
          .orElse(Normalize.NONE);
  public static final Parameter<FoldBy> GROUP =
      Parameter.choice(
              "group",
              FoldBy.class,
              "What stays together in a fold; auto takes the first of these of which there are"
                  + " several.")
          .orElse(FoldBy.AUTO);

  public static final Parameter<double[]> CONTEXT =
      Parameter.numbers(
              "context",
              1e-3,
              1e6,
              "Widths of centred running means that join each feature, such as 90,450 for sleep.")
          .in("s");
  public static final Parameter<Boolean> SMOOTH =
      Parameter.flag(
          "smooth",
          false,
          "Also use the order in which states follow each other, by a hidden Markov model.");
  public static final Parameter<Boolean> SHARES =
      Parameter.flag("bandShares", false, "Add each band's share of the power, as a logarithm.")
          .byDefault("under preset sleep and seizure");
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(
              Layout.FEATURES,
              Layout.BY,
              Layout.STATES,
              Layout.SUBJECT,
              Layout.PAIRED,
              EXAMPLES,
              LEARNER,
              NORMALIZE,
              BALANCE,
              CONTEXT,
              SMOOTH,
              SHARES,
              GROUP,
              FOLDS,
              SPLITS,
              TEST_SHARE,
              TREES,
              DEPTH,
              Layout.SEED,
              EXPLAIN,
              MODEL,
              Common.OVERWRITE),
          Layout.DESIGNING);

  private TrainingOptions() {}
}
