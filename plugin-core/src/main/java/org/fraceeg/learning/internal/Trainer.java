package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Learner;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;

/** Turns a feature table into examples, and learns from them. */
public final class Trainer {
  private final Table table;
  private final Options options;
  private final List<Warning> warnings = new ArrayList<>();
  private final Encoder encoder;
  private final List<String> classes;
  private final String[] subjects;
  private final int candidates;
  private final int incomplete;

  // The examples that have a state and some value: their places among all, a row of the table for
  // each, and their states.
  final int[] used;
  final Table examples;
  final int[] labels;

  /** The examples that a prediction, which knows no labels, would reject. */
  final BitSet unscored = new BitSet();

  /** For each state, the epochs or rows that have no value at all, and so are no examples. */
  final int[] withoutValue;

  private final BitSet keptByLabel = new BitSet();

  /** Takes a feature table and {@link TrainingOptions}. */
  public Trainer(Table given, Options asked) {
    // A forest learns the running means of the nights that it is trained on by heart.
    options =
        asked.isGiven(TrainingOptions.CONTEXT)
            ? asked.orElse(TrainingOptions.LEARNER, Learner.LOGISTIC, SetBy.COMMAND)
            : asked;
    table = TableDesign.applied(given, options, warnings);
    Layout layout = new Layout(table, options);
    encoder = Encoder.of(table, layout.features(), options, isLinear());
    classes = layout.states();
    int[] state = layout.stateOfRows(classes);
    subjects = layout.subjects().orElseGet(() -> layout.optional("file"));
    warnings.addAll(Confounds.of(table, layout.features(), classes, state));
    String[] codes = layout.optional("warnings");
    IntStream.range(0, codes.length)
        .filter(row -> Codes.has(codes[row], Codes.KEPT_BY_LABEL))
        .forEach(keptByLabel::set);
    int[] heads = encoder.members(table).stream().mapToInt(rows -> rows.get(0)).toArray();
    int[] known = known(inputs(encoder.features));
    int[] predictable = keptByLabel.isEmpty() ? known : known(asPredicted(encoder.features));
    withoutValue = new int[classes.size()];
    IntStream.range(0, heads.length)
        .filter(e -> state[heads[e]] >= 0 && known[e] == 0)
        .forEach(e -> withoutValue[state[heads[e]]]++);
    candidates = heads.length;
    used =
        IntStream.range(0, candidates).filter(e -> state[heads[e]] >= 0 && known[e] > 0).toArray();
    IntStream.range(0, used.length).filter(e -> predictable[used[e]] == 0).forEach(unscored::set);
    incomplete = (int) Arrays.stream(used).filter(e -> known[e] < encoder.inputs()).count();
    int[] firsts = Arrays.stream(used).map(e -> heads[e]).toArray();
    Table rows = table.where(row -> Arrays.binarySearch(firsts, row) >= 0);
    examples = takesEpochs() ? rows.with("channel", used.length, e -> "") : rows;
    labels = Arrays.stream(firsts).map(row -> state[row]).toArray();
    if (encoder.bySubject) {
      checkNormalizing(firsts);
    }
  }

  private static int[] known(Matrix inputs) {
    try (Matrix all = inputs) {
      return IntStream.range(0, all.rows())
          .map(e -> Statistics.finite(all.row(e)).length)
          .toArray();
    }
  }

  /**
   * The inputs as a prediction would have them, without the rows that only their label has kept.
   * The caller closes them.
   */
  Matrix asPredicted(List<String> features) {
    return encoder.with(features).encode(table, subjects, keptByLabel::get);
  }

  boolean hasRowsKeptByLabel() {
    return !keptByLabel.isEmpty();
  }

  /** Whether an example draws on its neighbours in time. */
  boolean usesNeighbours() {
    return encoder.hasContext() || options.get(TrainingOptions.SMOOTH);
  }

  /** The order of the states among the examples that may be learnt from, if smooth is asked for. */
  Optional<Transitions> transitions(IntPredicate known) {
    return options.get(TrainingOptions.SMOOTH)
        ? Optional.of(Transitions.learn(Sequences.of(examples), labels, known, classes.size()))
        : Optional.empty();
  }

  /**
   * The features of the baseline: the band powers, with their shares if the classifier has those.
   */
  List<String> bands() {
    return Encoder.withShares(table, Layout.bands(table), options);
  }

  private boolean isLinear() {
    return options.get(TrainingOptions.LEARNER) == Learner.LOGISTIC;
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
  }

  /** The inputs of all candidates, from some of the table's features. The caller closes them. */
  Matrix inputs(List<String> features) {
    return encoder.with(features).encode(table, subjects, row -> false);
  }

  FittedModel learn(TrainingSet set) {
    double[] counts = new double[classes.size()];
    Arrays.stream(set.labels).forEach(label -> counts[label]++);
    long present = Arrays.stream(counts).filter(count -> count > 0).count();
    if (present < 2) {
      throw new FracEegException(
          "badLabels",
          "A round would train on one state alone, since the others lie in the groups that it"
              + " tests. Give more recordings, or set group to epoch.");
    }
    boolean balance = options.get(TrainingOptions.BALANCE);
    double[] weights =
        Vectors.map(counts, count -> balance && count > 0 ? set.size() / count / present : 1);
    return isLinear()
        ? Logistic.fit(set, weights)
        : Forest.grow(
            set,
            weights,
            options.get(TrainingOptions.TREES),
            options.get(TrainingOptions.DEPTH),
            options.get(Layout.SEED));
  }

  /** The model that all examples give. */
  public StoredModel model() {
    Provenance provenance = Provenance.of(table.provenance());
    ModelOrigin origin = ModelOrigin.of(provenance).forFeatures(encoder.features);
    if (encoder.bySubject) {
      double files = (double) Arrays.stream(table.texts("file")).distinct().count();
      origin =
          origin.withSubjects(
              Math.round(files / Arrays.stream(subjects).distinct().count()),
              options
                  .find(Common.NAMES)
                  .orElse(
                      provenance
                          .settings()
                          .map(settings -> settings.text(Common.NAMES.name()))
                          .orElse("")));
    }
    try (Matrix inputs = inputs(encoder.features)) {
      return new StoredModel(
          origin,
          encoder,
          classes,
          learn(new TrainingSet(inputs, used, labels)),
          transitions(e -> true).orElse(null),
          Suitability.of(table, encoder.features));
    }
  }

  public Table table() {
    return table;
  }

  public Options options() {
    return options;
  }

  public List<String> features() {
    return encoder.features;
  }

  public List<String> classes() {
    return classes;
  }

  /** Whether an example is an epoch with its channels side by side, rather than one row. */
  public boolean takesEpochs() {
    return candidates < table.rows();
  }

  /** The epochs or rows of the table. */
  public int candidates() {
    return candidates;
  }

  /** Those of them that have a state and some value. */
  public int examples() {
    return used.length;
  }

  /** The examples in which some value is missing. */
  public int incomplete() {
    return incomplete;
  }

  List<Warning> warnings() {
    return warnings;
  }
}
