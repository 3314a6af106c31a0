package org.fraceeg.classifier;

import java.util.Collections;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.host.command.Answer;
import org.fraceeg.learning.internal.Train;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * Validates a classifier on a feature table, with no subject or file in both training and test.
 * Immutable.
 *
 * <pre>{@code
 * Training.withDefaults().withSubject("file").run(table).classifier().write(Paths.get("model.json"));
 * }</pre>
 */
public final class Training {
  private final Map<String, Object> given;

  private Training(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Training withDefaults() {
    return new Training(Collections.emptyMap());
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Training withFeatures(String... features) {
    return with("features", features);
  }

  /** The column that holds the states, in place of label. */
  public Training by(String column) {
    return with("by", column);
  }

  /** The states, by name or pattern, the reference first. */
  public Training withStates(String... states) {
    return with("states", states);
  }

  /** The column of subjects, each of whom then counts once. */
  public Training withSubject(String column) {
    return with("subject", column);
  }

  /** The same seed gives the same folds and trees. */
  public Training withSeed(int seed) {
    return with("seed", seed);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Training with(String name, Object value) {
    return new Training(Train.COMMAND.checked(given, name, value));
  }

  /** Validates on a table. */
  public Result run(Table table) {
    return run(table, share -> true);
  }

  /** As {@link #run(Table)}, with progress and a way to cancel. */
  public Result run(Table table, Progress progress) {
    Options options = Options.of(Train.COMMAND.parameters()).withAll(given);
    if (options.isGiven(Train.MODEL)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "In Java a model is saved by classifier().write(file). Leave out model.");
    }
    Train training = new Train(table, options);
    return new Result(training.validate(progress), training);
  }

  /** How well rows were predicted by classifiers that had not seen them. */
  public static final class Result extends Findings {
    private final Train training;

    private Result(Answer answer, Train training) {
      super(answer.findings());
      this.training = training;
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
      return new Classifier(training.model());
    }
  }
}
