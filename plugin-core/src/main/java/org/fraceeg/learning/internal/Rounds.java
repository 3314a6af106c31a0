package org.fraceeg.learning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Progress;
import org.fraceeg.Role;
import org.fraceeg.episode.internal.Confusion;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** The rounds of a validation: in each, a learner sees only the examples that are not tested. */
final class Rounds {
  /** For each round the examples that are held out, and those of them that get a prediction. */
  private final List<BitSet> held;

  private final List<BitSet> rounds;
  private final Trainer trainer;
  private final String[] groups;
  private final int[] labels;
  private final int classes;
  private final Function<TrainingSet, FittedModel> learner;

  /** An example with no group takes no part. */
  Rounds(
      List<BitSet> held,
      String[] groups,
      Trainer trainer,
      Function<TrainingSet, FittedModel> learner) {
    this.held = held;
    this.rounds =
        held.stream().map(own -> without(own, trainer.unscored)).collect(Collectors.toList());
    this.trainer = trainer;
    this.groups = groups;
    this.labels = trainer.labels;
    this.classes = trainer.classes().size();
    this.learner = learner;
  }

  private static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }

  /** The examples that a round gives a prediction. */
  BitSet scored(int round) {
    return rounds.get(round);
  }

  /** The probabilities of some examples, once each has been smoothed with the others. */
  private double[][] smoothed(Transitions order, int[] tested, double[][] probabilities) {
    double[][] all = new double[labels.length][0];
    IntStream.range(0, tested.length).forEach(i -> all[tested[i]] = probabilities[i]);
    order.apply(Sequences.of(trainer.examples), all);
    return Arrays.stream(tested).mapToObj(e -> all[e]).toArray(double[][]::new);
  }

  /** All that was held out, with what got no prediction. */
  Confusion confusion(List<List<double[][]>> results) {
    Confusion all = new Confusion(classes);
    for (int round = 0; round < rounds.size(); round++) {
      int[] tested = rounds.get(round).stream().toArray();
      for (int i = 0; i < tested.length; i++) {
        all.add(labels[tested[i]], Vectors.argMax(results.get(round).get(0)[i]), 1);
      }
      without(held.get(round), rounds.get(round)).stream().forEach(e -> all.add(labels[e], -1, 1));
    }
    // Random splits test an example several times, or never.
    double often = all.total() / Arrays.stream(groups).filter(group -> !group.isEmpty()).count();
    IntStream.range(0, classes).forEach(c -> all.add(c, -1, often * trainer.withoutValue[c]));
    return all;
  }

  /**
   * For each round: the probabilities of its tested examples, and then the same with each of so
   * many equal parts of the inputs taken from other examples. Each example is one of some rows of
   * the inputs.
   */
  List<List<double[][]>> run(
      Matrix inputs, Matrix asPredicted, int[] rows, int parts, long seed, Progress progress) {
    // A learner may hold a copy of its inputs in the heap.
    long bytes = (long) Double.BYTES * rows.length * inputs.width();
    return Threads.map(
        rounds.size(),
        (int) Math.min(rounds.size(), Runtime.getRuntime().maxMemory() / 4 / Math.max(1, bytes)),
        progress,
        round -> {
          int[] tested = rounds.get(round).stream().toArray();
          int[] own =
              IntStream.range(0, rows.length)
                  .filter(r -> !held.get(round).get(r) && !groups[r].isEmpty())
                  .toArray();
          FittedModel learnt =
              learner.apply(
                  new TrainingSet(
                      inputs,
                      Arrays.stream(own).map(r -> rows[r]).toArray(),
                      Arrays.stream(own).map(r -> labels[r]).toArray()));
          // The stand-ins are training examples: among the tested ones, a person's own state could
          // be all there is.
          Random random = Gaussian.random(seed + round);
          Optional<Transitions> order = trainer.transitions(r -> !held.get(round).get(r));
          int[] others = Arrays.stream(tested).map(r -> own[random.nextInt(own.length)]).toArray();
          return IntStream.rangeClosed(0, parts)
              .mapToObj(
                  part ->
                      learnt.probabilities(
                          tested.length,
                          i -> {
                            double[] row = asPredicted.row(rows[tested[i]]);
                            if (part > 0) {
                              int width = row.length / parts;
                              System.arraycopy(
                                  inputs.row(rows[others[i]]),
                                  (part - 1) * width,
                                  row,
                                  (part - 1) * width,
                                  width);
                            }
                            return row;
                          }))
              .map(all -> order.map(known -> smoothed(known, tested, all)).orElse(all))
              .collect(Collectors.toList());
        });
  }

  /** How well one of each round's sets of probabilities agrees with the truth. */
  Agreement agreement(List<List<double[][]>> results, int set) {
    Agreement agreement = new Agreement(classes);
    for (int round = 0; round < rounds.size(); round++) {
      int[] tested = rounds.get(round).stream().toArray();
      for (int i = 0; i < tested.length; i++) {
        agreement.add(
            groups[tested[i]], labels[tested[i]], Vectors.argMax(results.get(round).get(set)[i]));
      }
    }
    return agreement;
  }

  /** For each example, the sum of its probabilities over the rounds that tested it. */
  double[][] heldOut(List<List<double[][]>> results) {
    double[][] sums = new double[labels.length][classes];
    for (int round = 0; round < rounds.size(); round++) {
      int[] tested = rounds.get(round).stream().toArray();
      for (int i = 0; i < tested.length; i++) {
        double[] sum = sums[tested[i]];
        double[] shares = results.get(round).get(0)[i];
        Arrays.setAll(sum, c -> sum[c] + shares[c]);
      }
    }
    return sums;
  }

  /** Each held-out prediction with its fold. The table has a row for each example. */
  Table predictions(List<List<double[][]>> results, Table examples, List<String> names) {
    int[] order = rounds.stream().flatMapToInt(BitSet::stream).toArray();
    double[][] shares =
        results.stream().flatMap(round -> Arrays.stream(round.get(0))).toArray(double[][]::new);
    Table rows = Table.empty();
    for (Column column : examples.columns()) {
      if (column.name().matches("file|subject|channel|start_s|end_s")) {
        rows =
            rows.with(
                column.isNumeric()
                    ? Column.of(
                        column.name(),
                        column.role(),
                        Vectors.of(order.length, i -> column.number(order[i])))
                    : Column.of(
                        column.name(),
                        column.role(),
                        Arrays.stream(order).mapToObj(column::text).toArray(String[]::new)));
      }
    }
    rows =
        rows.with(
                Column.of(
                    "fold",
                    Role.IDENTIFIER,
                    IntStream.range(0, rounds.size())
                        .flatMap(round -> rounds.get(round).stream().map(r -> round + 1))
                        .asDoubleStream()
                        .toArray()))
            .with("truth", order.length, i -> names.get(labels[order[i]]))
            .with("predicted", order.length, i -> names.get(Vectors.argMax(shares[i])));
    for (int c = 0; c < classes; c++) {
      int state = c;
      rows = rows.with("p_" + (c + 1), Vectors.of(order.length, i -> shares[i][state]));
    }
    return rows;
  }
}
