package org.fraceeg.classifier.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.text.Disk;
import org.fraceeg.host.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Threads;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;

/** Validates a random forest on a feature table, and grows the one that is kept on all of it. */
public final class Train {
  public static final Parameter<String> MODEL =
      Parameter.text("model", "The file of the model.").picks(Parameter.Pick.NEW_FILE);

  private static final Parameter<String> GROUP =
      Parameter.choice(
              "group",
              Arrays.asList("auto", "subject", "file", "epoch"),
              "What stays together in a fold; auto takes the first of these of which there are"
                  + " several.")
          .orElse("auto");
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
  private static final Parameter<Integer> SEED =
      Parameter.integer(
              "seed", 0, Integer.MAX_VALUE, "The same seed gives the same folds and trees.")
          .orElse(1);

  public static final Command COMMAND =
      Command.named("train", Command.Input.TABLE, Train::run)
          .about(
              "Train a classifier",
              "Validate a classifier on labelled features, and save it as a model.",
              "summary, states and confusion.")
          .taking(
              Arrays.asList(
                  Layout.FEATURES,
                  Layout.BY,
                  Layout.STATES,
                  Layout.SUBJECT,
                  GROUP,
                  FOLDS,
                  SPLITS,
                  TEST_SHARE,
                  TREES,
                  DEPTH,
                  SEED,
                  MODEL,
                  Common.OVERWRITE));

  private final Table table;
  private final Options options;
  private final Layout layout;
  private final List<String> features;
  private final List<String> classes;
  private final int[] used;
  private final double[][] rows;
  private final int[] labels;
  private final Answer findings = new Answer("Validation of a random forest");

  public Train(Table table, Options options) {
    this.table = table;
    this.options = options;
    layout = new Layout(table, options);
    features = layout.features();
    classes = layout.states();
    int[] state = layout.stateOfRows(classes);
    double[][] all = matrix(table, features);
    used =
        IntStream.range(0, all.length)
            .filter(r -> state[r] >= 0 && Statistics.finite(all[r]).length > 0)
            .toArray();
    rows = Arrays.stream(used).mapToObj(r -> all[r]).toArray(double[][]::new);
    labels = Arrays.stream(used).map(r -> state[r]).toArray();
    findings.warnings().addAll(Confounds.of(table, features, classes, state));
    long missing =
        Arrays.stream(rows).filter(row -> Statistics.finite(row).length < row.length).count();
    findings.note(
        Words.count(rows.length, "row")
            + " of "
            + all.length
            + " have a state and some of the "
            + Words.count(features.size(), "feature")
            + "."
            + (missing == 0
                ? ""
                : " In "
                    + missing
                    + ", a missing value is replaced by the median of the training rows."));
  }

  static double[][] matrix(Table table, List<String> features) {
    double[][] columns = features.stream().map(table::numbers).toArray(double[][]::new);
    return IntStream.range(0, table.rows())
        .mapToObj(r -> Vectors.of(columns.length, f -> columns[f][r]))
        .toArray(double[][]::new);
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
          "The model in " + Words.printable(Disk.name(file)) + " is grown on all those rows.");
    } else if (out.isPresent()) {
      answer.note(
          "No model is saved, since the table has no settings.json beside it. For a model, train on"
              + " the folder that analyze wrote.");
    }
    return answer;
  }

  /** The model that all rows give. */
  public StoredModel model() {
    return new StoredModel(
        StoredModel.origin(table.provenance()), features, classes, grow(new BitSet()));
  }

  private String[] groups() {
    String[] files = layout.optional("file");
    String[] starts = layout.optional("start_s");
    Map<String, String[]> kinds = new LinkedHashMap<>();
    layout.subjects().ifPresent(subjects -> kinds.put("subject", subjects));
    kinds.put("file", files);
    kinds.put(
        "epoch",
        IntStream.range(0, files.length)
            .mapToObj(r -> files[r] + "@" + (starts[r].isEmpty() ? r : starts[r]))
            .toArray(String[]::new));
    kinds.replaceAll(
        (kind, all) -> Arrays.stream(used).mapToObj(r -> all[r]).toArray(String[]::new));
    String wish = options.get(GROUP);
    String kind =
        kinds.entrySet().stream()
            .filter(
                entry ->
                    (wish.equals("auto") || wish.equals(entry.getKey()))
                        && Arrays.stream(entry.getValue()).distinct().count() > 1)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badInput",
                        "There are not two groups by "
                            + wish
                            + " to validate with. Set subject, or another group."));
    findings.note("No " + kind + " is in both training and test.");
    if (kind.equals("epoch")) {
      findings.warn(
          "noGroups",
          "Epochs of one recording are in both training and test, and neighbours resemble each"
              + " other. The accuracy will be lower on a new recording.");
    }
    return Objects.requireNonNull(kinds.get(kind));
  }

  private Forest grow(BitSet tested) {
    int[] own = IntStream.range(0, rows.length).filter(r -> !tested.get(r)).toArray();
    int[] known = Arrays.stream(own).map(r -> labels[r]).toArray();
    if (Arrays.stream(known).distinct().count() < 2) {
      throw new FracEegException(
          "badLabels",
          "A round would train on one state alone, since the others lie in the groups that it"
              + " tests. Give more recordings, or set group to epoch.");
    }
    return Forest.grow(
        Arrays.stream(own).mapToObj(r -> rows[r]).toArray(double[][]::new),
        known,
        classes.size(),
        options.get(TREES),
        options.get(DEPTH),
        options.get(SEED));
  }

  public Answer validate(Progress progress) {
    String[] groups = groups();
    Random random = Gaussian.random(options.get(SEED));
    List<BitSet> rounds =
        options
            .find(SPLITS)
            .map(splits -> Folds.random(groups, splits, options.get(TEST_SHARE), random))
            .orElseGet(() -> Folds.even(groups, labels, options.get(FOLDS), random));
    List<double[][]> predicted =
        Threads.map(
            rounds.size(),
            Integer.MAX_VALUE,
            progress,
            round -> {
              Forest forest = grow(rounds.get(round));
              return rounds.get(round).stream()
                  .mapToObj(r -> forest.probabilities(rows[r]))
                  .toArray(double[][]::new);
            });
    Scores scores = new Scores(classes);
    for (int round = 0; round < rounds.size(); round++) {
      scores.add(rounds.get(round).stream().map(r -> labels[r]).toArray(), predicted.get(round));
    }
    scores.report(findings);
    return findings;
  }
}
