package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Balance;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.learning.internal.PersonPermutation;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.option.Examples;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Normalize;
import org.fraceeg.table.internal.Layout;

/** The sentences on a study's statistics and classifier, for a paper, with citations. */
final class StudyMethodsText {
  private StudyMethodsText() {}

  static String comparison(Evidence evidence) {
    Compare comparison = evidence.comparison();
    if (comparison.unit() == Compare.Unit.EPOCH) {
      return "States were compared across epochs by"
          + " Welch's t test and the rank sum test, with the false discovery rate controlled"
          + " (Benjamini and Hochberg (1995), J. R. Stat. Soc. B 57, 289).";
    } else if (Effect.ranked(comparison.tests()).isEmpty()) {
      return "The states were not tested.";
    }
    List<String> sentences = new ArrayList<>();
    if (comparison.hasSubjects()) {
      sentences.add("The data were of " + comparison.people().description() + ".");
    }
    sentences.add(tests(comparison));
    sentences.add(correction(comparison));
    Options options = comparison.options();
    if (comparison.tests().has("t_adjusted")
        && Statistics.finite(comparison.tests().numbers("t_adjusted")).length > 0) {
      sentences.add(
          "Each test was repeated with "
              + Values.show(options.get(ComparisonOptions.ADJUST))
                  .replace("bands", "the logarithms of that channel's band powers")
              + " as regressors"
              + (comparison.people().arePaired(0, 1)
                  ? "."
                  : ", with HC3 standard errors and the wild bootstrap."));
    }
    evidence.excess().ifPresent(excess -> sentences.add(new ExcessText(evidence, excess).method()));
    evidence
        .primary()
        .ifPresent(
            primary ->
                sentences.add(
                    FeatureNames.opening(primary.tests().column("feature").text(0))
                        + " was the primary outcome, tested on its mean over "
                        + (comparison.regions().isEmpty() ? "all channels" : "each region")
                        + "; all other tests were exploratory."));
    comparison
        .omnibus()
        .ifPresent(
            table ->
                sentences.add(
                    comparison.people().arePaired(0, 1)
                        ? "All states were compared by a repeated-measures F test with the"
                            + " Greenhouse-Geisser correction."
                        : "All states were compared by the Brown-Forsythe F test."));
    options
        .find(ComparisonOptions.BETWEEN)
        .ifPresent(
            column ->
                sentences.add(
                    "The changes were compared between the values of "
                        + column
                        + " as independent groups."));
    sentences.addAll(balance(evidence));
    return String.join(" ", sentences);
  }

  private static List<String> balance(Evidence evidence) {
    List<String> sentences = new ArrayList<>();
    evidence
        .balance()
        .map(Balance::table)
        .filter(table -> table.rows() > 0)
        .ifPresent(
            table ->
                sentences.add(
                    "The balance of the states was checked by Wilcoxon tests and by permutation"
                        + " chi-square tests, at the level of "
                        + Words.exact(Balance.LEVEL)
                        + "."));
    evidence
        .recheck(Balance.Kind.ARTEFACT)
        .filter(again -> !Double.isNaN(again.p))
        .ifPresent(
            again ->
                sentences.add(
                    "The tests were repeated without the epochs that had blinks or muscle"
                        + " activity."));
    evidence
        .recheck(Balance.Kind.DESIGN)
        .filter(again -> !Double.isNaN(again.p))
        .ifPresent(
            again ->
                sentences.add(
                    "The tests were repeated with the columns of the design that were out of"
                        + " balance as covariates."));
    return sentences;
  }

  private static String tests(Compare comparison) {
    List<String> kinds = Arrays.asList(comparison.tests().texts("unit"));
    Optional<String> covariates =
        comparison
            .options()
            .find(ComparisonOptions.COVARIATES)
            .map(names -> Words.listed(Arrays.asList(names), names.length));
    List<String> parts = new ArrayList<>();
    if (kinds.contains("pairs")) {
      parts.add(
          covariates
                  .map(names -> "t tests of the paired differences in a linear model with " + names)
                  .orElse("paired t tests")
              + ", with Hedges' g in standard deviations of the differences");
    }
    if (kinds.stream().anyMatch(kind -> !kind.equals("pairs"))) {
      parts.add(
          covariates
                  .map(
                      names ->
                          "linear models with "
                              + names
                              + " and HC3 standard errors (MacKinnon and White (1985), J. Econom."
                              + " 29, 305), with the adjusted difference as Hedges' g")
                  .orElse("Welch's t tests, with Hedges' g")
              + " in pooled standard deviations"
              + (comparison.unit() == Compare.Unit.BLOCK ? " of the epochs" : ""));
    }
    String unit =
        comparison.unit() == Compare.Unit.BLOCK
            ? "block of consecutive epochs (about the square root of their number in each state,"
                + " and at least four)"
            : comparison.unit() == Compare.Unit.FILE ? "recording" : "subject, state";
    return "Features were averaged within each "
        + unit
        + " and "
        + (comparison.regions().isEmpty() ? "channel" : "region")
        + ", and states were compared by "
        + String.join(", or where subjects lacked a state by ", parts)
        + " (Hedges and Olkin (1985), Statistical Methods for Meta-Analysis).";
  }

  private static String correction(Compare comparison) {
    Options options = comparison.options();
    return "The family-wise error was controlled by the largest |t| over channels and features, in"
        + " up to "
        + options.get(ComparisonOptions.PERMUTATIONS)
        + (comparison.isBootstrapped()
            ? " samples of the wild bootstrap (Davidson and Flachaire (2008), J. Econom. 146, 162"
            : " permutations (Nichols and Holmes (2002), Hum. Brain Mapp. 15, 1")
        + "; seed "
        + options.get(Layout.SEED)
        + ")"
        + (comparison.states().size() > 2
            ? ", and by Bonferroni's rule over the pairs of states"
            : "")
        + ". A finding had to pass also after each t was corrected for skewness (Hall (1992), J. R."
        + " Stat. Soc. B 54, 221)."
        + (Statistics.finite(comparison.tests().numbers("cluster_p")).length == 0
            ? ""
            : " Clusters of neighbouring channels were tested by their mass (Maris and Oostenveld"
                + " (2007), J. Neurosci. Methods 164, 177).");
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
        + options
            .find(TrainingOptions.CONTEXT)
            .map(
                widths ->
                    ", with each feature's centred triangular means over "
                        + Values.show(widths).replace(",", " and ")
                        + " s")
            .orElse("")
        + (validation.trainer().features().stream().anyMatch(name -> name.endsWith("_share"))
            ? ", with the logarithm of each band's share of the power"
            : "")
        + (options.get(TrainingOptions.SMOOTH) ? ", smoothed by a hidden Markov model" : "")
        + ", and validated in "
        + validation.summary().column("rounds").text(0)
        + " rounds. No "
        + Values.show(validation.foldBy())
        + " was in both training and test. Intervals came from a bootstrap over those units,"
        + " widened by the root of 2 since folds share their training data."
        + (validation.answersForPeople()
            ? " A person's answer was the state with the highest mean held-out probability. The"
                + " permutation p is that of a ridge classifier on each person's means, refitted"
                + " for "
                + PersonPermutation.ARRANGEMENTS
                + " arrangements of the states."
            : "");
  }
}
