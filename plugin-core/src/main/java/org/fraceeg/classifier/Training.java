package org.fraceeg.classifier;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.learning.internal.Trainer;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.option.Examples;
import org.fraceeg.option.FoldBy;
import org.fraceeg.option.Learner;
import org.fraceeg.option.Normalize;
import org.fraceeg.report.internal.ClassifierReport;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * Validates a classifier on a feature table, with no subject or file in both training and test.
 * Immutable.
 *
 * <pre>{@code
 * Training.withDefaults().withSubject("file").run(table).classifier().write(Paths.get("model.json"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Training {
  private final Options options;

  private Training(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Training withDefaults() {
    return new Training(Options.of(TrainingOptions.PARAMETERS));
  }

  private Training set(Parameter<?> parameter, Object value) {
    return new Training(options.with(parameter, value));
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Training withFeatures(String... features) {
    return set(Layout.FEATURES, features);
  }

  /** The column that holds the states, in place of label. */
  public Training by(String column) {
    return set(Layout.BY, column);
  }

  /** The states, by name or pattern, the reference first. */
  public Training withStates(String... states) {
    return set(Layout.STATES, states);
  }

  /** The column of subjects, each of whom then counts once. */
  public Training withSubject(String column) {
    return set(Layout.SUBJECT, column);
  }

  /** The same seed gives the same folds and trees. */
  public Training withSeed(int seed) {
    return set(Layout.SEED, seed);
  }

  /**
   * The kind of classifier.
   *
   * @since 0.3.0
   */
  public Training withLearner(Learner learner) {
    return set(TrainingOptions.LEARNER, learner);
  }

  /**
   * What one example is.
   *
   * @since 0.3.0
   */
  public Training withExamples(Examples examples) {
    return set(TrainingOptions.EXAMPLES, examples);
  }

  /**
   * How features are scaled first.
   *
   * @since 0.3.0
   */
  public Training withNormalize(Normalize normalize) {
    return set(TrainingOptions.NORMALIZE, normalize);
  }

  /**
   * Whether all states weigh alike, however many examples each has.
   *
   * @since 0.3.0
   */
  public Training withBalance(boolean balance) {
    return set(TrainingOptions.BALANCE, balance);
  }

  /**
   * The number of folds, and what stays together in one.
   *
   * @since 0.3.0
   */
  public Training withFolds(int count, FoldBy unit) {
    return set(TrainingOptions.FOLDS, count).set(TrainingOptions.GROUP, unit);
  }

  /**
   * The number of trees in a forest.
   *
   * @since 0.3.0
   */
  public Training withTrees(int count) {
    return set(TrainingOptions.TREES, count);
  }

  /**
   * Whether to measure too which features matter, and what band powers alone give.
   *
   * @since 0.3.0
   */
  public Training withExplain(boolean explain) {
    return set(TrainingOptions.EXPLAIN, explain);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Training with(String name, Object value) {
    return new Training(options.with(name, value));
  }

  /** Validates on a table. */
  public Result run(Table table) {
    return run(table, share -> true);
  }

  /** As {@link #run(Table)}, with progress and a way to cancel. */
  public Result run(Table table, Progress progress) {
    if (options.isGiven(TrainingOptions.MODEL)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "In Java a model is saved by classifier().write(file). Leave out model.");
    }
    return new Result(new Validation(new Trainer(table, options), progress));
  }

  /** How well rows were predicted by classifiers that had not seen them. */
  public static final class Result extends Findings {
    private final Trainer trainer;

    private Result(Validation validation) {
      super(ClassifierReport.of(validation));
      trainer = validation.trainer();
    }

    /** The share of rows whose state was predicted. */
    public double accuracy() {
      return table("summary").column("accuracy").number(0);
    }

    /** The mean over the states of the share of each that was predicted. */
    public double balancedAccuracy() {
      return table("summary").column("balanced_accuracy").number(0);
    }

    /**
     * The area under the ROC curve: for the second state of two, or else the mean over the states.
     */
    public double auroc() {
      return table("summary").column("auroc").number(0);
    }

    /** The count of each true state with each predicted one. */
    public Table confusion() {
      return table("confusion");
    }

    /** Learns a classifier from all rows. The table must have its {@link Table#provenance}. */
    public Classifier classifier() {
      return new Classifier(trainer.model());
    }

    /**
     * Writes all tables and a page into a folder, in the place of earlier ones, and the model if
     * the table has its provenance.
     *
     * @return a warning if other files in the folder are now out of date
     * @since 0.3.0
     */
    public List<Warning> write(Path folder) {
      ResultFiles files = ResultFiles.of(ResultKind.TRAINING, this).madeFrom(trainer.table());
      if (!trainer.table().provenance().isEmpty()) {
        files.file(ResultKind.MODEL, classifier()::write);
      }
      return ResultFolder.write(folder, ResultKind.TRAINING, files);
    }
  }
}
