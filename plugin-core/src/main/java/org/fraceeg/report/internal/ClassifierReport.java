package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.learning.internal.Scores;
import org.fraceeg.learning.internal.Trainer;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.FoldBy;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Normalize;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/** Puts the numbers of a validation into sentences and figures. */
public final class ClassifierReport {
  private static final int FEWEST_GROUPS = 8;

  private ClassifierReport() {}

  public static Findings of(Validation validation) {
    Trainer trainer = validation.trainer();
    boolean linear = trainer.options().get(TrainingOptions.LEARNER) == Learner.LOGISTIC;
    FindingsDraft draft =
        new FindingsDraft("Validation of a " + (linear ? "logistic regression" : "random forest"))
            .warn(validation.warnings())
            .put("summary", validation.summary())
            .put("states", validation.states())
            .put("confusion", validation.scores().confusionTable())
            .put("rows", validation.predictions());
    verdict(validation).forEach(draft::note);
    draft.note(examples(trainer));
    validation.importance().ifPresent(table -> draft.put("importance", table));
    if (trainer.options().get(TrainingOptions.NORMALIZE) == Normalize.SUBJECT) {
      draft.note(
          "Each person's features are z-scored by that person's own rows, without their labels. A"
              + " new person must bring a like mix of states.");
    }
    draft.note("No " + Values.show(validation.foldBy()) + " is in both training and test.");
    validation
        .overlapping()
        .ifPresent(
            count ->
                draft.note(
                    "Since epochs overlap, folds are made of blocks of time, and the "
                        + count
                        + " examples that overlap another block are left out of the validation."));
    Scores scores = validation.scores();
    Grid confusion =
        new Grid(trainer.classes(), scores.confusion(), 0, Vectors.max(scores.sizes()));
    Panel.figure(
            "The classifier on data that it had not seen. The ROC curve is that of a state against"
                + " the rest, and the dashed line is chance. The counts have the true states in"
                + " their rows.",
            Arrays.asList(
                roc(scores, trainer.classes()),
                new Panel("Truth (rows) and prediction", "Examples", confusion)))
        .forEach(draft::draw);
    return draft.note(accuracy(validation.summary(), trainer.classes())).findings();
  }

  private static String examples(Trainer trainer) {
    return Words.count(trainer.examples(), trainer.takesEpochs() ? "epoch" : "row")
        + " of "
        + trainer.candidates()
        + " have a state and some of the "
        + Words.count(trainer.features().size(), "feature")
        + "."
        + (trainer.incomplete() == 0
            ? ""
            : " In "
                + trainer.incomplete()
                + ", a missing value is replaced by the median of the training rows.");
  }

  private static String accuracy(Table summary, List<String> classes) {
    return "Accuracy is "
        + Words.rounded(100 * summary.numbers("accuracy")[0], 4)
        + "%, where always answering the commonest state gives "
        + Words.rounded(100 * summary.numbers("chance")[0], 3)
        + "%. Sensitivity, specificity and AUROC are "
        + (classes.size() == 2
            ? "for " + Words.quoted(classes.get(1)) + "."
            : "means over the states.");
  }

  private static Panel roc(Scores scores, List<String> classes) {
    Panel roc = new Panel("ROC curve", "1 − specificity", "Sensitivity");
    for (int c = classes.size() == 2 ? 1 : 0; c < classes.size(); c++) {
      double[][] curve = scores.roc(c);
      roc.add(Trace.Style.LINE, c, classes.get(c), curve[0], curve[1]);
    }
    return roc.add(Trace.Style.DASHED, Trace.GREY, "", new double[] {0, 1}, new double[] {0, 1});
  }

  /**
   * The measures that allow for unequal states, and then those for a person and against band power.
   */
  static List<String> verdict(Validation validation) {
    Table summary = validation.summary();
    UnaryOperator<String> number = name -> Plots.number(summary.numbers(name)[0]);
    UnaryOperator<String> interval =
        name ->
            number.apply(name)
                + " (95% interval "
                + number.apply(name + "_low")
                + " to "
                + number.apply(name + "_high")
                + ")";
    String verdict =
        "On held-out data the classifier has a balanced accuracy of "
            + interval.apply("balanced_accuracy")
            + ", where chance is "
            + Plots.number(1.0 / validation.trainer().classes().size())
            + ", and a kappa of "
            + interval.apply("kappa")
            + "."
            + (validation.groups() < FEWEST_GROUPS
                ? " With only "
                    + validation.groups()
                    + " groups to draw from, the intervals are too narrow."
                : "");
    if (summary.numbers("unscored")[0] >= 0.005) {
      verdict +=
          " That leaves out the "
              + Math.round(100 * summary.numbers("unscored")[0])
              + "% of the examples that a prediction would reject; with those counted as wrong,"
              + " they are "
              + number.apply("balanced_accuracy_all")
              + " and "
              + number.apply("kappa_all")
              + ".";
    }
    List<String> notes = new ArrayList<>(Collections.singleton(verdict));
    if (validation.answersForPeople()) {
      double p = summary.numbers("permutation_p")[0];
      notes.add(
          "For a whole "
              + (validation.foldBy() == FoldBy.SUBJECT ? "person" : "recording")
              + " it is "
              + interval.apply("subject_balanced_accuracy")
              + (Double.isNaN(p)
                  ? "."
                  : ", and by permutation the states "
                      + (p < Effect.LEVEL ? "can" : "cannot")
                      + " be told apart better than by chance (p = "
                      + Words.rounded(p, 2)
                      + ")."));
    }
    if (summary.has("gain") && !Double.isNaN(summary.numbers("gain")[0])) {
      notes.add(gain(summary, number, interval));
    }
    return notes;
  }

  private static String gain(
      Table summary, UnaryOperator<String> number, UnaryOperator<String> interval) {
    return "Band powers alone give "
        + number.apply("baseline_balanced_accuracy")
        + (summary.has("fractal_balanced_accuracy")
            ? ", and the fractal features alone " + number.apply("fractal_balanced_accuracy")
            : "")
        + ". Both together give "
        + number.apply("combined_balanced_accuracy")
        + ", so with the fractal features it does "
        + (summary.numbers("gain_low")[0] > 0
            ? "better"
            : summary.numbers("gain_high")[0] < 0 ? "worse" : "not do clearly better")
        + " than with band powers alone: the gain is "
        + interval.apply("gain")
        + ".";
  }
}
