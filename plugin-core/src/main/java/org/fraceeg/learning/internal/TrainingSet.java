package org.fraceeg.learning.internal;

import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** The examples that a learner sees: some rows of a matrix, each with its class. */
final class TrainingSet {
  private final Matrix inputs;
  private final int[] rows;
  final int[] labels;

  TrainingSet(Matrix inputs, int[] rows, int[] labels) {
    this.inputs = inputs;
    this.rows = rows;
    this.labels = labels;
  }

  int size() {
    return rows.length;
  }

  int width() {
    return inputs.width();
  }

  double[] example(int index) {
    return inputs.row(rows[index]);
  }

  /** One input of all examples; NaN where it is missing. */
  double[] column(int input) {
    return Vectors.of(rows.length, r -> inputs.get(rows[r], input));
  }

  /** The median of each input, or 0 if it has no value. */
  double[] medians() {
    return Vectors.of(
        width(),
        input -> {
          double[] known = Statistics.finite(column(input));
          return known.length == 0 ? 0 : Statistics.quantile(known, 0.5);
        });
  }
}
