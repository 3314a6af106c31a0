package org.fraceeg.report.internal;

import java.util.Arrays;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.option.Examples;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Normalize;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** The sentences on a study's statistics and classifier, for a paper, with citations. */
final class StudyMethodsText {
  private StudyMethodsText() {}

  static String comparison(Compare comparison) {
    Table tests = comparison.tests();
    Options options = comparison.options();
    if (Effect.ranked(tests).isEmpty()) {
      return "States were compared across epochs by Welch's t test and the rank sum test, with the"
          + " false discovery rate controlled (Benjamini and Hochberg (1995), J. R. Stat."
          + " Soc. B 57, 289).";
    }
    return "Features were averaged within each subject, state and channel, and states were compared"
        + " by "
        + (Arrays.asList(tests.texts("unit")).contains("pairs")
            ? "paired t tests"
            : "Welch's t tests")
        + options
            .find(ComparisonOptions.COVARIATES)
            .map(
                names ->
                    ", replaced by linear models with " + Values.show(names) + " as covariates")
            .orElse("")
        + ", with Hedges' g as the effect size (Hedges and Olkin (1985), Statistical Methods for"
        + " Meta-Analysis). The family-wise error was controlled by the largest |t| over channels,"
        + " and over channels and features, in up to "
        + options.get(ComparisonOptions.PERMUTATIONS)
        + " permutations (Nichols and Holmes (2002), Hum. Brain Mapp. 15, 1; seed "
        + options.get(Layout.SEED)
        + ")"
        + (Statistics.finite(tests.numbers("cluster")).length == 0
            ? "."
            : ", and clusters of neighbouring channels were tested by their mass (Maris and"
                + " Oostenveld (2007), J. Neurosci. Methods 164, 177).")
        + (tests.has("t_adjusted")
            ? " Each test was repeated with "
                + Values.show(options.get(ComparisonOptions.ADJUST))
                    .replace("bands", "the logarithms of that channel's band powers")
                + " as regressors."
            : "");
  }

  static String classifier(Validation validation) {
    Options options = validation.trainer().options();
    return (options.get(TrainingOptions.LEARNER) == Learner.LOGISTIC
            ? "A logistic regression with a fixed ridge penalty"
            : "A random forest of "
                + options.get(TrainingOptions.TREES)
                + " trees (Breiman (2001), Mach. Learn. 45, 5)")
        + " was trained on single "
        + (options.get(TrainingOptions.EXAMPLES) == Examples.EPOCH
            ? "epochs"
            : "channels and epochs")
        + (options.get(TrainingOptions.NORMALIZE) == Normalize.SUBJECT
            ? ", with features z-scored within each subject"
            : "")
        + (options.get(TrainingOptions.BALANCE) ? ", weighing all states alike" : "")
        + ", and validated in "
        + validation.summary().column("rounds").text(0)
        + " rounds. No "
        + Values.show(validation.foldBy())
        + " was in both training and test. Intervals came from a bootstrap over those units.";
  }
}
