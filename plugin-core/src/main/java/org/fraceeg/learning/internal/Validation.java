package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.episode.internal.Confusion;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.FoldBy;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/** Measures how well a learner predicts examples that it has not seen. It gives numbers only. */
public final class Validation {
  private final Trainer trainer;
  private final Groups groups;
  private final Rounds rounds;
  private final Scores scores;
  private final Table states;
  private final Table summary;
  private final Table predictions;
  private final @Nullable Table importance;
  private final int groupCount;
  private final AtomicInteger unconverged = new AtomicInteger();

  public Validation(Trainer trainer, Progress progress) {
    this(trainer, false, progress);
  }

  /**
   * With {@code byValues}, the folds follow from the groups' values, and not from their order and
   * names.
   */
  public Validation(Trainer trainer, boolean byValues, Progress progress) {
    this.trainer = trainer;
    Options options = trainer.options();
    int seed = options.get(Layout.SEED);
    boolean explain = options.get(TrainingOptions.EXPLAIN);
    int[] labels = trainer.labels;
    groups = new Groups(trainer.examples, options, labels);
    if (byValues) {
      try (Matrix first = trainer.inputs(trainer.features().subList(0, 1))) {
        groups.nameByValues(
            e -> Arrays.stream(Statistics.finite(first.row(trainer.used[e]))).sum());
      }
    }
    List<BitSet> tested = tested(options, Folds.members(groups.names, byValues), labels);
    if (trainer.usesNeighbours() && groups.kind == FoldBy.EPOCH) {
      throw new FracEegException(
          "badInput",
          "context and smooth join each epoch to its neighbours, so whole recordings must be held"
              + " out. Give at least two, or leave both out.");
    }
    rounds = new Rounds(tested, groups.names, trainer, this::learn);
    List<List<double[][]>> results =
        run(
            trainer.features(),
            explain ? trainer.features().size() : 0,
            seed,
            Listener.part(progress, 0, 0.5));
    scores = new Scores(trainer.classes());
    for (int round = 0; round < tested.size(); round++) {
      if (!rounds.scored(round).isEmpty()) {
        scores.add(
            rounds.scored(round).stream().map(r -> labels[r]).toArray(), results.get(round).get(0));
      }
    }
    states = scores.states();
    Agreement own = rounds.agreement(results, 0);
    groupCount = own.groups().size();
    Rows overall = new Rows();
    Rows.Row row = overall.add();
    scores.summarise(states, row);
    own.addInterval(row, "balanced_accuracy", 0, own::balanced, seed);
    own.addInterval(row, "kappa", -1, own::kappa, seed);
    row.put("baseline_balanced_accuracy", Double.NaN);
    predictions = rounds.predictions(results, trainer.examples, trainer.classes());
    importance = explain ? importance(own, results) : null;
    if (explain && !Layout.bands(trainer.table()).isEmpty()) {
      addBaseline(own, row, seed, Listener.part(progress, 0.5, 1));
    }
    if (answersForPeople()) {
      addPersons(results, row, seed);
    }
    Confusion all = rounds.confusion(results);
    row.put(
            "unscored",
            IntStream.range(0, trainer.classes().size()).mapToDouble(c -> all.count(c, -1)).sum()
                / all.total())
        .put("balanced_accuracy_all", all.balancedAccuracy())
        .put("kappa_all", all.kappa());
    summary = overall.table();
  }

  private void addPersons(List<List<double[][]>> results, Rows.Row row, int seed) {
    PersonScores persons = new PersonScores(groups.names, trainer.labels, trainer.classes().size());
    persons.addAccuracy(row, rounds.heldOut(results));
    try (Matrix inputs = trainer.inputs(trainer.features())) {
      row.put("permutation_p", persons.permutationP(inputs, trainer.used, seed));
    }
  }

  /** Whether whole people or recordings were held out, so that there is an answer for each. */
  public boolean answersForPeople() {
    return groups.kind != FoldBy.EPOCH;
  }

  private static List<BitSet> tested(Options options, List<List<Integer>> groups, int[] labels) {
    Random random = Gaussian.random(options.get(Layout.SEED));
    return options
        .find(TrainingOptions.SPLITS)
        .map(
            splits -> Folds.random(groups, splits, options.get(TrainingOptions.TEST_SHARE), random))
        .orElseGet(() -> Folds.even(groups, labels, options.get(TrainingOptions.FOLDS), random));
  }

  private FittedModel learn(TrainingSet set) {
    FittedModel model = trainer.learn(set);
    unconverged.addAndGet(model.converged() ? 0 : 1);
    return model;
  }

  private List<List<double[][]>> run(
      List<String> features, int parts, int seed, Progress progress) {
    try (Matrix inputs = trainer.inputs(features)) {
      if (!trainer.hasRowsKeptByLabel()) {
        return rounds.run(inputs, inputs, trainer.used, parts, seed, progress);
      }
      try (Matrix asPredicted = trainer.asPredicted(features)) {
        return rounds.run(inputs, asPredicted, trainer.used, parts, seed, progress);
      }
    }
  }

  /**
   * The same rounds on band powers alone, on the fractal features alone, and on both. The gain is
   * that of both over the first.
   */
  private void addBaseline(Agreement own, Rows.Row row, int seed, Progress progress) {
    Agreement baseline =
        rounds.agreement(run(trainer.bands(), 0, 0, Listener.part(progress, 0, 0.2)), 0);
    row.put("baseline_balanced_accuracy", baseline.balanced(own.groups()));
    List<String> fractal =
        trainer.features().stream()
            .filter(name -> !name.startsWith("classic_"))
            .collect(Collectors.toList());
    if (fractal.isEmpty()) {
      row.put("gain", Double.NaN).put("gain_low", Double.NaN).put("gain_high", Double.NaN);
      return;
    }
    // The signal's SD and the like may help the classifier, but they are no merit of the fractal
    // features.
    List<String> credited =
        Stream.concat(fractal.stream(), trainer.bands().stream()).collect(Collectors.toList());
    Agreement both =
        new HashSet<>(credited).equals(new HashSet<>(trainer.features()))
                || fractal.size() == trainer.features().size()
            ? own
            : rounds.agreement(run(credited, 0, 0, Listener.part(progress, 0.2, 0.6)), 0);
    row.put("combined_balanced_accuracy", both.balanced(own.groups()));
    own.addInterval(
        row, "gain", -1, drawn -> both.balanced(drawn) - baseline.balanced(drawn), seed);
    if (fractal.size() < trainer.features().size()) {
      Agreement alone = rounds.agreement(run(fractal, 0, 0, Listener.part(progress, 0.6, 1)), 0);
      row.put("fractal_balanced_accuracy", alone.balanced(own.groups()));
    }
  }

  private Table importance(Agreement own, List<List<double[][]>> results) {
    double[] drops =
        Vectors.of(
            trainer.features().size(),
            f ->
                own.balanced(own.groups())
                    - rounds.agreement(results, f + 1).balanced(own.groups()));
    Rows rows = new Rows();
    IntStream.range(0, drops.length)
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -drops[f]))
        .forEach(f -> rows.add("feature", trainer.features().get(f), "importance", drops[f]));
    return rows.table();
  }

  public Trainer trainer() {
    return trainer;
  }

  /** What is never in both training and test. */
  public FoldBy foldBy() {
    return groups.kind;
  }

  /** The number of subjects, files or epochs that were tested. */
  public int groups() {
    return groupCount;
  }

  /** If epochs overlap: the examples that were left out, since they reach into another block. */
  public OptionalInt overlapping() {
    return groups.inBlocks
        ? OptionalInt.of((int) Arrays.stream(groups.names).filter(String::isEmpty).count())
        : OptionalInt.empty();
  }

  public Scores scores() {
    return scores;
  }

  /** One row of overall measures. */
  public Table summary() {
    return summary;
  }

  public Table states() {
    return states;
  }

  /** Each held-out prediction with its fold. */
  public Table predictions() {
    return predictions;
  }

  public Optional<Table> importance() {
    return Optional.ofNullable(importance);
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(trainer.warnings());
    if (groups.kind == FoldBy.EPOCH) {
      warnings.add(
          new Warning(
              "noGroups",
              "Epochs of one recording are in both training and test, and neighbours resemble each"
                  + " other. The accuracy will be lower on a new recording."));
    }
    for (int c = 0; c < trainer.classes().size(); c++) {
      int state = c;
      if (IntStream.range(0, groups.names.length)
              .filter(e -> trainer.labels[e] == state)
              .mapToObj(e -> groups.names[e])
              .distinct()
              .count()
          == 1) {
        warnings.add(
            Advice.LEAVE_OUT_STATE.after(
                Words.quoted(trainer.classes().get(c))
                    + " occurs in one group only, so the classifier that is tested on it has never"
                    + " seen it. It scores 0, and lowers the balanced accuracy. Add people who have"
                    + " it."));
      }
    }
    if (unconverged.get() > 0) {
      warnings.add(
          new Warning(
              "notConverged",
              Words.count(unconverged.get(), "fit")
                  + " of the logistic regression stopped short of the optimum, so the accuracy may"
                  + " be too low. Fewer features, or a forest, may do better."));
    }
    return warnings;
  }
}
