package org.fraceeg.learning.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.design.Design;

/** Validates a classifier on a feature table, and trains the one that is kept on all of it. */
public final class Train {
  public static final Parameter<String> MODEL =
      Parameter.text("model", "The file of the model.").picks(Parameter.Pick.NEW_FILE);

  private static final Parameter<String> LEARNER =
      Parameter.choice(
              "learner",
              Arrays.asList("forest", "logistic"),
              "A random forest, or a logistic regression.")
          .orElse("forest");
  private static final Parameter<Boolean> BALANCE =
      Parameter.flag(
          "balance", false, "Weigh all states alike in learning, however many examples each has.");
  private static final Parameter<Boolean> EXPLAIN =
      Parameter.flag(
          "explain",
          true,
          "Also measure which features matter, and repeat the folds on band powers alone.");
  private static final Parameter<Integer> FOLDS =
      Parameter.integer("folds", 2, 100_000, "Folds of the cross-validation, at most one a group.")
          .orElse(5);
  private static final Parameter<Integer> SPLITS =
      Parameter.integer("splits", 1, 10_000, "Use so many random splits in place of folds.");
  private static final Parameter<Double> TEST_SHARE =
      Parameter.number("testShare", 0.01, 0.99, "The share of the groups that each split tests.")
          .orElse(0.4);
  private static final Parameter<Integer> TREES =
      Parameter.integer("trees", 1, 10_000, "Trees in the forest.").orElse(100);
  private static final Parameter<Integer> DEPTH =
      Parameter.integer("depth", 1, 64, "The most levels in a tree.").orElse(32);

  public static final Command COMMAND =
      Command.named("train", Command.Input.TABLE, Train::run)
          .about(
              "Train a classifier",
              "Validate a classifier on labelled features, and save it as a model.",
              "summary, states, confusion, rows (each held-out prediction) and importance.")
          .taking(
              Arrays.asList(
                  Layout.FEATURES,
                  Layout.BY,
                  Layout.STATES,
                  Layout.SUBJECT,
                  Encoder.EXAMPLES,
                  LEARNER,
                  Encoder.NORMALIZE,
                  BALANCE,
                  Groups.GROUP,
                  FOLDS,
                  SPLITS,
                  TEST_SHARE,
                  TREES,
                  DEPTH,
                  Layout.SEED,
                  EXPLAIN,
                  MODEL,
                  Common.OVERWRITE))
          .taking(Layout.DESIGNING)
          .asking("by", "states", "features", "learner", "model", "out");

  private final Table table;
  private final Options options;
  private final Encoder encoder;
  private final List<String> classes;
  private final String[] subjects;

  /**
   * The examples that have a state and some value: their places among all, a row of the table for
   * each, their inputs and states.
   */
  private final int[] used;

  private final Table examples;
  private final double[][] inputs;
  private final int[] labels;
  private final Answer findings;

  public Train(Table given, Options options) {
    this.options = options;
    findings =
        new Answer(
            "Validation of a " + (isLinear(options) ? "logistic regression" : "random forest"));
    table = Design.applied(given, options, findings.warnings());
    Layout layout = new Layout(table, options);
    encoder = Encoder.of(table, layout.features(), options, isLinear(options));
    classes = layout.states();
    int[] state = layout.stateOfRows(classes);
    subjects = layout.subjects().orElseGet(() -> layout.optional("file"));
    findings.warnings().addAll(Confounds.of(table, encoder.features, classes, state));
    List<List<Integer>> members = encoder.members(table);
    double[][] all = encoder.encode(table, subjects);
    used =
        IntStream.range(0, all.length)
            .filter(e -> state[members.get(e).get(0)] >= 0 && Statistics.finite(all[e]).length > 0)
            .toArray();
    int[] firsts = Arrays.stream(used).map(e -> members.get(e).get(0)).toArray();
    Table heads = table.where(row -> Arrays.binarySearch(firsts, row) >= 0);
    examples = members.size() < table.rows() ? heads.with("channel", used.length, e -> "") : heads;
    inputs = Arrays.stream(used).mapToObj(e -> all[e]).toArray(double[][]::new);
    labels = Arrays.stream(firsts).map(row -> state[row]).toArray();
    long missing =
        Arrays.stream(inputs).filter(row -> Statistics.finite(row).length < row.length).count();
    findings.note(
        Words.count(inputs.length, members.size() < table.rows() ? "epoch" : "row")
            + " of "
            + all.length
            + " have a state and some of the "
            + Words.count(encoder.features.size(), "feature")
            + "."
            + (missing == 0
                ? ""
                : " In "
                    + missing
                    + ", a missing value is replaced by the median of the training rows."));
    if (encoder.bySubject) {
      checkNormalizing(firsts);
    }
  }

  private static boolean isLinear(Options options) {
    return options.get(LEARNER).equals("logistic");
  }

  private void checkNormalizing(int[] firsts) {
    Map<String, Set<Integer>> states = new HashMap<>();
    IntStream.range(0, firsts.length)
        .forEach(
            e ->
                states.computeIfAbsent(subjects[firsts[e]], key -> new HashSet<>()).add(labels[e]));
    if (states.values().stream().allMatch(own -> own.size() < 2)) {
      throw new FracEegException(
          "badInput",
          "normalize subject would take out the very difference: no subject has two states. Set"
              + " subject, or normalize to none.");
    }
    findings.note(
        "Each person's features are z-scored by that person's own rows, without their labels. A new"
            + " person must bring a like mix of states.");
  }

  /** Validates and saves the model, if it is named or there is a folder for it. */
  private static Answer run(Call call) {
    Table table = call.source().table();
    Options options = call.options();
    Optional<Path> out = options.find(Common.OUT).map(Disk::path);
    Path file =
        options
            .find(MODEL)
            .map(Disk::path)
            .orElseGet(
                () ->
                    table.provenance().isEmpty()
                        ? null
                        : out.map(folder -> folder.resolve("model.json")).orElse(null));
    if (file != null) {
      Disk.checkVacant(file, options.get(Common.OVERWRITE));
      StoredModel.origin(table.provenance()); // It fails before the long work, if at all.
    }
    Train training = new Train(table, options);
    Answer answer = training.validate(call.progress());
    if (file != null) {
      out.ifPresent(Disk::makeFolder);
      training.model().write(file.toAbsolutePath());
      answer.note(
          "The model in " + Words.printable(Disk.name(file)) + " is trained on all of those.");
    } else if (out.isPresent()) {
      answer.note(
          "No model is saved, since the table has no settings.json beside it. For a model, train on"
              + " the folder that analyze wrote.");
    }
    return answer;
  }

  /** The model that all rows give. */
  public StoredModel model() {
    Map<String, Object> origin = StoredModel.origin(table.provenance());
    if (encoder.bySubject) {
      origin.put(
          StoredModel.FILES_OF_SUBJECT,
          Math.round(
              Arrays.stream(table.texts("file")).distinct().count()
                  / (double) Arrays.stream(subjects).distinct().count()));
      options
          .find(Common.NAMES)
          .map(Optional::of)
          .orElseGet(
              () ->
                  new Fields(table.provenance())
                      .part("settings")
                      .map(settings -> settings.text(Common.NAMES.name())))
          .filter(pattern -> !pattern.isEmpty())
          .ifPresent(pattern -> origin.put(Common.NAMES.name(), pattern));
    }
    return new StoredModel(origin, encoder, classes, learn(inputs, labels));
  }

  private FittedModel learn(double[][] rows, int[] known) {
    double[] counts = new double[classes.size()];
    Arrays.stream(known).forEach(label -> counts[label]++);
    long present = Arrays.stream(counts).filter(count -> count > 0).count();
    if (present < 2) {
      throw new FracEegException(
          "badLabels",
          "A round would train on one state alone, since the others lie in the groups that it"
              + " tests. Give more recordings, or set group to epoch.");
    }
    double[] weights =
        Vectors.map(
            counts,
            count -> options.get(BALANCE) && count > 0 ? known.length / count / present : 1);
    return isLinear(options)
        ? Logistic.fit(rows, known, weights)
        : Forest.grow(
            rows, known, weights, options.get(TREES), options.get(DEPTH), options.get(Layout.SEED));
  }

  public Answer validate(Progress progress) {
    int seed = options.get(Layout.SEED);
    String[] groups = Groups.of(examples, options, labels, options.get(FOLDS), findings);
    Random random = Gaussian.random(seed);
    List<BitSet> rounds =
        options
            .find(SPLITS)
            .map(splits -> Folds.random(groups, splits, options.get(TEST_SHARE), random))
            .orElseGet(() -> Folds.even(groups, labels, options.get(FOLDS), random));
    Validation validation = new Validation(rounds, groups, labels, classes.size(), this::learn);
    List<List<double[][]>> results =
        validation.run(
            inputs,
            options.get(EXPLAIN) ? encoder.features.size() : 0,
            seed,
            share -> progress.advance(0.5 * share));
    Agreement own = validation.agreement(results, 0);
    Map<String, Object> more = own.interval("balanced_accuracy", own::balanced, seed);
    more.putAll(own.interval("kappa", own::kappa, seed));
    more.put("baseline_balanced_accuracy", Double.NaN);
    if (options.get(EXPLAIN) && !Layout.bands(table).isEmpty()) {
      Agreement baseline =
          only(Layout.bands(table), validation, share -> progress.advance(0.5 + 0.2 * share));
      more.put("baseline_balanced_accuracy", baseline.balanced(own.groups()));
      more.putAll(
          own.interval("gain", drawn -> own.balanced(drawn) - baseline.balanced(drawn), seed));
      List<String> fractal =
          encoder.features.stream()
              .filter(name -> !name.startsWith("classic_"))
              .collect(Collectors.toList());
      if (!fractal.isEmpty() && fractal.size() < encoder.features.size()) {
        more.put(
            "fractal_balanced_accuracy",
            only(fractal, validation, share -> progress.advance(0.7 + 0.3 * share))
                .balanced(own.groups()));
      }
    }
    warnOfLoneStates(groups);
    Scores scores = new Scores(classes);
    IntStream.range(0, rounds.size())
        .forEach(
            round ->
                scores.add(
                    rounds.get(round).stream().map(r -> labels[r]).toArray(),
                    results.get(round).get(0)));
    scores.report(findings, more);
    findings.notes().add(0, Scores.verdict(new Fields(more), classes.size(), own.groups().size()));
    findings.put("rows", validation.predictions(results, examples, classes));
    if (options.get(EXPLAIN)) {
      double[] drops =
          Vectors.of(
              encoder.features.size(),
              f ->
                  own.balanced(own.groups())
                      - validation.agreement(results, f + 1).balanced(own.groups()));
      Rows importance = new Rows();
      IntStream.range(0, drops.length)
          .boxed()
          .sorted(Comparator.comparingDouble(f -> -drops[f]))
          .forEach(f -> importance.add("feature", encoder.features.get(f), "importance", drops[f]));
      findings.put("importance", importance.table());
    }
    return findings;
  }

  /** The same rounds on other features. */
  private Agreement only(List<String> features, Validation validation, Progress progress) {
    double[][] all = encoder.with(features).encode(table, subjects);
    return validation.agreement(
        validation.run(
            Arrays.stream(used).mapToObj(e -> all[e]).toArray(double[][]::new), 0, 0, progress),
        0);
  }

  private void warnOfLoneStates(String[] groups) {
    for (int c = 0; c < classes.size(); c++) {
      int state = c;
      if (IntStream.range(0, labels.length)
              .filter(e -> labels[e] == state)
              .mapToObj(e -> groups[e])
              .distinct()
              .count()
          == 1) {
        findings.warn(
            "loneState",
            Words.quoted(classes.get(c))
                + " occurs in one group only, so the classifier that is tested on it has never seen"
                + " it. It scores 0, and lowers the balanced accuracy. Leave it out of states, or"
                + " add people.");
      }
    }
  }
}
